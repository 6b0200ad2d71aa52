//! Operations from a browser's capture. [`replays`](super::replays) makes the calls of real ones again.

use std::path::MAIN_SEPARATOR;

use serde_json::{Value, json};

use super::{constants, declarations, generate, item_names, types};
use crate::command::Folder;

/// An entry for `METHOD URL BODY`, where a URL that starts with `/` is at `http://host`.
pub fn entry(request: &str, reply: &str) -> Value {
    let mut parts = request.splitn(3, ' ');
    let (method, url) = (parts.next(), parts.next().unwrap());
    let url = if url.starts_with('/') { format!("http://host{url}") } else { url.into() };
    json!({
        "request": {"method": method, "url": url, "postData": parts.next().map(|text| json!({"text": text}))},
        "response": {"status": 200, "content": {"size": reply.len(), "text": reply}},
    })
}

pub fn with(mut entry: Value, pointer: &str, value: Value) -> Value {
    *entry.pointer_mut(pointer).unwrap() = value;
    entry
}

pub fn capture(entries: &[Value]) -> String {
    json!({"log": {"version": "1.2", "entries": entries}}).to_string()
}

/// The output for a capture, and each warning less the file's name.
fn run_on(capture: &str, flags: &str) -> (String, Vec<String>) {
    let (source, warnings) = generate(&[("a.har", capture)], &format!("--operations {flags}"));
    let start = format!(".{MAIN_SEPARATOR}a.har: warning: ");
    (source, warnings.lines().map(|line| line.replace(&start, "")).collect())
}

pub fn run(entries: &[Value], flags: &str) -> (String, Vec<String>) {
    run_on(&capture(entries), flags)
}

/// [`run`], for a file in `tests/data/captures`.
pub fn saved(name: &str, flags: &str) -> (String, Vec<String>) {
    let path = super::in_checkout(&format!("tests/data/captures/{name}.har"));
    run_on(&std::fs::read_to_string(path).unwrap(), flags)
}

pub fn output(calls: &[(&str, &str)]) -> String {
    let entries: Vec<_> = calls.iter().map(|(request, reply)| entry(request, reply)).collect();
    let (source, warnings) = generate(&[("a.har", &capture(&entries))], "--operations");
    assert_eq!(warnings, "");
    source
}

