//! A class in a member that C# declares as `object`.

use serde::Serialize;
use serde_json_xml::dotnet::{
    DataContract, DateTime, DateTimeOffset, from_hinted_value, to_hinted_value,
};
use serde_json_xml::{Value, value};

#[derive(Serialize)]
struct Card(Value);

impl DataContract for Card {
    const HINT: &'static str = "Card:#Shop";
}

#[test]
fn an_object_gets_a_hint_unless_it_has_one() {
    let written =
        |card| to_hinted_value(&Card(card)).map(|it| it.to_string()).map_err(|it| it.message());
    assert_eq!(written(value!({"a": 1})).unwrap(), r#"{"__type":"Card:#Shop","a":1}"#);
    assert_eq!(written(value!({"__type": "Visa:#Shop"})).unwrap(), r#"{"__type":"Visa:#Shop"}"#);
    assert_eq!(
        written(value!(1)).unwrap_err(),
        "`Card:#Shop` is not written as an object, so it can have no hint"
    );
}

#[test]
fn a_value_is_read_only_with_the_hint_of_its_class() {
    let date = DateTimeOffset::new(DateTime::UNIX_EPOCH, 60).unwrap();
    assert_eq!(
        from_hinted_value::<DateTimeOffset>(&to_hinted_value(&date).unwrap()).unwrap(),
        date
    );
    for (value, expected) in [
        (value!({}), "the value has no hint, expected `DateTimeOffset:#System`"),
        (
            value!({"__type": "A:#B"}),
            "the object's hint is `A:#B`, expected `DateTimeOffset:#System`",
        ),
    ] {
        assert_eq!(from_hinted_value::<DateTimeOffset>(&value).unwrap_err().message(), expected);
    }
}
