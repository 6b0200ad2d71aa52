//! What is an error in every mode, even where the Rust type skips it.

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;
use serde_json_xml::ErrorKind::{self, Eof, Mapping, Syntax};
use serde_json_xml::from_str;

use crate::helpers::strict;

#[derive(Deserialize, Debug)]
struct SkipsAll {}

const MEMBERS: &[(&str, ErrorKind, &str)] = &[
    ("<1a/>", Syntax, "`1a` is not a valid XML name"),
    ("<a:b:c/>", Syntax, "`a:b:c` is not a valid XML name"),
    ("<a>]]></a>", Syntax, "`]]>` in text"),
    ("<a>1 < 2</a>", Syntax, "`<` starts no tag"),
    ("<a>A & B</a>", Syntax, "`&` starts no reference"),
    ("<a>&nbsp;</a>", Syntax, "unknown entity `&nbsp;`"),
    ("<a>&#xD83D;&#xDE00;</a>", Syntax, "`&#xD83D;` is a lone surrogate"),
    ("<a>&#x110000;</a>", Syntax, "invalid character reference"),
    ("<a>&#X41;</a>", Syntax, "invalid character reference"),
    ("<a>\u{1}</a>", Syntax, "the character U+0001 is not allowed"),
    ("<a>\u{FFFF}</a>", Syntax, "the character U+FFFF is not allowed"),
    ("<a><![CDATA[\0]]></a>", Syntax, "the character U+0000 is not allowed"),
    ("<a></b>", Syntax, "the end tag is named `b`, expected `a`"),
    ("<a></ab>", Syntax, "the end tag is named `ab`, expected `a`"),
    ("<a></a b>", Syntax, "the end tag is named `a b`, expected `a`"),
    ("<a type='object' __type='<'/>", Syntax, "`<` inside a tag"),
    ("<a type='object'__type='b'/>", Syntax, "expected white space before the attribute `__type`"),
    ("<a type=null/>", Syntax, "expected an attribute's value in straight quotes"),
    ("<a type/>", Syntax, "expected `=`"),
    ("<a type='null' type='null'/>", Syntax, "the attribute `type` is repeated"),
    ("<a xml:id='1' xml:id='1'/>", Syntax, "the attribute `xml:id` is repeated"),
    ("<a xmlns:b='c' xmlns:b='c'/>", Syntax, "a namespace declaration is repeated"),
    ("<a xmlns:b=''/>", Syntax, "the prefix `b` cannot be bound"),
    ("<a xmlns:xml='b'/>", Syntax, "the prefix `xml` cannot be bound"),
    ("<!-- a -- b -->", Syntax, "`--` inside a comment"),
    ("<!ELEMENT a>", Syntax, "`<!` starts no comment"),
    ("<?xml version='1.0'?>", Syntax, "a misplaced or misspelled XML declaration"),
    ("<? a?>", Syntax, "`` is no name for a processing instruction"),
    ("<a:item item='k'/>", Syntax, "the prefix `a` is not declared"),
    (
        r#"<a:item xmlns:a="item" item="k"/><a:item item="k"/>"#,
        Syntax,
        "the prefix `a` is not declared",
    ),
    ("<a type='number'/>", Syntax, "expected a number, found nothing"),
    (r#"<a type="number">01</a>"#, Syntax, "invalid number `01`"),
    (r#"<a type="number">1.</a>"#, Syntax, "invalid number `1.`"),
    (r#"<a type="number">+1</a>"#, Syntax, "invalid number `+1`"),
    (r#"<a type="number">-</a>"#, Syntax, "invalid number `-`"),
    (r#"<a type="number">1e</a>"#, Syntax, "invalid number `1e`"),
    (r#"<a type="number">infinity</a>"#, Syntax, "invalid number `infinity`"),
    (r#"<a type="boolean">True</a>"#, Syntax, "invalid boolean `True`"),
    (r#"<a type="boolean">1</a>"#, Syntax, "invalid boolean `1`"),
    ("<a type='Null'/>", Mapping, "unknown type `Null`"),
    ("<a id='1'/>", Mapping, "unknown attribute `id`"),
    ("<a item='1'/>", Mapping, "unknown attribute `item`"),
    ("<a xmlns:i='urn:i' i:nil='true'/>", Mapping, "unknown attribute `i:nil`"),
    ("<a __type='b'/>", Mapping, "`__type` is on a string"),
    ("<a xmlns='urn:a'/>", Mapping, "the element `a` is in a namespace"),
    (
        r#"<item xmlns="item" item="k" type="object"><b/></item>"#,
        Mapping,
        "the element `b` is in a namespace",
    ),
    ("<a:item xmlns:a='item'/>", Mapping, "the escape form has no `item` attribute"),
    (
        "<a type='array'><item xmlns='item' item='k'/></a>",
        Mapping,
        "the escape form of a key is valid only inside an object",
    ),
    (r#"<a type="array"><items/></a>"#, Mapping, "an array's child is named `items`"),
    ("<a type='array'>b</a>", Mapping, "an array holds text"),
    ("<![CDATA[b]]>", Mapping, "an object holds text"),
    ("<a><b/></a>", Mapping, "a string holds a child element"),
    (r#"<a type="null">b</a>"#, Mapping, "a null holds the text `b`"),
];

const DOCUMENTS: &[(&str, ErrorKind, &str)] = &[
    ("", Eof, "unexpected end of input: the document is blank"),
    (" \n", Eof, "unexpected end of input: the document is blank"),
    ("<?xml version='1.0'?>", Eof, "unexpected end of input, expected the root element"),
    ("<!DOCTYPE root [<!ENTITY e 'x'>]><root>&e;</root>", Mapping, "a DOCTYPE is not allowed"),
    ("<root/><root/>", Syntax, "a second root element"),
    ("<root/></root>", Syntax, "the end tag `root` has no start tag"),
    ("<root/>x", Syntax, "text outside the root element"),
    ("\u{FEFF}\u{FEFF}<root/>", Syntax, "text outside the root element"),
    ("{}", Syntax, "expected XML, found what looks like JSON"),
    ("<?xml ?><root/>", Syntax, "the XML declaration has no `version`"),
    ("<?xml version='2.0'?><root/>", Syntax, "invalid version `2.0`"),
    ("<?xml encoding='utf-8' version='1.0'?><root/>", Syntax, "unexpected `encoding`"),
];

#[track_caller]
fn assert_refused<T: for<'a> Deserialize<'a> + std::fmt::Debug>(
    xml: &str,
    kind: ErrorKind,
    message: &str,
) {
    let error = from_str::<T>(xml).expect_err(xml);
    assert!(error.to_string().starts_with(message), "{xml}: {error}");
    assert_eq!(error.kind(), kind, "{xml}");
    assert!(strict().from_str::<T>(xml).is_err(), "{xml}");
}

#[test]
fn a_bad_member_is_refused_whether_it_is_read_or_skipped() {
    for &(member, kind, message) in MEMBERS {
        let xml = format!(r#"<root type="object">{member}</root>"#);
        assert_refused::<Value>(&xml, kind, message);
        assert_refused::<SkipsAll>(&xml, kind, message);
        assert_refused::<SkipsAll>(
            &format!(r#"<root type="object"><z type="object">{member}</z></root>"#),
            kind,
            message,
        );
    }
}

#[test]
fn a_bad_document_is_refused() {
    for &(xml, kind, message) in DOCUMENTS {
        assert_refused::<Value>(xml, kind, message);
        assert_refused::<IgnoredAny>(xml, kind, message);
    }
}

#[test]
fn a_document_cut_anywhere_is_an_end_of_input_error() {
    let xml = r#"<?xml version="1.0"?><root type="object"><!--c--><a type='number'>12</a><?p q?><b>é&amp;<![CDATA[x]]></b></root>"#;
    for len in 0..xml.len() {
        let error = serde_json_xml::from_slice::<Value>(&xml.as_bytes()[..len]).unwrap_err();
        assert_eq!(error.kind(), Eof, "{len}: {error}");
    }
}

#[test]
fn number_text_outside_the_grammar_is_refused_for_every_type_on_both_wires() {
    for text in
        ["01", "-01", "00.5", "1.", "-", ".5", "1.e1", "1.2.3", "--1", "1-", "012345678", "1e"]
    {
        let xml = format!(r#"<root type="number">{text}</root>"#);
        assert_refused::<f64>(&xml, Syntax, "invalid number");
        assert_refused::<i64>(&xml, Syntax, "invalid number");
        let json = format!("[{text}]          ");
        assert!(serde_json_xml::json::from_str::<[f64; 1]>(&json).is_err(), "{text}");
        assert!(serde_json_xml::json::from_str::<[i64; 1]>(&json).is_err(), "{text}");
    }
}
