//! The result in a reply, or why there is none.

use std::collections::BTreeMap;
use std::fmt::Debug;

use http::StatusCode;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json_xml::dotnet::{Embedded, Exact};
use serde_json_xml::value::{Object, Value};
use serde_json_xml::web::BodyStyle::{self, Ajax, Bare, Wrapped, WrappedRequest, WrappedResponse};
use serde_json_xml::web::{Operation, ReplyError};

use crate::helpers::{subclasses, utf16};

pub const STYLES: [BodyStyle; 5] = [Bare, WrappedRequest, Wrapped, WrappedResponse, Ajax];

#[derive(serde::Serialize, Deserialize, Debug, Default, PartialEq)]
#[serde(default, rename_all = "PascalCase")]
pub struct Order {
    pub id: u32,
}

#[derive(Deserialize, Debug)]
#[serde(transparent, bound = "K: Ord + Deserialize<'de>, V: Deserialize<'de>")]
pub struct Dictionary<K, V> {
    #[serde(with = "serde_json_xml::dotnet::dictionary")]
    _pairs: BTreeMap<K, V>,
}

pub fn reply<R: DeserializeOwned>(
    style: BodyStyle,
    status: u16,
    body: &str,
) -> Result<R, ReplyError> {
    let status = StatusCode::from_u16(status).unwrap();
    Operation::<(), R>::new("Get", style).reply(status, body.as_bytes())
}

