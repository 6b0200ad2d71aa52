//! The limits that docs/enums.md lists under "Traps". If a change lifts one, delete its test and its
//! entry on that page.

use serde::de::{DeserializeOwned, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json_xml::dotnet::Exact;
use serde_json_xml::{Value, json};

use crate::helpers::{subclasses, write_error};

#[derive(Serialize, Deserialize, Debug, Clone, Copy)]
struct Base {
    a: u8,
}

#[test]
fn other_crates_give_an_unknown_member_of_a_subclass_a_path_of_their_own() {
    subclasses! {
        Open: Base {}
        #[serde(deny_unknown_fields)] Closed: Base {}
    }
    let source = || json::Deserializer::from_str(r#"{"u":0,"a":1}"#);
    let mut paths = Vec::new();
    serde_ignored::deserialize::<_, _, Open>(&mut source(), |it| paths.push(it.to_string()))
        .unwrap();
    let denied = serde_path_to_error::deserialize::<_, Closed>(&mut source()).unwrap_err();
    assert_eq!(
        [&*paths.concat(), &denied.path().to_string(), denied.inner().path()],
        ["?.u", ".", "$.u"]
    );
}

#[test]
fn a_packed_subclass_is_refused_with_the_way_out() {
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    #[repr(C, packed)]
    struct Packed {
        base: Base,
    }
    serde_json_xml::subclass!(Serialize for Packed);
    assert!(
        write_error(&Packed { base: Base { a: 1 } }).contains("`#[repr(packed)]`, remove that")
    );
}

/// Other formats see these names, and a user's tests may spell them out.
#[test]
fn the_private_names_never_change() {
    struct NameTeller;
    impl<'de> Deserializer<'de> for NameTeller {
        type Error = serde::de::value::Error;

        fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
            Err(serde::de::Error::custom("no name"))
        }

        fn deserialize_newtype_struct<V: Visitor<'de>>(
            self,
            name: &str,
            _: V,
        ) -> Result<V::Value, Self::Error> {
            Err(serde::de::Error::custom(name))
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
            unit_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    fn name<T: DeserializeOwned>() -> String {
        T::deserialize(NameTeller).err().unwrap().to_string()
    }
    subclasses!(Sub: Base {});
    #[derive(Deserialize)]
    #[serde(remote = "Self")]
    enum Any {
        A,
    }
    serde_json_xml::type_hints!(Deserialize for Any);

    assert_eq!(
        [name::<Exact<u8>>(), name::<Value>(), name::<Any>(), name::<Sub>()],
        ["Number", "Any", "Class", "Subclass"]
            .map(|end| format!("$serde_json_xml::private::{end}"))
    );
}

/// serde's buffer rounds the number, `dotnet::decimal` refuses that, and `serde_with` hides the error.
#[test]
fn serde_withs_lenient_adapters_lose_a_long_decimal() {
    use rust_decimal::Decimal;
    use serde_json_xml::dotnet::Exact;
    use serde_with::{As, DefaultOnError, Same, VecSkipError};

    #[derive(Deserialize)]
    struct Prices {
        #[serde(with = "As::<DefaultOnError>")]
        one: Exact<Decimal>,
        #[serde(with = "As::<VecSkipError<Same>>")]
        many: Vec<Exact<Decimal>>,
    }
    let text = r#"{"one":1234567890123456.78,"many":[1.5,1234567890123456.78]}"#;
    let Prices { one, many } = serde_json_xml::json::from_str(text).unwrap();
    assert_eq!((one.0, many), (Decimal::ZERO, vec![Exact(Decimal::new(15, 1))]));
}
