//! Building and changing values: `value!` and `Object`.

use serde_json_xml::value::{Entry, Object};
use serde_json_xml::{Value, from_value, value};

fn object(json: &str) -> Object {
    serde_json_xml::json::from_str(json).unwrap()
}

#[test]
fn the_macro_has_the_syntax_of_serde_jsons() {
    macro_rules! assert_alike {
        ($($tokens:tt)+) => {
            assert_eq!(value!($($tokens)+).to_string(), serde_json::json!($($tokens)+).to_string());
        };
    }
    let (key, list) = (String::from("k"), vec![1, 2]);
    assert_alike!(null);
    assert_alike!(-1.5);
    assert_alike!([]);
    assert_alike!([null, -1, [{}], list.len() + 1, list, if list.is_empty() { 1 } else { 2 },]);
    assert_alike!({ "a": null, "b": -1, key.clone(): [list[0], {"c": true}], (key.repeat(2)): Some(()), });
    assert_alike!({ "a": 1, "a": list.iter().map(|n| n * 2).collect::<Vec<_>>(), &key[..]: {} });
    assert_eq!("[1.10]".parse::<Value>().unwrap(), value!(["1.10".parse::<Value>().unwrap()]));
}

#[test]
fn entries_and_the_rest_work_as_in_serde_json() {
    let mut stock = Object::with_capacity(4);
    stock.entry("a").or_insert(1.into());
    stock.entry("a").and_modify(|n| *n = 2.into()).or_insert_with(|| unreachable!());
    let mut more = object(r#"{"__type":"T","b":3,"a":4}"#);
    stock.append(&mut more);
    assert_eq!((&stock, more.len()), (&object(r#"{"__type":"T","a":4,"b":3}"#), 0));
    let Entry::Occupied(hint) = stock.entry("__type") else { panic!() };
    assert_eq!(hint.remove(), "T");
    stock.values_mut().for_each(|n| *n = value!([n]));
    assert_eq!(stock.clone().into_values().collect::<Value>(), value!([[4], [3]]));
    stock.clear();
    assert!(stock.is_empty());
}

#[test]
fn sorting_leaves_the_hint_first_and_makes_none() {
    for (before, after) in [
        (
            r#"{"__type":"T","b":2,"A":{"z":0,"y":0},"b":1}"#,
            r#"{"__type":"T","A":{"y":0,"z":0},"b":2,"b":1}"#,
        ),
        (r#"{"b":1,"a":1,"__type":"T"}"#, r#"{"a":1,"__type":"T","b":1}"#),
    ] {
        let mut value: Value = before.parse().unwrap();
        value.sort_all_objects();
        assert_eq!(value.to_string(), after);
    }
}

#[test]
fn a_long_object_behaves_as_a_plain_list_does() {
    let rng = &mut fastrand::Rng::with_seed(15);
    let (mut object, mut list) = (Object::new(), Vec::<(String, Value)>::new());
    for step in 0..20_000 {
        let (key, value) = (rng.u8(..120).to_string(), Value::from(step));
        let found = list.iter().rposition(|(found, _)| *found == key);
        assert_eq!(object.get(&key), found.map(|place| &list[place].1));
        match (rng.u16(..1000), found) {
            (0, _) => {
                object.retain(|key, _| key.len() == 1);
                list.retain(|(key, _)| key.len() == 1);
            }
            (..10, _) | (400.., None) => {
                object.push(key.clone(), value.clone());
                list.push((key, value));
            }
            (400.., Some(place)) => (object[&*key], list[place].1) = (value.clone(), value),
            _ => {
                object.remove(&key);
                list.retain(|(found, _)| *found != key);
            }
        }
    }
    assert_eq!(object.into_iter().collect::<Vec<_>>(), list);
}

#[test]
fn from_value_copies_nothing() {
    let numbers: Value = (0..100_000).collect();
    let mut numbers = Some(numbers);
    let heap = allocation_counter::measure(|| {
        assert_eq!(from_value::<Vec<u32>>(numbers.take().unwrap()).unwrap().len(), 100_000);
    });
    assert!(heap.bytes_max < 1_000_000, "{heap:?}");
    assert_eq!(size_of::<Value>(), 32);
}
