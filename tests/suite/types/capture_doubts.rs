//! What a capture leaves in doubt, and the warning that says so.

use serde_json::{Value, json};

use super::captures::{capture, entry, fields, output, run, saved, with};
use super::{constants, generate, operation_names};
use crate::command::Folder;

const LEFT_OUT: &str = "calls that are left out:";
const NO_WRAPPER: &str =
    "whose reply lacks the `d` or `...Result` that other replies of the same operation have";
const NOT_KEPT: &str = "whose body was not kept (save the capture with content)";

fn ping() -> Value {
    entry("GET /a.svc/Ping", "1")
}

/// Whether the entry gives an operation. If not, the one warning must have these words.
#[track_caller]
fn is_taken(call: Value, words: &str) -> bool {
    let (source, warnings) = run(&[ping(), call], "");
    let is_taken = operation_names(&source).count() == 2;
    assert_eq!(warnings.len(), usize::from(!is_taken), "{warnings:?}");
    assert!(warnings.iter().all(|it| it.contains(words)), "{warnings:?}");
    is_taken
}

fn with_headers(mut call: Value, side: &str, headers: &[(&str, &str)]) -> Value {
    call[side]["headers"] =
        headers.iter().map(|(name, value)| json!({"name": name, "value": value})).collect();
    call
}

