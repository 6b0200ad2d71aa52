//! Which cause an error names, for each status and each shape of reply.

use std::error::Error as _;

use http::StatusCode;
use serde::Deserialize;
use serde_json_xml::Value;
use serde_json_xml::web::BodyStyle::{Ajax, Bare, Wrapped};
use serde_json_xml::web::{Operation, ReplyErrorKind as Kind};

use super::replies::{Order, assert_says, reply};

#[test]
fn each_status_has_its_advice_whatever_is_in_place_of_json() {
    for (statuses, advice) in [
        (&[307][..], "a last `/` is missing or extra"),
        (&[300, 302, 306, 308, 399], "has moved or wants a login"),
        (&[400], "check the body style and the parameters"),
        (&[401, 403], "add the service's credentials"),
        (&[405], "takes another method"),
        (&[413], "`maxReceivedMessageSize`"),
        (&[415], "send the request's `Content-Type` header"),
        (&[500, 503, 599], "the service or a proxy has failed"),
    ] {
        for &status in statuses {
            for body in ["", "plain text", "<html>", "<Fault/>"] {
                assert_says(reply::<()>(Bare, status, body), advice);
            }
        }
    }
}

#[test]
fn where_the_status_says_little_the_body_decides_the_advice() {
    const OWN_ANSWER: &str = "refused the call; `body()` has its answer";
    for (status, body, advice) in [
        (404, "<html>", "check the endpoint and the template"),
        (404, "plain text", "check the endpoint and the template"),
        (404, "7", OWN_ANSWER),
        (500, r#"{"Code":1}"#, OWN_ANSWER),
        (500, r#"{"Reason":"a"}"#, OWN_ANSWER),
        (402, "plain text", OWN_ANSWER),
        (402, "", "refused the call; the reply is empty"),
        (600, " \r\n", "refused the call; the reply is empty"),
        (200, "<html>", "it may be a login page"),
        (200, "<Order/>", "`automaticFormatSelectionEnabled`"),
        (200, "plain text", "the reply is not JSON: "),
    ] {
        assert_says(reply::<()>(Bare, status, body), advice);
    }
}

#[test]
fn only_a_2xx_status_has_a_result() {
    for (status, expected) in
        [(199, None), (200, Some(7)), (299, Some(7)), (300, None), (302, None)]
    {
        assert_eq!(reply::<u8>(Bare, status, "7").ok(), expected, "{status}");
    }
}

#[test]
fn a_wrong_style_is_told_from_a_wrong_member() {
    #[derive(Deserialize, Debug)]
    #[serde(rename_all = "PascalCase")]
    struct Exam {
        #[expect(dead_code)]
        last_result: u8,
    }
    const MISFIT: &str = "does not fit the result's type";
    let [bare, wrapped, ajax] =
        [Bare, Wrapped, Ajax].map(|it| Operation::<(), Exam>::new("Get", it));
    let with_outs = wrapped.with_out_parameters();
    for (operation, body, kind, words) in [
        (bare, r#"{"LastResult":"x"}"#, Kind::Data, MISFIT),
        (bare, r#"{"Other":1}"#, Kind::Data, MISFIT),
        (bare, "7", Kind::Data, MISFIT),
        (bare, "", Kind::Data, "stands for null or `void`"),
        (bare, "{}", Kind::Style, "`{}`, as for a wrapped `void`"),
        (bare, r#"{"PutResult":1}"#, Kind::Style, r#"`{"PutResult":...}`, so the service seems"#),
        (bare, r#"{"left":1,"GetResult":1}"#, Kind::Style, "`WrappedResponse`, not `Bare`"),
        (bare.result_name("d"), r#"{"d":1}"#, Kind::Style, "`BodyStyle::Ajax`, not `Bare`"),
        (ajax, r#"{"d":1}"#, Kind::Data, MISFIT),
        (ajax, "{}", Kind::Style, "`{}`, as for a wrapped `void`"),
        (ajax, "7", Kind::Style, r#"the reply is not `{"d":...}`"#),
        (wrapped, r#"{"GetResult":1,"left":1}"#, Kind::Data, MISFIT),
        (wrapped, "{}", Kind::Style, "the reply is `{}`, and lacks the member `GetResult`"),
        (wrapped, "7", Kind::Style, "the reply lacks the member `GetResult`, so"),
        (wrapped, r#"{"PutResult":1}"#, Kind::Style, "check that it is this operation's"),
        (wrapped.result_name("total"), r#"{"sum":1}"#, Kind::Style, "lacks the member `total`"),
        (wrapped.result_name("d"), r#"{"d":1}"#, Kind::Data, MISFIT),
        (with_outs, r#"{"LastResult":"x"}"#, Kind::Data, MISFIT),
        (with_outs, "7", Kind::Style, "seems to use `BodyStyle::Bare`"),
    ] {
        let error = operation.reply(StatusCode::OK, body.as_bytes()).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{body}: {error}");
    }
}

#[test]
fn what_is_not_json_has_that_kind_unless_the_status_is_a_failure() {
    let operation = Operation::<(), String>::new("Get", Bare);
    for body in [&b"<string/>"[..], b"\x1F\x8B\x08", b"\"\xF6\""] {
        let kinds = [StatusCode::OK, StatusCode::FOUND]
            .map(|it| operation.reply(it, body).unwrap_err().kind());
        assert_eq!(kinds, [Kind::NotJson, Kind::Status]);
    }
}

#[test]
fn only_an_asmx_methods_own_json_is_called_its_result() {
    let method = Operation::<(), Order>::new("Get", Ajax).asmx();
    for body in [r#"{"Id":{"d":null}"#, r#"{"d":{"Id":true}"#, r#"Hello{"d":null}"#] {
        let error = method.reply(StatusCode::OK, body.as_bytes()).unwrap_err().to_string();
        assert!(!error.contains("`Operation::asmx`"), "{error}");
    }
    assert_says(method.reply(StatusCode::OK, br#"{"d":{"Id":true}"#), "the reply is not JSON");
    assert_says(reply::<Order>(Ajax, 200, r#"{"Id":7}{"d":null}"#), "has text before");
}

#[test]
fn the_wrapper_is_not_blamed_on_a_type_that_lacks_its_member() {
    assert_says(reply::<Order>(Ajax, 200, r#"{"d":true}"#), "does not fit the result's type");
    assert_says(reply::<Value>(Wrapped, 200, r#"{"d":1}"#), "`BodyStyle::Ajax`");
    assert_says(reply::<Order>(Wrapped, 200, r#"{"Id":7}"#), "`BodyStyle::Bare`");
}

#[test]
fn the_source_says_what_was_wanted_in_place_of_the_wrapper() {
    let error = reply::<u8>(Ajax, 200, "7").unwrap_err();
    assert!(error.source().unwrap().to_string().contains("expected an object around the result"));
}

#[test]
fn the_debug_output_of_an_error_is_its_message() {
    assert_eq!(
        format!("{:?}", reply::<()>(Bare, 402, "").unwrap_err()),
        r#"ReplyError("`Get` failed with status 402 Payment Required: the service refused the call; the reply is empty")"#
    );
}

#[test]
fn a_fault_has_each_part_that_the_service_sent() {
    let parts = |body| {
        let error = reply::<()>(Ajax, 500, body).unwrap_err();
        let fault = error.fault().unwrap();
        [Some(fault.message()), fault.exception_type(), fault.stack_trace(), fault.help_link()]
            .map(|part| part.unwrap_or("-").to_owned())
    };
    assert_eq!(
        parts(r#"{"Message":"m","StackTrace":"s","ExceptionType":"T"}"#),
        ["m", "T", "s", "-"]
    );
    assert_eq!(parts(r#"{"__type":"Fault:#A","Message":"m"}"#), ["m", "-", "-", "-"]);
    assert_eq!(
        parts(r#"{"Message":"m","ExceptionDetail":{"Type":"T","HelpLink":"h"}}"#),
        ["m", "T", "-", "h"]
    );
}

#[test]
fn the_services_message_keeps_its_quotes_and_letters_but_no_line_break() {
    let body = r#"{"Message":"'é' \"a\" \\\n"}"#;
    assert_says(reply::<()>(Ajax, 500, body), r#"a fault: 'é' "a" \\n"#);
}

#[test]
fn the_exception_is_found_under_a_plain_heading_too() {
    let page =
        "<html><title>T</title><h1>Request Error</h1><p>The message is 'No stock'. See logs.</p>";
    assert_says(reply::<()>(Bare, 400, page), r#"an HTML page that says "No stock", not JSON"#);
}
