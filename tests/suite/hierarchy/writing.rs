//! The third law in writing: a wrapper changes nothing, around the serializer, a base or a variant.

use std::cell::Cell;
use std::collections::BTreeMap;

use fastrand::Rng;
use serde::ser::{SerializeMap, SerializeStruct};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::value::RawValue;
use serde_json_xml::value::Object;
use serde_json_xml::{Value, json, subclass, type_hints, value};

use crate::helpers::subclasses;
use crate::wrappers::{Wrapped, Wrapper, assert_same, written};

subclasses! {
    Open: Object { #[serde(skip_serializing_if = "Option::is_none")] a: Option<u8> }
    #[serde(tag = "__type", rename = "Tagged:#S")]
    Tagged: Open { #[serde(skip_deserializing)] b: u8 }
}

#[derive(Serialize)]
#[serde(remote = "Self")]
struct Above<B> {
    base: B,
    c: u8,
}
subclass!(Serialize for Above<B>);

#[derive(Serialize, Deserialize)]
struct Plain {
    a: Option<u8>,
}

#[derive(Serialize)]
#[serde(remote = "Self")]
enum Any<T> {
    Base(T),
    Sub(T),
}
type_hints!(Serialize for Any<T>, base = Base);

#[derive(Serialize)]
struct Beside<'a, T> {
    #[serde(flatten)]
    inner: T,
    #[serde(flatten)]
    rest: &'a Object,
}

/// Writes `class` in each of the places where the writer must know what its members are. `inside` is
/// put around the class, and `outside` around the whole.
fn in_every_place(
    class: &impl Serialize,
    rest: &Object,
    inside: Wrapper,
    outside: Wrapper,
) -> [Result<(String, String), String>; 7] {
    let class = &Wrapped(inside, class);
    [
        written(&Wrapped(outside, class)),
        written(&Wrapped(outside, Above { base: class, c: 3 })),
        written(&Wrapped(outside, Any::Base(class))),
        written(&Wrapped(outside, Any::Sub(class))),
        written(&Wrapped(outside, Beside { inner: class, rest })),
        written(&Wrapped(outside, Beside { inner: Any::Base(class), rest })),
        written(&Wrapped(outside, Beside { inner: Any::Sub(class), rest })),
    ]
}

fn random_object(rng: &mut Rng) -> String {
    let mut members = vec![
        r#""a":1"#,
        r#""b":2"#,
        r#""c":1.10"#,
        r#""__type":"X""#,
        r#""x y":{"a":1,"__type":2}"#,
    ];
    members[0] = if rng.bool() { members[0] } else { r#""a":null"# };
    rng.shuffle(&mut members);
    format!("{{{}}}", members[..rng.usize(..=members.len())].join(","))
}

#[test]
fn a_wrapper_changes_no_byte_and_no_error() {
    fn check<T: Serialize + serde::de::DeserializeOwned>(rng: &mut Rng) -> usize {
        let class: T = json::from_str(&random_object(rng)).unwrap();
        let rest = json::from_str(&random_object(rng)).unwrap();
        let alone = in_every_place(&class, &rest, Wrapper::None, Wrapper::None);
        for wrapper in Wrapper::ALL {
            for (inside, outside) in
                [(wrapper, Wrapper::None), (Wrapper::None, wrapper), (wrapper, wrapper)]
            {
                for (alone, wrapped) in
                    alone.iter().zip(in_every_place(&class, &rest, inside, outside))
                {
                    assert_same(wrapper, alone, &wrapped);
                }
            }
        }
        alone.iter().filter(|result| result.is_err()).count()
    }
    let rng = &mut Rng::with_seed(22);
    let refused: usize =
        (0..100).map(|_| check::<Open>(rng) + check::<Tagged>(rng) + check::<Plain>(rng)).sum();
    assert!((200..1500).contains(&refused), "{refused} of 2100");
}

#[test]
fn under_a_wrapper_nothing_stale_and_no_false_hint_is_written() {
    let object = |json: &str| json::from_str::<Object>(json).unwrap();
    let late: Open = json::from_str(r#"{"a":null,"__type":"X"}"#).unwrap();
    for wrapper in Wrapper::ALL {
        let stale =
            Beside { inner: Open { base: Object::new(), a: Some(2) }, rest: &object(r#"{"a":1}"#) };
        let hinted =
            Beside { inner: Any::Sub(Plain { a: None }), rest: &object(r#"{"__type":"X"}"#) };
        for (result, start) in [
            (written(&Wrapped(wrapper, stale)), "`a` would be written twice"),
            (written(&Wrapped(wrapper, hinted)), "`__type` would be written twice"),
            (
                written(&Wrapped(wrapper, &late)),
                "a member `__type` that was no hint would be the first",
            ),
        ] {
            assert!(result.unwrap_err().starts_with(start), "{wrapper:?}");
        }
    }
}

#[test]
fn a_base_behind_a_trait_object_writes_no_hint_of_its_own() {
    let tagged: Tagged = json::from_str(r#"{"a":1}"#).unwrap();
    let base: &dyn erased_serde::Serialize = &tagged;
    assert_eq!(json::to_string(&Above { base, c: 3 }).unwrap(), r#"{"a":1,"b":0,"c":3}"#);
}

#[test]
fn a_str_is_written_as_a_string_is() {
    enum Form {
        Map { len: Option<usize> },
        Struct,
    }
    /// A map with the key `c`, or a struct with a `__type`. It gives its text as a `T`.
    struct ByHand<'a, T: ?Sized>(&'a T, Form);
    impl<T: Serialize + ?Sized> Serialize for ByHand<'_, T> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            if let Form::Map { len } = self.1 {
                let mut map = serializer.serialize_map(len)?;
                return map.serialize_entry(self.0, &0).and_then(|()| map.end());
            }
            let mut fields = serializer.serialize_struct("ByHand", 1)?;
            fields.serialize_field("__type", self.0).and_then(|()| fields.end())
        }
    }
    fn results<T: Serialize + ?Sized>(text: &T) -> [Option<String>; 4] {
        [
            json::to_string(&Above { base: ByHand(text, Form::Map { len: Some(1) }), c: 3 }).ok(),
            json::to_string(&Above { base: ByHand(text, Form::Map { len: None }), c: 3 }).ok(),
            json::to_string(&Above { base: ByHand(text, Form::Struct), c: 3 }).ok(),
            json::to_string(&Any::Sub(ByHand(text, Form::Struct))).ok(),
        ]
    }
    let expected = [
        Some(r#"{"c":3}"#),
        None,
        Some(r#"{"__type":"c","c":3}"#),
        Some(r#"{"__type":"Sub","__type":"c"}"#),
    ];
    assert_eq!(results::<str>("c"), expected.map(|it| it.map(str::to_owned)));
    assert_eq!(results::<String>(&"c".into()), results::<str>("c"));
}

#[test]
fn a_variant_refuses_a_struct_with_a_tag() {
    #[derive(Serialize)]
    #[serde(tag = "__type")]
    struct Card {}
    assert_eq!(
        written(&Any::Sub(Card {})).unwrap_err(),
        "the variant `Sub` holds a `__type` of its own"
    );
}

#[test]
fn a_variants_hint_replaces_a_subclasss_tag_under_any_wrapper() {
    let tagged = Tagged { base: Open { base: Object::new(), a: Some(1) }, b: 2 };
    for wrapper in Wrapper::ALL {
        let (json, _) = written(&Any::Sub(Wrapped(wrapper, &tagged))).unwrap();
        assert_eq!(json, r#"{"__type":"Sub","a":1,"b":2}"#, "{wrapper:?}");
    }
}

#[test]
fn a_note_about_one_member_is_not_taken_for_one_about_another() {
    #[derive(Serialize)]
    struct Inside {
        #[serde(with = "serde_json_xml::dotnet::embedded_json")]
        text: BTreeMap<&'static str, u8>,
    }
    let class = Above { base: Inside { text: [("a \"b\"", 1)].into() }, c: 3 };
    let expected = r#"{"text":"{\"a \\\"b\\\"\":1}","c":3}"#;
    assert_eq!(
        [json::to_string(&class).unwrap(), serde_json::to_string(&class).unwrap()],
        [expected; 2]
    );
}

#[test]
fn a_key_that_a_wrapper_renames_is_escaped() {
    serde_with::with_prefix!(odd "1 \"");
    #[derive(Serialize)]
    struct Prefixed<T: Serialize> {
        #[serde(flatten, with = "odd")]
        flat: T,
        #[serde(with = "odd")]
        nested: T,
    }
    fn check<T: Serialize>(class: &T, members: &str) {
        let expected = format!(r#"{{{members},"nested":{{{members}}}}}"#);
        let (json, xml) = written(&Prefixed { flat: class, nested: class }).unwrap();
        assert_eq!(json, expected);
        assert_eq!(serde_json_xml::from_str::<Value>(&xml).unwrap().to_string(), expected);
    }
    let class = Above { base: Plain { a: Some(1) }, c: 3 };
    check(&class, r#""1 \"a":1,"1 \"c":3"#);
    check(&Any::Sub(class), r#""1 \"__type":"Sub","1 \"a":1,"1 \"c":3"#);
}

#[test]
fn showing_a_value_never_panics() {
    let late: Open = json::from_str(r#"{"a":1,"__type":"X"}"#).unwrap();
    let value = Value::Object(late.base);
    assert_eq!(
        [value.to_string(), format!("{value:#}")],
        [r#"{"__type":"X"}"#, "{\n  \"__type\": \"X\"\n}"]
    );
}

#[derive(Serialize)]
struct RestFirst<T> {
    #[serde(flatten)]
    rest: Value,
    #[serde(flatten)]
    inner: T,
}

fn above(a: u8) -> Above<Plain> {
    Above { base: Plain { a: Some(a) }, c: 3 }
}

#[test]
fn a_fields_note_does_not_hide_a_stale_member_inside_its_value() {
    #[derive(Serialize)]
    struct Holder<T> {
        held: T,
    }
    let held = || Holder { held: RestFirst { rest: value!({"a": 1}), inner: above(2) } };
    for result in [written(&Above { base: held(), c: 3 }), written(&Any::Sub(held()))] {
        assert!(result.unwrap_err().starts_with("`a` would be written twice"));
    }
}

#[test]
fn a_stale_member_is_refused_in_a_base_too() {
    let rest = json::from_str::<Object>(r#"{"a":1}"#).unwrap();
    let inner = || Open { base: Object::new(), a: Some(2) };
    for result in [
        written(&Above { base: Beside { inner: inner(), rest: &rest }, c: 3 }),
        written(&Above { base: RestFirst { rest: value!({"a": 1}), inner: inner() }, c: 3 }),
    ] {
        assert!(result.unwrap_err().starts_with("`a` would be written twice"));
    }
    let base = RestFirst { rest: value!({"b": 1}), inner: inner() };
    assert_eq!(json::to_string(&Above { base, c: 3 }).unwrap(), r#"{"b":1,"a":2,"c":3}"#);

    let late = r#"{"a":1,"__type":"X"}"#;
    let inner: Open = json::from_str(late).unwrap();
    let base = RestFirst { rest: value!({"b": 1}), inner };
    assert_eq!(
        json::to_string(&Above { base, c: 3 }).unwrap(),
        r#"{"b":1,"a":1,"__type":"X","c":3}"#
    );
}

#[test]
fn a_stale_member_is_refused_among_a_million_keys() {
    #[derive(Serialize)]
    struct Around {
        #[serde(flatten)]
        before: Keys,
        #[serde(flatten)]
        inner: Above<Plain>,
        #[serde(flatten)]
        after: Keys,
    }
    /// So many numbers as keys, and then one more key.
    struct Keys(u32, &'static str);
    impl Serialize for Keys {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let keys = (0..self.0).map(|it| it.to_string()).chain([self.1.to_owned()]);
            serializer.collect_map(keys.map(|key| (key, 0)))
        }
    }
    let write = |before, after| {
        json::to_writer(std::io::sink(), &Around { before, inner: above(1), after })
            .map_err(|error| error.message()[..26].to_owned())
    };
    let twice = |key| Err(format!("`{key}` would be written twice"));
    assert_eq!(write(Keys(999_999, "c"), Keys(0, "y")), twice("c"));
    assert_eq!(write(Keys(2000, "x"), Keys(1_000_001, "a")), twice("a"));
    assert_eq!(write(Keys(2000, "x"), Keys(2000, "x")), Ok(()));
}

#[test]
fn a_raw_value_is_not_a_base() {
    subclasses!(Sub: Box<RawValue> { a: u8 });
    let refusal = "the `base` of a subclass must be a struct, another subclass or a map";
    let sub = Sub { base: RawValue::from_string(r#"{"b":1}"#.into()).unwrap(), a: 2 };
    let expected = format!("{refusal}, but is a serde_json number or `RawValue`");
    assert_eq!(written(&sub).unwrap_err(), expected);
    assert_eq!(serde_json::to_string(&sub).unwrap_err().to_string(), expected);
    assert_eq!(json::from_str::<Sub>(r#"{"b":1,"a":2}"#).unwrap_err().message(), refusal);
}

#[test]
fn the_keys_of_a_map_count_for_neither_the_one_around_it_nor_one_inside() {
    #[derive(Serialize)]
    struct Outer<T> {
        #[serde(flatten)]
        first: Value,
        nested: T,
        #[serde(flatten)]
        last: Above<Plain>,
    }
    let nested = RestFirst { rest: value!({"c": 0}), inner: Any::Base(BTreeMap::from([("a", 0)])) };
    assert_eq!(
        json::to_string(&Outer { first: value!({"x": 0}), nested, last: above(1) }).unwrap(),
        r#"{"x":0,"nested":{"c":0,"a":0},"a":1,"c":3}"#
    );
    let around = RestFirst {
        rest: value!({"a": 0}),
        inner: BTreeMap::from([("in", RestFirst { rest: value!({"x": 0}), inner: above(1) })]),
    };
    assert_eq!(json::to_string(&around).unwrap(), r#"{"a":0,"in":{"x":0,"a":1,"c":3}}"#);
}

#[test]
fn a_subclass_and_a_hint_take_no_more_allocations_than_a_struct() {
    fn allocations(value: &impl Serialize) -> u64 {
        json::to_string(value).unwrap();
        allocation_counter::measure(|| drop(json::to_string(value).unwrap())).count_total
    }
    let plain = allocations(&Plain { a: None });
    assert_eq!([allocations(&above(1)), allocations(&Any::Sub(above(1)))], [plain; 2]);
}

#[test]
fn each_of_many_variants_has_its_own_hint_every_time() {
    macro_rules! many {
        ($($variant:ident)*) => {
            #[derive(Serialize)]
            #[serde(remote = "Self")]
            enum Many { $($variant),* }
            type_hints!(Serialize for Many, namespace = "S");
            for _ in 0..2 {
                $(assert_eq!(json::to_string(&Many::$variant).unwrap(), concat!(r#"{"__type":""#, stringify!($variant), r#":#S"}"#));)*
            }
        };
    }
    many!(
        A B C D E F G H I J K L M N O P Q R S T U V W X Y Z
        Aa Ab Ac Ad Ae Af Ag Ah Ai Aj Ak Al Am An Ao Ap Aq Ar As At Au Av Aw Ax Ay Az
        Ba Bb Bc Bd Be Bf Bg Bh Bi Bj Bk Bl Bm Bn Bo Bp
    );
}

#[test]
fn an_enum_in_an_untagged_variant_has_its_own_hints() {
    #[derive(Serialize)]
    enum Inner {
        Cash,
    }
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    enum Outer {
        Card,
        #[serde(untagged)]
        More(Inner),
    }
    type_hints!(Serialize for Outer, namespace = "S");
    assert_eq!(
        json::to_string(&[Outer::Card, Outer::More(Inner::Cash), Outer::Card]).unwrap(),
        r#"[{"__type":"Card:#S"},{"__type":"Cash:#S"},{"__type":"Card:#S"}]"#
    );
}

#[test]
fn a_namespace_that_is_no_literal_is_asked_for_each_time() {
    thread_local!(static NAMESPACE: Cell<&'static str> = const { Cell::new("") });
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    enum Versioned {
        A,
    }
    type_hints!(Serialize for Versioned, namespace = NAMESPACE.get());
    for namespace in ["V1", "V2"] {
        NAMESPACE.set(namespace);
        assert_eq!(
            json::to_string(&Versioned::A).unwrap(),
            format!(r#"{{"__type":"A:#{namespace}"}}"#)
        );
    }
}