#[test]
fn only_a_2xx_reply_is_a_sample() {
    for (status, expected) in [(199, false), (200, true), (299, true), (300, false), (302, false)] {
        for url in ["GET /a.svc/Go", "GET /api/Go"] {
            let call = with(entry(url, r#"{"d":1}"#), "/response/status", status.into());
            assert_eq!(is_taken(call, "outside 2xx"), expected, "{status}");
        }
    }
}

#[test]
fn a_reply_that_lacks_the_wrapper_of_the_others_is_left_out() {
    let (source, warnings) = saved("odd-reply", "");
    assert_eq!(
        constants(&source),
        [r#"GET_ORDER: <GetOrder, Option<GetOrderResult>> = ::new("GetOrder", Ajax).asmx()"#]
    );
    assert_eq!(
        fields(&source),
        "struct GetOrder { id: i64, struct GetOrderResult { id: Option<i64>,"
    );
    assert_eq!(warnings, [format!("{LEFT_OUT} 1 {NO_WRAPPER}: entry 2 (POST /A.asmx/GetOrder)")]);

    for (wrapped, style) in [(r#"{"d":1}"#, "Ajax"), (r#"{"GoResult":1}"#, "WrappedResponse")] {
        for odd in ["", "{}", "1", r#"{"Message":"a"}"#, r#"{"__type":"Fault:#A","Code":1}"#] {
            let calls = [odd, wrapped, odd].map(|reply| entry("POST /a.svc/Go", reply));
            let (source, warnings) = run(&calls, "");
            assert_eq!(
                constants(&source),
                [format!(r#"GO: <Go, Option<i64>> = ::new("Go", {style})"#)]
            );
            assert_eq!(fields(&source).matches("struct").count(), 1, "{source}");
            let named = "entry 1 (POST /a.svc/Go), entry 3 (POST /a.svc/Go)";
            assert_eq!(warnings, [format!("{LEFT_OUT} 2 {NO_WRAPPER}: {named}")]);
        }
    }
    let bare = output(&[("POST /a.svc/Go", r#"{"n":1}"#), ("POST /a.svc/Go", "")]);
    assert_eq!(constants(&bare), [r#"GO: <Go, Option<GoResult>> = ::new("Go", Bare)"#]);
}

#[test]
fn a_fault_with_the_status_200_is_left_out() {
    for (members, expected) in [
        (r#""ExceptionType":null"#, false),
        (r#""ExceptionType":null,"ExceptionDetail":null"#, false),
        (r#""ExceptionType":null,"Id":1"#, true),
        (r#""Id":1"#, true),
    ] {
        let reply = format!(r#"{{"Message":"a","StackTrace":null,{members}}}"#);
        assert_eq!(is_taken(entry("GET /a.svc/Go", &reply), "an error report"), expected);
    }
}

#[test]
fn a_body_that_was_not_kept_is_not_an_empty_one() {
    let (source, warnings) = saved("not-kept", "");
    assert_eq!(
        constants(&source),
        [r#"GET_ORDER: <GetOrder, Option<GetOrderResult>> = ::new("GetOrder", Ajax).asmx()"#]
    );
    let named = "entry 2 (POST /A.asmx/GetOrder), entry 3 (POST /A.asmx/GetOrder), entry 4 (POST /S.svc/Save)";
    assert_eq!(warnings, [format!("{LEFT_OUT} 3 {NOT_KEPT}: {named}")]);

    let length = |call, side, length: Option<&str>| {
        with_headers(call, side, &Vec::from_iter(length.map(|it| ("content-LENGTH", it))))
    };
    for (method, status, content, header, is_empty) in [
        ("GET", 200, json!({"size": 0}), None, true),
        ("GET", 200, json!({"size": 1}), None, false),
        ("GET", 200, json!({"size": 0}), Some("0"), true),
        ("GET", 200, json!({"size": 0}), Some("1"), false),
        ("HEAD", 200, json!({"size": 0}), Some("1"), true),
        ("GET", 200, json!({}), None, false),
        ("GET", 204, json!({}), None, true),
        ("GET", 200, json!({}), Some("0"), true),
        ("GET", 200, json!({"text": ""}), None, true),
    ] {
        let call = entry(&format!("{method} /a.svc/Go"), "");
        let call = with(call, "/response", json!({"status": status, "content": content}));
        assert_eq!(is_taken(length(call, "response", header), NOT_KEPT), is_empty, "{content}");
    }
    for (size, content, header, is_empty) in [
        (0, Value::Null, None, true),
        (1, Value::Null, None, false),
        (-1, Value::Null, None, true),
        (-1, Value::Null, Some("0"), true),
        (-1, Value::Null, Some("1"), false),
        (-1, json!({}), None, false),
        (0, json!({}), None, true),
        (-1, json!({"text": ""}), None, true),
    ] {
        let mut call = with(entry("POST /a.svc/Go", "1"), "/request/postData", content);
        call["request"]["bodySize"] = size.into();
        assert_eq!(is_taken(length(call, "request", header), NOT_KEPT), is_empty, "{size}");
    }
}

#[test]
fn json_with_no_mark_is_counted_on_the_hosts_of_calls() {
    let (source, warnings) = saved("no-marks", "");
    assert_eq!(operation_names(&source).collect::<Vec<_>>(), ["READ"]);
    assert_eq!(
        warnings,
        [
            "JSON replies from http://shop.test that are left out, because nothing shows that they come from a service: 1 in all: entry 1 (POST /Services/General/Login); if they do, give the service's URL as `--endpoint`"
        ]
    );
    let calls = [
        ping(),
        entry("GET http://HOST/list", " [1]"),
        entry("GET /object", "{}"),
        entry("GET /page", "<html>"),
        entry("GET /script", r#"a["__type"]"#),
        with(entry("GET /failed", "{}"), "/response/status", 404.into()),
        entry("GET http://elsewhere/object", "{}"),
    ];
    let (_, warnings) = run(&calls, "");
    assert!(
        warnings.len() == 1
            && warnings[0].contains(": 2 in all: entry 2 (GET /list), entry 3 (GET /object);")
    );

    let folder = Folder::with(&[("a.har", capture(&calls[2..]).as_bytes())]);
    let (status, _, error) = folder.run("types a.har --operations", "");
    assert!(status == 1 && error.matches("as `--endpoint`").count() == 2, "{error}");
}

#[test]
fn an_endpoint_takes_in_every_entry_under_it() {
    let given = "http://me:SECRET@shop.test/(S(SECRET))/Services/?key=SECRET#SECRET";
    let (source, warnings) = saved("no-marks", &format!("--endpoint {given}"));
    assert_eq!(
        constants(&source),
        [
            r#"LOGIN: <Login, Option<Uuid>> = ::new("Login", Bare).route("POST", "General/Login")"#,
            r#"READ: <Read, Option<Vec<ReadResultItem>>> = ::new("Read", Bare).route("POST", "Data/Read?n={n}")"#,
        ]
    );
    assert!(source.contains(r#"ENDPOINT: &str = "http://shop.test/Services";"#));
    let command = source.lines().nth(2).unwrap().replace('\'', "");
    assert!(command.ends_with("--operations --endpoint http://shop.test/Services"), "{command}");
    assert!(warnings.is_empty() && !source.contains("SECRET"));

    let calls = ["GET /API/A", "GET /api/v2/B", "GET /api/a.svc/json/C", "GET /apis/D"];
    let (source, warnings) = run(
        &calls.map(|request| entry(request, "1")),
        "--endpoint http://host/api --endpoint http://host/api/v2 --endpoint https://host",
    );
    assert_eq!(templates(&source), ["A", "B", "a.svc/json/C"]);
    assert_eq!(warnings, ["`--endpoint https://host` applies to no request in the capture"]);
}

fn templates(source: &str) -> Vec<&str> {
    source.split(r#".route("GET", ""#).skip(1).map(|it| it.split('"').next().unwrap()).collect()
}

fn suggested(warnings: &[String]) -> Vec<&str> {
    warnings
        .iter()
        .filter_map(|it| it.split_once("give `--route '")?.1.strip_suffix("'`"))
        .collect()
}

#[test]
fn a_path_that_seems_to_have_a_value_keeps_its_name_and_draws_a_warning() {
    let (source, warnings) = saved("path-values", "");
    assert_eq!(
        operation_names(&source).collect::<Vec<_>>(),
        ["A01", "ANN_EXAMPLE_TEST", "B02", "_2024_05_01"]
    );
    assert_eq!(suggested(&warnings), ["day/{value2}", "stop/{value2}", "user/{value2}"]);
    assert_eq!(warnings.len(), 4);
    assert!(warnings[0].ends_with(" in it: entry 5 (GET /S.svc/fetch/*)"), "{warnings:?}");

    for (paths, expected) in [
        ("a.svc/v1/7/A1/x a.svc/v1/8/B2/x", &["v1/{value2}/{value3}/x"][..]),
        ("a.svc/s/7 a.svc/s/A1", &["s/{value2}"]),
        ("a.svc/s/7 a.svc/s/8", &[]),
        ("a.svc/s/A1 a.svc/s/all a.svc/t/B2 b.svc/s/C3", &[]),
        ("a.svc/s/a%20b a.svc/s/c%20d", &[]),
        ("a.asmx/Get1 a.asmx/Get2", &[]),
        ("a.svc/s/2024-05 a.svc/t/1.5.2024 a.svc/u/v1.2", &["s/{value2}", "t/{value2}"]),
        ("a.svc/s/a%40b", &["s/{value2}"]),
        ("a.svc/s/abcdefghijklmnop1234", &["s/{value2}"]),
        ("a.svc/s/abcdefghijklmno1234 a.svc/t/abcdefghijklmnopq123", &[]),
        ("a.svc/s/AbcDefGhiJklMnoPqrStu", &["s/{value2}"]),
        ("a.svc/s/AbcDefGhiJklMnoPqrstu a.svc/GET_ALL_ORDERS_OF_TODAY", &[]),
    ] {
        let calls: Vec<_> = paths.split(' ').map(|it| entry(&format!("GET /{it}"), "1")).collect();
        assert_eq!(suggested(&run(&calls, "").1), expected, "{paths}");
    }
}

#[test]
fn a_route_makes_one_operation_of_the_calls_that_match() {
    let routes = "--route stop/{code} --route /DAY/{day} --route user/{name}";
    let (source, warnings) = saved("path-values", routes);
    assert_eq!(templates(&source), ["DAY/{day}", "stop/{code}", "user/{name}"]);
    assert!(fields(&source).contains("struct Stop { code: String,") && warnings.len() == 1);
    assert!(!["A01", "2024", "ann@", "localhost"].iter().any(|value| source.contains(value)));

    let paths = ["s/all", "s/one", "s/", "s/one/two", "t/one"];
    let calls = paths.map(|path| entry(&format!("GET /a.svc/{path}"), "1"));
    let (source, warnings) = run(&calls, "--route s/{x} --route s/all --route u/{x}");
    let mut found = templates(&source);
    found.sort_unstable();
    assert_eq!(found, ["s/", "s/all", "s/one/two", "s/{x}", "t/one"]);
    assert_eq!(warnings, ["`--route u/{x}` applies to no request in the capture"]);
}

#[test]
fn a_path_that_no_request_can_have_is_left_out() {
    for (path, expected) in [
        ("s/a%20b", true),
        ("s/a%2Fb", false),
        ("s/a%5Cb", false),
        ("s/%2541", false),
        ("s/%2E%2E", false),
        ("s/...", false),
        ("t/a%5Cb", true),
        ("t/...", true),
        ("t/./a", false),
        ("t/ftp://a", false),
    ] {
        let calls = [entry("GET /a.svc/s/a", "1"), entry(&format!("POST /a.svc/{path}"), "1")];
        let (source, warnings) = run(&calls, "--route s/{x}");
        let has_warned = warnings.iter().any(|it| it.contains("1 whose path cannot be sent"));
        assert_eq!((constants(&source).len() == 2, !has_warned), (expected, expected), "{path}");
    }
}

#[test]
fn a_bad_endpoint_or_route_is_refused() {
    for (flag, values, words) in [
        ("endpoint", "host/a ftp://host http:// http:///a", "expected an `http` or `https` URL"),
        ("route", "/ a?b={b} a#b http://host/a", "expected only the path after the endpoint"),
        ("route", "{a a} {} {*a} * {a}.{b} {a=1}", "a variable must be a whole segment"),
        ("route", "{a_1}/{A_1}", "two variables have the same name"),
    ] {
        for value in values.split(' ') {
            let (status, _, error) = Folder::with(&[]).run(&format!("types --{flag} {value}"), "");
            assert!(status == 2 && error.contains(words), "{value}: {error}");
        }
    }
}

#[test]
fn a_flag_that_changes_nothing_draws_a_warning() {
    for (flags, flag) in [("--asmx", "--asmx"), ("--body-style ajax", "--body-style")] {
        let (source, warnings) = run(&[ping()], flags);
        assert!(constants(&source)[0].ends_with(r#"Bare).route("GET", "Ping")"#));
        let reason = "because a capture shows how each operation is called";
        assert_eq!(warnings, [format!("`{flag}` is ignored, {reason}")]);
    }
    for (flag, value) in [("--endpoint", "http://host"), ("--route", "a")] {
        for file in [("a.json", "{}"), ("a.wsdl", include_str!("../../data/operations/desk.wsdl"))]
        {
            let (_, warnings) = generate(&[file], &format!("{flag} {value}"));
            assert!(warnings.contains(&format!("`{flag}` is ignored")), "{warnings}");
            assert_eq!(warnings.matches("is ignored").count(), 1);
        }
    }
}

#[test]
fn a_part_of_a_query_with_no_value_is_left_out_and_never_shown() {
    let (source, warnings) = saved("queries", "");
    assert_eq!(templates(&source), ["Get", "List?page={page}", "Put"]);
    assert_eq!(
        warnings,
        ["Get", "List", "Put"].map(|name| format!("the query of GET /S.svc/{name} has a part that is not `key=value`, which is left out because it may be a secret; if the call needs that part, put it in the URL that you give to `Service::new`"))
    );
    assert!(!source.to_lowercase().contains("c2vj") && !source.contains("archived"));

    let tokens = "=1 aB3dE5g= abcdef== aB+/efg= ABCdefghijklmn12345678q= ABCdefghijklmn12345678qr= aB3d%2B5g=";
    let keys = "aB3= keyword= ShowAll= ZIPCODE= aB3dE5gh= operator== aB3dE5g=1 aB3dE5=1 ABCdefghijklmn12345678= ABCdefghijklmn1234pqrst= ctl00_ContentPlaceHolder1_txtName=";
    for (parts, is_key) in [(tokens, false), (keys, true)] {
        for part in parts.split(' ') {
            let calls =
                [entry(&format!("GET /a.svc/Go?{part}&"), "1"), entry("GET /a.svc/Go", "1")];
            let (source, warnings) = run(&calls, "");
            assert_eq!(
                (templates(&source) != ["Go"], warnings.is_empty()),
                (is_key, is_key),
                "{part}"
            );
        }
    }
}

#[test]
fn the_comment_names_unusual_headers() {
    let said = "Its requests also had these headers, which you can give to `Service::header`:";
    let (source, _) = saved("queries", "");
    assert!(source.contains(&format!("{said} `X-Api-Key`.\npub const LIST")));
    assert!(source.matches(said).count() == 1 && !source.contains("made-up"));

    let calls = [&["X-B", ":path", "Sec-Fetch-Mode", "Cookie"][..], &["x-b", "Authorization"]].map(
        |names| {
            with_headers(
                ping(),
                "request",
                &names.iter().map(|name| (*name, "SECRET")).collect::<Vec<_>>(),
            )
        },
    );
    let (source, _) = run(&calls, "");
    assert!(
        source.contains(&format!("{said} `Authorization`, `X-B`.\n")) && !source.contains("SECRET")
    );
}

#[test]
fn an_asmx_method_that_was_called_with_no_content_type_is_called_so_again() {
    let (source, warnings) = saved("no-content-type", "");
    assert_eq!(
        constants(&source),
        [
            r#"COUNT: <Count, Option<i64>> = ::new("Count", Bare).without_content_type()"#,
            r#"GET_ALL: <GetAll, Option<Vec<GetAllResultItem>>> = ::new("GetAll", Bare).route("GET", "GetAll?city={city}").without_content_type()"#,
        ]
    );
    assert!(warnings.is_empty());

    let typed =
        |url, reply, it| with_headers(entry(url, reply), "request", &[("Content-Type", it)]);
    let plain = typed("POST /a.asmx/Go", "1", "text/plain");
    let json = typed("POST /a.asmx/Go", "1", "application/JSON");
    let posted = json!({"mimeType": "application/json", "text": "{}"});
    for (calls, expected) in [
        (vec![plain.clone()], true),
        (vec![json, plain.clone()], false),
        (vec![with(with_headers(plain, "request", &[]), "/request/postData", posted)], false),
        (vec![typed("POST /a.svc/Go", "1", "text/plain")], false),
        (vec![typed("POST /a.asmx/Go", r#"{"d":1}"#, "text/plain")], false),
    ] {
        assert_eq!(run(&calls, "").0.contains("without_content_type"), expected, "{calls:?}");
    }
}

#[test]
fn javascript_that_an_asmx_service_accepts_is_read() {
    let (source, warnings) = saved("loose", "");
    assert_eq!(fields(&source), "struct Note { text: String, zip: i64, a_b: f64,");
    assert!(warnings.is_empty() && source.contains(r#"rename = "a-b""#));

    for (values, holds) in [
        ("+1, 007, 5., 0, -0012", "i64"),
        ("018446744073709551615", "u64"),
        ("-018446744073709551615", "Decimal"),
        ("-.5, 00.25, 5.e3, .5E-3", "f64"),
        ("true,\u{A0}false", "bool"),
        ("'a\tb', \"\u{1F} \"", "String"),
    ] {
        let source = output(&[(&format!("POST /a.asmx/Go {{a.b+$:[{values}],}}"), r#"{"d":1}"#)]);
        assert!(fields(&source).contains(holds), "{values}: {}", fields(&source));
    }
    for value in ["word", "1-2", "--1", ".", "inf", "'open"] {
        let call = entry(&format!("POST /a.asmx/Go {{a:{value}}}"), r#"{"d":1}"#);
        assert!(!is_taken(call, "whose request is not JSON"), "{value}");
    }
    assert!(output(&[("GET /a.asmx/Go?key=007", r#"{"d":1}"#)]).contains("also had `key`"));
}

#[test]
fn a_warning_names_the_first_three_calls_and_no_value() {
    let failed =
        |path: &str| with(entry(&format!("PUT {path}"), ""), "/response/status", 500.into());
    for (path, shown) in [
        ("http://me:SECRET@host/(S(SECRET))/a.svc/Go?SECRET=SECRET", "/a.svc/Go"),
        ("/t7/Shop2.svc/Get2/A01/7/x", "/*/Shop2.svc/Get2/*/*/x"),
        ("/a.svc/ann@example.test/x", "/a.svc/*/x"),
        ("/a.svc/4711", "/a.svc/*"),
        ("/a.svc/user/ann", "/a.svc/user/*"),
    ] {
        let calls = [entry("GET /a.svc/user/bo", "1"), failed(path)];
        let (_, warnings) = run(&calls, "--route user/{name}");
        assert!(warnings[0].ends_with(&format!(": entry 2 (PUT {shown})")), "{warnings:?}");
    }
    let first = capture(&[failed("/a.svc/D"), ping(), failed("/a.svc/C")]);
    let second = capture(&[failed("/a.svc/B"), failed("/a.svc/A"), failed("/a.svc/A")]);
    assert_eq!(
        generate(&[("1.har", &first), ("2.har", &second)], "--operations")
            .1
            .replace(std::path::MAIN_SEPARATOR, "/"),
        "./1.har and the other files: warning: calls that are left out: 5 with a status outside 2xx or no reply: entry 1 (PUT /a.svc/D), entry 3 (PUT /a.svc/C), entry 1 of ./2.har (PUT /a.svc/B) and 2 more\n"
    );
}

#[test]
fn a_reply_with_no_mark_is_counted_as_json_by_its_media_type_too() {
    for (media_type, count) in [("application/json; charset=utf-8", 1), ("text/plain", 0)] {
        let mut call = entry("GET /api/count", "7");
        call["response"]["content"]["mimeType"] = media_type.into();
        assert_eq!(run(&[ping(), call], "").1.len(), count, "{media_type}");
    }
}

#[test]
fn a_reply_that_is_only_a_byte_order_mark_is_empty() {
    let source = output(&[("POST /a.svc/Go", "\u{FEFF}\r\n")]);
    assert_eq!(constants(&source), [r#"GO: <Go, Value> = ::new("Go", Bare)"#]);
}

#[test]
fn a_star_in_a_path_is_fixed_text_and_a_word_that_rust_reads_as_a_number_too() {
    let source = output(&[("GET /a.svc/inf/*/NaN", "1")]);
    assert_eq!(templates(&source), ["inf/%2A/NaN"]);
}

#[test]
fn a_part_of_a_query_is_left_out_even_if_only_a_later_call_has_it() {
    let calls = ["", "?archived"].map(|query| entry(&format!("GET /a.svc/Go{query}"), "1"));
    let (_, warnings) = run(&calls, "");
    assert!(warnings.len() == 1 && warnings[0].contains("not `key=value`"), "{warnings:?}");
}
