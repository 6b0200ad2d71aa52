//! Conversion, beyond the conformance cases.

use serde_json_xml::{Config, json_to_xml, json_to_xml_stream, xml_to_json, xml_to_json_stream};

use crate::helpers::{strict, utf16};

#[test]
fn pretty_json_is_laid_out_as_serde_jsons_and_drops_the_space_around_literals() {
    let xml = "<root type='object'><a type='array'><item type='number'> 1 </item><item type='object'/></a></root>";
    assert_eq!(xml_to_json(xml).unwrap(), r#"{"a":[ 1 ,{}]}"#);
    assert_eq!(
        Config::new().pretty(true).xml_to_json(xml).unwrap(),
        "{\n  \"a\": [\n    1,\n    {}\n  ]\n}"
    );
}

#[test]
fn a_blank_document_stays_blank_even_with_a_declaration_asked_for() {
    let config = strict().declaration(true);
    assert_eq!(config.json_to_xml("\u{FEFF} \r\n").unwrap(), "");
    assert_eq!(config.xml_to_json(" \r\n").unwrap(), "");
}

#[test]
fn json_in_utf16_is_converted() {
    for json in ["7", "\u{FEFF}7", " 7 "] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let mut xml = Vec::new();
            json_to_xml_stream(&utf16(json, order)[..], &mut xml).unwrap();
            assert_eq!(xml, br#"<root type="number">7</root>"#);
        }
    }
}

#[test]
fn conversion_and_skipping_do_not_recurse() {
    let depth = 200_000;
    let config = Config::new().max_depth(depth);
    let json = r#"{"a":"#.repeat(depth) + "1" + &"}".repeat(depth);
    let xml = config.json_to_xml(&json).unwrap();
    let mut back = Vec::new();
    config.xml_to_json_stream(xml.as_bytes(), &mut back).unwrap();
    assert!(back == json.as_bytes());
    assert!(config.from_str::<serde::de::IgnoredAny>(&xml).is_ok());
    assert!(json_to_xml(&json).unwrap_err().to_string().contains("depth limit of 128"));
}

#[test]
fn what_the_other_side_cannot_hold_is_placed_in_the_input() {
    assert_eq!(
        xml_to_json("<root type='array'>\n<item type='number'>INF</item></root>")
            .unwrap_err()
            .to_string(),
        "the number `INF` has no form in JSON at $[0], line 2 column 1; `Config::write_non_finite(true)`, or the command's `--write-non-finite`, writes it as .NET does"
    );
    assert_eq!(
        strict().json_to_xml("[{\"a\\u0020b\": 1}]").unwrap_err().to_string(),
        r#"the key "a b" is not an XML name, so it has no XML mapping in strict mode at $[0]["a b"], line 1 column 15"#
    );
    assert_eq!(strict().xml_to_json("<root type='object'><👍/></root>").unwrap(), r#"{"👍":""}"#);
}

#[test]
fn bad_input_never_leaves_a_whole_document_behind() {
    let mut output = Vec::new();
    assert!(json_to_xml_stream(&b"{} {}"[..], &mut output).is_err());
    assert!(xml_to_json_stream(&b"<root/><root/>"[..], &mut output).is_err());
    assert_eq!(output, b"");
}
