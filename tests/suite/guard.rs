//! `guard!` and `Guard`.

use serde::de::value::{Error as ValueError, MapDeserializer};
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{DataContract, from_hinted_value};
use serde_json_xml::guard::Guard;
use serde_json_xml::{guard, json, type_hints};

use crate::helpers::read_every_way;

#[derive(Serialize, Deserialize, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
struct G {
    a: u8,
}
guard!(G, hint = "G:#S", known_member = true);

impl DataContract for G {
    const HINT: &'static str = "G:#S";
}

#[derive(Serialize, Deserialize, Debug, Default, PartialEq)]
#[serde(default)]
struct Plain {
    a: u8,
}

#[derive(Deserialize, Debug, Default, PartialEq)]
#[serde(remote = "Self", default)]
struct H {
    base: Plain,
}
guard!(subclass Deserialize for H, hint = "H:#S", known_member = true);

#[derive(Deserialize, Debug, PartialEq)]
#[serde(remote = "Self")]
enum Any {
    Base(G),
    G(G),
    H(H),
}
type_hints!(Deserialize for Any, namespace = "S", base = Base, late_hints = true);

const NONE_IS_KNOWN: &str = "the object has members, such as `new`, but none that its type knows";

#[test]
fn the_right_hint_counts_as_a_known_member_wherever_the_type_is_read() {
    for text in [r#"{"__type":"G:#S","new":1}"#, r#"{"new":1,"__type":"G:#S"}"#] {
        assert!(read_every_way::<G>(text).into_iter().all(|read| read.unwrap() == G::default()));
        for read in
            read_every_way::<Any>(text).into_iter().chain([Ok(serde_json::from_str(text).unwrap())])
        {
            assert_eq!(read.unwrap(), Any::G(G::default()));
        }
        assert_eq!(from_hinted_value::<G>(&text.parse().unwrap()).unwrap(), G::default());
        assert_eq!(json::from_str::<Any>(&text.replace('G', "H")).unwrap(), Any::H(H::default()));
    }
}

