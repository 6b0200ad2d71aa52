//! A whole call to a WCF service over HTTP, with the types of `json-xml types shop.wsdl`.
//!
//! The service is a stand-in on this machine, which answers as WCF does.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};

use serde_json_xml::json;

mod contracts {
    include!("contracts.rs");
}
use contracts::{GetOrder, GetOrderResponse};

const REPLY: &str = r#"{"GetOrderResult":{"Payment":{"__type":"Card:#Shop","Amount":1.10,"Last4":"0042"},"Placed":"\/Date(1577934245678)\/","State":1}}"#;

fn main() -> Result<(), Box<dyn Error>> {
    let listener = TcpListener::bind("127.0.0.1:0")?;
    let address = listener.local_addr()?;
    std::thread::spawn(move || answer(&listener.accept()?.0));

    let request = GetOrder { id: "12345678-abcd-abcd-abcd-1234567890ab".parse()? };
    let body = post(address, "/Shop.svc/GetOrder", &json::to_vec(&request)?)?;
    let reply: GetOrderResponse = json::from_slice(&body)?;

    let order = reply.get_order_result.ok_or("there is no such order")?;
    let amount = order.payment.as_ref().and_then(|payment| payment.amount());
    println!("{:?} at {}, for {}", order.state, order.placed, amount.ok_or("it is unpaid")?);
    Ok(())
}

/// What an HTTP client does for you: bytes in, and bytes out.
fn post(address: SocketAddr, path: &str, body: &[u8]) -> io::Result<Vec<u8>> {
    let stream = TcpStream::connect(address)?;
    send(&stream, &format!("POST {path} HTTP/1.0"), body)?;
    receive(&stream)
}

fn answer(stream: &TcpStream) -> io::Result<()> {
    json::from_slice::<GetOrder>(&receive(stream)?)?;
    send(stream, "HTTP/1.0 200 OK", REPLY.as_bytes())
}

fn send(mut stream: &TcpStream, first_line: &str, body: &[u8]) -> io::Result<()> {
    let len = body.len();
    write!(
        stream,
        "{first_line}\r\nContent-Type: application/json\r\nContent-Length: {len}\r\n\r\n"
    )?;
    stream.write_all(body)
}

fn receive(stream: &TcpStream) -> io::Result<Vec<u8>> {
    let (mut reader, mut len) = (BufReader::new(stream), 0);
    for line in reader.by_ref().lines() {
        match line?.split_once(": ") {
            Some(("Content-Length", value)) => len = value.parse().map_err(io::Error::other)?,
            None if len > 0 => break,
            _ => {}
        }
    }
    let mut body = vec![0; len];
    reader.read_exact(&mut body).map(|()| body)
}
