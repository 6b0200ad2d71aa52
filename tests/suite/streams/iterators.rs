//! `into_iter` and `into_items`.

use std::io::{self, Read};

use serde::Deserialize;
use serde_json_xml::{Config, Deserializer, Result, Value, json, json_to_xml};

use crate::helpers::{Trickle, strict};
use crate::order::AnyPayment;

fn lines(values: impl Iterator<Item = Result<u8>>) -> Vec<String> {
    values.map(|value| value.map_or_else(|error| error.to_string(), |n| n.to_string())).collect()
}

/// Defines a function that gives each value or error, having checked that a stream gives the same.
macro_rules! reader {
    ($name:ident, $method:ident) => {
        fn $name(config: &Config, text: &str) -> Vec<String> {
            let stream = Trickle(text.as_bytes(), 1);
            let (whole, trickled) = if text.contains('<') {
                (
                    lines(config.str_deserializer(text).$method()),
                    lines(config.reader_deserializer(stream).$method()),
                )
            } else {
                let json = config.json();
                (
                    lines(json.str_deserializer(text).$method()),
                    lines(json.reader_deserializer(stream).$method()),
                )
            };
            assert_eq!(whole, trickled);
            whole
        }
    };
}

reader!(documents, into_iter);
reader!(items, into_items);

const ONE: &str = r#"<root type="number">1</root>"#;

