//! The errors that a newcomer meets first each name their cure.

use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::time::{Duration, SystemTime};

use serde::de::{Error, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json_xml::{dotnet, json};

use crate::helpers::{assert_refused, assert_unchanged, read_every_way};

const DICTIONARY: &str = r#"the array is a .NET dictionary, so read it as a `dotnet::Dictionary<M>`, or with `#[serde(with = "serde_json_xml::dotnet::dictionary")]`"#;
const DATE: &str = r#"the string is a .NET date, so read it as a `dotnet::DateTime`, or with `#[serde(with = "serde_json_xml::dotnet::date_time")]`"#;
const SPAN: &str = r#"the string is a .NET `TimeSpan`, so read it as a `dotnet::TimeSpan`, or with `#[serde(with = "serde_json_xml::dotnet::time_span")]`"#;

/// Refuses a string in words of its own, as a date library does. chrono and jiff ask for a string, and
/// time asks for any value.
#[derive(Debug)]
struct Picky<const ASKS_FOR_ANY: bool>;

impl<'de, const ASKS_FOR_ANY: bool> Deserialize<'de> for Picky<ASKS_FOR_ANY> {
    fn deserialize<D: Deserializer<'de>>(value: D) -> Result<Self, D::Error> {
        if ASKS_FOR_ANY { value.deserialize_any(Self) } else { value.deserialize_str(Self) }
    }
}

impl<const ASKS_FOR_ANY: bool> Visitor<'_> for Picky<ASKS_FOR_ANY> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a date")
    }

    fn visit_str<E: Error>(self, _: &str) -> Result<Self, E> {
        Err(E::custom("refused"))
    }
}

#[test]
fn a_map_that_gets_pairs_is_told_of_dictionary() {
    type Maps = BTreeMap<String, BTreeMap<String, u8>>;
    let plain = "invalid type: array, expected a map";
    for pairs in [
        r#"[{"Key":"a","Value":1}]"#,
        r#"[{"key":"a","value":1},{"key":"b","value":2}]"#,
        r#"[{"__type":"Pair","Value":[{}],"Key":"a"}]"#,
    ] {
        assert_refused::<Maps>(
            &format!(r#"{{"m":{pairs},"n":1}}"#),
            &format!("{plain}; {DICTIONARY}"),
            "$.m",
        );
    }
    for other in ["[]", "[1]", "[{}]", r#"[{"Id":{"Key":1}},2]"#, r#"[["Key"]]"#] {
        assert_refused::<Maps>(&format!(r#"{{"m":{other}}}"#), plain, "$.m");
    }
    let error = json::from_str::<Maps>("{\"m\": [\n{\"Key\":1}]}").unwrap_err();
    assert_eq!((error.line(), error.column()), (1, 7));
}

#[test]
fn a_date_type_that_gets_dotnets_date_is_told_of_date_time() {
    let date = r#""\/Date(5)\/""#;
    let of_std = format!(r#"invalid type: string "/Date(5)/", expected struct SystemTime; {DATE}"#);
    assert_refused::<SystemTime>(date, &of_std, "$");
    assert_refused::<Picky<false>>(date, &format!("refused; {DATE}"), "$");
    assert_refused::<Picky<true>>(date, &format!("refused; {DATE}"), "$");
    for other in ["2020-13-01", "/Date(5", "(5)/"] {
        assert_refused::<Picky<false>>(&format!("\"{other}\""), "refused", "$");
    }
}

#[test]
fn a_duration_that_gets_dotnets_span_is_told_of_time_span() {
    let of_std = format!(r#"invalid type: string "PT2H", expected struct Duration; {SPAN}"#);
    assert_refused::<Duration>(r#""PT2H""#, &of_std, "$");
    for span in ["P1D", "-P1DT2H3M4.005S"] {
        assert_refused::<Picky<false>>(&format!("\"{span}\""), &format!("refused; {SPAN}"), "$");
    }
    for other in ["P", "PTS", "PAID", "P12", "2H"] {
        assert_refused::<Picky<false>>(&format!("\"{other}\""), "refused", "$");
    }
}

#[test]
fn our_own_types_are_not_told_of_themselves() {
    let message = "the value is out of range for a .NET date, which lies in the years 1 to 9999";
    assert_refused::<dotnet::DateTime>(r#""\/Date(253402300800000)\/""#, message, "$");
    let message = "the value is out of range for a .NET TimeSpan";
    assert_refused::<dotnet::TimeSpan>(r#""P99999999D""#, message, "$");
}

#[test]
fn a_closed_struct_that_refuses_its_own_hint_is_told_of_guard_and_that_works() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(tag = "__type", rename = "Card:#Shop", deny_unknown_fields)]
    struct Card {
        id: u8,
    }
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self", tag = "__type", rename = "Card:#Shop", deny_unknown_fields)]
    struct Guarded {
        id: u8,
    }
    serde_json_xml::guard!(Guarded, hint = "Card:#Shop");

    let own = json::to_string(&Card { id: 1 }).unwrap();
    let message = r#"unknown field `__type`, expected `id`; this member is the object's type hint, which `deny_unknown_fields` refuses even beside `tag = "__type"`; to accept it, give the struct `#[serde(remote = "Self")]` and `guard!`, as in `guard!(Card, hint = "Card:#Shop")`"#;
    for result in read_every_way::<Card>(&own) {
        assert_eq!(result.unwrap_err().message(), message);
    }
    assert_refused::<Card>(r#"{"type":1}"#, "unknown field `type`, expected `id`", "$.type");
    assert_unchanged::<Guarded>(&own);
}