pub fn in_style(style: BodyStyle, result: &str) -> String {
    match style {
        Bare | WrappedRequest => result.to_owned(),
        Wrapped | WrappedResponse => format!(r#"{{"GetResult":{result}}}"#),
        Ajax => format!(r#"{{"d":{result}}}"#),
    }
}

#[track_caller]
pub fn assert_says(result: Result<impl Debug, ReplyError>, words: &str) {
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
        reply::<()>(style, 204, "").unwrap();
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
fn an_ajax_reply_is_always_d_alone() {
    for body in [r#"{"d":{"Id":7},"e":1}"#, r#"{"e":1,"d":{"Id":7}}"#] {
        assert_says(reply::<Order>(Ajax, 200, body), r#"the reply is not `{"d":...}`"#);
    }
    let with_outs = Operation::<(), Order>::new("Get", Ajax).with_out_parameters();
    assert_eq!(with_outs.reply(StatusCode::OK, br#"{"d":{"Id":7}}"#).unwrap(), Order { id: 7 });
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
fn such_an_object_is_refused_wherever_a_result_is_expected() {
    fn check<R: DeserializeOwned + Debug>(around: fn(&str) -> String) {
        for style in STYLES {
            let read = |item| reply::<R>(style, 200, &in_style(style, &around(item)));
            assert_says(read(r#"{"Message":"Denied"}"#), "but none that its type knows");
            read(r#"{"Id":7}"#).unwrap();
        }
    }
    #[derive(Deserialize, Debug)]
    struct Pair(#[expect(dead_code)] u8, #[expect(dead_code)] Order);

    check::<(u8, Order)>(|item| format!("[1,{item}]"));
    check::<Pair>(|item| format!("[1,{item}]"));
    check::<[Order; 1]>(|item| format!("[{item}]"));
    check::<BTreeMap<String, Order>>(|item| format!(r#"{{"a":{item}}}"#));
    check::<Dictionary<String, Order>>(|item| format!(r#"[{{"Key":"a","Value":{item}}}]"#));
    check::<Embedded<Order>>(|item| Value::from(item).to_string());
    check::<Embedded<Vec<Order>>>(|item| Value::from(format!("[{item}]")).to_string());
}

#[test]
fn a_wrapper_is_found_in_any_encoding_and_only_if_it_is_one() {
    let bare = Operation::<(), Value>::new("Get", Bare);
    let padded = format!(r#"{}{{"\u0064":7}}"#, " ".repeat(100));
    for body in [utf16(r#"{"d":7}"#, u16::to_le_bytes), padded.into_bytes()] {
        assert_says(bare.reply(StatusCode::OK, &body), "`BodyStyle::Ajax`");
    }
    assert_eq!(reply::<BTreeMap<String, u8>>(Bare, 200, r#"{"d":1,"e":2}"#).unwrap().len(), 2);
}

#[test]
fn a_subclass_of_a_base_with_no_members_is_kept() {
    subclasses! { Entity: Object {} }
    let entity = reply::<Entity>(Bare, 200, r#"{"Id":7}"#).unwrap();
    assert_eq!(entity.base["Id"], 7);
}

#[test]
fn void_in_any_style_takes_each_spelling_and_no_result() {
    for style in STYLES {
        let void = Operation::<(), ()>::new("Get", style).void_in_any_style();
        for body in ["", "null", "{}", r#"{"d":null}"#] {
            void.reply(StatusCode::OK, body.as_bytes()).unwrap();
        }
        void.reply(StatusCode::OK, br#"{"Message":"Denied"}"#).unwrap_err();
    }
    let order = Operation::<(), Option<Order>>::new("Get", Wrapped).void_in_any_style();
    assert_says(order.reply(StatusCode::OK, b"{}"), "lacks the member `GetResult`");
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
        "`Get` failed with status 200 OK: the reply does not fit the result's type: invalid type: a boolean, expected u32 at $.GetResult[0].Id, line 1 column 21"
    );
    assert_says(reply::<Order>(Ajax, 200, r#"{"d":{"Id":7}"#), "not JSON: unexpected end of input");
    assert_says(reply::<Order>(Ajax, 200, r#"{"d":{"Id":7}}x"#), "line 1 column 15");
}

#[test]
fn a_reply_may_start_with_a_byte_order_mark() {
    for style in STYLES {
        assert_eq!(
            reply::<u8>(style, 200, &format!("\u{FEFF}{}", in_style(style, "7"))).unwrap(),
            7
        );
        reply::<()>(style, 202, "\u{FEFF}").unwrap();
        let void = Operation::<(), ()>::new("Get", style).void_in_any_style();
        void.reply(StatusCode::OK, "\u{FEFF} {}\r\n".as_bytes()).unwrap();
    }
    assert_eq!(reply::<Option<u8>>(Bare, 200, "\u{FEFF}\r\n").unwrap(), None);
    assert_says(reply::<u8>(Bare, 404, "\u{FEFF}"), "has not found what was asked for");
    assert_says(reply::<Value>(Bare, 200, "\u{FEFF}{\"d\":7}"), "`BodyStyle::Ajax`");
    let method = Operation::<(), Option<u8>>::new("Get", Ajax).asmx();
    for (written, expected) in [("", None), ("7", Some(7))] {
        let body = format!("\u{FEFF}{written}{{\"d\":null}}\r\n");
        assert_eq!(method.reply(StatusCode::OK, body.as_bytes()).unwrap(), expected);
    }
}

#[test]
fn a_void_reply_has_no_other_member() {
    assert_says(reply::<()>(Wrapped, 200, r#"{"Id":7}"#), "lacks the member `GetResult`");
    assert_says(reply::<()>(Ajax, 200, "{}"), "seems to use `BodyStyle::Wrapped`");
}

#[test]
fn a_wrapper_is_found_around_a_result_that_only_the_services_config_can_read() {
    let config = serde_json_xml::Config::new().max_depth(300).replace_lone_surrogates(true);
    let shop = serde_json_xml::web::Service::new("http://localhost").unwrap().config(config);
    let bare = Operation::<(), Value>::new("Get", Bare);
    for result in ["[".repeat(200) + &"]".repeat(200), r#""\ud800""#.into()] {
        let body = in_style(Ajax, &result);
        assert_says(shop.reply(&bare, StatusCode::OK, body.as_bytes()), "`BodyStyle::Ajax`");
    }
}
