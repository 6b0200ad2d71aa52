//! Files as people save them, through the command.

use crate::command::{Folder, Outcome, outcome};
use crate::helpers::utf16;

const JSON: &str = r#"{"größe":"Zoë €\nДа 名前","n":[1.5,true]}"#;
const XML: &str = "<root type=\"object\"><größe type=\"string\">Zoë €\nДа 名前</größe><n type=\"array\">\
    <item type=\"number\">1.5</item><item type=\"boolean\">true</item></n></root>";

fn convert(command: &str, file: &[u8]) -> Outcome {
    Folder::with(&[("file", file)]).run(&format!("{command} file"), "")
}

/// Each way in which an editor might save `text`.
fn saved(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    vec![
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("\r\n\r\n{text}\r\n\r\n").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
    ]
}

#[test]
fn marks_utf16_and_line_ends_give_the_clean_files_result() {
    for file in saved(&JSON.replace(',', ",\n\t")) {
        assert_eq!(convert("to-xml", &file), outcome(0, XML, ""));
        assert_eq!(convert("check", &file).0, 0);
    }
    for file in saved(&format!("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{XML}")) {
        assert_eq!(convert("to-json", &file), outcome(0, JSON, ""));
        assert_eq!(convert("check", &file).0, 0);
    }
}

#[test]
fn a_declared_code_page_is_followed_even_after_blank_lines() {
    let file = b"\r\n<?xml version='1.0' encoding='Windows-1252'?>\r\n<root type='object'><gr\xF6\xDFe>\x80</gr\xF6\xDFe></root>";
    assert_eq!(convert("to-json", file), outcome(0, r#"{"größe":"€"}"#, ""));
}

#[test]
fn what_is_ambiguous_or_forbidden_is_told_its_cause_and_the_way_out() {
    for (command, file, cause, way_out) in [
        (
            "to-json",
            &b"<root>Zo\xEB!</root>"[..],
            "1:9: error: the byte 0xEB is not valid UTF-8",
            "declare its encoding",
        ),
        (
            "to-xml",
            b"\"Zo\xEB!\"",
            "1:4: error: the byte 0xEB is not valid UTF-8",
            "save the file as UTF-8",
        ),
        (
            "to-xml",
            b"\"Zo\xEB\"",
            "1:4: error: the byte 0xEB is not valid UTF-8",
            "save the file as UTF-8",
        ),
        ("to-json", b"<root type='number'>1,5</root>", "invalid number `1,5`", "decimal point"),
        ("to-xml", b"{\"a\": 1,5}", "found `5`", "decimal point"),
        ("to-json", b"<root type='boolean'>True</root>", "invalid boolean `True`", "lower case"),
        ("to-xml", b"[True]", "found `True`", "lower case"),
        ("to-xml", b"[NULL, nil]", "found `NULL`", "lower case"),
        ("to-xml", "{“a”: 1}".as_bytes(), "found `“`", "straight double quotes"),
        (
            "to-json",
            "<root type=“null”/>".as_bytes(),
            "1:12: error: expected an attribute's value",
            "straight quotes",
        ),
        ("to-json", b"<root>R&D</root>", "`&` starts no reference", "`&amp;`"),
    ] {
        let (status, stdout, stderr) = convert(command, file);
        assert_eq!((status, &*stdout), (1, ""));
        assert!(stderr.contains(cause) && stderr.contains(way_out), "{stderr}");
    }
}
