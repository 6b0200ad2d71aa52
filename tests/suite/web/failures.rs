//! What a reply that has no result says, to a person and to a program.

use std::error::Error as _;
use std::fmt::Debug;

use http::StatusCode;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json_xml::dotnet::{DateTime, Embedded, TimeSpan};
use serde_json_xml::web::BodyStyle::{Ajax, Bare, Wrapped};
use serde_json_xml::web::{Operation, ReplyErrorKind};
use serde_json_xml::{Error, ErrorKind};

use super::replies::{Dictionary, Order, STYLES, assert_says, in_style, reply};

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
fn only_asp_nets_own_object_is_a_fault_and_its_text_is_cut() {
    for own in [r#"{"Message":"a","Code":1}"#, r#"{"Message":1}"#, r#"{"StackTrace":"a"}"#] {
        assert_eq!(reply::<Order>(Ajax, 500, own).unwrap_err().fault(), None, "{own}");
    }
    let long = "é".repeat(301);
    let error = reply::<Order>(Ajax, 500, &format!(r#"{{"Message":"{long}","StackTrace":""}}"#))
        .unwrap_err();
    assert!(error.to_string().ends_with(&format!(": {}…", &long[2..])), "{error}");
    assert_eq!(error.fault().map(|it| (it.message(), it.stack_trace())), Some((&*long, None)));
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

#[test]
fn no_message_quotes_a_results_value() {
    #[derive(Deserialize, Debug)]
    enum State {
        Paid,
    }
    fn check<R: DeserializeOwned + Debug>(result: &str, words: &str) {
        for style in STYLES {
            let error = reply::<R>(style, 200, &in_style(style, result)).unwrap_err();
            let shown = format!("{error} {error:?}");
            assert!(shown.contains(words) && !shown.contains("4711"), "{shown}");
        }
    }
    check::<Order>(r#""4711""#, "invalid type: a string, expected struct Order");
    check::<u8>("4711", "expected u8");
    check::<u8>("4711.5", "expected u8");
    check::<bool>("4711", "expected a boolean");
    check::<char>(r#""4711""#, "expected a character");
    check::<State>(r#""a4711""#, "`Paid`");
    check::<State>("4711", "expected enum State");
    check::<DateTime>(r#""a4711""#, "column");
    check::<TimeSpan>(r#""a4711""#, "column");
    check::<std::net::IpAddr>(r#""4711""#, "`source()` says why");
    check::<Embedded<Order>>(r#""{\"Id\":\"a4711\"}""#, "expected u32");
    check::<Dictionary<u8, u8>>(r#"[{"Key":4711,"Value":1}]"#, "expected u8");
    check::<f64>("4711x", "not JSON");
}

#[test]
fn the_kind_and_the_source_serve_a_program() {
    for (status, body, kind) in [
        (500, r#"{"Message":"Denied"}"#, ReplyErrorKind::Status),
        (403, "<html>", ReplyErrorKind::Status),
        (200, "<html>", ReplyErrorKind::NotJson),
        (200, r#"{"d":"#, ReplyErrorKind::NotJson),
        (200, r#"{"GetResult":{"Id":7}}"#, ReplyErrorKind::Style),
        (200, "", ReplyErrorKind::Style),
        (200, r#"{"Message":"Denied"}"#, ReplyErrorKind::Data),
        (200, r#"{"d":{"Id":"x"}}"#, ReplyErrorKind::Data),
    ] {
        assert_eq!(reply::<Order>(Ajax, status, body).unwrap_err().kind(), kind, "{body}");
    }
    let error = reply::<Order>(Ajax, 200, r#"{"d":{"Id":"x"}}"#).unwrap_err();
    let source = error.source().unwrap().downcast_ref::<Error>().unwrap();
    assert_eq!((source.kind(), source.path()), (ErrorKind::Data, "$.d.Id"));
    assert!(source.to_string().contains(r#""x""#));
    assert!(reply::<Order>(Ajax, 404, "").unwrap_err().source().is_none());
}

#[test]
fn the_services_own_message_is_shown() {
    let own =
        |message: &str| reply::<()>(Bare, 400, &format!(r#"{{"Code":3,"Message":"{message}"}}"#));
    assert_says(own("Bad key"), r#"and says "Bad key""#);
    assert_says(own(r"a\u001b[2J"), r"a\u{1b}[2J");
    assert!(own(&"a".repeat(5000)).unwrap_err().to_string().len() < 600);

    let page = |said: &str| {
        format!(
            r#"<html><head><style>.heading1 {{}}</style></head><body><p class="heading1">Request Error</p>
            <p xmlns="">L'erreur est survenue. {said}</p><p>   at Shop.Pay() 'Shop.cs'.</p></body></html>"#
        )
    };
    let detailed = page("The exception message is 'No 'a' &lt; 1'. See server logs.");
    let error = reply::<()>(Bare, 400, &detailed).unwrap_err().to_string();
    assert!(error.contains(r#"says "No 'a' < 1""#) && !error.contains("Shop."), "{error}");
    assert_says(reply::<()>(Bare, 400, &page("")), "an HTML page, not JSON");
    assert_says(reply::<()>(Bare, 404, &detailed), "an HTML page, not JSON");
}

#[test]
fn the_title_of_a_page_is_shown_short_and_escaped() {
    let page = |title: &str| {
        reply::<u8>(
            Ajax,
            500,
            &format!("<html><head><TITLE lang='é'>{title}</Title></head></html>"),
        )
    };
    assert_says(
        page("\r\n  Unknown web method  &lt;Pay&gt;\u{1b}.\n"),
        r#"the reply is an HTML page with the title "Unknown web method <Pay>\u{1b}.", not JSON"#,
    );
    assert_says(page(&"é".repeat(301)), &format!("\"{}…\"", "é".repeat(300)));
    assert_says(page(" "), "an HTML page, not JSON");
    assert_says(reply::<u8>(Ajax, 200, "<html><title>cut"), "an HTML page, not JSON");
}

#[test]
fn the_advice_is_for_the_real_cause() {
    let bytes = |body| Operation::<(), String>::new("Get", Bare).reply(StatusCode::OK, body);
    assert_says(bytes(b"\x1F\x8B\x08\0\0\0\0\0"), "compressed with gzip");
    assert_says(bytes(b"\"Gr\xF6\xDFe\""), "names a code page");
    assert_says(reply::<Order>(Bare, 404, ""), "has not found what was asked for");
    assert_says(reply::<Order>(Wrapped, 201, ""), "the operation has run");
    assert_says(reply::<Order>(Ajax, 200, r#"{"d":"{\"Id\":7}"}"#), "`dotnet::Embedded");
    assert_says(reply::<String>(Bare, 200, r#""\ud800""#), "give `Service::config`");
    let deep = "[".repeat(200) + &"]".repeat(200);
    assert_says(reply::<serde_json_xml::Value>(Bare, 200, &deep), "give `Service::config`");
}

#[test]
fn a_type_that_has_the_wrapper_in_it_is_told_so() {
    #[derive(Deserialize, Debug)]
    struct Sampled {
        #[expect(dead_code)]
        d: Vec<u8>,
    }
    assert_says(reply::<Sampled>(Ajax, 200, r#"{"d":[7]}"#), "has the wrapper's member in it");
}

#[test]
fn one_test_tells_html_from_xml() {
    use serde_json_xml::{Markup, json};
    for (body, markup, words) in [
        ("<Mail><htmlBody/></Mail>", Markup::Xml, "is XML"),
        ("<htmlBody/>", Markup::Xml, "is XML"),
        ("<string xmlns='http://tempuri.org/'>1</string>", Markup::ServiceXml, "is XML"),
        ("<h1>Bad Request</h1>", Markup::Html, "an HTML page"),
        ("<!-- a --><head>", Markup::Html, "an HTML page"),
    ] {
        assert_eq!(json::from_str::<u8>(body).unwrap_err().markup(), Some(markup), "{body}");
        assert_says(reply::<u8>(Bare, 200, body), words);
        let as_xml = serde_json_xml::from_str::<u8>(body).unwrap_err().markup();
        assert_eq!(as_xml == Some(Markup::Html), markup == Markup::Html, "{body}");
    }
}
