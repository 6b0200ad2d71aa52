//! A named base, `bound` and `always_hint`, alone and combined.

use serde::{Deserialize, Serialize};
use serde_json_xml::hint::Contracts;
use serde_json_xml::{guard, json, subclass, type_hints};

use crate::helpers::{assert_rewritten, assert_unchanged};

#[derive(Serialize, Deserialize, Default, Debug)]
struct Request {
    user: String,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
struct Signed {
    base: Box<Request>,
    key: u8,
}
subclass!(Signed: Request);

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
struct Paged<'a, T> {
    base: Signed,
    #[serde(default)]
    page: T,
    cursor: &'a str,
}
subclass!(Paged<'a, T>: Signed, bound(T: Default),);

#[derive(Deserialize, Debug)]
#[serde(remote = "Self")]
struct Search<'a, T: Default> {
    #[serde(borrow)]
    base: Paged<'a, T>,
    text: String,
}
guard!(subclass Deserialize for Search<'a, T>: Paged<'a, T>, hint = "Search:#S", bound(T: Default), known_member = true);

#[test]
fn an_inherited_field_is_read_and_changed_at_any_depth() {
    let text = r#"{"user":"ann","key":1,"cursor":"c","text":"t"}"#;
    let mut search: Search<'_, u8> = json::from_str(text).unwrap();
    assert_eq!((&*search.user, search.key, search.page, &*search.text), ("ann", 1, 0, "t"));
    search.user = "bo".into();
    search.page = 2;
    assert_eq!(
        json::to_string(&search.base).unwrap(),
        r#"{"user":"bo","key":1,"page":2,"cursor":"c"}"#
    );
}

#[test]
fn the_options_on_both_sides_of_a_bound_hold() {
    let error = |text| json::from_str::<Search<'_, u8>>(text).unwrap_err().message();
    assert_eq!(error(r#"{"__type":"A:#S"}"#), "the object's hint is `A:#S`, expected `Search:#S`");
    assert!(error(r#"{"x":1}"#).contains("none that its type knows"));
}

#[test]
fn a_generic_class_with_defaults_works_under_each_macro() {
    #[derive(Serialize, Deserialize, Default)]
    #[serde(remote = "Self", default)]
    struct Page<T, U: Ord> {
        item: T,
        rank: U,
    }
    guard!(Page<T, U>, bound(T: Default, U: Default + Ord));

    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    enum Reply<T> {
        Found {
            #[serde(default)]
            item: T,
        },
    }
    type_hints!(Reply<T>, bound(T: Default), namespace = "S");

    assert_rewritten::<Page<u8, u8>>(r#"{"rank":1}"#, r#"{"item":0,"rank":1}"#);
    assert_rewritten::<Reply<u8>>(r#"{"__type":"Found:#S"}"#, r#"{"__type":"Found:#S","item":0}"#);
}

#[test]
fn always_hint_writes_the_hint_of_the_base_however_that_is_named() {
    macro_rules! check {
        ($written:expr, $($options:tt)*) => {{
            #[derive(Serialize, Deserialize)]
            #[serde(remote = "Self")]
            enum Any { City { size: u8 }, Capital }
            type_hints!(Any, $($options)*);
            assert_rewritten::<Any>(r#"{"size":1}"#, $written);
            assert_rewritten::<Any>(HINTED, $written);
            assert_unchanged::<Any>(r#"{"__type":"Capital:#S"}"#);
        }};
    }
    const HINTED: &str = r#"{"__type":"City:#S","size":1}"#;
    check!(HINTED, always_hint = true, namespace = "S", base = City);
    check!(HINTED, namespace = "S", base = "City", always_hint = true);
    check!(HINTED, resolver = Contracts::new().namespace("S").base("City"), always_hint = true);
    check!(r#"{"size":1}"#, namespace = "S", base = City, always_hint = false);
}
