//! Where each parameter goes, and how it is spelled there.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use rust_decimal::Decimal;
use serde::Serialize;
use serde_json_xml::dotnet::{self, DateTime, DateTimeOffset, Exact, TimeSpan};
use serde_json_xml::value;
use serde_json_xml::web::BodyStyle::{self, Ajax, Bare, Wrapped, WrappedRequest, WrappedResponse};
use serde_json_xml::web::Operation;

use super::asmx::{Displayed, Meeting};

const ENDPOINT: &str = "http://localhost/Shop.svc";

/// The request as `METHOD URL BODY` less the endpoint, or the cause of the error.
fn request<P: Serialize>(style: BodyStyle, route: &'static str, parameters: &P) -> String {
    let mut operation = Operation::<P, ()>::new("Pay", style);
    if let Some((method, template)) = route.split_once(' ') {
        operation = operation.route(method, template);
    }
    match operation.request(ENDPOINT, parameters) {
        Ok(request) => {
            let url = request.uri().to_string();
            let body = str::from_utf8(request.body()).unwrap();
            format!("{} {} {body}", request.method(), &url[ENDPOINT.len()..]).trim().to_owned()
        }
        Err(error) => error.to_string().replace("cannot make a request for `Pay`: ", "error: "),
    }
}

#[derive(Serialize)]
struct One<T> {
    a: T,
}

fn in_query(style: BodyStyle, a: impl Serialize) -> String {
    let request = request(style, "GET x", &One { a });
    let value = request.strip_prefix("GET /x?a=").unwrap_or(&request);
    percent_encoding::percent_decode_str(value).decode_utf8().unwrap().into_owned()
}

#[track_caller]
fn assert_error(found: &str, words: &str) {
    assert!(found.starts_with("error: ") && found.contains(words), "{found}");
}

