//! Exact decimals inside other types, and beside other crates.

use std::collections::BTreeMap;

use bigdecimal::BigDecimal;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, Exact};
use serde_json_xml::json;

use crate::helpers::{assert_rewritten, assert_unchanged};

#[test]
fn an_exact_decimal_nests_anywhere() {
    #[derive(Serialize, Deserialize)]
    struct Prices(#[serde(with = "dotnet::dictionary")] BTreeMap<Exact<Decimal>, Exact<Decimal>>);

    assert_unchanged::<Vec<Option<Exact<Decimal>>>>("[5534023222971858944.1,null,1.10]");
    assert_unchanged::<Prices>(r#"[{"Key":1.0,"Value":5534023222971858944.1}]"#);
    assert_unchanged::<BTreeMap<Exact<Decimal>, u8>>(r#"{"1.10":1}"#);
}

#[test]
fn a_decimal_is_exact_under_serde_jsons_arbitrary_precision() {
    use serde::de::value::{Error, MapDeserializer};

    let number =
        MapDeserializer::<_, Error>::new([("$serde_json::private::Number", "1.10")].into_iter());
    assert_eq!(Exact::<Decimal>::deserialize(number).unwrap().to_string(), "1.10");
}

#[test]
fn a_decimal_is_written_in_plain_digits() {
    assert_unchanged::<Vec<Exact<BigDecimal>>>("[0.0000001,-0.000000012300,100000000000000000000]");
    assert_rewritten::<Vec<Exact<BigDecimal>>>(
        "[1.5e20,1E+2000]",
        "[150000000000000000000,1e+2000]",
    );
    assert_eq!(
        json::to_string(&["0E-8", "1.250e1", "12.5e-1"].map(Exact)).unwrap(),
        "[0.00000000,12.50,1.25]"
    );
}
