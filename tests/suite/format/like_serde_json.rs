//! The law: a value's XML holds the same JSON that serde_json writes, and reads back as the value.

use std::collections::BTreeMap;
use std::fmt::Debug;

use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json_xml::{
    from_reader, from_str, json, json_to_xml, to_string, to_string_pretty, to_writer, type_hints,
    xml_to_json,
};

use crate::random;

#[derive(Serialize, Deserialize, PartialEq, Debug)]
enum External {
    Unit,
    Integers(i8, u16, i64, u64),
    Float(f64),
    Char(char),
    Text(String),
    Bytes(#[serde(with = "serde_bytes")] Vec<u8>),
    Maybe(Option<Box<External>>),
    List(Vec<External>),
    #[serde(rename = "not a name")]
    Keys {
        numbers: BTreeMap<i32, bool>,
        strings: BTreeMap<String, External>,
    },
    Any(Value),
    Internal(Internal),
    Adjacent(Adjacent),
    Untagged(Untagged),
    Hooked(Hooked),
    Flat(Flat),
    Subclass(Box<Subclass>),
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(tag = "__type")]
enum Internal {
    #[serde(rename = "Leaf:#Tree")]
    Leaf,
    Branch {
        child: Box<External>,
    },
    #[serde(other)]
    Other,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(tag = "kind", content = "value")]
enum Adjacent {
    Leaf,
    Branch(String, Box<External>),
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(untagged)]
enum Untagged {
    Flag(bool),
    Integer(i64),
    Text(String),
    Hooked(Hooked),
    Nothing,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
enum Hooked {
    Base { text: String },
    Leaf,
    Branch { child: Box<External> },
    Subclass(Box<Subclass>),
}
type_hints!(Hooked, namespace = "Tree", base = Base);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Base {
    #[serde(skip_serializing_if = "Option::is_none")]
    remark: Option<String>,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
struct Subclass {
    base: Base,
    child: External,
    open: Open,
}
serde_json_xml::subclass!(Subclass);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
enum Open {
    Leaf,
    #[serde(rename = "$other")]
    Other(serde_json_xml::Value),
}
type_hints!(Open, namespace = "Tree");

fn subclass(rng: &mut Rng, depth: usize) -> Subclass {
    let other = Open::Other(serde_json_xml::to_value(random::value(rng, depth)).unwrap());
    Subclass {
        base: Base { remark: rng.bool().then(|| random::string(rng)) },
        child: external(rng, depth),
        open: if rng.u8(..4) == 0 { Open::Leaf } else { other },
    }
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Flat {
    #[serde(flatten)]
    hooked: Hooked,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

fn hooked(rng: &mut Rng, depth: usize) -> Hooked {
    match rng.u8(..4) {
        0 => Hooked::Base { text: random::string(rng) },
        1 => Hooked::Leaf,
        2 => Hooked::Subclass(subclass(rng, depth).into()),
        _ => Hooked::Branch { child: external(rng, depth).into() },
    }
}

fn external(rng: &mut Rng, depth: usize) -> External {
    let below = depth.saturating_sub(1);
    let len = rng.usize(..3);
    match rng.u8(..if depth == 0 { 10 } else { 23 }) {
        0 => External::Unit,
        1 => External::Integers(rng.i8(..), rng.u16(..), rng.i64(..) >> rng.u32(..64), rng.u64(..)),
        2 => External::Float(random::float(rng)),
        3 => External::Char(rng.char(..)),
        4 => External::Text(random::string(rng)),
        5 => External::Bytes(random::string(rng).into_bytes()),
        6 => External::Internal(if rng.bool() { Internal::Leaf } else { Internal::Other }),
        7 => External::Adjacent(Adjacent::Leaf),
        8 => External::Untagged(match rng.u8(..4) {
            0 => Untagged::Flag(rng.bool()),
            1 => Untagged::Integer(rng.i64(..)),
            2 => Untagged::Text(random::pick(rng, &["", "1", "true", "null"]).into()),
            _ => Untagged::Nothing,
        }),
        9 | 10 => External::Any(random::value(rng, depth)),
        11 => External::Maybe(rng.bool().then(|| external(rng, below).into())),
        12 | 13 => External::List((0..len).map(|_| external(rng, below)).collect()),
        14 | 15 => External::Keys {
            numbers: (0..len).map(|_| (rng.i32(..), rng.bool())).collect(),
            strings: (0..len).map(|_| (random::key(rng), external(rng, below))).collect(),
        },
        16 => External::Internal(Internal::Branch { child: external(rng, below).into() }),
        17 => {
            External::Adjacent(Adjacent::Branch(random::string(rng), external(rng, below).into()))
        }
        18 => External::Untagged(Untagged::Hooked(hooked(rng, below))),
        19 => External::Flat(Flat {
            hooked: hooked(rng, below),
            note: rng.bool().then(|| random::string(rng)),
        }),
        20 => External::Subclass(subclass(rng, below).into()),
        _ => External::Hooked(hooked(rng, below)),
    }
}

/// Returns whether the value comes back through serde_json, and so had to through us.
fn assert_law<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) -> bool {
    let (json, xml) = (serde_json::to_string(value).unwrap(), to_string(value).unwrap());
    let converted = xml_to_json(&xml).unwrap();
    assert_eq!(serde_json::from_str::<Value>(&converted).unwrap().to_string(), json);
    assert_eq!(json::to_string(value).unwrap(), converted);
    assert_eq!(json_to_xml(&converted).unwrap(), xml);
    let mut streamed = Vec::new();
    to_writer(&mut streamed, value).unwrap();
    assert_eq!(streamed, xml.as_bytes());

    let comes_back = serde_json::from_str::<T>(&json).is_ok_and(|back| back == *value);
    if comes_back {
        assert_eq!(&from_str::<T>(&xml).unwrap(), value);
        assert_eq!(&json::from_str::<T>(&converted).unwrap(), value);
        assert_eq!(&from_reader::<_, T>(xml.as_bytes()).unwrap(), value);
        assert_eq!(&from_str::<T>(&to_string_pretty(value).unwrap()).unwrap(), value);
    }
    comes_back
}

#[test]
fn the_law_holds_for_random_values_with_every_serde_attribute() {
    let rng = &mut Rng::with_seed(2);
    let came_back = (0..5000).filter(|_| assert_law(&external(rng, 4))).count();
    assert!(came_back > 4500, "only {came_back} values were read back");
}

#[test]
fn floats_come_back_bit_for_bit() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..20_000 {
        let narrow =
            Some(f32::from_bits(rng.u32(..))).filter(|float| !float.is_nan()).unwrap_or(-0.0);
        let wide = random::float(rng);
        let back: (f32, f64) = from_str(&to_string(&(narrow, wide)).unwrap()).unwrap();
        assert_eq!((back.0.to_bits(), back.1.to_bits()), (narrow.to_bits(), wide.to_bits()));
    }
}

#[test]
fn every_character_comes_back_in_a_value_a_key_and_a_hint() {
    let all: Vec<char> = ('\0'..=char::MAX).collect();
    for run in
        all.chunks(1).take(0x400).chain(all.chunks(1000).step_by(10 / crate::random::rounds(10)))
    {
        let text: String = run.iter().collect();
        assert!(assert_law(&serde_json::json!({ "__type": text, &text: text })));
    }
}

#[test]
fn short_decimals_and_integers_of_every_length_are_read_as_the_standard_library_reads_them() {
    let rng = &mut Rng::with_seed(12);
    let read = |text: &str| format!(r#"<root type="number">{text}</root>"#);
    for _ in 0..20_000 {
        let integer = rng.i64(..) >> rng.u32(..64);
        assert_eq!(from_str::<i64>(&read(&integer.to_string())).unwrap(), integer);
        let decimal =
            format!("{}.{:02$}", integer >> 44, rng.u32(..) >> rng.u32(8..32), rng.usize(..7));
        assert_eq!(
            from_str::<f64>(&read(&decimal)).unwrap().to_bits(),
            decimal.parse::<f64>().unwrap().to_bits()
        );
    }
}
