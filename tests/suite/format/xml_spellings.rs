//! XML as it really comes, and where the modes differ.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::{Value, json};
use serde_json_xml::{Config, ErrorKind, from_str};

use crate::helpers::{json_of, read_error, strict};
use crate::random;

#[test]
fn any_spelling_gives_the_same_value() {
    let rng = &mut fastrand::Rng::with_seed(4);
    for _ in 0..5000 {
        let value = random::value(rng, 3);
        let xml = random::xml(rng, &value);
        assert_eq!(json_of(&xml), value.to_string(), "{xml}");
    }
}

#[test]
fn both_modes_read_all_of_xmls_own_variety() {
    for (xml, expected) in [
        ("\u{FEFF}<?xml version='1.0' encoding='x-none' standalone='no' ?>\n<root/>", json!("")),
        ("<root\ntype = 'array' ></root >", json!([])),
        ("<root>&lt;&gt;&amp;&quot;&apos;&#65;&#x1F600;</root>", json!("<>&\"'A😀")),
        ("<root>a\r\nb\rc<![CDATA[\r\n<&]]]]>>\r</root>", json!("a\nb\nc\n<&]]>\n")),
        ("<root>\u{FEFF}x</root>", json!("\u{FEFF}x")),
        ("<root __type='a\r\n\tb>&#10;' type='&#111;bject'/>", json!({ "__type": "a  b>\n" })),
        ("<root type='number'>\n<![CDATA[1]]>&#50; </root>", json!(12)),
        ("<root type='object'>&#13;<![CDATA[ ]]><👍/></root>", json!({ "👍": "" })),
    ] {
        assert_eq!(from_str::<Value>(xml).unwrap(), expected, "{xml}");
        assert_eq!(strict().from_str::<Value>(xml).unwrap(), expected, "{xml}");
    }
}

