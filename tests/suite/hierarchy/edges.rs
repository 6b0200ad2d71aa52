//! The places where a hierarchy could part from its flat struct, or from .NET.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json_xml::dotnet::DateTime;
use serde_json_xml::value::Object;
use serde_json_xml::{Value, from_str, json, subclass, type_hints};

use crate::helpers::{
    assert_refused, assert_rewritten, assert_unchanged, strict, subclasses, write_error,
};

#[derive(Serialize, Deserialize, Debug)]
struct Pay {
    id: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

subclasses!(Card: Pay { last4: String });

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum AnyPay {
    Pay(Pay),
    Card(Card),
    #[serde(rename = "$other")]
    Other(Value),
}
type_hints!(AnyPay, namespace = "S", base = Pay, late_hints = true);

#[test]
fn a_member_that_was_no_hint_is_never_written_first() {
    subclasses! {
        Open: Object { #[serde(rename = "A", skip_serializing_if = "Option::is_none")] a: Option<u8> }
        Wider: Open { b: u8 }
        Sorted: BTreeMap<String, Value> { #[serde(rename = "A")] a: u8 }
    }

    assert_unchanged::<Open>(r#"{"A":1,"__type":"Admin:#S"}"#);
    assert_unchanged::<Open>(r#"{"__type":"Admin:#S","A":1}"#);
    assert_rewritten::<Wider>(r#"{"b":1,"__type":"Admin:#S"}"#, r#"{"b":1,"__type":"Admin:#S"}"#);
    let alone: Open = json::from_str(r#"{"A":null,"__type":"Admin:#S"}"#).unwrap();
    assert!(write_error(&alone).contains("would be the first, and so become one"));
    let error = json::from_str::<Sorted>(r#"{"A":1,"__type":"Admin:#S"}"#).unwrap_err();
    assert!(error.message().contains("this map would write it first"), "{error}");
}

#[test]
fn a_flattened_map_cannot_bring_back_an_old_value() {
    #[derive(Serialize, Deserialize)]
    struct Outer<T> {
        #[serde(flatten)]
        inner: T,
        #[serde(flatten)]
        rest: BTreeMap<String, serde_json::Value>,
    }

    let mut card: Outer<Card> = json::from_str(r#"{"id":1,"last4":"old","x":0}"#).unwrap();
    card.inner.last4 = "new".into();
    assert!(write_error(&card).contains("would be written twice"));
    card.rest.retain(|key, _| key == "x");
    assert_eq!(json::to_string(&card).unwrap(), r#"{"id":1,"last4":"new","x":0}"#);

    let base: Outer<AnyPay> = json::from_str(r#"{"id":1}"#).unwrap();
    assert!(write_error(&base).starts_with("`id` would be written twice"));
}

#[test]
fn an_object_has_one_hint_at_most_and_it_is_the_subclasss() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(tag = "__type", rename = "Base:#S")]
    struct Base {
        id: u8,
    }
    subclasses! {
        Plain: Base { n: u8 }
        #[serde(tag = "__type", rename = "Tagged:#S")]
        Tagged: Base { n: u8 }
        #[serde(tag = "__type", rename = "Open:#S")]
        Open: Object { n: u8 }
        #[serde(tag = "__type", rename = "Deep:#S")]
        Deep: Open { m: u8 }
    }

    assert_unchanged::<Plain>(r#"{"id":1,"n":2}"#);
    assert_unchanged::<Tagged>(r#"{"__type":"Tagged:#S","id":1,"n":2}"#);
    assert_unchanged::<Open>(r#"{"__type":"Open:#S","x":1,"n":2}"#);
    assert_unchanged::<Deep>(r#"{"__type":"Deep:#S","x":1,"n":2,"m":3}"#);
}

#[test]
fn a_value_does_not_move_between_two_fields_of_one_name() {
    subclasses!(Twice: Pay { note: Option<String> });

    let message = "both a subclass and its base have a field `note`, which .NET refuses, and the object has one such member; rename one of them";
    for wire in [r#"{"id":1,"note":"own"}"#, r#"{"note":"own","id":1}"#] {
        assert_refused::<Twice>(wire, message, "$");
    }
    assert_unchanged::<Twice>(r#"{"id":1,"note":"inherited","note":"own"}"#);
}

#[test]
fn a_base_with_flatten_does_not_lose_a_field_of_its_subclasss_name() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Loose {
        note: Option<String>,
        #[serde(flatten)]
        rest: BTreeMap<String, u8>,
    }
    subclasses!(Twice: Loose { note: Option<String> });

    let base = Loose { note: Some("inherited".into()), rest: BTreeMap::new() };
    let message = write_error(&Twice { base, note: None });
    assert!(message.starts_with("both a subclass and its base have a field `note`"), "{message}");
}

#[test]
fn unknown_members_reach_an_object_by_any_way() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Extra(Object);
    subclasses! {
        Open: Object { a: u8 }
        Direct: Open { b: u8 }
        Boxed: Box<Open> { b: u8 }
        Wrapped: Extra { a: u8, b: u8 }
    }

    let wire = r#"{"x":0,"b":2,"y":[],"a":1,"x":3}"#;
    let ordered = r#"{"x":0,"y":[],"x":3,"a":1,"b":2}"#;
    assert_rewritten::<Direct>(wire, ordered);
    assert_rewritten::<Boxed>(wire, ordered);
    assert_rewritten::<Wrapped>(wire, ordered);

    let late = r#"{"a":1,"__type":"Admin:#S","b":2}"#;
    assert_unchanged::<Direct>(late);
    assert_unchanged::<Boxed>(late);
    assert_rewritten::<Wrapped>(late, r#"{"a":1,"b":2,"__type":"Admin:#S"}"#);
}

#[test]
fn a_field_that_is_only_written_is_written_once() {
    subclasses! {
        Open: Object { #[serde(skip_deserializing)] total: u8, n: u8 }
        Wider: Open { #[serde(skip_deserializing)] sum: u8 }
    }

    assert_rewritten::<Open>(r#"{"total":5,"x":1,"n":2}"#, r#"{"x":1,"total":0,"n":2}"#);
    assert_rewritten::<Wider>(r#"{"sum":5,"n":2}"#, r#"{"total":0,"n":2,"sum":0}"#);
}

#[test]
#[expect(unreachable_patterns, reason = "the derived code has one name twice")]
fn a_member_may_have_the_serde_name_of_base() {
    subclasses! {
        #[serde(rename_all = "PascalCase")]
        Rate: Pay { #[serde(rename = "Base")] currency: String }
        #[serde(rename_all = "PascalCase")]
        Open: Object { n: u8, #[serde(rename = "Base")] currency: String }
    }

    assert_unchanged::<Rate>(r#"{"id":1,"Base":"EUR"}"#);
    assert_rewritten::<Rate>(r#"{"Base":"EUR","id":1}"#, r#"{"id":1,"Base":"EUR"}"#);
    assert_unchanged::<Open>(r#"{"x":0,"N":1,"Base":"EUR"}"#);
}

#[test]
fn a_class_may_have_a_member_named_like_the_hint() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Pin {
        x: u8,
        #[serde(rename = "__type")]
        colour: String,
    }
    subclasses!(BigPin: Pin { size: u8 });
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Shape {
        Pin(Pin),
        BigPin(BigPin),
        Dot {
            #[serde(rename = "__type")]
            colour: String,
        },
    }
    type_hints!(Shape, namespace = "S");

    assert_unchanged::<Shape>(r#"{"__type":"Pin:#S","x":1,"__type":"red"}"#);
    assert_unchanged::<Shape>(r#"{"__type":"BigPin:#S","x":1,"__type":"red","size":2}"#);
    assert_unchanged::<Shape>(r#"{"__type":"Dot:#S","__type":"red"}"#);
}

#[test]
fn a_hint_that_is_no_string_goes_to_other() {
    for wire in [r#"{"__type":null}"#, r#"{"id":1,"__type":[2]}"#] {
        let read: AnyPay = json::from_str(wire).unwrap();
        assert!(
            matches!(&read, AnyPay::Other(value) if json::to_string(value).unwrap() == wire),
            "{read:?}"
        );
        assert_unchanged::<AnyPay>(wire);
    }
}

#[test]
fn a_binary_format_gives_the_same_value_or_an_error() {
    for wire in
        [r#"{"id":1,"note":"n"}"#, r#"{"__type":"Card:#S","id":1,"last4":"x"}"#, r#""free""#]
    {
        let value: AnyPay = json::from_str(wire).unwrap();
        let is_same = |read: &AnyPay| format!("{read:?}") == format!("{value:?}");
        assert!(is_same(
            &rmp_serde::from_slice(&rmp_serde::to_vec_named(&value).unwrap()).unwrap()
        ));

        let compact = rmp_serde::from_slice(&rmp_serde::to_vec(&value).unwrap());
        assert!(compact.as_ref().map_or(true, is_same), "{compact:?}");
        let bare =
            postcard::to_allocvec(&value).and_then(|bytes| postcard::from_bytes::<AnyPay>(&bytes));
        assert!(bare.is_err(), "{bare:?}");
    }
    let bytes = rmp_serde::to_vec(&AnyPay::Pay(Pay { id: 1, note: None })).unwrap();
    let error = rmp_serde::from_slice::<AnyPay>(&bytes).unwrap_err();
    assert!(error.to_string().contains("`rmp_serde::to_vec_named`"), "{error}");
}

#[test]
fn an_error_is_that_of_the_flat_struct() {
    subclasses!(#[serde(deny_unknown_fields)] Closed: Pay { last4: String });

    let twice = r#"{"last4":"x","last4":"y","note":null,"id":1}"#;
    assert_refused::<Card>(twice, "duplicate field `last4`", "$.last4");
    for wire in [r#"{"x":0,"id":1,"last4":""}"#, r#"{"id":1,"note":"","last4":"","x":0}"#] {
        assert_refused::<Closed>(
            wire,
            "unknown field `x`, expected one of `id`, `note`, `last4`",
            "$.x",
        );
    }
}

#[test]
fn members_are_read_after_any_gap_and_with_any_spacing() {
    subclasses! {
        Wide: Pay { a: Option<u8>, b: Option<u8>, c: Option<u8>, d: Option<u8>, e: Option<u8>, ee: u8, f: u8 }
    }

    let whole = r#"{"id":1,"a":null,"b":null,"c":null,"d":null,"e":null,"ee":2,"f":3}"#;
    for wire in [
        r#"{"id":1,"note":null,"ee":2,"f":3}"#,
        r#"{ "id": 1 , "note" :null,"a": null, "ee":2,"f":3 }"#,
        r#"{"id":1,"note":null,"a":null,"\u0062":null,"f":3,"ee":2,"x":0}"#,
    ] {
        assert_rewritten::<Wide>(wire, whole);
    }
}

#[test]
fn a_digit_for_a_boolean_has_one_result_in_any_order() {
    subclasses!(Flagged: Pay { f: Value });

    let (id, flag) = (r#"<id type="number">1</id><note/>"#, r#"<f type="boolean">1</f>"#);
    let [first, held] = [[id, flag], [flag, id]].map(|members| {
        let error =
            from_str::<Flagged>(&format!(r#"<root type="object">{}</root>"#, members.concat()))
                .unwrap_err();
        (error.message(), error.path().to_owned())
    });
    assert_eq!((&first, &*held.1), (&held, "$.f"));
}

#[test]
fn a_map_with_two_hint_keys_is_written_whatever_their_addresses() {
    struct Twice([&'static str; 2]);
    impl Serialize for Twice {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_map(self.0.map(|key| (key, "a")))
        }
    }

    for keys in [["__type"; 2], ["__type"; 2].map(|key| &*key.to_owned().leak())] {
        assert_eq!(json::to_string(&Twice(keys)).unwrap(), r#"{"__type":"a","__type":"a"}"#);
    }
}

#[test]
fn strict_mode_has_no_say_in_a_date() {
    subclasses!(Dated: Pay { at: DateTime });

    let at = r#""at":"/Date(0+05:30)/""#;
    for wire in [format!(r#"{{"id":1,"note":"",{at}}}"#), format!(r#"{{{at},"id":1}}"#)] {
        let config = strict().json();
        let direct = <Dated as Deserialize>::deserialize(&mut config.str_deserializer(&wire));
        for read in [config.from_str::<Dated>(&wire), direct] {
            assert_eq!(read.unwrap().at.to_string(), "/Date(0+0530)/");
        }
    }
}

#[test]
fn both_macros_take_type_parameters() {
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    struct Page<B, T> {
        base: B,
        items: Vec<T>,
    }
    subclass!(Page<B, T>);
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    enum Reply<'a, S> {
        Page(Page<Pay, S>),
        Gone { why: &'a str },
    }
    type_hints!(Reply<'a, S>, namespace = "S");

    assert_unchanged::<Page<Object, u8>>(r#"{"x":1,"items":[2]}"#);
    let wire = r#"[{"__type":"Page:#S","id":1,"items":[true]},{"__type":"Gone:#S","why":"old"}]"#;
    assert_eq!(
        json::to_string(&json::from_str::<Vec<Reply<'_, bool>>>(wire).unwrap()).unwrap(),
        wire
    );
}

/// `Class::base` tells this by a type's name, so a change in the compiler or in serde fails here.
#[test]
fn a_deserialize_with_on_base_is_given_the_unknown_members() {
    fn counted<'de, D: Deserializer<'de>>(base: D) -> Result<Object, D::Error> {
        let mut object = Object::deserialize(base)?;
        object.push("count".into(), object.len().into());
        Ok(object)
    }
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Counted {
        #[serde(deserialize_with = "counted")]
        base: Object,
        a: u8,
    }
    subclass!(Counted);
    subclasses!(Above: Counted { b: u8 });

    let wire = r#"{"x":0,"b":2,"y":[],"a":1,"x":3}"#;
    assert_rewritten::<Above>(wire, r#"{"x":0,"y":[],"x":3,"count":3,"a":1,"b":2}"#);
}

#[test]
#[expect(unreachable_patterns, reason = "the derived code has one name twice")]
fn a_member_named_like_base_never_lands_in_another_field() {
    subclasses! {
        #[serde(rename_all = "PascalCase")]
        Before: Pay { #[serde(alias = "Old")] amount: u8, #[serde(rename = "Base")] currency: Option<String>, text: Option<String> }
        #[serde(rename_all = "PascalCase")]
        Last: Pay { #[serde(alias = "Old")] amount: u8, #[serde(rename = "Base")] currency: Option<String> }
        #[serde(rename_all = "PascalCase")]
        After: Pay { amount: u8, #[serde(rename = "Base")] currency: String, #[serde(alias = "Old")] text: Option<String> }
    }

    let wire = r#"{"id":1,"Amount":2,"Base":"EUR"}"#;
    for error in
        [json::from_str::<Before>(wire).unwrap_err(), json::from_str::<Last>(wire).unwrap_err()]
    {
        assert!(error.message().contains("has an `alias`; rename `base`"), "{error}");
    }
    assert_eq!(json::from_str::<After>(wire).unwrap().currency, "EUR");
}