#[test]
fn documents_are_read_one_after_another_in_either_mode() {
    let declared = format!("<?xml version='1.0'?>{ONE}");
    for config in [Config::new(), strict()] {
        assert_eq!(documents(&config, "1\r\n\n2 \u{FEFF}3\n"), ["1", "2", "3"]);
        assert_eq!(documents(&config, &format!("{declared}{ONE}\n\u{FEFF}{declared}\n")), ["1"; 3]);
        assert_eq!(documents(&config, " \n"), [""; 0]);
    }
    assert_eq!(documents(&Config::new(), &format!("<!--a-->{ONE}<!--b-->\n")), ["1"]);
    assert_eq!(
        json::Deserializer::from_str(r#"{}[]"a"null"#).into_iter::<Value>().flatten().count(),
        4
    );
}

#[test]
fn comments_may_stand_before_the_next_declaration_in_default_mode() {
    let declared = format!("<?xml version='1.0'?>{ONE}");
    let read = |text: &str| documents(&Config::new(), text);
    let text = format!("{declared}<!--a-->\n<?b c?>\u{FEFF}{declared}<!--d-->{declared}<!--e-->");
    assert_eq!(read(&text), ["1"; 3]);
    assert_eq!(
        documents(&strict(), &text),
        ["1", "a comment has no JSON mapping in strict mode at line 1 column 50"]
    );
    // A comment does not end a document that has had only its declaration.
    let unfinished = format!("<?xml version='1.0'?><!--a-->{declared}");
    assert!(read(&unfinished)[0].starts_with("a misplaced or misspelled XML declaration"));
    assert!(read("<!--a--><!DOCTYPE html>")[0].starts_with("the input is an HTML page"));
}

#[test]
fn documents_stop_after_an_error_which_has_its_place() {
    let read = |text: &str| documents(&Config::new(), text);
    assert_eq!(read("1\n[]\n2"), ["1", "invalid type: array, expected u8 at line 2 column 1"]);
    assert_eq!(read("1\n\"2"), ["1", "unexpected end of input inside a string at line 2 column 3"]);
    assert_eq!(
        read(&format!("{ONE}\nx{ONE}")),
        ["1", "text outside the root element at line 2 column 1"]
    );
    assert_eq!(
        read(&format!("{ONE}\n<root>2"))[1],
        "unexpected end of input: the element `root` is not closed at line 2 column 8"
    );
    assert!(read(&format!("{ONE}<?xml version='1.0'?>"))[1].starts_with("unexpected end of input"));
    let far = format!("{}<root type='null'/>", format!("{ONE}\n").repeat(500));
    assert_eq!(read(&far)[500], "invalid type: null, expected u8 at line 501 column 1");
}

#[test]
fn documents_go_on_after_one_that_was_read_by_hand() {
    let mut input = json::Deserializer::from_str(r#""header" 1 2"#);
    assert_eq!(<&str>::deserialize(&mut input).unwrap(), "header");
    assert_eq!(lines(input.into_iter()), ["1", "2"]);
}

#[test]
fn items_are_read_and_then_what_follows_is_checked() {
    let read = |text: &str| items(&Config::new(), text);
    assert_eq!(read("[1, 2]\n"), ["1", "2"]);
    assert_eq!(read("<root type='array'/>"), [""; 0]);
    assert_eq!(
        read("[1,null,2]"),
        ["1", "invalid type: null, expected u8 at $[1], line 1 column 4"]
    );
    assert_eq!(read("[1,"), ["1", "unexpected end of input, expected a value at line 1 column 4"]);
    assert_eq!(
        read("[10,2"),
        ["10", "unexpected end of input, expected `,` or `]` at line 1 column 6"]
    );
    assert_eq!(read("[10,2 ").len(), 3);
    assert!(read("[1] x")[1].starts_with("expected the end of the document, found `x`"));
    let xml = json_to_xml("[1]").unwrap();
    assert!(read(&xml.repeat(2))[1].starts_with("a second root element"));
    assert!(read(xml.trim_end_matches("</root>"))[1].starts_with("unexpected end of input"));
    assert_eq!(read(""), ["unexpected end of input: the document is blank at line 1 column 1"]);
    assert_eq!(
        read("{}"),
        [
            "invalid type: object, expected an array at line 1 column 1; use `into_items_at` for an array inside the object, such as `/d`, or use `into_iter` to read one document after another"
        ]
    );
}

#[test]
fn a_value_is_given_before_any_more_is_read() {
    struct Silent;
    impl Read for Silent {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            panic!("it waits for more input");
        }
    }

    let mut xml = Deserializer::from_reader(ONE.as_bytes().chain(Silent)).into_iter::<u8>();
    let mut json = json::Deserializer::from_reader(b"[[1]".chain(Silent)).into_items::<[u8; 1]>();
    assert_eq!((xml.next().unwrap().unwrap(), json.next().unwrap().unwrap()), (1, [1]));

    for short in ["1\n", "{}", "[]", "\"\"", "null\n"] {
        let pipe = json::Deserializer::from_reader(short.as_bytes().chain(Silent));
        assert_eq!(pipe.into_iter::<Value>().next().unwrap().unwrap().to_string(), short.trim());
    }
}

#[test]
fn memory_stays_flat_also_where_members_are_held_back() {
    let item = r#"{"__type":"CreditCard:#Shop","Instalments":3,"Last4":"1","Amount":1.10}"#;
    let peak = |count| {
        let xml = json_to_xml(&format!("[{}]", vec![item; count].join(","))).unwrap();
        let items = || Deserializer::from_reader(xml.as_bytes()).into_items::<AnyPayment>();
        allocation_counter::measure(|| assert_eq!(items().flatten().count(), count)).bytes_max
    };
    assert!(peak(20_000) < peak(2000) * 11 / 10);
}

#[cfg(feature = "cli")]
mod command {
    use super::ONE;
    use crate::command::{Folder, outcome};

    #[test]
    fn each_document_becomes_exactly_one_line() {
        let folder = Folder::with(&[]);
        let xml = format!(
            "{ONE}\n<root type=\"array\"><item type=\"string\">a&#xD;&#xA;b</item></root>\n"
        );
        let json = "1\n[\"a\\r\\nb\"]\n";
        assert_eq!(folder.run("to-xml --lines", "1 [\n\"a\\r\\nb\"\n]"), outcome(0, &xml, ""));
        assert_eq!(
            folder.run("to-json --lines --strict", &xml.replace(">1<", ">\n1\n<")),
            outcome(0, json, "")
        );
        let declared = folder.run("to-xml --lines --declaration", json).1;
        assert_eq!(folder.run("to-json --lines", &declared), outcome(0, json, ""));
        assert_eq!(folder.run("to-xml --lines", "\n"), outcome(0, "", ""));
        let long = format!("[{}0]\n", "\"\\n\",".repeat(9000)).repeat(2);
        assert_eq!(
            Folder::with(&[("a", long.as_bytes())]).run("to-xml --lines a", "").1.lines().count(),
            2
        );
        assert_eq!(folder.run("to-xml --lines --pretty", "").0, 2);
    }

    #[test]
    fn a_bad_document_is_placed_and_those_before_it_come_out() {
        let folder = Folder::with(&[("j", b"1\n2"), ("x", ONE.repeat(2).as_bytes())]);
        let error = "<stdin>:2:3: error: expected `,` or `]`, found `}`\n  at $\n";
        assert_eq!(folder.run("to-xml --lines", "1\n[2}"), outcome(1, &format!("{ONE}\n"), error));
        assert_eq!(
            folder.run("check --lines j x -", "1\n[2}"),
            outcome(1, "j: ok\nx: ok\n", error)
        );
        assert_eq!(folder.run("check --lines", &format!("{ONE}<root>")).0, 1);
    }

    #[test]
    fn common_mistakes_are_told_the_way_out() {
        let lines = "use `--lines` to read one document after another";
        let declared = format!("<?xml version='1.0'?>{ONE}\n");
        let log = include_str!("../../data/dotnet/messages.svclog");
        for (command, input, way_out) in [
            ("to-xml", "{}\n{}\n", lines),
            ("to-json", &ONE.repeat(2), lines),
            ("check", &declared.repeat(2), lines),
            ("to-json", log, "the input is a WCF log, which `json-xml log` reads"),
            ("check", log, "the input is a WCF log, which `json-xml log` reads"),
            ("to-xml", "```json\n{}\n```\n", "remove the Markdown fence"),
            ("to-json", &format!("```xml\n{ONE}\n```\n"), "remove the Markdown fence"),
            ("to-xml", "Here it is:\n```\n{}\n```\n", "keep only what is inside the fence"),
            ("to-xml", "[inf]", "write `INF`, `-INF` or `NaN`"),
            ("to-xml", r#""ab\ud83d""#, "`--replace-lone-surrogates`"),
        ] {
            let (status, _, stderr) = Folder::with(&[]).run(command, input);
            assert!(status == 1 && stderr.contains(way_out), "{input}: {stderr}");
        }
        assert_eq!(
            Folder::with(&[]).run("to-xml --replace-lone-surrogates", r#""ab\ud83d""#),
            outcome(0, "<root type=\"string\">ab\u{FFFD}</root>", "")
        );
    }
}
