//! Which options of a document reach the JSON inside one of its strings.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json_xml::dotnet::Embedded;
use serde_json_xml::{Config, Value, json, to_string, to_value};

const REFUSAL: &str =
    "the JSON inside a string has `NaN`, `INF` or `-INF`, which have no form in JSON";

#[test]
fn write_non_finite_holds_inside_a_string_on_both_wires() {
    let config = Config::new().write_non_finite(true);
    let floats = Embedded([f64::NAN, f64::NEG_INFINITY]);
    assert_eq!(config.json().to_string(&floats).unwrap(), r#""[NaN,-INF]""#);
    assert_eq!(config.to_string(&floats).unwrap(), r#"<root type="string">[NaN,-INF]</root>"#);
    assert_eq!(config.json().to_string(&Embedded(floats)).unwrap(), r#""\"[NaN,-INF]\"""#);

    let value = Embedded(json::from_str::<Value>("INF").unwrap());
    let advised = format!("{REFUSAL}; `Config::write_non_finite(true)` writes them as .NET does");
    for result in [
        json::to_string(&floats),
        to_string(&floats),
        json::to_string(&Embedded(floats)),
        json::to_string(&value),
    ] {
        assert_eq!(result.unwrap_err().message(), advised);
    }
    assert_eq!(json::to_string(&Embedded("NaN")).unwrap(), r#""\"NaN\"""#);
}

#[test]
fn write_non_finite_is_not_advised_where_it_cannot_help() {
    let float = Embedded(f64::NAN);
    let strict = Config::new().write_non_finite(true).strict(true);
    assert_eq!(strict.json().to_string(&float).unwrap_err().message(), REFUSAL);
    assert_eq!(to_value(float).unwrap_err().message(), REFUSAL);
    assert_eq!(serde_json::to_string(&float).unwrap_err().to_string(), REFUSAL);
    serde_test::assert_ser_tokens(&Embedded(1.5), &[serde_test::Token::Str("1.5")]);
}

#[cfg(feature = "http-1")]
#[test]
fn a_request_has_a_float_that_is_not_finite_inside_a_string_too() {
    use serde_json_xml::web::{BodyStyle, Operation};

    let put = Operation::<_, ()>::new("Put", BodyStyle::Wrapped);
    let parameters = BTreeMap::from([("json", Embedded([f64::NAN]))]);
    let request = put.request("http://localhost/Shop.svc", &parameters).unwrap();
    assert_eq!(request.body(), br#"{"json":"[NaN]"}"#);
}

#[derive(Deserialize, Debug)]
struct Flattened<T: serde::de::DeserializeOwned> {
    #[serde(flatten, bound = "")]
    members: BTreeMap<String, Embedded<T>>,
}

#[test]
fn inside_flatten_the_default_options_hold_and_no_other_is_advised() {
    let config =
        Config::new().arbitrary_precision(true).replace_lone_surrogates(true).max_depth(500).json();
    let number = r#"{"d":"0.10000000000000000001"}"#;
    let plain: BTreeMap<String, Embedded<serde_json::Value>> = config.from_str(number).unwrap();
    assert!(plain["d"].0.to_string().contains("0.10000000000000000001"));
    let flattened: Flattened<serde_json::Value> = config.from_str(number).unwrap();
    assert_eq!(flattened.members["d"].0.to_string(), "0.1");

    let deep = "[".repeat(129) + &"]".repeat(129);
    let message = |json: &str| {
        config.from_str::<Flattened<Value>>(&format!(r#"{{"d":"{json}"}}"#)).unwrap_err().message()
    };
    let too_deep = message(&deep);
    assert!(
        too_deep.contains("depth limit of 128") && !too_deep.contains("max_depth"),
        "{too_deep}"
    );
    let surrogate = message(r#"\"\\ud83d\""#);
    assert!(surrogate.contains("surrogate") && !surrogate.contains("replace_lone"), "{surrogate}");
    assert!(message("/**/").contains("JSON has no comments"));

    let written = config
        .to_string(&Embedded(config.from_str::<Value>(&deep).unwrap()))
        .unwrap_err()
        .message();
    assert!(written.contains("depth limit of 128") && !written.contains("max_depth"), "{written}");
}
