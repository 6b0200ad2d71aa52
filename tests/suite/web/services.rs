//! What a `Service` adds to every call.

use http::StatusCode;
use http::header::{ACCEPT, AUTHORIZATION};
use serde_json_xml::web::BodyStyle::{self, Ajax, Bare, Wrapped};
use serde_json_xml::web::{Operation, Service};
use serde_json_xml::{Config, Value, value};

const ENDPOINT: &str = "http://localhost/Shop.svc";

fn shop(query: &str) -> Service {
    Service::new(&format!("{ENDPOINT}{query}")).unwrap()
}

fn query(
    service: &Service,
    style: BodyStyle,
    template: &'static str,
    parameters: &Value,
) -> String {
    let operation = Operation::<Value, ()>::new("Get", style).route("GET", template);
    service.request(&operation, parameters).unwrap().uri().query().unwrap().to_owned()
}

#[test]
fn a_query_key_is_plain_text_in_every_style() {
    let service = shop("/?sig=a%2Bb+c&flag").query("api key", "k&=\"");
    for (style, own) in [(Bare, "a=x"), (Ajax, "a=%22x%22")] {
        assert_eq!(
            query(&service, style, "x", &value!({"a": "x"})),
            format!("{own}&sig=a%2Bb+c&flag&api%20key=k%26%3D%22")
        );
    }
    let post = service.request(&Operation::<(), ()>::new("Pay", Wrapped), &()).unwrap();
    assert_eq!((post.uri().path(), &**post.body()), ("/Shop.svc/Pay", &b"{}"[..]));
    assert!(post.uri().query().unwrap().starts_with("sig="));
}

#[test]
fn a_query_key_is_sent_once() {
    let service = shop("?KEY=0").query("Key", "1");
    for (template, parameters, expected) in [
        ("x", value!({}), "Key=1"),
        ("x", value!({"key": 2}), "key=2"),
        ("x", value!({"key": null}), "Key=1"),
        ("x?kEy={k}", value!({"k": 2}), "kEy=2"),
        ("x?kEy={k}", value!({"k": null}), "Key=1"),
        ("x?kEy={k}", value!({}), "Key=1"),
        ("x?key=3", value!({}), "key=3"),
    ] {
        assert_eq!(query(&service, Bare, template, &parameters), expected);
    }
    let other = Operation::<(), ()>::new("x", Bare).route("GET", "x?other={k}");
    assert!(service.request(&other, &()).unwrap_err().to_string().contains("has no parameter"));
    let asmx = Operation::<Value, ()>::new("x", Ajax).route("GET", "x").asmx();
    let request = service.request(&asmx, &value!({"key": null, "a": null})).unwrap();
    assert_eq!(request.uri().query(), Some("a=null&Key=1"));
}

#[test]
fn a_header_replaces_the_default_and_no_debug_shows_a_value() {
    let service = Service::new("http://me:secret@localhost/(S(secret))/Shop.svc?a=secret&secret&secret1=&secret2==&b=secret=")
        .unwrap()
        .query("key", "secret")
        .header(AUTHORIZATION, "secret".parse().unwrap())
        .header(ACCEPT, "text/json".parse().unwrap());
    let request = service.request(&Operation::<(), ()>::new("Pay", Bare), &()).unwrap();
    assert_eq!(request.headers()[AUTHORIZATION], "secret");
    assert_eq!(request.headers().get_all(ACCEPT).iter().collect::<Vec<_>>(), ["text/json"]);
    let shown = format!("{service:?} {:?}", request.headers());
    assert!(shown.contains(r#"["a", "b", "key"]"#) && !shown.contains("secret"), "{shown}");
}

#[test]
fn the_config_holds_for_replies_and_requests() {
    let operation = Operation::<Value, Value>::new("Get", Ajax);
    let deep = format!(r#"{{"d":{}"\ud800"{}}}"#, "[".repeat(150), "]".repeat(150));
    let config = Config::new().max_depth(200).replace_lone_surrogates(true).pretty(true);
    let (plain, lenient) = (shop(""), shop("").config(config));
    plain.reply(&operation, StatusCode::OK, deep.as_bytes()).unwrap_err();
    let result = lenient.reply(&operation, StatusCode::OK, deep.as_bytes()).unwrap();

    let parameters = Value::from_iter([("a", result)]);
    plain.request(&operation, &parameters).unwrap_err();
    assert!(lenient.request(&operation, &parameters).unwrap().body().starts_with(br#"{"a":[[["#));
}

#[test]
fn a_bad_endpoint_is_an_error_that_does_not_quote_it() {
    for endpoint in ["localhost/secret", "ftp://a/secret", "http://a?b#secret"] {
        let error = Service::new(endpoint).unwrap_err().to_string();
        assert!(error.contains("the endpoint") && !error.contains("secret"), "{error}");
    }
}

#[test]
fn a_constant_takes_another_style() {
    const PAY: Operation<(), u8> = Operation::new("Pay", Bare).style(Wrapped);
    assert_eq!(PAY.request(ENDPOINT, &()).unwrap().body(), b"{}");
    assert_eq!(PAY.reply(StatusCode::OK, br#"{"PayResult":7}"#).unwrap(), 7);
}

#[test]
fn a_query_key_is_the_same_however_it_is_escaped() {
    let service = shop("?api+key=0&b=1").query("API key", "2");
    assert_eq!(query(&service, Bare, "x", &value!({})), "b=1&API%20key=2");
}

#[test]
fn the_debug_output_has_the_host_and_the_names() {
    let service = shop("?a=1").header(AUTHORIZATION, "secret".parse().unwrap());
    assert_eq!(
        format!("{service:?}"),
        r#"Service { host: "localhost", query_keys: ["a"], headers: ["authorization"], .. }"#
    );
}

#[test]
fn an_endpoint_needs_a_host() {
    assert_eq!(
        Service::new("http://:80/Shop.svc").unwrap_err().to_string(),
        "cannot make a `Service`: the endpoint is no URL such as `http://localhost/Shop.svc`"
    );
}

#[test]
fn the_depth_limit_counts_the_levels_around_a_raw_parameter() {
    let service = shop("").config(Config::new().max_depth(3));
    let is_sent = |json: &str| {
        let raw = serde_json::value::RawValue::from_string(json.into()).unwrap();
        let parameters = std::collections::BTreeMap::from([("a", [raw])]);
        service.request(&Operation::<_, ()>::new("Put", Wrapped), &parameters).is_ok()
    };
    assert_eq!(["[]", "[[]]"].map(is_sent), [true, false]);
}
