//! The exact XML for each part of serde's data model.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize};
use serde_json::json;
use serde_json_xml::{Config, from_slice, from_str, to_string, to_string_pretty};

use crate::helpers::{assert_xml, strict, write_error};

fn number(text: &str) -> String {
    format!(r#"<root type="number">{text}</root>"#)
}

#[test]
fn integers_of_every_width_are_numbers() {
    assert_xml(&i8::MIN, &number("-128"));
    assert_xml(&0_u8, &number("0"));
    assert_xml(&999_999_999_999_999_999_u64, &number("999999999999999999"));
    assert_xml(&i64::MIN, &number("-9223372036854775808"));
    assert_xml(&u64::MAX, &number("18446744073709551615"));
    assert_xml(&i128::MIN, &number("-170141183460469231731687303715884105728"));
    assert_xml(&u128::MAX, &number("340282366920938463463374607431768211455"));
    assert_eq!(from_str::<u8>(&number("-0")).unwrap(), 0);
}

#[test]
fn floats_take_their_shortest_text() {
    assert_xml(&1.0, &number("1.0"));
    assert_xml(&0.1_f32, &number("0.1"));
    assert_xml(&5e-324, &number("5e-324"));
    assert_eq!(from_str::<f64>(&number("-0")).unwrap().to_bits(), (-0.0_f64).to_bits());
}

#[test]
fn an_f32_is_rounded_once() {
    // Just above the midpoint of two `f32`s, and exactly on it as an `f64`.
    let value: f32 = from_str(&number("1.00000005960464477540")).unwrap();
    assert_eq!(value.to_bits(), 1.0_f32.to_bits() + 1);
}

#[test]
fn floats_that_are_not_finite_take_dotnets_names() {
    assert_xml(&f64::INFINITY, &number("INF"));
    assert_xml(&f32::NEG_INFINITY, &number("-INF"));
    assert_eq!(to_string(&f64::NAN).unwrap(), number("NaN"));
    assert!(from_str::<f64>(&number("NaN")).unwrap().is_nan());
    assert_eq!(
        strict().to_string(&[f64::NAN]).unwrap_err().to_string(),
        "the number `NaN` has no mapping in strict mode at $[0]"
    );
}

#[test]
fn scalars() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Unit;
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Newtype(u8);

    assert_xml(&true, r#"<root type="boolean">true</root>"#);
    assert_xml(&'<', r#"<root type="string">&lt;</root>"#);
    assert_xml(&String::new(), r#"<root type="string"/>"#);
    assert_xml(&(), r#"<root type="null"/>"#);
    assert_xml(&Unit, r#"<root type="null"/>"#);
    assert_xml(&None::<u8>, r#"<root type="null"/>"#);
    assert_xml(&Some(String::new()), r#"<root type="string"/>"#);
    assert_xml(&Newtype(7), &number("7"));
}

#[test]
fn text_and_attributes_are_escaped_so_that_nothing_changes() {
    let text = " <>&'\"\t\n\r\0\u{FFFF}，";
    assert_xml(
        &text.to_owned(),
        "<root type=\"string\"> &lt;&gt;&amp;'\"\t\n&#xD;&#x0;&#xFFFF;，</root>",
    );
    assert_xml(
        &json!({ "__type": text }),
        r#"<root type="object" __type=" &lt;&gt;&amp;'&quot;&#x9;&#xA;&#xD;&#x0;&#xFFFF;，"/>"#,
    );
}

#[test]
fn bytes_sequences_and_tuples_are_arrays() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Pair(u8, u8);

    let xml =
        r#"<root type="array"><item type="number">0</item><item type="number">255</item></root>"#;
    assert_xml(&serde_bytes::ByteBuf::from([0, 255]), xml);
    assert_xml(&vec![0, 255], xml);
    assert_xml(&(0, 255), xml);
    assert_xml(&Pair(0, 255), xml);
    assert_xml(&Vec::<u8>::new(), r#"<root type="array"/>"#);
}

#[test]
fn externally_tagged_enums_look_as_in_serde_json() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    enum Shape {
        Unit,
        Newtype(u8),
        Tuple(u8, ()),
        #[serde(rename = "a b")]
        Struct {
            x: u8,
        },
    }

    assert_xml(&Shape::Unit, r#"<root type="string">Unit</root>"#);
    assert_xml(
        &Shape::Newtype(1),
        r#"<root type="object"><Newtype type="number">1</Newtype></root>"#,
    );
    assert_xml(
        &Shape::Tuple(1, ()),
        r#"<root type="object"><Tuple type="array"><item type="number">1</item><item type="null"/></Tuple></root>"#,
    );
    assert_xml(
        &Shape::Struct { x: 1 },
        r#"<root type="object"><a:item xmlns:a="item" item="a b" type="object"><x type="number">1</x></a:item></root>"#,
    );
}

#[test]
fn the_other_three_enum_forms() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(tag = "__type")]
    enum Internal {
        Card { n: u8 },
    }
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(tag = "t", content = "c")]
    enum Adjacent {
        Card(u8),
    }
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Untagged {
        Number(u8),
        Text(String),
    }

    assert_xml(
        &Internal::Card { n: 1 },
        r#"<root type="object" __type="Card"><n type="number">1</n></root>"#,
    );
    assert_xml(
        &Adjacent::Card(1),
        r#"<root type="object"><t type="string">Card</t><c type="number">1</c></root>"#,
    );
    assert_xml(&Untagged::Number(1), &number("1"));
    assert_xml(&Untagged::Text("1".into()), r#"<root type="string">1</root>"#);
}

#[test]
fn flattened_members_join_their_parent() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Outer {
        a: u8,
        #[serde(flatten)]
        rest: BTreeMap<String, bool>,
    }

    assert_xml(
        &Outer { a: 1, rest: [("b".into(), true)].into() },
        r#"<root type="object"><a type="number">1</a><b type="boolean">true</b></root>"#,
    );
}

#[test]
fn map_keys_of_every_type_that_serde_json_takes() {
    #[derive(Serialize, Deserialize, PartialEq, Eq, PartialOrd, Ord, Debug)]
    enum Color {
        Red,
    }
    #[derive(Serialize, Deserialize, PartialEq, Eq, PartialOrd, Ord, Debug)]
    struct Id(i8);
    #[derive(Serialize, Deserialize, Debug)]
    struct Floats(#[serde(with = "pairs")] Vec<(f32, ())>);

    let named = |name: &str| format!(r#"<root type="object"><{name} type="null"/></root>"#);
    let escaped = |key: &str| {
        format!(r#"<root type="object"><a:item xmlns:a="item" item="{key}" type="null"/></root>"#)
    };
    assert_xml(&BTreeMap::from([('é', ())]), &named("é"));
    assert_xml(&BTreeMap::from([(true, ())]), &named("true"));
    assert_xml(&BTreeMap::from([(Color::Red, ())]), &named("Red"));
    assert_xml(&BTreeMap::from([(Id(-1), ())]), &escaped("-1"));
    assert_xml(&BTreeMap::from([(Some(1), ())]), &escaped("1"));
    assert_xml(&BTreeMap::from([(u128::MAX, ())]), &escaped(&u128::MAX.to_string()));
    assert_eq!(to_string(&Floats(vec![(0.1, ())])).unwrap(), escaped("0.1"));
    assert_eq!(from_str::<Floats>(&escaped("0.1")).unwrap().0, [(0.1, ())]);
    assert!(
        write_error(&BTreeMap::from([((1, 2), ())]))
            .starts_with("a map's key is a tuple, expected a string")
    );
}

/// A map as a list, for keys that cannot be ordered.
mod pairs {
    use serde::de::{Deserializer, MapAccess, Visitor};

    pub fn serialize<S: serde::Serializer>(
        pairs: &[(f32, ())],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_map(pairs.iter().copied())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Vec<(f32, ())>, D::Error> {
        struct Pairs;
        impl<'de> Visitor<'de> for Pairs {
            type Value = Vec<(f32, ())>;
            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("a map")
            }
            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                std::iter::from_fn(|| map.next_entry().transpose()).collect()
            }
        }
        deserializer.deserialize_map(Pairs)
    }
}

#[test]
fn strings_keys_and_hints_are_borrowed_when_nothing_needs_decoding() {
    #[derive(Deserialize)]
    struct Either<'a>(#[serde(borrow)] Cow<'a, str>);

    let xml = "<root type='object' __type='A'><b>x]，</b><p:item xmlns:p='item' item='1'><![CDATA[<]]></p:item><c/></root >";
    let expected = BTreeMap::from([("__type", "A"), ("b", "x]，"), ("1", "<"), ("c", "")]);
    assert_eq!(from_str::<BTreeMap<&str, &str>>(xml).unwrap(), expected);
    assert_eq!(from_slice::<BTreeMap<&str, &str>>(xml.as_bytes()).unwrap(), expected);
    assert!(
        matches!(from_str::<Either<'_>>("<root>&lt;</root>").unwrap().0, Cow::Owned(text) if text == "<")
    );
}

#[test]
fn pretty_output_indents_children_and_leaves_text_alone() {
    let value = json!({ "__type": "A", "b": [" x\n", {}], "c": { "__type": "D" } });
    let xml = r#"<root type="object" __type="A">
  <b type="array">
    <item type="string"> x
</item>
    <item type="object"/>
  </b>
  <c type="object" __type="D"/>
</root>"#;
    assert_eq!(to_string_pretty(&value).unwrap(), xml);
    assert_eq!(
        Config::new().pretty(true).declaration(true).to_string(&value).unwrap(),
        format!("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{xml}")
    );
}

#[test]
fn a_root_name_must_be_a_name() {
    let error = Config::new().root_name("a><b").to_string(&1).unwrap_err();
    assert_eq!(error.to_string(), "the root name `a><b` is not an XML name without a colon");
}

#[test]
fn serde_jsons_arbitrary_precision_numbers_are_numbers() {
    struct Precise(&'static str);
    impl Serialize for Precise {
        fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let mut number = serializer.serialize_struct("$serde_json::private::Number", 1)?;
            number.serialize_field("$serde_json::private::Number", self.0)?;
            number.end()
        }
    }

    assert_eq!(to_string(&Precise("1.10e400")).unwrap(), number("1.10e400"));
    assert_eq!(write_error(&Precise("1<")), "`1<` is not a number in JSON's grammar");
    // With the feature on, as one run of CI has it, this takes the same way.
    assert_xml(&json!(1.5), &number("1.5"));
}

#[test]
fn a_serializer_and_a_deserializer_serve_one_document_each() {
    let mut serializer = serde_json_xml::Serializer::new(Vec::new());
    1.serialize(&mut serializer).unwrap();
    assert!(
        2.serialize(&mut serializer)
            .unwrap_err()
            .to_string()
            .starts_with("a document has one root")
    );
    assert_eq!(serializer.into_inner(), number("1").as_bytes());

    let xml = number("1") + "<root/>";
    let mut deserializer = serde_json_xml::Deserializer::from_str(&xml);
    assert_eq!(u8::deserialize(&mut deserializer).unwrap(), 1);
    assert!(
        u8::deserialize(&mut deserializer)
            .unwrap_err()
            .to_string()
            .starts_with("a document has one root")
    );
    assert!(deserializer.end().unwrap_err().to_string().starts_with("a second root"));
}

#[test]
fn public_types_go_between_threads() {
    use serde_json_xml::{Deserializer, Serializer, events, svclog};

    fn name<T: Send + Sync + std::fmt::Debug>(value: &T) -> String {
        format!("{value:?}").chars().take_while(char::is_ascii_alphabetic).collect()
    }

    let empty = std::io::empty;
    assert_eq!([name(&Config::new()), name(&Config::default().json())], ["Config", "Config"]);
    assert_eq!(
        [name(&Serializer::new(empty())), name(&Deserializer::from_reader(empty()))],
        ["Serializer", "Deserializer"]
    );
    assert_eq!(
        [name(&events::Reader::new(empty())), name(&events::Writer::new(empty()))],
        ["Reader", "Writer"]
    );
    assert_eq!(name(&svclog::Messages::new(empty())), "Messages");
}
