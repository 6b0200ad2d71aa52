//! What errors say, and where they point.

use std::collections::BTreeMap;
use std::io;

use serde::Deserialize;
use serde_json::Value;
use serde_json_xml::{Error, ErrorKind, from_reader, from_str};

use crate::helpers::{Trickle, read_error, write_error};

#[derive(Deserialize, Debug)]
#[serde(rename_all = "PascalCase", deny_unknown_fields)]
#[expect(dead_code)]
struct Payment {
    amount: f64,
    code: Option<Even>,
}

#[derive(Deserialize, Debug)]
#[serde(try_from = "u8")]
struct Even;

impl TryFrom<u8> for Even {
    type Error = &'static str;

    fn try_from(number: u8) -> Result<Self, Self::Error> {
        if number.is_multiple_of(2) { Ok(Self) } else { Err("the code is odd") }
    }
}

/// The error for a second payment that holds `members`, from a string and from a stream alike.
fn payment_error(members: &str) -> String {
    type Order = BTreeMap<String, Vec<Payment>>;
    let xml = format!(
        "<root type=\"object\">\r\n  <Payments type=\"array\">\r    <item type=\"object\"><Amount>1</Amount></item>\n    \
         <item type=\"object\">\n      {members}\n    </item>\n  </Payments>\n</root>"
    );
    let error = read_error::<Order>(&xml);
    // Each padding moves the stream's window at another place.
    for padding in 0..512 {
        let xml = " ".repeat(padding) + &xml;
        assert_eq!(
            from_reader::<_, Order>(Trickle(xml.as_bytes(), 1)).unwrap_err().to_string(),
            error
        );
    }
    error
}

#[test]
fn an_error_about_a_value_points_at_its_start_tag() {
    assert_eq!(
        payment_error(r#"<Amount type="boolean">true</Amount>"#),
        "invalid type: boolean `true`, expected f64 at $.Payments[1].Amount, line 5 column 7"
    );
    assert_eq!(
        payment_error(r#"<Amount type="number">1E400</Amount>"#),
        "invalid value: the number `1E400` is out of range, expected f64 at $.Payments[1].Amount, line 5 column 7"
    );
    assert_eq!(
        payment_error(r#"<Amount type="number">1,5</Amount>"#),
        "invalid number `1,5` at $.Payments[1].Amount, line 5 column 7; write a decimal point, not a comma, and no thousands separators"
    );
}

#[test]
fn errors_from_deserialize_impls_are_placed_too() {
    assert_eq!(payment_error(""), "missing field `Amount` at $.Payments[1], line 4 column 5");
    assert_eq!(
        payment_error("<Code>3</Code>"),
        "the code is odd at $.Payments[1].Code, line 5 column 7"
    );
    assert_eq!(
        payment_error("<a:item xmlns:a='item' item='2nd &amp; last'/>"),
        r#"unknown field `2nd & last`, expected `Amount` or `Code` at $.Payments[1]["2nd & last"], line 5 column 7"#
    );
}

#[test]
fn a_syntax_error_points_at_its_character_and_columns_count_characters() {
    assert_eq!(
        payment_error("<Amount>名前 & co</Amount>"),
        "`&` starts no reference at $.Payments[1].Amount, line 5 column 18; write it as `&amp;`"
    );
    assert_eq!(
        payment_error("<Amount  id='1'/>"),
        "unknown attribute `id`, expected `type` or `__type` at $.Payments[1].Amount, line 5 column 16"
    );
}

#[test]
fn a_number_that_does_not_fit_is_never_wrapped_or_rounded() {
    let number = |text: &str| format!("<root type='number'>{text}</root>");
    for (error, expected) in [
        (read_error::<u8>(&number("256")), "invalid value: integer `256`, expected u8"),
        (read_error::<u64>(&number("-1")), "invalid value: integer `-1`, expected u64"),
        (read_error::<i32>(&number("1.5")), "invalid type: floating point `1.5`, expected i32"),
        (
            read_error::<f32>(&number("1e39")),
            "invalid value: the number `1e39` is out of range, expected f32",
        ),
        (
            read_error::<u64>(&number("18446744073709551616")),
            "invalid value: the number `18446744073709551616` is out of range, expected u64",
        ),
    ] {
        assert_eq!(error, format!("{expected} at line 1 column 1"));
    }
}

#[test]
fn a_number_is_never_a_variants_index() {
    #[derive(Deserialize, Debug)]
    enum State {
        Open,
    }
    #[derive(Deserialize, Debug)]
    #[serde(tag = "kind")]
    enum Tagged {
        Open,
    }

    assert_eq!(
        read_error::<State>("<root type='number'>0</root>"),
        "invalid type: integer `0`, expected enum State at line 1 column 1; for an enum that is a number on the wire, use the `serde_repr` crate"
    );
    assert!(
        read_error::<Tagged>("<root type='object'><kind type='number'>0</kind></root>")
            .contains("serde_repr")
    );
    assert!(
        read_error::<State>("<root type='object' __type='Open'/>").contains("with `type_hints!`")
    );
}

#[test]
fn items_beyond_a_tuple_are_not_dropped() {
    assert_eq!(
        read_error::<(String,)>("<root type='array'><item/><item/></root>"),
        "invalid length: more items than the 1 expected at $[1], line 1 column 27"
    );
}

#[test]
fn excerpts_are_short_and_escaped() {
    #[derive(Deserialize, Debug)]
    enum One {
        A,
    }

    let text = format!("&#x1B;[2J\n\u{202E}{}", "x".repeat(10_000));
    let shown = format!("\\u{{1b}}[2J\\n\\u{{202e}}{}…", "x".repeat(42));
    assert_eq!(
        read_error::<u8>(&format!("<root>{text}</root>")),
        format!("invalid type: string \"{shown}\", expected u8 at line 1 column 1")
    );
    for error in [
        read_error::<One>(&format!("<root>{text}</root>")),
        read_error::<Value>(&format!("<root type='number'>{text}</root>")),
        read_error::<Payment>(&format!(
            "<root type='object'><item xmlns='item' item='{text}'/></root>"
        )),
    ] {
        assert!(error.len() < 300 && !error.contains(['\u{1B}', '\n', '\u{202E}']), "{error}");
    }
}

#[test]
fn a_failed_write_has_a_path_and_no_line() {
    #[derive(serde::Serialize)]
    enum Wrapper {
        Variant { list: Vec<BTreeMap<(), u8>> },
    }

    let value = Wrapper::Variant { list: vec![[].into(), [((), 1)].into()] };
    let error = serde_json_xml::to_string(&value).unwrap_err();
    assert_eq!(
        (error.kind(), error.path(), error.line(), error.column()),
        (ErrorKind::Data, "$.Variant.list[1]", 0, 0)
    );
    assert!(write_error(&value).contains(" at $.Variant.list[1]; "));
}

#[test]
fn an_error_is_one_pointer_wide_and_goes_between_threads_and_into_io_errors() {
    fn boxed(error: Error) -> Box<dyn std::error::Error + Send + Sync> {
        error.into()
    }

    assert_eq!(size_of::<Error>(), size_of::<usize>());
    let error = || from_str::<u8>("<root>").unwrap_err();
    assert_eq!(
        boxed(error()).to_string(),
        "unexpected end of input: the element `root` is not closed at line 1 column 7"
    );
    assert_eq!(io::Error::from(error()).kind(), io::ErrorKind::UnexpectedEof);
}
