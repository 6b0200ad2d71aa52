//! Prints the time of `Operation::reply` over that of `json::from_slice`, on replies of 1 KB.

#[path = "../examples/orders/model.rs"]
mod model;

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json_xml::json;
use serde_json_xml::web::{BodyStyle, Operation};

const ORDER: &str = include_str!("../tests/data/dotnet/order.json");

#[derive(Deserialize)]
struct Wrapper<T> {
    #[serde(rename = "GetResult", alias = "d")]
    _result: T,
}

#[derive(Deserialize)]
struct Line {
    #[serde(rename = "Name")]
    _name: String,
    #[serde(rename = "Quantity")]
    _quantity: u32,
    #[serde(rename = "Price")]
    _price: f64,
}

fn main() {
    println!(
        "| `reply`, over `json::from_slice` | bytes | bare | wrapped | AJAX |\n| --- | ---: | ---: | ---: | ---: |"
    );
    let note = format!(r#""Note":"{}"#, "a".repeat(1000 - ORDER.len()));
    row::<Option<model::Order>>("an order", &ORDER.replace(r#""Note":""#, &note));
    let line = r#"{"Name":"red pencil","Quantity":12,"Price":1.5}"#;
    row::<Vec<Line>>("a list of small objects", &format!("[{}]", [line; 21].join(",")));
}

fn row<R: DeserializeOwned>(name: &str, result: &str) {
    let bare = ratio::<R, R>(BodyStyle::Bare, result);
    let wrapped =
        ratio::<R, Wrapper<R>>(BodyStyle::Wrapped, &format!(r#"{{"GetResult":{result}}}"#));
    let ajax = ratio::<R, Wrapper<R>>(BodyStyle::Ajax, &format!(r#"{{"d":{result}}}"#));
    println!("| {name} | {} | {bare:.2} | {wrapped:.2} | {ajax:.2} |", result.len());
}

/// The two take turns, and each keeps its best time.
fn ratio<R: DeserializeOwned, Whole: DeserializeOwned>(style: BodyStyle, body: &str) -> f64 {
    let (operation, body) = (Operation::<(), R>::new("Get", style), body.as_bytes());
    let mut best = [f64::MAX; 2];
    for _ in 0..1000 {
        let ours = time(|| operation.reply(http::StatusCode::OK, black_box(body)).unwrap());
        let plain = time(|| json::from_slice::<Whole>(black_box(body)).unwrap());
        best = [best[0].min(ours), best[1].min(plain)];
    }
    best[0] / best[1]
}

fn time<T>(job: impl Fn() -> T) -> f64 {
    let start = Instant::now();
    (0..100).for_each(|_| drop(black_box(job())));
    start.elapsed().as_secs_f64()
}
