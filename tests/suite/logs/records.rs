//! WCF message logs.

use serde::Deserialize;
use serde_json_xml::svclog::{Message, Messages};
use serde_json_xml::{Config, Value};

use crate::helpers::{Trickle, utf16};
use crate::order::AnyPayment;

const SAMPLE: &str = include_str!("../../data/dotnet/messages.svclog");
const MORE: &str = include_str!("../../data/dotnet/more-messages.svclog");

fn record(content: &str) -> String {
    let start = r#"<E2ETraceEvent xmlns="http://schemas.microsoft.com/2004/06/E2ETraceEvent">"#;
    format!("{start}<MessageLogTraceRecord>\n{content}</MessageLogTraceRecord></E2ETraceEvent>")
}

fn number(n: u8) -> String {
    record(&format!(r#"<root type="number" xmlns=""> {n} </root>"#))
}

/// Each body's JSON or error, then any warning. It is the same however the log arrives.
fn read_with(config: &Config, log: &[u8]) -> Vec<String> {
    let [whole, trickled] = [usize::MAX, 1].map(|read_len| {
        let mut messages = config.log_messages(Trickle(log, read_len));
        let bodies = messages.by_ref().map(|message| message?.body().to_json());
        let mut lines: Vec<_> =
            bodies.map(|json| json.unwrap_or_else(|error| error.to_string())).collect();
        lines.extend(messages.cut_off().map(|warning| format!("warning: {warning}")));
        lines
    });
    assert_eq!(whole, trickled);
    whole
}

fn read(log: impl AsRef<[u8]>) -> Vec<String> {
    read_with(&Config::new(), log.as_ref())
}

#[test]
fn the_sample_holds_three_json_messages_with_their_metadata() {
    #[derive(Deserialize)]
    struct Request {
        #[serde(rename = "2nd line")]
        line: String,
    }

    let mut log = Messages::new(SAMPLE.as_bytes());
    let messages: Vec<Message> = log.by_ref().map(Result::unwrap).collect();
    let [request, reply, bare] = &messages[..] else { panic!("{messages:?}") };
    assert_eq!((log.without_json(), log.cut_off().unwrap().column()), (3, 6936));

    assert_eq!(request.time(), Some("2020-01-02T04:04:01.0000000+01:00"));
    assert_eq!(
        (request.method(), request.query(), request.status()),
        (Some("POST"), Some("shop=7"), None)
    );
    assert_eq!(
        request.headers().collect::<Vec<_>>(),
        [("Content-Type", "application/json"), ("Host", "shop.example")]
    );
    assert!(!format!("{request:?}").contains("shop.example"));
    assert_eq!(request.body().deserialize::<Request>().unwrap().line, "Zoë & Co");

    assert_eq!((reply.source(), reply.status()), (Some("ServiceLevelSendReply"), Some("OK")));
    assert_eq!(reply.activity_id(), Some("{00000001-0000-0000-0000-000000000000}"));
    assert_eq!(bare.body().to_json().unwrap(), "[null,true]");
    assert!(bare.body().as_xml().starts_with(r#"<root type="array" xmlns="">"#));
}

#[test]
fn metadata_is_decoded() {
    let http = "<HttpResponse><StatusDescription>a<![CDATA[<]]>&amp;&#233;</StatusDescription></HttpResponse>";
    let log = record(&format!("<Addressing><root/></Addressing>{http}<root>1</root>"));
    let message = Messages::new(log.as_bytes()).next().unwrap().unwrap();
    assert_eq!(
        (message.status_description(), message.body().as_xml()),
        (Some("a<&é"), "<root>1</root>")
    );
}

#[test]
fn a_log_cut_anywhere_gives_its_whole_messages_and_a_warning() {
    let (first, second) = (number(1), record("<root>é<![CDATA[x]]></root>"));
    let log = format!("{first}{second}");
    let warning = "warning: the log ends inside a record at line 2 column 80";
    for len in first.len() + 1..log.len() {
        assert_eq!(read(&log.as_bytes()[..len]), ["1", warning], "{len}");
    }
    assert_eq!(read(log), ["1", r#""éx""#]);
    assert_eq!(read(""), [""; 0]);
}

#[test]
fn a_damaged_record_is_reported_at_its_place_in_the_log_and_the_rest_is_read() {
    for (damaged, error) in [
        (
            record("<root type='array'><item>a</b></root>").into_bytes(),
            "the end tag is named `b`, expected `item` at $[0], line 3 column 27",
        ),
        (
            record("<root type='number'>NaN</root>").into_bytes(),
            "the number `NaN` has no form in JSON at line 3 column 1",
        ),
        (
            record("<HttpRequest></Method>").into_bytes(),
            "the end tag is named `Method`, expected `HttpRequest` at line 3 column 14",
        ),
        (
            record("<root>Zo?</root>")
                .bytes()
                .map(|byte| if byte == b'?' { 0xEB } else { byte })
                .collect(),
            "the byte 0xEB is not valid UTF-8 at line 3 column 9",
        ),
        (
            number(9).as_bytes()[..110].to_vec(),
            "a record is cut off by the start of the next at line 3 column 13",
        ),
        (
            b"junk <b>".to_vec(),
            "expected `<E2ETraceEvent>`, which starts each record of a WCF log at line 2 column 80",
        ),
    ] {
        let lines = read([number(1).into_bytes(), damaged, number(2).into_bytes()].concat());
        assert_eq!((&*lines[0], &*lines[2], lines.len()), ("1", "2", 3));
        assert!(lines[1].starts_with(error), "{}", lines[1]);
    }
}

#[test]
fn a_body_that_does_not_fit_the_type_is_placed_in_the_log() {
    let log = number(1) + &record("<root type='object' __type='Card:#Shop'/>");
    let message = Messages::new(log.as_bytes()).nth(1).unwrap().unwrap();
    assert_eq!(
        message.body().deserialize::<AnyPayment>().unwrap_err().to_string(),
        "missing field `Amount` at line 3 column 1"
    );
}

#[test]
fn a_messages_content_cannot_pass_for_the_logs_own_markup() {
    let members = "<E2ETraceEvent>a</E2ETraceEvent><E2ETraceEvent/><MessageLogTraceRecord>b</MessageLogTraceRecord>";
    let log = record(&format!("<root type='object'>{members}</root>"))
        + &record(&format!("<![CDATA[{}]]>", number(9)))
        + &number(2);
    assert_eq!(
        read(log),
        [r#"{"E2ETraceEvent":"a","E2ETraceEvent":"","MessageLogTraceRecord":"b"}"#, "2"]
    );
}

#[test]
fn records_swallowed_by_an_open_section_are_an_error_not_a_warning() {
    assert_eq!(
        read(record("<![CDATA[") + &number(1)),
        ["a record, or a CDATA section or comment in it, is never closed at line 1 column 1"]
    );
}

#[test]
fn logs_are_read_in_any_encoding_and_joined_end_to_end() {
    let log = format!(
        "\u{FEFF}<?xml version='1.0'?>\r\n{}\0\0\u{FEFF}<!-- more -->{}\r\n",
        number(1),
        number(2)
    );
    assert_eq!(read(&log), ["1", "2"]);
    assert_eq!(read(utf16(&log, u16::to_le_bytes)), ["1", "2"]);
    assert_eq!(
        read(b"\xFF\xFE\0\0<\0\0\0"),
        ["UTF-32 is not supported at line 1 column 1; save the file as UTF-8"]
    );
}

#[test]
fn the_token_limit_bounds_a_record() {
    let log = record(&format!("<root>{}</root>", "a".repeat(1000))) + &number(2);
    let lines = read_with(&Config::new().max_token_len(500).strict(true), log.as_bytes());
    assert!(
        lines[0]
            .starts_with("a record is longer than the token limit of 500 bytes at line 1 column 1")
    );
    assert_eq!(lines[1..], ["2"]);
}

#[test]
fn white_space_that_the_listener_left_raw_is_the_text_that_was_on_the_wire() {
    let samples = Messages::new(MORE.as_bytes()).take(2).map(Result::unwrap);
    let indented = record(
        "<root type='object'>\r\n <a>\r</a>\r\n <b><![CDATA[\r\n]]><!--\r--></b><item\txmlns='item' item='\r\n\">'/>\r\n</root>",
    );
    let expected = [
        r#"{"Note":"a\r\nb\rc"}"#,
        r#"{"a\tb":"\u0001\u0000 \uffff","s":" "}"#,
        r#"{"a":"\r","b":"\r\n","\r\n\">":""}"#,
    ];
    let messages: Vec<_> = samples.chain(Messages::new(indented.as_bytes()).flatten()).collect();
    for (body, expected) in messages.iter().map(Message::body).zip(expected) {
        assert_eq!(body.to_json().unwrap(), expected);
        assert_eq!(body.deserialize::<Value>().unwrap().to_string(), expected);
        assert_eq!(serde_json_xml::xml_to_json(body.as_xml()).unwrap(), expected);
    }
    assert!(messages[2].body().as_xml().starts_with("<root type='object'>\r\n <a>&#xD;</a>\r\n "));
}

#[test]
fn an_error_after_raw_white_space_has_its_place_in_the_log() {
    let error =
        |members: &str| read(record(&format!("<root type='object'>{members}</root>"))).remove(0);
    assert!(error("<a>\r\r\n\rx</a>y").ends_with("line 5 column 6"));
    assert!(error("<item xmlns='item' item='\t\t'/>y").ends_with("line 2 column 51"));
    assert!(error("<item xmlns='item' item='\n'/>\n\n y").ends_with("line 5 column 2"));
}

fn reply(headers: &str, body: &str) -> String {
    record(&format!("<HttpResponse><WebHeaders>{headers}</WebHeaders></HttpResponse>\n{body}"))
}

fn typed(content_type: &str, body: &str) -> String {
    reply(&format!("<content-type>{content_type}</content-type>"), body)
}

#[test]
fn a_binary_body_is_json_under_a_json_content_type_alone() {
    let binary = |base64: &str| format!("<Binary xmlns=''>{base64}</Binary>");
    let one = binary("eyJhIj\r\n oxfQ==");
    let gzip = "<Content-Type>text/json</Content-Type><Content-Encoding>gzip</Content-Encoding>";
    let log = [
        typed("Application/Problem+JSON; charset=utf-8", &one),
        typed(r#"text/json; charset="iso-8859-1""#, &binary("Iusi")),
        typed("image/png", &one),
        reply("", &one),
        reply(gzip, &one),
        typed("application/json", &binary("")),
    ];
    assert_eq!(read(log.concat()), [r#"{"a":1}"#, r#""ë""#]);
    assert_eq!(
        read(typed("text/json", &binary("*"))),
        ["the `Binary` body is not valid base64 at line 3 column 1"]
    );
    assert_eq!(
        read(typed("text/json", &binary("WzE="))),
        ["unexpected end of input, expected `,` or `]` at line 3 column 1"]
    );

    let message = Messages::new(log[0].as_bytes()).next().unwrap().unwrap();
    assert_eq!(message.body().as_xml(), r#"<root type="object"><a type="number">1</a></root>"#);
    let error = message.body().deserialize::<std::collections::BTreeMap<String, ()>>().unwrap_err();
    assert_eq!((error.path(), error.line(), error.column()), ("$.a", 3, 1));
}

#[test]
fn a_root_under_an_xml_content_type_is_no_json_body() {
    let log =
        ["application/xml; charset=utf-8", "text/xml", "application/atom+xml", "application/json"]
            .map(|content_type| typed(content_type, "<root>hello</root>"))
            .concat();
    let mut all = Messages::new(log.as_bytes()).all_messages();
    let has_json: Vec<_> = all.by_ref().map(|message| message.unwrap().has_json()).collect();
    assert_eq!((has_json, all.without_json()), (vec![false, false, false, true], 3));
    assert_eq!(read(log), [r#""hello""#]);
}

#[test]
fn lone_surrogates_are_replaced_in_a_body_and_in_its_headers() {
    let log = reply("<A>&#xD83D;</A>", "<root>ab&#xD83D;</root>")
        + &typed("text/json", "<Binary>Ilx1ZDgzZCI=</Binary>");
    assert!(read(&log).iter().all(|error| error.contains("--replace-lone-surrogates")));
    assert_eq!(
        read_with(&Config::new().replace_lone_surrogates(true), log.as_bytes()),
        ["\"ab\u{FFFD}\"", "\"\u{FFFD}\""]
    );
}

#[cfg(feature = "cli")]
mod command {
    use super::{MORE, SAMPLE, number, record};
    use crate::command::{Folder, outcome};

    #[test]
    fn log_prints_json_lines_and_counts_the_rest() {
        let lines = [
            r#"{"time":"2020-01-02T04:04:01.0000000+01:00","source":"TransportReceive","activity_id":"{00000001-0000-0000-0000-000000000000}","method":"POST","query":"shop=7","body":{"Id":1,"Payment":{"__type":"Card:#Shop","Amount":1.10},"2nd line":"Zoë & Co"}}"#,
            r#"{"time":"2020-01-02T04:04:03.0000000+01:00","source":"ServiceLevelSendReply","activity_id":"{00000001-0000-0000-0000-000000000000}","status":"OK","body":{"d":{"__type":"Receipt:#Shop","Paid":"\/Date(1577934245678)\/"}}}"#,
            r#"{"time":"2020-01-02T04:04:07.0000000+01:00","source":"TransportSend","activity_id":"{00000005-0000-0000-0000-000000000000}","body":[null,true]}"#,
        ];
        let folder = Folder::with(&[("a", SAMPLE.as_bytes())]);
        let stderr =
            "a:1:6936: warning: the log ends inside a record\na: 3 records have no JSON body\n";
        assert_eq!(folder.run("log a", ""), outcome(0, &(lines.join("\n") + "\n"), stderr));
        let headers =
            r#""headers":{"Content-Type":"application\/json","Host":"shop.example"},"body""#;
        assert!(folder.run("log --headers", SAMPLE).1.contains(headers));
    }

    #[test]
    fn log_prints_what_is_not_finite_as_strings_and_warns_once() {
        let log =
            record("<root type='number'>NaN</root>") + &record("<root type='number'>-INF</root>");
        let warning = "<stdin>:2:1: warning: JSON has no `NaN`, `INF` or `-INF`, so all of them are printed as strings\n";
        assert_eq!(
            Folder::with(&[]).run("log", &log),
            outcome(0, "{\"body\":\"NaN\"}\n{\"body\":\"-INF\"}\n", warning)
        );
    }

    #[test]
    fn log_all_prints_a_get_beside_its_reply_and_its_lines_convert() {
        let folder = Folder::with(&[]);
        let (status, printed, _) = folder.run("log --all", MORE);
        let lines: Vec<_> = printed.lines().collect();
        assert_eq!((status, lines.len()), (0, 7));
        assert!(lines[0].ends_with(r#""body":{"Note":"a\r\nb\rc"}}"#));
        assert!(lines[4].ends_with(
            r#"{00000001-0000-0000-0000-000000000000}","method":"GET","query":"id=7"}"#
        ));
        assert!(lines[6].ends_with(r#""status":"OK","body":{"a":1}}"#));
        assert_eq!(folder.run("log", MORE).1.lines().count(), 6);
        assert_eq!(folder.run("log --all", &record("")), outcome(0, "{}\n", ""));

        let xml = folder.run("to-xml --lines", &printed).1;
        assert_eq!(xml.lines().count(), 7);
        assert_eq!(folder.run("to-json --lines", &xml), outcome(0, &printed, ""));
    }

    #[test]
    fn log_reports_a_bad_body_and_goes_on() {
        let log = record("<root type='array'>x</root>") + &number(1);
        let folder = Folder::with(&[("a", log.as_bytes())]);
        let stderr = "a:2:20: error: an array holds text, expected only child elements\n  at $\n";
        assert_eq!(
            folder.run("log a -", &number(2)),
            outcome(1, "{\"body\":1}\n{\"body\":2}\n", stderr)
        );
    }
}