#[test]
fn a_hint_that_an_enum_has_read_counts_for_a_guard_inside_another() {
    fn guarded<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<G, D::Error> {
        let guard = Guard::new().hint("G:#S").known_member(true);
        <G as Deserialize>::deserialize(guard.around(deserializer))
    }

    #[derive(Deserialize, Debug, PartialEq)]
    #[serde(remote = "Self")]
    enum Twice {
        G(#[serde(deserialize_with = "guarded")] G),
    }
    type_hints!(Deserialize for Twice, namespace = "S");

    for read in read_every_way::<Twice>(r#"{"__type":"G:#S","new":1}"#) {
        assert_eq!(read.unwrap(), Twice::G(G::default()));
    }
}

#[test]
fn with_no_hint_a_member_must_be_known_in_an_enum_too() {
    assert_eq!(json::from_str::<G>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::from_str::<Any>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::from_str::<Any>(r#"{"new":1,"a":2}"#).unwrap(), Any::Base(G { a: 2 }));

    let of_plain_keys = |key| {
        <G as Deserialize>::deserialize(MapDeserializer::<_, ValueError>::new(
            [(key, 2_u8)].into_iter(),
        ))
    };
    assert_eq!(of_plain_keys("a"), Ok(G { a: 2 }));
    assert_eq!(of_plain_keys("new").unwrap_err().to_string(), NONE_IS_KNOWN);
}

#[test]
fn a_guard_takes_the_forms_of_the_other_macros() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Page<'a, T> {
        name: Option<&'a str>,
        items: Option<T>,
    }
    guard!(Page<'a, T>, known_member = true);

    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Read<T> {
        base: Plain,
        b: Option<T>,
    }
    guard!(Deserialize for subclass Read<T>, known_member = true,);

    #[derive(Serialize)]
    #[serde(remote = "Self")]
    struct Written {
        a: u8,
    }
    guard!(Serialize for Written);

    let text = r#"{"name":"a","items":1}"#;
    assert_eq!(json::to_string(&json::from_str::<Page<u8>>(text).unwrap()).unwrap(), text);
    assert_eq!(json::from_str::<Page<u8>>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    let read = json::from_str::<Read<u8>>(r#"{"b":2,"a":1}"#).unwrap();
    assert_eq!((read.base.a, read.b), (1, Some(2)));
    assert_eq!(json::from_str::<Read<u8>>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::to_string(&Written { a: 1 }).unwrap(), r#"{"a":1}"#);
}

#[test]
fn a_struct_may_be_an_array_in_a_binary_format() {
    let bytes = postcard::to_allocvec(&G { a: 2 }).unwrap();
    assert_eq!(postcard::from_bytes::<G>(&bytes).unwrap(), G { a: 2 });
    assert!(serde_json::from_str::<G>("[2]").unwrap_err().to_string().contains("invalid type"));
}

#[test]
fn a_hint_may_spell_its_namespace_in_full_but_names_no_other_class() {
    let read = |hint: &str| {
        json::from_str::<G>(&format!(r#"{{"a":2,"__type":"{hint}"}}"#)).map_err(|it| it.message())
    };
    assert_eq!(read("G:http://schemas.datacontract.org/2004/07/S"), Ok(G { a: 2 }));
    for other in ["H:#S", "G:#T", "G"] {
        assert_eq!(read(other), Err(format!("the object's hint is `{other}`, expected `G:#S`")));
    }
}

#[test]
fn two_hints_of_ordinary_length_are_shown_whole() {
    const HINT: &str = "Order:#Company.Product.Services.Contracts.Ordering.Version1";
    let other = HINT.replace('1', "2");
    let object = serde_json_xml::value!({"__type": other});
    assert_eq!(
        Plain::deserialize(Guard::new().hint(HINT).around(&object)).unwrap_err().message(),
        format!("the object's hint is `{other}`, expected `{HINT}`")
    );
}

#[test]
fn a_guard_checks_only_what_it_is_asked_to() {
    let guards = [Guard::new(), Guard::new().hint("G:#S"), Guard::new().known_member(true)];
    for (text, expected) in [
        ("{}", [true, true, true]),
        (r#"{"new":1}"#, [true, true, false]),
        (r#"{"a":1,"new":1}"#, [true, true, true]),
        (r#"{"__type":"H:#S","a":1}"#, [true, false, true]),
    ] {
        let is_read = |guard: Guard| {
            Plain::deserialize(guard.around(&mut json::Deserializer::from_str(text))).is_ok()
        };
        assert_eq!(guards.map(is_read), expected, "{text}");
    }
}

#[test]
fn a_guard_keeps_what_the_type_says_that_it_expects() {
    let (guard, value) = (Guard::new(), serde_json_xml::value!(true));
    for (error, expected) in [
        (Vec::<u8>::deserialize(guard.around(&value)).unwrap_err(), "a sequence"),
        (Plain::deserialize(guard.around(&value)).unwrap_err(), "struct Plain"),
    ] {
        assert_eq!(error.message(), format!("invalid type: boolean `true`, expected {expected}"));
    }
}

#[test]
fn a_guard_keeps_the_formats_choice_of_text_or_bytes() {
    use std::net::Ipv4Addr;

    use serde_test::{Configure, Token, assert_de_tokens};

    #[derive(Deserialize, Debug, PartialEq)]
    #[serde(remote = "Self")]
    struct Host {
        ip: Ipv4Addr,
    }
    guard!(Deserialize for Host, known_member = true);

    let ip = Ipv4Addr::LOCALHOST;
    assert_eq!(json::from_str::<Host>(r#"{"ip":"127.0.0.1"}"#).unwrap(), Host { ip });
    let start = [Token::Struct { name: "Host", len: 1 }, Token::Str("ip"), Token::Tuple { len: 4 }];
    let tokens = [&start[..], &[127, 0, 0, 1].map(Token::U8), &[Token::TupleEnd, Token::StructEnd]];
    assert_de_tokens(&Host { ip }.compact(), &tokens.concat());
}

#[test]
fn a_guard_passes_on_the_length_of_an_array_or_an_object() {
    use serde::de::value::SeqDeserializer;
    use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};

    struct Length;
    impl<'de> Visitor<'de> for Length {
        type Value = Option<usize>;

        fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("an array or an object")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
            let length = items.size_hint();
            while items.next_element::<u8>()?.is_some() {}
            Ok(length)
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            let length = map.size_hint();
            while map.next_entry::<u8, u8>()?.is_some() {}
            Ok(length)
        }
    }
    let array = SeqDeserializer::<_, ValueError>::new(0..3_u8);
    let object = MapDeserializer::<_, ValueError>::new((0..3_u8).zip(0..3_u8));
    assert_eq!(Guard::new().around(array).deserialize_seq(Length), Ok(Some(3)));
    assert_eq!(Guard::new().around(object).deserialize_map(Length), Ok(Some(3)));
}

#[test]
fn a_known_member_may_be_in_a_base_that_keeps_or_awaits_the_others() {
    #[derive(Deserialize, Debug, Default)]
    #[serde(remote = "Self", default)]
    struct Kept {
        base: serde_json_xml::value::Object,
        a: u8,
    }
    guard!(subclass Deserialize for Kept, known_member = true);

    let kept = json::from_str::<Kept>(r#"{"new":1,"a":2}"#).unwrap();
    assert_eq!((kept.a, kept.base.len()), (2, 1));
    assert_eq!(json::from_str::<Kept>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
    assert_eq!(json::from_str::<H>(r#"{"new":1,"a":2}"#).unwrap().base.a, 2);
    assert_eq!(json::from_str::<H>(r#"{"new":1}"#).unwrap_err().message(), NONE_IS_KNOWN);
}

#[test]
fn a_known_member_may_be_at_any_level_of_a_hierarchy_in_any_order() {
    #[derive(Deserialize, Debug, Default)]
    #[serde(remote = "Self", default)]
    struct Middle {
        base: Plain,
        b: u8,
    }
    guard!(subclass Deserialize for Middle);
    #[derive(Deserialize, Debug, Default)]
    #[serde(remote = "Self", default)]
    struct Leaf {
        base: Middle,
        c: u8,
    }
    guard!(subclass Deserialize for Leaf, known_member = true);

    for (text, expected) in [
        (r#"{"a":1,"new":0}"#, Some([1, 0, 0])),
        (r#"{"b":2,"new":0}"#, Some([0, 2, 0])),
        (r#"{"new":0,"b":2}"#, Some([0, 2, 0])),
        (r#"{"c":3,"new":0}"#, Some([0, 0, 3])),
        (r#"{"new":0,"c":3}"#, Some([0, 0, 3])),
        (r#"{"c":3,"b":2,"a":1}"#, Some([1, 2, 3])),
        (r#"{"new":0,"newer":0}"#, None),
    ] {
        for read in read_every_way::<Leaf>(text) {
            assert_eq!(read.ok().map(|it| [it.base.base.a, it.base.b, it.c]), expected, "{text}");
        }
    }
}
