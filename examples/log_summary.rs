//! Lists the JSON messages of a WCF message log.
//!
//! `cargo run --example log_summary < tests/data/dotnet/messages.svclog`

use serde_json_xml::svclog::Messages;

fn main() {
    let mut messages = Messages::new(std::io::stdin().lock());
    for message in &mut messages {
        let line = message.and_then(|message| {
            let what = message.method().or(message.status()).unwrap_or("-");
            Ok(format!("{} {what:4} {}", message.time().unwrap_or("-"), message.body().to_json()?))
        });
        // One damaged record does not spoil the rest.
        match line {
            Ok(line) => println!("{line}"),
            Err(error) => eprintln!("error: {error}"),
        }
    }
    println!("{} more had no JSON body.", messages.without_json());
    if let Some(warning) = messages.cut_off() {
        eprintln!("warning: {warning}");
    }
}