pub fn fields(source: &str) -> String {
    let declared = declarations(source).into_iter();
    declared
        .filter(|it| !it.starts_with("const ") && !it.starts_with("base: "))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn the_reply_shows_the_style() {
    for (request, reply, expected) in [
        ("POST /a.svc/Go {}", r#"{"d":1}"#, r#"Option<i64>> = ::new("Go", Ajax)"#),
        ("POST /a.asmx/Go", r#"[1]{"d":null}"#, r#"Option<Vec<i64>>> = ::new("Go", Ajax).asmx()"#),
        (
            "POST /a.ASPX/Go",
            r#"{"d":"[1]"}"#,
            r#"Option<dotnet::Embedded<Vec<i64>>>> = ::new("Go", Ajax).asmx()"#,
        ),
        ("POST /a.asmx/Go", "[1]", r#"Option<Vec<i64>>> = ::new("Go", Bare)"#),
        (
            "POST /a.svc/Go [1]",
            r#"{"d":1}"#,
            r#"Option<i64>> = ::new("Go", WrappedResponse).result_name("d")"#,
        ),
        ("POST /a.svc/Go", r#"{"GoResult":1}"#, r#"Option<i64>> = ::new("Go", WrappedResponse)"#),
        (
            "POST /a.svc/Go",
            r#"{"RunResult":1}"#,
            r#"Option<i64>> = ::new("Go", WrappedResponse).result_name("RunResult")"#,
        ),
        (
            "POST /a.svc/Go",
            r#"{"GoResult":1,"n":2}"#,
            r#"GoResult> = ::new("Go", WrappedResponse).with_out_parameters()"#,
        ),
        ("POST /a.svc/Go", "{}", r#"()> = ::new("Go", WrappedResponse)"#),
        ("POST /a.svc/Go", r#"{"Result":1}"#, r#"Option<GoResult>> = ::new("Go", Bare)"#),
        ("POST /a.svc/Go", r#"{"a":1,"b":2}"#, r#"Option<GoResult>> = ::new("Go", Bare)"#),
        ("POST /a.svc/Go", r#"{"d":1,"d":2}"#, r#"Option<Object>> = ::new("Go", Bare)"#),
        ("POST /a.svc/(S(a))/Go", "1", r#"Option<i64>> = ::new("Go", Bare)"#),
        ("POST /a.svc/Go", "", r#"Value> = ::new("Go", Bare)"#),
    ] {
        assert_eq!(constants(&output(&[(request, reply)])), [format!("GO: <Go, {expected}")]);
    }
    assert!(!output(&[("POST /a.svc/Go", "1")]).contains("SOAP"));
}

#[test]
fn every_member_is_optional_and_unknown_ones_are_kept() {
    let source = output(&[("GET /a.svc/A", r#"{"n":1}"#), ("GET /a.svc/B", r#"{"n":2}"#)]);
    assert!(constants(&source).iter().all(|it| it.contains("Option<AResult>")));
    assert!(declarations(&source).join(" ").contains("AResult { base: Object, n: Option<i64>,"));
}

#[test]
fn a_get_has_no_body_and_a_body_that_is_sometimes_empty_is_optional() {
    for method in ["GET", "HEAD"] {
        let saved = capture(&[entry(&format!("{method} /a.svc/Go 1"), "")]);
        let (source, warnings) = generate(&[("a.har", &saved)], "--operations");
        assert!(!fields(&source).contains("body"));
        assert!(
            warnings.contains(&format!("the body of {method} /a.svc/Go is left out")),
            "{warnings}"
        );
    }
    let calls = [("POST /a.svc/Go 1", "1"), ("POST /a.svc/Go 2", "1"), ("POST /a.svc/Go", "1")];
    assert_eq!(fields(&output(&calls[..2])), "struct Go { body: i64,");
    assert_eq!(fields(&output(&calls)), "struct Go { body: Option<i64>,");
}

#[test]
fn numbers_guids_and_query_keys_are_parameters() {
    let source = output(&[
        ("PUT /a.svc/orders/7/lines/-1.5/{x}/?id=1&my%20key=a 1", "1"),
        ("PUT /a.svc/orders/12345678-ABCD-abcd-abcd-1234567890ab/lines/2/{x}/?body=b#end", "1"),
    ]);
    assert_eq!(
        constants(&source),
        [
            r#"X: <X, Option<i64>> = ::new("{x}", Bare).route("PUT", "orders/{id_}/lines/{id__}/%7Bx%7D/?id={id}&my%20key={my_key}&body={body_}")"#
        ]
    );
    assert_eq!(
        fields(&source),
        "struct X { id: String, id_2: String, id_3: Option<String>, my_key: Option<String>, body: Option<String>, body_2: Option<i64>,"
    );
}

#[test]
fn an_ajax_requests_members_are_the_parameters() {
    let post = output(&[
        (r#"POST /a.svc/Go?key=1 {"n":1,"s":"a"}"#, r#"{"d":1}"#),
        (r#"POST /a.svc/Go {"n":2}"#, r#"{"d":1}"#),
    ]);
    assert_eq!(fields(&post), "struct Go { n: i64, s: Option<String>,");
    assert!(post.contains("Its URL also had `key`, which you can give to `Service::query`."));

    let get = output(&[("GET /a.svc/Go?n=1&s=%22a+b%22&key=text", r#"{"d":1}"#)]);
    assert_eq!(fields(&get), "struct Go { n: i64, s: String,");
    assert!(get.contains("also had `key`") && constants(&get)[0].ends_with(r#""Go?n={n}&s={s}")"#));
}

#[test]
fn an_object_in_the_query_is_of_a_class_only_under_ajax() {
    let call = |reply| fields(&output(&[("GET /a.svc/Go?at={%22X%22:0.5}", reply)]));
    assert!(call(r#"{"d":{"X":1}}"#).ends_with("struct Go { at: At,"));
    assert_eq!(call(r#"{"d":{"X":1}}"#).matches(" x: ").count(), 1);
    assert!(call(r#"{"X":1}"#).contains("x: Option<i64>"));
}

#[test]
fn an_asmx_call_has_that_serializers_types() {
    let span = r#"{"__type":"System.TimeSpan","Ticks":1,"TotalDays":0,"TotalSeconds":0}"#;
    let request = r#"POST /a.asmx/Go {date: "\/Date(0)\/", 'text': "/Date(0)/", iso: 'PT1S', clock: '01:00:00', q: 'it\'s "a": b', job: {Took: '01:00:00'}}"#;
    assert_eq!(
        fields(&output(&[(request, &format!(r#"{{"d":{{"Took":{span}}}}}"#))])),
        "struct Go { date: dotnet::DateTime, text: String, iso: String, clock: String, q: String, job: Job, struct Job { took: Option<dotnet::asmx::TimeSpan>,"
    );
}

#[test]
fn a_url_with_no_service_in_it_counts_by_the_marks_of_its_reply() {
    let calls = [
        ("GET /api/a", "\u{FEFF} { \"d\": 1 }"),
        ("GET /api/b", r#"{"BResult":1}"#),
        ("GET /api/c", r#"[{"__type":"C"}]"#),
        ("GET /api/e", r#""\/Date(0)\/""#),
        ("GET /api/plain", r#"{"d":1,"e":2}"#),
        ("GET /Home.aspx", "<html>"),
        ("GET /Shop.svc/", "<html>"),
        ("OPTIONS /Shop.svc/Go", ""),
        ("GET data:text/plain,a", r#"{"d":1}"#),
    ];
    let (source, warnings) = run(&calls.map(|(request, reply)| entry(request, reply)), "");
    assert!(warnings.len() == 1 && warnings[0].contains("1 in all: entry 5 (GET /api/plain);"));
    assert_eq!(super::operation_names(&source).collect::<Vec<_>>(), ["A", "B", "C", "E"]);
    assert!(
        source.contains(r#"ENDPOINT: &str = "http://host";"#)
            && source.contains(r#"route("GET", "api/a")"#)
    );
}

#[test]
fn namesakes_get_their_service_or_their_method_and_a_root_picks_them() {
    let first = capture(&[
        entry("GET /Shop.svc/orders", "1"),
        entry("POST /Shop.svc/orders", "1"),
        entry("GET /Shop.svc/Ping", "1"),
    ]);
    let second = capture(&[entry("GET /Bank.svc/orders", "1"), entry("GET /Bank.svc/7", "1")]);
    let files = [("1.har", &*first), ("2.json", &second), ("notes.json", "{}")];
    let (source, _) = generate(&files, "--operations");
    assert_eq!(
        super::operation_names(&source).collect::<Vec<_>>(),
        ["BANK", "BANK_ORDERS", "GET_SHOP_ORDERS", "PING", "POST_SHOP_ORDERS"]
    );
    assert!(source.contains("`GET orders`, at [`BANK_ENDPOINT`].\npub const BANK_ORDERS"));
    assert_eq!(
        item_names(&generate(&files, "--operations --root Ping").0),
        ["SHOP_ENDPOINT", "PING", "Ping"]
    );
    assert_eq!(constants(&generate(&files, "--operations --root orders").0).len(), 3);
}

#[test]
fn it_reads_what_each_tool_saves_and_counts_what_it_leaves_out() {
    let call = || entry("POST /a.svc/Go 1", "1");
    let mut deep = call();
    deep["_initiator"] = "STACK".into();
    deep["request"]["bodySize"] = (-1).into();
    deep["response"]["status"] = "200".into();
    deep["request"]["headers"] = json!([{"name": "a", "value": "HALF"}]);
    let mut unsent = with(call(), "/request/postData", Value::Null);
    unsent["request"]["bodySize"] = 5.into();
    let entries = [
        deep,
        with(
            entry("GET /a.svc/Coded", ""),
            "/response/content",
            json!({"text": "77u/WzFd", "encoding": "base64"}),
        ),
        with(call(), "/response/status", 0.into()),
        with(call(), "/response", Value::Null),
        with(call(), "/response/status", 500.into()),
        with(call(), "/response/content", json!({"size": 5})),
        with(call(), "/response/content", json!({"size": -1})),
        unsent,
        entry("GET /a.svc/help", "<html>"),
        entry("POST /a.svc/Go", r#"[1]{"d":null}"#),
        entry("POST /a.svc/Go a=1", "1"),
        entry("POST /a.svc/Go {a:1}", "1"),
        entry("GET /a.svc/Go", &"[".repeat(200)),
        entry("GET /a.svc/Go?a=1&A=2", "1"),
    ];
    let stack = r#"{"parent":"#.repeat(5000) + "1" + &"}".repeat(5000);
    let saved = format!(
        "\u{FEFF}{}",
        capture(&entries).replace(r#""STACK""#, &stack).replace("HALF", r"\ud800")
    );
    let (source, warnings) = run_on(&saved, "");
    assert_eq!(constants(&source).len(), 2);
    assert!(source.contains("<Coded, Option<Vec<i64>>>"));
    assert_eq!(
        warnings,
        [
            "3 with a status outside 2xx or no reply: entry 3 (POST /a.svc/Go), entry 4 (POST /a.svc/Go), entry 5 (POST /a.svc/Go)",
            "3 whose body was not kept (save the capture with content): entry 6 (POST /a.svc/Go), entry 7 (POST /a.svc/Go), entry 8 (POST /a.svc/Go)",
            "2 whose reply is not JSON: entry 9 (GET /a.svc/help), entry 10 (POST /a.svc/Go)",
            "2 whose request is not JSON: entry 11 (POST /a.svc/Go), entry 12 (POST /a.svc/Go)",
            "1 past `--max-depth` or `--max-token-len`: entry 13 (GET /a.svc/Go)",
            "1 with a query key twice: entry 14 (GET /a.svc/Go)",
        ].map(|cause| format!("calls that are left out: {cause}"))
    );
}

#[test]
fn no_value_reaches_the_output_or_a_message() {
    let url = "http://me:SECRET@host/(S(SECRET))/a.svc/4711/Go?key=SECRET&SECRET#SECRET";
    let call =
        entry(&format!(r#"POST {url} {{"a":"SECRET","b":{{"4711":4711}}}}"#), r#"{"d":"SECRET"}"#);
    let source = generate(&[("a.har", &capture(std::slice::from_ref(&call)))], "--operations").0;
    let real = types(["../captures", "--operations"]);
    assert!(
        !source.contains("SECRET") && !source.contains("4711") && !real.contains("SECRET"),
        "{source}"
    );

    let whole = capture(&[call]);
    for (broken, words) in [
        (whole[..whole.len() - 30].to_owned(), "the capture is cut short"),
        (whole.replace(r#""method":"#, "SECRET"), "the capture is not valid JSON"),
        (capture(&["SECRET".into()]), "lacks HAR's list of objects"),
        (
            whole.replace("200", "403"),
            "`__type` or `\\/Date(`; calls that are left out: 1 with a status",
        ),
        (capture(&[]), "the capture has no call"),
    ] {
        let (status, _, error) =
            Folder::with(&[("a", broken.as_bytes())]).run("types a --operations", "");
        assert!(status == 1 && error.contains(words) && !error.contains("SECRET"), "{error}");
    }
}

#[test]
fn a_file_that_is_mistaken_for_a_sample_is_named() {
    let har = capture(&[entry("GET /a.svc/Go", "1")]);
    let files = [
        ("a.har", &*har),
        ("api.json", r#"{ "openapi": "3.0.1" }"#),
        ("reply.json", "HTTP/1.1 200 OK\r\n\r\n{}"),
        ("metadata", r#"<?xml version="1.0"?><edmx:Edmx Version="1.0" xmlns:edmx="urn:e"/>"#),
        ("b.wsdl", include_str!("../../data/operations/desk.wsdl")),
    ];
    let folder = Folder::with(&files.map(|(name, text)| (name, text.as_bytes())));
    for (arguments, status, words) in [
        ("a.har", 0, "warning: this is a browser's capture"),
        ("api.json", 0, "warning: this is an OpenAPI document"),
        ("reply.json", 1, "error: this is a reply with its HTTP headers"),
        (".", 0, "warning: this is a reply with its HTTP headers"),
        ("metadata", 1, "error: this is the `$metadata` of an OData service"),
        ("a.har b.wsdl --operations", 1, "this is a capture, but b.wsdl is a schema"),
    ] {
        let (found, _, said) = folder.run(&format!("types {arguments}"), "");
        assert!(found == status && said.contains(words), "{arguments}: {said}");
    }
}

#[test]
fn an_ajax_query_key_that_is_no_name_fills_its_variable_by_another() {
    let source = output(&[("GET /a.svc/Go?page-size=1", r#"{"d":1}"#)]);
    assert!(constants(&source)[0].ends_with(r#""Go?page-size={page_size}")"#), "{source}");
    assert_eq!(fields(&source), "struct Go { page_size: i64,");
    assert!(!source.contains(r#"rename = "page-size""#), "{source}");
}

#[test]
fn a_request_that_is_not_always_a_plain_object_is_one_body() {
    for bodies in [[r#"{"n":1}"#, "[1]"], [r#"{"n":1}"#, r#"{"n":1,"n":2}"#]] {
        let requests = bodies.map(|body| format!("POST /a.svc/Go {body}"));
        let source = output(&requests.each_ref().map(|request| (&**request, r#"{"d":1}"#)));
        assert!(fields(&source).contains("struct Go { body: "), "{source}");
        assert!(constants(&source)[0].ends_with(r#"WrappedResponse).result_name("d")"#));
    }
}

#[test]
fn a_member_that_only_some_replies_have_is_no_wrapper() {
    let source = output(&[("POST /a.svc/Go", r#"{"n":1}"#), ("POST /a.svc/Go", "{}")]);
    assert_eq!(constants(&source), [r#"GO: <Go, Option<GoResult>> = ::new("Go", Bare)"#]);
}

#[test]
fn a_long_double_in_a_capture_draws_the_warning_that_it_does_in_a_sample() {
    let entries = [entry("GET /a.svc/Go", r#"{"Tilt":0.78539816339744828}"#)];
    assert!(run(&entries, "").1[0].starts_with("the numbers of `Tilt` look like doubles"));
    let (source, warnings) = run(&entries, "--doubles");
    assert!(fields(&source).contains("tilt: Option<f64>") && warnings.is_empty(), "{source}");
}
