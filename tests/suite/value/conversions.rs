//! `Value`, `to_value` and `from_value`.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json_xml::value::{Number, Object};
use serde_json_xml::{
    ErrorKind, Value, from_str, from_value, json, json_to_xml, to_string, to_value,
};

use crate::helpers::{assert_refused, assert_unchanged, strict};
use crate::random;

fn value(json: &str) -> Value {
    json::from_str(json).unwrap()
}

#[test]
fn nothing_is_lost() {
    assert_unchanged::<Value>("[NaN,INF,-INF,79228162514264337593543950335,1.10,-0,1E400,1e+2,0]");
    assert_unchanged::<Value>(r#"{"__type":"A","b":1,"a":{},"b":[],"__type":"B","":null}"#);
    assert_unchanged::<Value>(r#"{"$serde_json::private::Number":"1"}"#);
    assert_unchanged::<Value>(r#"[{"$serde_json_xml::private::Any":"1"},"1",true]"#);
    assert_eq!(from_str::<Value>("<root type='number'> 1.0 </root>").unwrap(), value("1.0"));
}

#[test]
fn random_documents_come_back_as_conversion_gives_them() {
    let rng = &mut fastrand::Rng::with_seed(14);
    for _ in 0..2000 {
        let tree = random::value(rng, 4);
        let text = json::to_string(&tree).unwrap();
        assert_unchanged::<Value>(&text);
        assert_eq!(to_value(&tree).unwrap(), value(&text));
        assert_eq!(from_value::<serde_json::Value>(value(&text)).unwrap(), tree);
    }
}

#[test]
fn what_is_not_finite_obeys_the_rules_of_each_wire_and_mode() {
    let nan = value("[NaN]");
    assert_eq!(to_string(&nan).unwrap(), json_to_xml("[NaN]").unwrap());
    assert_eq!(json::to_string(&nan).unwrap_err().path(), "$[0]");
    assert_eq!(strict().to_string(&nan).unwrap_err().kind(), ErrorKind::Mapping);
    assert_eq!(to_value([f64::NAN]).unwrap(), nan);
}

#[test]
fn other_formats_see_integers_and_floats() {
    let text = r#"{"a":[1,-2,1.5,79228162514264337593543950335,"1",null,true]}"#;
    assert_eq!(serde_json::to_string(&value(text)).unwrap(), text);
    assert_eq!(
        serde_json::to_string(&value("1E400")).unwrap_err().to_string(),
        "the number `1E400` is out of range for f64"
    );
    let text = r#"{"b":[1,-2,1.5,"1"],"a":null,"b":true}"#;
    assert_eq!(serde_json::from_str::<Value>(text).unwrap().to_string(), text);
}

#[test]
fn from_value_is_as_lenient_as_the_wires_and_its_errors_have_a_path() {
    #[derive(Deserialize, PartialEq, Debug)]
    struct Size<'a> {
        height: u16,
        unit: &'a str,
        names: BTreeMap<u8, String>,
    }

    let size = value(r#"{"height":"500","unit":"mm","names":{"1":1.10}}"#);
    let names = [(1, "1.10".into())].into();
    assert_eq!(Size::deserialize(&size).unwrap(), Size { height: 500, unit: "mm", names });
    assert_eq!(u8::deserialize(value("7")).unwrap(), 7);
    assert_refused::<BTreeMap<String, Vec<(u8,)>>>(
        r#"{"a":[],"b c":[[1],[true]]}"#,
        "invalid type: boolean `true`, expected u8",
        r#"$["b c"][1][0]"#,
    );
    assert_refused::<Number>("[]", "invalid type: array, expected a number", "$");
    let error = from_value::<Vec<u8>>(value("[null]")).unwrap_err();
    assert_eq!((&*error.to_string(), error.line()), ("invalid type: null, expected u8 at $[0]", 0));
}

#[test]
fn the_depth_limit_holds_in_both_directions() {
    let nested = |depth| (0..depth).fold(Value::Null, |inner, _| Value::from([inner]));
    assert_eq!(from_value::<Value>(to_value(nested(128)).unwrap()).unwrap(), nested(128));
    assert_eq!(to_value(nested(129)).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(from_value::<Value>(nested(129)).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn parts_are_found_and_changed_as_in_serde_json() {
    let mut order = value(r#"{"n":1,"n":-2,"a/b":[1.50,"x",true]}"#);
    assert_eq!((order["n"].as_i64(), order["n"].as_u64()), (Some(-2), None));
    assert_eq!(order.pointer("/a~1b/0").and_then(Value::as_f64), Some(1.5));
    assert!(order["a/b"][1] == "x" && order["a/b"][2] == true && order["a/b"][0] == 1.5);
    assert!(order["nothing"][7].is_null() && order.get(0).is_none());
    assert!(order.pointer("/a~1b/01").is_none() && order.pointer("n").is_none());
    assert_eq!((value("1E400").as_f64(), value("-INF").as_f64()), (None, Some(f64::NEG_INFINITY)));

    order["new"]["inner"] = Some(0.1_f32).into();
    order["__type"] = "Order".into();
    assert_eq!(order.pointer_mut("/a~1b").map(Value::take).unwrap()[1], "x");
    assert_eq!(order.type_hint(), Some("Order"));
    let object = order.as_object_mut().unwrap();
    assert_eq!(object.insert("n".into(), 3.into()), Some(value("-2")));
    assert_eq!(
        order.to_string(),
        r#"{"__type":"Order","n":1,"n":3,"a\/b":null,"new":{"inner":0.1}}"#
    );

    assert_eq!(value(r#"{"a":1,"__type":"A"}"#).type_hint(), None);
    assert_eq!(format!("{:#}", Value::from(Object::from_iter([("a", 1)]))), "{\n  \"a\": 1\n}");
    assert_eq!("01".parse::<Number>().unwrap_err().kind(), ErrorKind::Syntax);
}
