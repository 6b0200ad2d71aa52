//! Prints the time of `Operation::reply` over that of `json::from_slice`, on replies of 1 KB, and
//! the memory of a large request and of a large bad reply.

#[path = "../examples/orders/model.rs"]
mod model;
#[path = "jobs/timing.rs"]
mod timing;

use std::hint::black_box;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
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
    println!();
    for style in [BodyStyle::Bare, BodyStyle::Ajax] {
        memory(style, line);
    }
}

fn memory(style: BodyStyle, line: &str) {
    #[derive(Serialize)]
    struct Upload {
        bytes: Vec<u8>,
    }
    #[expect(clippy::cast_precision_loss, reason = "the sizes are far below 2^52")]
    let peak = |work: &dyn Fn()| allocation_counter::measure(work).bytes_max as f64;

    let operation = Operation::<Upload, Vec<Line>>::new("Get", style);
    let upload = Upload { bytes: (0..=u8::MAX).cycle().take(2 << 20).collect() };
    let request = peak(&|| drop(operation.request("http://localhost", &upload).unwrap()));
    let request = request / peak(&|| drop(json::to_vec(&upload).unwrap()));

    let body = |last: &str| {
        let list = format!("[{}{last}]", format!("{line},").repeat((4 << 20) / line.len()));
        if style == BodyStyle::Ajax { format!(r#"{{"d":{list}}}"#) } else { list }
    };
    let [bad, good] =
        [(body(r#"{"Name":1}"#), false), (body(line), true)].map(|(body, is_good)| {
            peak(&|| {
                assert_eq!(operation.reply(http::StatusCode::OK, body.as_bytes()).is_ok(), is_good);
            })
        });
    println!(
        "Peak heap in the style {style:?}: a request with 2 MB of bytes, over `json::to_vec`: {request:.2}; a bad reply of 4 MB, over a good one: {:.2}",
        bad / good
    );
}

fn row<R: DeserializeOwned>(name: &str, result: &str) {
    let bare = ratio::<R, R>(BodyStyle::Bare, result);
    let wrapped =
        ratio::<R, Wrapper<R>>(BodyStyle::Wrapped, &format!(r#"{{"GetResult":{result}}}"#));
    let ajax = ratio::<R, Wrapper<R>>(BodyStyle::Ajax, &format!(r#"{{"d":{result}}}"#));
    println!("| {name} | {} | {bare:.2} | {wrapped:.2} | {ajax:.2} |", result.len());
}

fn ratio<R: DeserializeOwned, Whole: DeserializeOwned>(style: BodyStyle, body: &str) -> f64 {
    let (operation, body) = (Operation::<(), R>::new("Get", style), body.as_bytes());
    timing::ratio(
        1000,
        || time(|| operation.reply(http::StatusCode::OK, black_box(body)).unwrap()),
        || time(|| json::from_slice::<Whole>(black_box(body)).unwrap()),
    )
}

fn time<T>(job: impl Fn() -> T) -> f64 {
    timing::seconds(|| (0..100).for_each(|_| drop(black_box(job()))))
}