#[test]
fn strict_mode_refuses_what_default_mode_takes() {
    for (xml, json, refusal) in [
        (
            "<?xml version='1.0'?>\n<!--c--><root/>",
            r#""""#,
            "a comment has no JSON mapping in strict mode at line 2 column 1",
        ),
        ("<root>a<?p?>b</root>", r#""ab""#, "a processing instruction has"),
        (
            "\n\n<?xml version='1.0'?><root/>",
            r#""""#,
            "white space around the document has no JSON mapping in strict mode at line 1 column 1",
        ),
        ("<root/>\n", r#""""#, "white space around the document has"),
        ("<root xmlns=''/>", r#""""#, "the attribute `xmlns` has"),
        ("<root xml:space='preserve'/>", r#""""#, "the attribute `xml:space` has"),
        ("<root type='null'> </root>", "null", "white space in a null has"),
        ("<root>&#1;</root>", r#""\u0001""#, "the character U+0001, which XML 1.0 forbids, has"),
        (
            r#"<root type="object"><__type>A</__type></root>"#,
            r#"{"__type":"A"}"#,
            "a first child named `__type` has",
        ),
        (
            r#"<root type="object"><a:item xmlns:a="item" item="1"/></root>"#,
            r#"{"1":""}"#,
            "the escape form of a key has",
        ),
    ] {
        assert_eq!(json_of(xml), json);
        let error = strict().from_str::<Value>(xml).unwrap_err();
        assert!(error.to_string().starts_with(refusal), "{error}");
        assert_eq!(error.kind(), ErrorKind::Mapping);
    }
}

#[test]
fn strict_mode_refuses_to_write_what_has_no_mapping() {
    for (value, refusal) in [
        (
            json!({ "a b": 1 }),
            r#"the key "a b" is not an XML name, so it has no XML mapping in strict mode at $["a b"]"#,
        ),
        (
            json!({ "__type": 1 }),
            "a first member `__type` that is a number, not a string, has no XML mapping in strict mode at $.__type",
        ),
        (
            json!(["\u{FFFE}"]),
            "the character U+FFFE, which XML 1.0 forbids, has no mapping in strict mode at $[0]",
        ),
    ] {
        assert_eq!(strict().to_string(&value).unwrap_err().to_string(), refusal);
    }
}

#[test]
fn the_escape_form_is_read_under_any_prefix_declared_anywhere_above() {
    let xml = r#"<root type="object" xmlns:b="item">
        <b:item item="1" type="object"><b:item item="2"/></b:item>
        <item xmlns="item" item="3" type="object"><item item="4"/><c xmlns=""/></item>
        <a:item xmlns:a="item" item="5" type="object"><a:item item="6"/></a:item>
        <item/>
    </root>"#;
    assert_eq!(json_of(xml), r#"{"1":{"2":""},"3":{"4":"","c":""},"5":{"6":""},"item":""}"#);
}

#[test]
fn many_declarations_keep_their_scopes() {
    let declarations: Vec<_> = (0..20).map(|n| format!("xmlns:p{n}='item'")).collect();
    let start = format!(
        "<root type='object' {}><a xmlns:p0='urn:x' xmlns:p19='urn:x'",
        declarations.join(" ")
    );
    assert_eq!(
        json_of(&format!("{start}/><p0:item item='b'/><p19:item item='c'/></root>")),
        r#"{"a":"","b":"","c":""}"#
    );
    for prefix in ["p0", "p19"] {
        let error = read_error::<Value>(&format!(
            "{start} type='object'><{prefix}:item item='b'/></a></root>"
        ));
        assert!(error.contains("is in a namespace"), "{error}");
    }
}

#[test]
fn default_mode_converts_between_scalars_as_dotnet_does() {
    #[derive(Deserialize, PartialEq, Debug)]
    #[expect(clippy::struct_excessive_bools)]
    struct Loose(u8, f64, bool, bool, bool, bool, String, String);

    let items = [
        "<item> 12 </item>",
        "<item>-INF</item>",
        "<item>true</item>",
        "<item>0</item>",
        "<item type='number'>1</item>",
        "<item type='boolean'>1</item>",
        "<item type='number'>1.10</item>",
        "<item type='boolean'>false</item>",
    ];
    let xml = format!("<root type='array'>{}</root>", items.concat());
    let expected =
        Loose(12, f64::NEG_INFINITY, true, false, true, true, "1.10".into(), "false".into());
    assert_eq!(from_str::<Loose>(&xml).unwrap(), expected);

    let root = |index: usize| items[index].replace("item", "root");
    assert!(strict().from_str::<u8>(&root(0)).is_err());
    assert!((2..6).all(|index| strict().from_str::<bool>(&root(index)).is_err()));
    assert!((6..8).all(|index| strict().from_str::<String>(&root(index)).is_err()));
}

#[test]
fn another_root_name_is_read_only_if_configured() {
    let xml = "<message type='object'><a>b</a></message>";
    let config = Config::new().root_name("message");
    assert_eq!(config.from_str::<BTreeMap<&str, &str>>(xml).unwrap(), [("a", "b")].into());
    assert_eq!(
        read_error::<Value>(xml),
        "the root element is `message`, expected `root` at line 1 column 1; set `root_name` to read another"
    );
}

#[test]
fn members_are_read_in_any_order_whatever_the_fields_suggest() {
    #[derive(Deserialize, PartialEq, Debug, Default)]
    #[serde(default)]
    struct Fields {
        a: u8,
        #[serde(alias = "aaa")]
        aa: u8,
        b: u8,
    }

    for (json, expected) in [
        (r#"{"a":1,"aa":2,"b":3}"#, [1, 2, 3]),
        (r#"{"b":3,"aa":2,"a":1}"#, [1, 2, 3]),
        (r#"{"aaa":2,"a:item":9,"ab":9,"b":3}"#, [0, 2, 3]),
    ] {
        let [a, aa, b] = expected;
        let xml = serde_json_xml::json_to_xml(json).unwrap();
        assert_eq!(from_str::<Fields>(&xml).unwrap(), Fields { a, aa, b });
        assert_eq!(serde_json_xml::json::from_str::<Fields>(json).unwrap(), Fields { a, aa, b });
    }
}

#[test]
fn a_field_that_is_no_name_does_not_make_its_tag_well_formed() {
    #[derive(Deserialize, Debug)]
    #[expect(dead_code)]
    struct Odd {
        #[serde(rename = "1\"")]
        odd: u8,
    }

    assert!(from_str::<Odd>(r#"<root type="object"><1" type="number">1</1"></root>"#).is_err());
    assert!(serde_json_xml::json::from_str::<Odd>(r#"{"1"":1}"#).is_err());
}
