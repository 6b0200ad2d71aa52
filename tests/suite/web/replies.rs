//! The result in a reply, or why there is none.

use std::collections::BTreeMap;
use std::fmt::Debug;

use http::StatusCode;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json_xml::dotnet::Exact;
use serde_json_xml::value::{Object, Value};
use serde_json_xml::web::BodyStyle::{self, Ajax, Bare, Wrapped, WrappedRequest, WrappedResponse};
use serde_json_xml::web::{Operation, ReplyError};

use crate::helpers::{subclasses, utf16};

const STYLES: [BodyStyle; 5] = [Bare, WrappedRequest, Wrapped, WrappedResponse, Ajax];

#[derive(serde::Serialize, Deserialize, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
struct Order {
    id: u32,
}

fn reply<R: DeserializeOwned>(style: BodyStyle, status: u16, body: &str) -> Result<R, ReplyError> {
    let status = StatusCode::from_u16(status).unwrap();
    Operation::<(), R>::new("Get", style).reply(status, body.as_bytes())
}

fn in_style(style: BodyStyle, result: &str) -> String {
    match style {
        Bare | WrappedRequest => result.to_owned(),
        Wrapped | WrappedResponse => format!(r#"{{"GetResult":{result}}}"#),
        Ajax => format!(r#"{{"d":{result}}}"#),
    }
}

#[track_caller]
fn assert_says(result: Result<impl Debug, ReplyError>, words: &str) {
    let error = result.unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

#[test]
fn the_result_comes_out_of_each_wrapper() {
    for style in STYLES {
        let order = in_style(style, r#"{"__type":"Order:#Shop","New":1,"Id":7}"#);
        assert_eq!(reply::<Option<Order>>(style, 200, &order).unwrap(), Some(Order { id: 7 }));
        assert_eq!(reply::<Option<Order>>(style, 200, &in_style(style, "null")).unwrap(), None);
        assert_eq!(reply::<Order>(style, 201, &in_style(style, "{}")).unwrap(), Order::default());
        let Exact::<Decimal>(total) = reply(style, 200, &in_style(style, "1.10")).unwrap();
        assert_eq!(total.to_string(), "1.10");
        let body = utf16(&in_style(style, "7"), u16::to_le_bytes);
        assert_eq!(Operation::<(), u8>::new("Get", style).reply(StatusCode::OK, &body).unwrap(), 7);
    }
    let borrowing = Operation::<(), &str>::new("Get", Ajax);
    assert_eq!(borrowing.reply(StatusCode::OK, br#"{"d":"a"}"#).unwrap(), "a");
}

#[test]
fn null_and_void_have_each_styles_spelling() {
    assert_eq!(reply::<Option<Order>>(Bare, 200, "").unwrap(), None);
    for (style, body) in [(Bare, ""), (Bare, "null"), (Wrapped, "{}"), (Ajax, r#"{"d":null}"#)] {
        reply::<()>(style, 200, body).unwrap();
        reply::<()>(style, 202, "").unwrap();
    }
    assert_says(reply::<Order>(Bare, 200, ""), "make the result's type an `Option` or `()`");
    assert_says(reply::<Order>(Bare, 200, "null"), "make the result's type an `Option`");
    assert_says(reply::<()>(Wrapped, 200, ""), "seems to use `BodyStyle::Bare`");
    assert_says(reply::<()>(Bare, 200, "{}"), "seems to use `BodyStyle::Wrapped`");
    assert_says(reply::<Option<Order>>(Wrapped, 200, "{}"), "lacks the member `GetResult`");
    assert_says(reply::<Option<Order>>(Ajax, 202, ""), "the reply is empty");
}

#[test]
fn a_reply_in_another_style_names_that_style() {
    fn check<R: DeserializeOwned + Debug>(result: &str) {
        for (sent, name) in [(Bare, "Bare"), (Wrapped, "Wrapped"), (Ajax, "Ajax")] {
            for assumed in STYLES.into_iter().filter(|&it| in_style(it, "") != in_style(sent, "")) {
                let error = reply::<R>(assumed, 200, &in_style(sent, result));
                assert_says(error, &format!("seems to use `BodyStyle::{name}`"));
            }
        }
    }
    check::<Option<Order>>(r#"{"Id":7}"#);
    check::<Option<Order>>("null");
    check::<Vec<Order>>("[]");
    check::<String>(r#""a""#);
    check::<Value>(r#"{"Id":7}"#);
    check::<BTreeMap<String, Value>>(r#"{"Id":7}"#);
}

#[test]
fn a_type_that_names_the_wrappers_key_may_read_it_bare() {
    #[derive(Deserialize)]
    struct Sampled {
        d: u8,
    }
    assert_eq!(reply::<Sampled>(Bare, 200, r#"{"d":7}"#).unwrap().d, 7);
}

#[test]
fn an_object_of_which_the_type_knows_nothing_is_refused() {
    subclasses! {
        #[derive(Default)] #[serde(default)] Rush: Order { fee: u8 }
        #[derive(Default)] #[serde(default)] Extensible: Object { fee: u8 }
    }
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum AnyOrder {
        Order(Order),
        Rush(Rush),
        #[serde(rename = "$other")]
        Other(Value),
    }
    serde_json_xml::type_hints!(Deserialize for AnyOrder, namespace = "Shop", base = Order, late_hints = true);

    fn check<R: DeserializeOwned + Debug>(known: &str) {
        const WORDS: &str = "has members, such as `Code`, but none that its type knows";
        for style in STYLES {
            assert_says(reply::<R>(style, 200, &in_style(style, r#"{"Code":1,"Why":{}}"#)), WORDS);
            assert_says(reply::<Vec<R>>(style, 200, &in_style(style, r#"[{},{"Code":1}]"#)), WORDS);
            reply::<R>(style, 200, &in_style(style, &format!(r#"{{"Code":1,{known}}}"#))).unwrap();
        }
    }
    check::<Option<Box<Order>>>(r#""Id":1"#);
    check::<Rush>(r#""fee":1"#);
    check::<Rush>(r#""Id":1"#);
    check::<Extensible>(r#""fee":1"#);
    check::<AnyOrder>(r#""Id":1"#);
    check::<AnyOrder>(r#""__type":"Refund:#Shop""#);
    assert_says(reply::<Order>(Bare, 200, "[]"), "invalid type: array");
}

#[test]
fn a_renamed_result_and_out_parameters_have_a_way_through() {
    let operation = Operation::<(), u8>::new("Get", Wrapped);
    let read =
        |operation: Operation<(), u8>, body: &str| operation.reply(StatusCode::OK, body.as_bytes());
    assert_eq!(read(operation.result_name("total"), r#"{"total":7}"#).unwrap(), 7);
    assert_eq!(read(operation, r#"{"GetResult":7,"left":[]}"#).unwrap(), 7);
    assert_says(read(operation, r#"{"total":7}"#), "`result_name`");
    assert_says(read(operation, r#"{"PutResult":7}"#), "lacks the member `GetResult`");
    assert_says(read(operation, r#"{"GetResult":7,"GetResult":8}"#), "twice");

    let whole = Operation::<(), Order>::new("Get", Wrapped).with_out_parameters();
    assert_eq!(whole.reply(StatusCode::OK, br#"{"Id":7}"#).unwrap(), Order { id: 7 });
    assert_says(whole.reply(StatusCode::OK, br#"{"d":{"Id":7}}"#), "`BodyStyle::Ajax`");
}

#[test]
fn an_error_in_the_result_has_its_place() {
    assert_eq!(
        reply::<Vec<Order>>(Wrapped, 200, r#"{"GetResult":[{"Id":true}]}"#)
            .unwrap_err()
            .to_string(),
        "`Get` failed with status 200 OK: the reply does not fit the result's type: invalid type: boolean `true`, expected u32 at $.GetResult[0].Id, line 1 column 21"
    );
    assert_says(reply::<Order>(Ajax, 200, r#"{"d":{"Id":7}"#), "not JSON: unexpected end of input");
    assert_says(reply::<Order>(Ajax, 200, r#"{"d":{"Id":7}}x"#), "line 1 column 15");
}

#[test]
fn a_fault_is_parsed_and_shown() {
    let body = r#"{"ExceptionDetail":{"HelpLink":"h","InnerException":{"HelpLink":null,"InnerException":null,
        "Message":"in\u001bner","StackTrace":"s2","Type":"B"},"Message":"outer","StackTrace":"s1","Type":"A"},
        "ExceptionType":"A","Message":"outer","StackTrace":"s1"}"#;
    let error = reply::<Order>(Ajax, 500, body).unwrap_err();
    assert_eq!(
        error.to_string(),
        r"`Get` failed with status 500 Internal Server Error: the service reports a fault: outer (A); caused by: in\u{1b}ner (B)"
    );
    let (fault, inner) = (error.fault().unwrap(), error.fault().unwrap().inner().unwrap());
    assert_eq!(
        (fault.help_link(), inner.stack_trace(), inner.inner()),
        (Some("h"), Some("s2"), None)
    );
    for style in STYLES {
        assert_says(reply::<Order>(style, 200, r#"{"Message":"Denied"}"#), "a fault: Denied");
    }
}

#[test]
fn any_other_status_keeps_its_body() {
    for status in [100, 307, 400, 404, 500] {
        let error = reply::<Order>(Bare, status, r#"{"Id":7}"#).unwrap_err();
        assert_eq!(
            (error.status().as_u16(), error.body(), error.fault()),
            (status, &br#"{"Id":7}"#[..], None)
        );
    }
    assert_says(reply::<()>(Bare, 413, ""), "`maxReceivedMessageSize`");
}

#[test]
fn html_and_xml_are_named_under_any_status() {
    for (status, style) in [200, 400, 404, 500].into_iter().zip(STYLES) {
        for page in ["\u{FEFF}<?xml version='1.0'?>\n<!DOCTYPE html PUBLIC ''><html/>", " <HTML>"] {
            assert_says(reply::<String>(style, status, page), "an HTML page");
        }
        for xml in
            ["<string xmlns='http://tempuri.org/'>[1]</string>", "<?xml version='1.0'?><Order/>"]
        {
            assert_says(reply::<String>(style, status, xml), "the reply is XML, not JSON; ");
        }
    }
}

#[test]
fn no_error_shows_a_whole_body() {
    for body in ["secret", r#""secret""#, "<a>secret</a>", "<html>secret", r#"{"Key":"secret"}"#] {
        for (style, status) in STYLES.into_iter().flat_map(|style| [(style, 200), (style, 403)]) {
            let error = reply::<uuid::Uuid>(style, status, body).unwrap_err();
            assert!(!format!("{error} {error:?}").contains("secret"), "{error}");
        }
    }
}