#[test]
fn each_style_has_its_body() {
    let order = value!({"order": {"Id": 7}});
    for style in [Bare, WrappedResponse] {
        assert_eq!(request(style, "", &order), r#"POST /Pay {"Id":7}"#);
        assert_eq!(request(style, "", &()), "POST /Pay");
        assert_eq!(request(style, "", &One { a: None::<u8> }), "POST /Pay");
        assert_error(&request(style, "", &value!({"a": 1, "b": 2})), "both `a` and `b`");
    }
    for style in [Wrapped, WrappedRequest, Ajax] {
        assert_eq!(request(style, "", &order), r#"POST /Pay {"order":{"Id":7}}"#);
        assert_eq!(request(style, "", &()), "POST /Pay {}");
        assert_eq!(request(style, "", &One { a: f64::NAN }), r#"POST /Pay {"a":NaN}"#);
    }
    assert_eq!(request(Bare, "put orders/{ID}", &value!({"id": 7, "o": [1]})), "PUT /orders/7 [1]");
    assert_error(&request(Bare, "", &7), "the parameters are no struct");
}

#[test]
fn the_headers_ask_for_json_and_give_the_length() {
    let headers = |operation: Operation<(), ()>| {
        format!("{:?}", operation.request(ENDPOINT, &()).unwrap().headers())
    };
    let json =
        r#"{"accept": "application/json", "content-type": "application/json; charset=utf-8""#;
    assert_eq!(headers(Operation::new("A", Ajax).route("GET", "A")), format!("{json}}}"));
    assert_eq!(headers(Operation::new("A", Bare)), format!(r#"{json}, "content-length": "0"}}"#));
}

#[test]
fn every_form_of_template_is_filled() {
    for (route, parameters, expected) in [
        ("GET ", value!({}), "GET /"),
        ("GET /a/", value!({"q": ""}), "GET /a/?q="),
        ("GET files/{NAME}.{ext}", value!({"name": "a", "ext": "b.c"}), "GET /files/a.b.c"),
        ("GET page/{n=1}", value!({"n": null}), "GET /page/1"),
        ("GET page/{n=1}", value!({"n": 2}), "GET /page/2"),
        ("GET page/{n=null}", value!({"n": null}), "GET /page/"),
        ("GET page/{n=1}/{m=null}", value!({"n": null, "m": null}), "GET /page/1/"),
        ("GET tree/{*rest}", value!({"rest": "a b/c"}), "GET /tree/a%20b/c"),
        ("GET tree/{*rest}", value!({"rest": ""}), "GET /tree/"),
        ("GET tree/{*rest}", value!({"rest": "a/"}), "GET /tree/a/"),
        ("GET page/{n=null}/{*rest}", value!({"n": null, "rest": ""}), "GET /page/"),
        ("GET tree/*", value!({}), "GET /tree"),
        (
            "GET o?state={s}&top={t}&v=2",
            value!({"x": 1, "t": 5, "s": null}),
            "GET /o?top=5&v=2&x=1",
        ),
        ("GET Größe a%20b#end", value!({}), "GET /Gr%C3%B6%C3%9Fe%20a%20b"),
    ] {
        assert_eq!(request(Bare, route, &parameters), expected);
    }
}

#[test]
fn each_type_has_its_spelling_in_a_url() {
    #[derive(Serialize)]
    enum State {
        Paid,
    }
    let date = DateTime::from_unix_millis(1_577_934_245_678).unwrap();
    let offset = DateTimeOffset::new(date, 330).unwrap();
    let span: TimeSpan = "P1DT2H3M4.005S".parse().unwrap();
    macro_rules! spellings {
        ($($value:expr => $plain:expr, $ajax:expr;)*) => {$(
            assert_eq!([in_query(Bare, $value), in_query(Ajax, $value)], [$plain, $ajax]);
        )*};
    }
    spellings! {
        true => "true", "true";
        -5 => "-5", "-5";
        Exact(Decimal::new(110, 2)) => "1.10", "1.10";
        f64::NEG_INFINITY => "-INF", "-INF";
        'a' => "a", r#""a""#;
        "/Date(0)/" => "/Date(0)/", r#""\/Date(0)\/""#;
        "PT1S" => "PT1S", r#""PT1S""#;
        date => "2020-01-02T03:04:05.678Z", r#""\/Date(1577934245678)\/""#;
        date.with_local_offset_minutes(-300).unwrap() => "2020-01-01T22:04:05.678-05:00", r#""\/Date(1577934245678-0500)\/""#;
        offset => "2020-01-02T08:34:05.678+05:30", r#"{"DateTime":"\/Date(1577934245678)\/","OffsetMinutes":330}"#;
        span => "1.02:03:04.005", r#""P1DT2H3M4.005S""#;
        TimeSpan::from_ticks(-1) => "-00:00:00.0000001", r#""-PT0.0000001S""#;
        uuid::Uuid::nil() => "00000000-0000-0000-0000-000000000000", r#""00000000-0000-0000-0000-000000000000""#;
        vec![251_u8, 255] => "+/8=", "[251,255]";
        serde_bytes::Bytes::new(&[251, 255]) => "+/8=", "[251,255]";
        format_args!("PT90S") => "PT90S", r#""PT90S""#;
        State::Paid => "Paid", r#""Paid""#;
    }
    assert_error(&in_query(Bare, [1, 2]), "`a` is a list, which a URL cannot hold");
    assert_error(&in_query(Bare, One { a: 1 }), "`a` is an object");
    assert_eq!(in_query(Ajax, One { a: [1] }), r#"{"a":[1]}"#);
}

#[test]
fn dates_in_a_url_agree_with_a_date_library() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let last = jiff::Timestamp::MAX.as_millisecond();
    let random = (0..2000).map(|_| rng.i64(DateTime::MIN.unix_millis()..last));
    for millis in random.chain([DateTime::MIN.unix_millis(), -1, 0, 951_782_400_000]) {
        let expected = jiff::Timestamp::from_millisecond(millis).unwrap().to_string();
        assert_eq!(in_query(Bare, DateTime::from_unix_millis(millis).unwrap()), expected);
    }
    assert_eq!(in_query(Bare, DateTime::MAX), "9999-12-31T23:59:59.999Z");
}

#[test]
fn attributes_hold_in_the_url() {
    #[derive(Serialize)]
    struct Parameters {
        #[serde(with = "dotnet::date_time")]
        day: SystemTime,
        #[serde(rename = "for", with = "dotnet::time_span::option")]
        span: Option<Duration>,
        #[serde(skip_serializing_if = "Option::is_none")]
        top: Option<u8>,
    }
    let parameters = Parameters { day: UNIX_EPOCH, span: Some(Duration::from_secs(90)), top: None };
    assert_eq!(
        request(Bare, "GET {day}?top={top}", &parameters),
        "GET /1970-01-01T00%3A00%3A00Z?for=00%3A01%3A30"
    );
    assert_eq!(
        request(Wrapped, "", &parameters),
        r#"POST /Pay {"day":"\/Date(0)\/","for":"PT1M30S"}"#
    );
}

#[test]
fn a_class_given_as_the_parameters_is_named_as_the_mistake() {
    let order = value!({"Id": 7, "Note": ""});
    assert_error(&request(Bare, "", &order), "make that class the one field of a struct");
}

#[test]
fn a_none_is_left_out_of_the_query_under_flatten_too() {
    #[derive(Serialize)]
    struct Flattened {
        #[serde(skip_serializing_if = "Option::is_none")]
        top: Option<u8>,
        #[serde(flatten)]
        rest: One<u8>,
    }
    crate::helpers::subclasses! {
        Kept: serde_json_xml::value::Object { #[serde(skip_serializing_if = "Option::is_none")] top: Option<u8> }
    }
    let route = "GET x?top={top}";
    assert_eq!(request(Bare, route, &Flattened { top: None, rest: One { a: 1 } }), "GET /x?a=1");
    assert_eq!(request(Bare, route, &Kept { top: None, base: value::Object::new() }), "GET /x");
}

/// serde shows no more of these values than of bytes. docs/calls.md says so.
#[test]
fn what_serde_gives_as_bytes_is_sent_so() {
    assert_eq!(in_query(Bare, (1_u8, 2_u8)), "AQI=");
    assert_eq!(in_query(Bare, Vec::<String>::new()), "");
}

#[test]
fn the_users_own_type_is_never_respelled_as_a_time() {
    assert_eq!(in_query(Bare, Displayed("P1D")), "P1D");
    assert_eq!(in_query(Bare, Displayed("/Date(0)/")), "/Date(0)/");
    assert_error(&in_query(Bare, Meeting::default()), "`a` is an object");
}

#[test]
fn a_value_stays_a_value() {
    let a = "x?k=v&l#f%2F+ \r\nHost: b";
    let escaped = "x%3Fk%3Dv%26l%23f%252F%2B%20%0D%0AHost%3A%20b";
    let in_path = request(Bare, "GET {a}", &One { a: a.replace("%2F", "%2G") });
    assert_eq!(in_path, format!("GET /{}", escaped.replace("%252F", "%252G")));
    assert_eq!(request(Bare, "GET x", &One { a }), format!("GET /x?a={escaped}"));
    assert_eq!(request(Bare, "GET x", &value!({"k=v&l": 1})), "GET /x?k%3Dv%26l=1");
    for route in ["GET x/{a}", "GET x/{a=1}", "GET x/{*a}", "GET x/{a}.json"] {
        for a in ["..", ".", "../secret", "secret/..", "..\\secret", ".. "] {
            let error = request(Bare, route, &One { a });
            assert_error(&error, "the parameter `a` has a s");
            assert!(!error.contains("secret"));
        }
    }
    for (route, a) in [("GET x/{a}", "%2E%2E"), ("GET x/{a=1}", "a%41"), ("GET {*a}", "x/%2f")] {
        assert_error(&request(Bare, route, &One { a }), "`a` has a `%` before two hex digits");
    }
    assert_error(&request(Bare, "GET x/{a}", &One { a: "7/lines" }), "`a` has a slash");
    assert_error(&request(Bare, "GET x/{a}", &One { a: ".." }), "`a` has a segment of dots");
    assert_error(&request(Bare, "GET x/{a}", &One { a: "" }), "`a` is empty");
    assert_error(&request(Bare, "GET {*a}", &One { a: "/host" }), "has an empty segment");
    assert_error(&request(Bare, "GET x/{a}", &One { a: None::<u8> }), "`a` is `None`");
    assert_error(&request(Bare, "GET {a=null}/x", &One { a: None::<u8> }), "`a` is `None`");
    assert_error(&request(Bare, "GET {a}.{b}", &value!({"a": "x.y", "b": "z"})), "`a` has `.`");
}

#[test]
fn a_bad_template_method_or_endpoint_is_an_error() {
    for (route, words) in [
        ("GET {b}", "`{b}` has no parameter"),
        ("GET {a}/{a}", "`{a}` has no parameter of its own"),
        ("GET {a", "a `{` with no `}`"),
        ("GET a}", "a `}` with no `{`"),
        ("GET {}", "no name"),
        ("GET {a}{b}", "nothing between them"),
        ("GET {*a}/b", "before its last segment"),
        ("GET x{a=1}", "not a whole segment"),
        ("GET ?k=x{a}", "not a key's whole value"),
        ("GET ../{a}", "a segment `.` or `..`"),
        ("GET %2e%2E/{a}", "a segment `.` or `..`"),
        ("GET http://localhost/{a}", "a whole URL"),
        ("x/{a} GET", "no HTTP method"),
    ] {
        assert_error(&request(Bare, route, &One { a: 1 }), words);
    }
    let send = |endpoint| Operation::<(), ()>::new("Pay", Bare).request(endpoint, &());
    for endpoint in [
        "",
        "localhost/secret",
        "/secret",
        "ftp://a/secret",
        "http://a/ secret",
        "http://a?secret",
        "http://a#secret",
    ] {
        let error = format!("{:?}", send(endpoint).unwrap_err());
        assert!(error.contains("the endpoint") && !error.contains("secret"), "{error}");
    }
    assert_eq!(send("https://localhost:8080/").unwrap().uri(), "https://localhost:8080/Pay");
}

#[test]
fn only_a_get_and_a_head_have_no_body() {
    for (method, url, body, length) in [
        ("GET", "/x?a=1", "", None),
        ("HEAD", "/x?a=1", "", None),
        ("head", "/x?a=1", "", None),
        ("POST", "/x", r#"{"a":1}"#, Some("7")),
        ("PUT", "/x", r#"{"a":1}"#, Some("7")),
        ("DELETE", "/x", r#"{"a":1}"#, Some("7")),
    ] {
        let operation = Operation::<_, ()>::new("Pay", Wrapped).route(method, "x");
        let request = operation.request("http://localhost", &One { a: 1 }).unwrap();
        assert_eq!(request.uri().path_and_query().unwrap(), url, "{method}");
        assert_eq!(request.body(), body.as_bytes(), "{method}");
        assert_eq!(request.headers().get("content-length").map(|it| it.to_str().unwrap()), length);
    }
}

#[test]
fn a_parameter_in_the_url_is_not_in_the_body_too() {
    let parameters = value!({"a": 1, "b": 2, "c": 3});
    assert_eq!(request(Wrapped, "POST {a}?k={b}", &parameters), r#"POST /1?k=2 {"c":3}"#);
    assert_eq!(request(Bare, "GET {id}", &value!({"ID": 1, "id": 2})), "GET /2?ID=1");
}

#[test]
fn an_offset_of_less_than_an_hour_keeps_its_sign_in_a_url() {
    let local = DateTime::UNIX_EPOCH.with_local_offset_minutes(-30).unwrap();
    assert_eq!(in_query(Bare, local), "1969-12-31T23:30:00-00:30");
    assert_eq!(
        in_query(Bare, DateTimeOffset::new(local, -30).unwrap()),
        "1969-12-31T23:30:00-00:30"
    );
    assert_eq!(in_query(Ajax, local), r#""\/Date(0-0030)\/""#);
}

#[test]
fn a_value_keeps_its_spelling_in_a_url_inside_a_map_or_a_newtype() {
    #[derive(Serialize)]
    struct Day(DateTime);
    #[derive(Serialize)]
    struct Colour(u8, u8);
    let parameters = std::collections::BTreeMap::from([(7, Day(DateTime::UNIX_EPOCH))]);
    assert_eq!(request(Bare, "GET x", &parameters), "GET /x?7=1970-01-01T00%3A00%3A00Z");
    assert_error(&in_query(Bare, Colour(1, 2)), "`a` is a list");
    assert_error(&in_query(Bare, (1_u8, 2_u16)), "`a` is a list");
}

#[test]
fn a_path_value_may_have_dots_and_spaces_beside_other_text() {
    for (a, expected) in
        [(" ", "GET /%20"), ("..a", "GET /..a"), ("5%", "GET /5%25"), ("-_~", "GET /-_~")]
    {
        assert_eq!(request(Bare, "GET {a}", &One { a }), expected);
    }
    let parameters = value!({"a": "x", "b": "y.json"});
    assert_eq!(request(Bare, "GET {a}-{b}.json", &parameters), "GET /x-y.json.json");
}

#[test]
fn a_variable_in_the_query_needs_a_fixed_key() {
    for route in ["GET ?={a}", "GET ?{k}={a}", "GET ?{a}", "GET ?k={a}{b}"] {
        assert_error(&request(Bare, route, &One { a: 1 }), "not a key's whole value");
    }
}

#[test]
fn parameters_are_a_struct_with_no_name_twice() {
    #[derive(Serialize)]
    struct Twice {
        a: u8,
        #[serde(flatten)]
        rest: One<u8>,
    }
    let twice = Twice { a: 1, rest: One { a: 2 } };
    assert_error(&request(Wrapped, "", &twice), "two parameters are named `a`");
    for parameters in [value!([]), value!([{"a": 1}]), value!("a")] {
        assert_error(&request(Wrapped, "", &parameters), "the parameters are no struct");
    }
}

#[test]
fn the_debug_output_of_an_operation_has_no_template() {
    assert_eq!(
        format!("{:?}", Operation::<(), ()>::new("Pay", Ajax).route("PUT", "pay?key=secret")),
        r#"Operation { name: "Pay", style: Ajax, method: "PUT", .. }"#
    );
}
