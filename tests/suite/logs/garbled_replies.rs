//! What .NET Framework logs that is no document of the format.

use serde_json_xml::svclog::{Body, Messages};
use serde_json_xml::xml_to_json;

use crate::helpers::Trickle;

const SERVICE_LEVEL: &str = include_str!("../../data/dotnet/service-level.svclog");

fn record(source: &str, content: &str) -> String {
    format!(
        "<E2ETraceEvent><MessageLogTraceRecord Source='{source}'>\n{content}</MessageLogTraceRecord></E2ETraceEvent>"
    )
}

pub fn logged(source: &str, body: &str) -> Body {
    Messages::new(record(source, body).as_bytes()).next().unwrap().unwrap().body().clone()
}

fn member(source: &str, xml: &str) -> String {
    let body = logged(source, &format!(r#"<root type="object">{xml}</root>"#));
    body.to_json().unwrap_or_else(|error| error.to_string())
}

#[test]
fn attributes_that_were_logged_as_text_are_put_back() {
    let message = Messages::new(SERVICE_LEVEL.as_bytes()).next().unwrap().unwrap();
    let json = r#"{"d":{"__type":"Receipt:#Shop","Id":7,"Note":null,"Tags":["a"]}}"#;
    assert_eq!(message.body().to_json().unwrap(), json);
    assert_eq!(xml_to_json(message.body().as_xml()).unwrap(), json);

    for (xml, json) in [
        (
            r#"<o type="" __type=""><z type="">array</z>objectQ:#R</o>"#,
            r#"{"o":{"__type":"Q:#R","z":[]}}"#,
        ),
        (r#"<o __type="" type="">object:"&amp;object</o>"#, r#"{"o":{"__type":"object:\"&"}}"#),
        (r#"<s>null</s><n type=""> null </n>"#, r#"{"s":"null","n":null}"#),
        (r#"<a:item xmlns:a="item" item="" type=""><item/> a barray</a:item>"#, r#"{" a b":[""]}"#),
        (r#"<a:item xmlns:a="item" item="" type="boolean">1true</a:item>"#, r#"{"1":true}"#),
        (r#"<a:item xmlns:a="item" item="" type="number">a b7</a:item>"#, r#"{"a b":7}"#),
        (r#"<item item="" xmlns="item">text</item>"#, r#"{"":"text"}"#),
    ] {
        assert_eq!(member("TransportSend", xml), json);
    }
    assert!(
        xml_to_json(r#"<root type="">null</root>"#).unwrap_err().message().contains("unknown type")
    );
}

#[test]
fn a_key_that_cannot_be_told_from_its_value_is_an_error_at_its_place() {
    for rest in [">a btext", r#" type="number">12"#, r#" __type="" type="">a bQ:#Robject"#] {
        let xml = format!(r#"<a:item xmlns:a="item" item=""{rest}</a:item>"#);
        let error = member("ServiceLevelSendReply", &xml);
        assert!(error.contains("cannot be told from the value at line 2 column 21;"), "{error}");
    }
    let received = r#"<a:item xmlns:a="item" item="" type="number">12</a:item>"#;
    assert_eq!(member("TransportReceive", received), r#"{"":12}"#);
}

#[test]
fn an_error_in_such_a_body_has_its_place_in_the_log() {
    assert!(
        member("TransportSend", "<d __type=\"\" type=\"\"><s>\r</s><n type=\"\">null</n><b type=\"boolean\">x</b>A:#Bobject</d>")
            .starts_with("invalid boolean `x` at $.d.b, line 3 column 24")
    );
}

#[test]
fn a_header_may_have_any_name_that_http_allows() {
    for name in ["X-It's", "!x", "!--x", "a&b", "1", "root", "#$%*+^`|~"] {
        let http = format!(
            "<HttpRequest><WebHeaders> <{name}>a&amp;b</{name}><{name} /></WebHeaders></HttpRequest>"
        );
        let log = record("TransportReceive", &format!("{http}<root>1</root>"));
        let message = Messages::new(Trickle(log.as_bytes(), 1)).next().unwrap().unwrap();
        assert_eq!(message.headers().collect::<Vec<_>>(), [(name, "a&b"), (name, "")]);
        assert_eq!(message.body().to_json().unwrap(), r#""1""#);
    }
}

#[test]
fn text_among_the_headers_hides_no_header_and_no_body() {
    for text in ["x", "\0\0", "x&amp;", "&amp;x", "x<!-- -->x"] {
        let http = format!(
            "<HttpRequest><WebHeaders>{text}<A>1</A>{text}<X-It's/>{text}</WebHeaders></HttpRequest>"
        );
        let log = record("TransportReceive", &format!("{http}<root>1</root>"));
        let message = Messages::new(log.as_bytes()).next().unwrap().unwrap();
        assert_eq!(message.headers().collect::<Vec<_>>(), [("A", "1"), ("X-It's", "")], "{text}");
        assert_eq!(message.body().to_json().unwrap(), r#""1""#);
    }
    let log =
        record("TransportReceive", "<HttpRequest><WebHeaders>x&<A/></WebHeaders></HttpRequest>");
    let error = Messages::new(log.as_bytes()).next().unwrap().unwrap_err().to_string();
    assert!(error.contains('&') && error.contains("line 2 column 27"), "{error}");
}

#[test]
fn what_follows_an_empty_list_of_headers_is_not_a_header() {
    let http = "<HttpRequest><WebHeaders/><Method>POST</Method><QueryString/></HttpRequest>";
    let log = record("TransportReceive", &format!("{http}<root>1</root>"));
    let message = Messages::new(log.as_bytes()).next().unwrap().unwrap();
    assert_eq!(message.headers().count(), 0);
    assert_eq!((message.method(), message.query()), (Some("POST"), Some("")));
}

#[cfg(feature = "cli")]
#[test]
fn a_trace_log_is_told_to_turn_on_message_logging() {
    let run = |log: &str| crate::command::Folder::with(&[]).run("log", log);
    let event = "<E2ETraceEvent><ApplicationData>Opened</ApplicationData></E2ETraceEvent>";
    let (status, stdout, note) = run(event);
    assert_eq!((status, &*stdout), (0, ""));
    assert!(note.starts_with(
        "<stdin>: the log has trace events, but no messages; turn on message logging"
    ));
    assert_eq!(run(&format!("{event}{SERVICE_LEVEL}")).2, "");
}
