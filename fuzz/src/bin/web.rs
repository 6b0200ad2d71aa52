//! Any template and values give an error, or a URL in which each value is just a value. Any reply
//! gives an error that keeps it, or the result that is in it.

#![no_main]

use std::collections::BTreeMap;

use serde_json_xml::web::{BodyStyle, Operation};
use serde_json_xml::{Value, json};

const ENDPOINT: &str = "http://localhost/Shop.svc";

#[derive(serde::Deserialize, Debug, Default)]
#[serde(default)]
struct Order {
    _id: u32,
}

fn check_request(style: BodyStyle, template: &str, values: [&str; 2]) {
    // An operation needs a `'static` template, so each is leaked. That is why they are short.
    let template: &'static str = template.to_owned().leak();
    let url = |[a, b]: [&str; 2]| {
        let parameters = BTreeMap::from([("a", a), ("b", b)]);
        let operation = Operation::<_, ()>::new("Get", style).route("GET", template);
        operation.request(ENDPOINT, &parameters).ok().map(|request| request.uri().to_string())
    };
    let Some(found) = url(values) else { return };
    let path = found.strip_prefix(ENDPOINT).unwrap().split('?').next().unwrap();
    assert!(path.starts_with('/') && path.split('/').all(|segment| segment != ".."), "{found}");
    if let Some(plain) = url(["\u{1}", "\u{1}"]).filter(|_| !template.contains("{*")) {
        let marks = |url: &str| url.matches(['/', '?', '&', '=', '#']).collect::<String>();
        assert_eq!(marks(&found), marks(&plain));
    }
}

fn check_reply(style: BodyStyle, status: http::StatusCode, body: &[u8]) {
    match Operation::<(), Value>::new("Get", style).reply(status, body) {
        Ok(result) => {
            let whole = json::from_slice::<Value>(body).unwrap_or_default();
            let expected = match style {
                BodyStyle::Bare | BodyStyle::WrappedRequest => &whole,
                BodyStyle::Ajax => &whole["d"],
                _ => &whole["GetResult"],
            };
            assert!(status.is_success() && result == *expected);
        }
        Err(error) => assert_eq!((error.status(), error.body()), (status, body)),
    }
    if let Err(error) = Operation::<(), Option<Vec<Order>>>::new("Get", style).reply(status, body) {
        assert!(!error.to_string().contains(char::is_control));
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    use BodyStyle::{Ajax, Bare, Wrapped, WrappedRequest, WrappedResponse};
    let style = [Bare, Wrapped, WrappedRequest, WrappedResponse, Ajax][data.len() % 5];
    for status in [200, 202, 500] {
        check_reply(style, http::StatusCode::from_u16(status).unwrap(), data);
    }
    if let Ok(text) = str::from_utf8(data)
        && let [template, a, b] = text.splitn(3, '\n').collect::<Vec<_>>()[..]
        && template.len() <= 48
    {
        check_request(style, template, [a, b]);
    }
});
