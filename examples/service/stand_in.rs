//! A stand-in for the service, on this machine. It answers one request as WCF would.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};

use crate::contracts::GetOrder;

const REPLY: &str = r#"{"GetOrderResult":{"Payment":{"__type":"Card:#Shop","Amount":1.10,"Last4":"0042"},"Placed":"\/Date(1577934245678)\/","State":1}}"#;

/// Starts the service, and gives its endpoint.
pub fn start() -> io::Result<String> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let endpoint = format!("http://{}/Shop.svc", listener.local_addr()?);
    std::thread::spawn(move || answer(&listener.accept()?.0));
    Ok(endpoint)
}

fn answer(mut stream: &TcpStream) -> io::Result<()> {
    let (mut reader, mut len) = (BufReader::new(stream), 0);
    for line in reader.by_ref().lines() {
        let line = line?.to_ascii_lowercase();
        if line.is_empty() {
            break;
        } else if let Some(digits) = line.strip_prefix("content-length: ") {
            len = digits.parse().map_err(io::Error::other)?;
        }
    }
    serde_json_xml::json::from_reader::<_, GetOrder>(reader.take(len))?;
    let head = "HTTP/1.1 200 OK\r\nContent-Type: application/json";
    write!(stream, "{head}\r\nContent-Length: {}\r\n\r\n{REPLY}", REPLY.len())
}
