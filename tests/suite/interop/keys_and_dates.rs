//! Escaped keys and local dates mean to us what they mean to .NET.

use std::borrow::Cow;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json_xml::dotnet::{decode_name, encode_name};

use super::on_both_runtimes;
use crate::runtime::{Program, Runtime};

const SOURCES: &[&str] = &["KeysAndDates.cs"];

fn assert_same_names(peer: &Program, job: &str, ours: fn(&str) -> Cow<'_, str>, names: &[String]) {
    let input: String = names.iter().map(|name| BASE64_STANDARD.encode(name) + "\n").collect();
    let output = peer.run(&[job], &input);
    assert_eq!(output.lines().count(), names.len());
    for (name, line) in names.iter().zip(output.lines()) {
        let theirs = String::from_utf8(BASE64_STANDARD.decode(line).unwrap()).unwrap();
        assert_eq!(ours(name), theirs, "{job} {name:?}");
    }
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn names_are_encoded_and_decoded_as_xml_convert_does() {
    // These make no code above U+10FFFF. .NET has a bug there, and repeats the text before the code.
    const PIECES: [&str; 14] = [
        "_",
        "_x",
        "_X",
        "x",
        "0000",
        "0020_",
        "00e9_",
        "0001F44D_",
        "0010FFFF_",
        "D83D_",
        "DC4D_",
        " ",
        "+",
        "👍",
    ];
    let rng = &mut fastrand::Rng::with_seed(12);
    let mixed: Vec<String> = (0..20_000)
        .map(|_| (0..rng.usize(..8)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect())
        .collect();
    // Each character comes first in a name, and then later in it.
    let doubled: Vec<String> = ('\0'..='\u{10010}').map(|c| format!("{c}{c}")).collect();
    for peer in on_both_runtimes(SOURCES) {
        assert_same_names(&peer, "encode", encode_name, &doubled);
        assert_same_names(&peer, "encode", encode_name, &mixed);
        assert_same_names(&peer, "decode", decode_name, &mixed);
    }
}

#[test]
#[ignore = "needs .NET 8"]
fn an_iserializable_gets_a_member_only_if_its_key_is_encoded() {
    let peer = Program::build(SOURCES, Runtime::Net8).unwrap();
    let echo = |key: &str| peer.run(&["person"], &format!(r#"{{"{key}":"Ann"}}"#));
    assert_eq!(echo(&encode_name("first name")).trim(), r#"{"first_x0020_name":"Ann"}"#);
    assert_eq!(echo("first name").trim(), r#"{"first_x0020_name":"dropped"}"#);
}

#[cfg(feature = "chrono-0_4")]
#[test]
#[ignore = "needs Mono and .NET 8"]
fn dotnet_in_berlin_gets_its_day_back_only_from_local_date_time() {
    use std::io::Write;

    use serde_json_xml::{dotnet, json};

    type Zoned = chrono::DateTime<chrono::FixedOffset>;
    #[derive(serde::Serialize, serde::Deserialize)]
    struct Local(#[serde(with = "dotnet::local_date_time")] Zoned);
    #[derive(serde::Serialize)]
    struct Instant(#[serde(with = "dotnet::date_time")] Zoned);

    let born: Local = json::from_str(r#""\/Date(642895200000+0200)\/""#).unwrap();
    let lines = [json::to_string(&born), json::to_string(&Instant(born.0))].map(Result::unwrap);
    for peer in on_both_runtimes(SOURCES) {
        let mut child = peer.command(&["date"]).env("TZ", "Europe/Berlin").spawn().unwrap();
        child.stdin.take().unwrap().write_all(lines.join("\n").as_bytes()).unwrap();
        assert_eq!(
            String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap(),
            "1990-05-17T00:00:00.0000000+02:00\n1990-05-16T22:00:00.0000000Z\n"
        );
    }
}
