// Reads the recorded replies of tests/data/nested-asmx, which are its one argument. The module `plain`
// is the generator's output with no more flags, and `cured` follows the advice of docs/asmx.md.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json_xml::web::{Operation, ReplyError};
use serde_json_xml::{Value, json};

fn reply<P: Serialize, R: DeserializeOwned>(
    operation: Operation<P, Option<R>>,
    method: &str,
) -> Result<R, ReplyError> {
    let calls = std::env::args().nth(1).unwrap();
    let mut calls = calls.lines().map(|line| json::from_str::<Value>(line).unwrap());
    let call = calls.find(|call| call["method"].as_str() == Some(method)).unwrap();
    let body = call["reply"].as_str().unwrap().as_bytes();
    operation.reply(ureq::http::StatusCode::OK, body).map(Option::unwrap)
}

fn text(value: &impl Serialize) -> String {
    json::to_string(value).unwrap()
}

fn main() {
    assert_eq!(reply(plain::GET_USER, "GetUser").unwrap().status, plain::Status::Other(2));

    assert_eq!(text(&reply(plain::GET_ANIMAL, "GetAnimal").unwrap()), r#"{"Name":"Rex"}"#);
    let cured::AnyAnimal::Animal(dog) = reply(cured::GET_ANIMAL, "GetAnimal").unwrap() else {
        panic!("an object with no hint is the base class");
    };
    assert_eq!(dog.base["Breed"].as_str(), Some("pug"));

    assert!(reply(plain::GET_TAGS, "GetTags").is_err());
    assert_eq!(reply(cured::GET_TAGS, "GetTags").unwrap(), ["a"]);

    assert!(matches!(reply(plain::GET_CARD, "GetCard"), Ok(plain::AnyPayment::Other(_))));
    assert!(matches!(reply(cured::GET_CARD, "GetCard"), Ok(cured::AnyPayment::Card(_))));
    assert!(matches!(reply(cured::GET_PAYMENT, "GetPayment"), Ok(cured::AnyPayment::Payment(_))));
    assert_eq!(
        text(&plain::AnyPayment::from(plain::Card::default())),
        r#"{"__type":"Shop.Card","Amount":0,"Number":null}"#
    );
    assert_eq!(
        text(&cured::AnyPayment::from(cured::Card::default())),
        r#"{"__type":"Shop.N+Card","Amount":0,"Number":null}"#
    );

    assert_eq!(json::from_str::<by_name::Door>(r#""Open""#).unwrap(), by_name::Door::Open);
    assert_eq!(json::from_str::<by_name::Door>("2").unwrap(), by_name::Door::Other(2));
    assert_eq!(text(&by_name::Door::Open2), r#""Open""#);
    assert_eq!(text(&by_number::Door::Open2), "2");
}
