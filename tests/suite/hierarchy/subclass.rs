//! `subclass!`: inherited fields, in any order and at any depth.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::value::Object;
use serde_json_xml::{Value, dotnet, from_str, json, json_to_xml, subclass, to_value};

use crate::helpers::{
    Trickle, assert_refused, assert_rewritten, assert_unchanged, strict, subclasses, write_error,
};
use crate::order::{AnyPayment, Card, CreditCard};

#[derive(Serialize, Deserialize, Debug)]
struct Shape {
    height: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

subclasses! {
    Tile: Shape { sizes: Vec<u8>, glazed: bool }
    #[serde(deny_unknown_fields)]
    Mosaic: Tile { count: u8 }
}

#[test]
fn a_decimal_is_exact_in_a_base_and_in_a_member_that_is_held_back() {
    subclasses!(Taxed: Card { #[serde(with = "dotnet::decimal")] tax: Decimal });

    for amount in ["1234567890123456.78", "1.10"] {
        assert_unchanged::<AnyPayment>(&format!(
            r#"{{"__type":"Card:#Shop","Amount":{amount},"Last4":"1"}}"#
        ));
        assert_rewritten::<Taxed>(
            &format!(r#"{{"tax":{amount},"Last4":"1","Amount":{amount}}}"#),
            &format!(r#"{{"Amount":{amount},"Last4":"1","tax":{amount}}}"#),
        );
    }
}

#[test]
fn members_are_read_in_any_order_at_any_depth_of_inheritance() {
    subclasses! {
        Fourth: Mosaic { d: Value }
        Fifth: Box<Fourth> {}
        Sixth: Fifth { f: Value }
    }

    let all = [
        r#""height":1"#,
        r#""note":"a""#,
        r#""sizes":[2]"#,
        r#""glazed":true"#,
        r#""count":3"#,
        r#""d":{"x":[1.10]}"#,
        r#""f":NaN"#,
    ];
    let rng = &mut fastrand::Rng::with_seed(15);
    for _ in 0..300 {
        let mut members = all.to_vec();
        if rng.bool() {
            members.remove(1);
        }
        let expected = format!("{{{}}}", members.join(","));
        members.extend([r#""unknown":[{}]"#, r#""base":0"#].iter().take(rng.usize(..3)));
        rng.shuffle(&mut members);
        assert_rewritten::<Sixth>(&format!("{{{}}}", members.join(",")), &expected);
    }
}

#[test]
fn the_mode_holds_for_a_base_and_for_what_is_held_back() {
    let expected = r#"{"height":500,"sizes":[7],"glazed":true}"#;
    assert_rewritten::<Tile>(r#"{"sizes":["7"],"glazed":1,"height":"500"}"#, expected);
    let xml = json_to_xml(expected).unwrap().replace("true", "1");
    assert!(from_str::<Tile>(&xml).unwrap().glazed);

    let error = strict().json().from_str::<Tile>(r#"{"sizes":["7"],"height":1}"#).unwrap_err();
    assert_eq!(
        error.to_string(),
        r#"invalid type: string "7", expected u8 at $.sizes[0], line 1 column 11"#
    );
}

#[test]
fn an_error_has_its_path_wherever_the_member_stands() {
    let bad = "invalid type: null, expected u8";
    for members in [r#""height":1,"note":"","sizes":[1,null]"#, r#""sizes":[1,null],"height":1"#] {
        assert_refused::<Vec<Mosaic>>(&format!("[{{{members}}}]"), bad, "$[0].sizes[1]");
    }
    assert_refused::<Mosaic>(r#"{"count":1}"#, "missing field `height`", "$");
    assert_refused::<Mosaic>("[]", "invalid type: array, expected struct Mosaic", "$");
    assert_refused::<Card>(
        r#"{"Amount":1,"Last4":"","Amount":2}"#,
        "duplicate field `Amount`",
        "$.Amount",
    );
    assert_refused::<Tile>(
        r#"{"glazed":true,"glazed":true,"height":1}"#,
        "duplicate field `glazed`",
        "$.glazed",
    );
}

#[test]
fn an_error_in_a_held_member_has_its_line_in_a_stream_that_has_moved_on() {
    let note = "long\\n".repeat(5000);
    let text =
        format!("{{\"note\":\"{note}\",\n\"sizes\":[\n1,\n 256],\"x\":\"{note}\",\n\"height\":1}}");
    for error in [json::from_str::<Tile>(&text), json::from_reader(Trickle(text.as_bytes(), 7))] {
        let error = error.unwrap_err();
        assert_eq!((error.path(), error.line(), error.column()), ("$.sizes[1]", 4, 2));
    }
}

#[test]
fn unknown_members_are_denied_wherever_they_stand() {
    let known = r#""height":1,"note":"","sizes":[],"glazed":true,"count":1"#;
    let message = "unknown field `x`, expected one of `height`, `note`, `sizes`, `glazed`, `count`";
    assert_unchanged::<Mosaic>(&format!("{{{known}}}"));
    assert_refused::<Mosaic>(&format!(r#"{{"x":1,{known}}}"#), message, "$.x");
    assert_refused::<Mosaic>(&format!(r#"{{{known},"x":1}}"#), message, "$.x");
}

#[test]
fn a_map_as_the_base_keeps_unknown_members_and_the_hint_in_first_place() {
    subclasses! {
        KnowsM: Object { #[serde(with = "dotnet::decimal")] m: Decimal }
        KnowsA: Object { #[serde(rename = "A")] a: u8 }
        KnowsBoth: KnowsA { m: Value }
        Numbered: BTreeMap<u8, bool> { n: u8 }
    }

    let wire = r#"{"__type":"Card:#Shop","A":1,"m":1.10}"#;
    assert_unchanged::<KnowsM>(wire);
    assert_unchanged::<KnowsBoth>(wire);
    assert_rewritten::<KnowsA>(wire, r#"{"__type":"Card:#Shop","m":1.10,"A":1}"#);
    assert_unchanged::<KnowsM>(r#"{"base":1,"base":2,"m":1}"#);
    assert_rewritten::<Numbered>(r#"{"n":1,"2":true}"#, r#"{"2":true,"n":1}"#);
}

#[test]
fn a_base_may_be_empty_a_newtype_or_a_value() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Marker;
    #[derive(Serialize, Deserialize, Debug)]
    struct Wrapped(Tile);
    subclasses! {
        Marked: Marker { n: u8 }
        OverWrapped: Wrapped { n: u8 }
        OverValue: Value { n: u8 }
        #[serde(tag = "__type", rename = "Tagged:#Shop")]
        Tagged: Shape { n: u8 }
    }

    assert_unchanged::<Marked>(r#"{"n":1}"#);
    assert_unchanged::<OverWrapped>(r#"{"height":1,"sizes":[],"glazed":true,"n":1}"#);
    assert_unchanged::<OverValue>(r#"{"m":1.10,"n":1}"#);
    assert_unchanged::<Tagged>(r#"{"__type":"Tagged:#Shop","height":1,"n":1}"#);
}

#[test]
fn what_is_held_back_still_borrows() {
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    struct Named<'a> {
        base: Shape,
        #[serde(borrow)]
        names: BTreeMap<&'a str, &'a str>,
    }
    subclass!(Named<'a>);

    let text = r#"{"names":{"en":"tile"},"height":1}"#;
    let xml = json_to_xml(text).unwrap();
    for named in [
        json::from_str::<Named<'_>>(text).unwrap(),
        from_str(&xml).unwrap(),
        serde_json::from_str(text).unwrap(),
    ] {
        assert_eq!(named.names["en"], "tile");
    }
}

subclasses!(Node: Shape { next: Option<Box<Node>>, load: Vec<u32> });

#[test]
fn a_member_is_held_once_however_deep_the_nesting() {
    let load = format!("[{}0]", "1,".repeat(20_000));
    let allocated = |depth| {
        let text = (0..depth).fold(format!(r#"{{"load":{load},"height":0}}"#), |inner, _| {
            format!(r#"{{"next":{inner},"load":[],"height":0}}"#)
        });
        let ours = allocation_counter::measure(|| _ = json::from_str::<Node>(&text).unwrap());
        let other =
            allocation_counter::measure(|| _ = serde_json::from_str::<Node>(&text).unwrap());
        [ours.bytes_total, other.bytes_total]
    };
    for (deep, shallow) in allocated(40).into_iter().zip(allocated(0)) {
        assert!(deep < shallow * 11 / 10, "{deep} bytes against {shallow}");
    }
}

#[test]
fn the_usual_order_holds_nothing_back() {
    let text = r#"{"__type":"CreditCard:#Shop","Amount":1,"Last4":"","Instalments":3}"#;
    let count = |read: &dyn Fn()| allocation_counter::measure(read).count_total;
    assert_eq!(
        count(&|| _ = json::from_str::<AnyPayment>(text).unwrap()),
        count(&|| _ = json::from_str::<crate::order::Payment>(text).unwrap())
    );
}

#[test]
fn other_formats_read_and_write_a_subclass_by_their_own_rules() {
    let card: CreditCard =
        serde_json::from_str(r#"{"Instalments":3,"Last4":"1","Amount":"1.10"}"#).unwrap();
    assert_eq!(
        serde_json::to_string(&card).unwrap(),
        r#"{"Amount":"1.10","Last4":"1","Instalments":3}"#
    );

    let error = serde_json::from_str::<Tile>(r#"{"sizes":["7"],"height":1}"#).unwrap_err();
    assert!(
        error.to_string().starts_with(r#"invalid type: string "7", expected u8 in `sizes[0]`"#)
    );
}

#[test]
fn a_float_that_another_format_held_back_does_not_pass_for_exact() {
    subclasses!(Priced: Shape { #[serde(with = "dotnet::decimal")] price: Decimal });
    let error = serde_json::from_str::<Priced>(r#"{"price":1234567890123456.78,"height":1}"#);
    assert!(error.unwrap_err().to_string().contains("has most likely been rounded"));
}

#[test]
fn a_misplaced_or_unfit_base_is_an_error_that_says_so() {
    #[derive(Serialize, Deserialize, Default, Debug)]
    #[serde(remote = "Self")]
    struct Second {
        n: u8,
        base: Object,
    }
    subclass!(Second);
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    struct Skipped {
        #[serde(skip_serializing_if = "Option::is_none")]
        n: Option<u8>,
        base: Object,
    }
    subclass!(Serialize for Skipped);
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    struct Baseless {
        #[serde(skip)]
        base: Object,
    }
    subclass!(Serialize for Baseless);
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    struct Adapted {
        #[serde(with = "dotnet::dictionary")]
        base: BTreeMap<u8, u8>,
    }
    subclass!(Serialize for Adapted);
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    struct Flattened {
        #[serde(flatten)]
        base: Shape,
    }
    subclass!(Deserialize for Flattened);
    subclasses!(Listed: Vec<u8> {});

    let message =
        "`base` must be the first field of the subclass `Second`, and not be renamed or skipped";
    assert_eq!(write_error(&Second::default()), message);
    assert_refused::<Second>("{}", message, "$");
    assert!(write_error(&Skipped { n: None, base: Object::new() }).contains("must be the first"));
    assert!(write_error(&Baseless { base: Object::new() }).contains("must be the first"));
    let message = "the `base` of a subclass must be a struct, another subclass or a map";
    assert_eq!(write_error(&Listed { base: vec![] }), format!("{message}, but is a sequence"));
    assert_refused::<Listed>("{}", message, "$");
    assert!(
        to_value(Adapted { base: [].into() }).unwrap_err().message().contains("cannot have `with`")
    );
    assert!(json::from_str::<Flattened>("{}").unwrap_err().message().contains("no `flatten`"));
}

#[test]
fn a_foreign_subclass_goes_through_the_adapters() {
    use serde_json_xml::subclass::{SubclassDeserializer, SubclassSerializer};

    mod other {
        pub struct Base {
            pub id: u8,
        }
        pub struct Sub {
            pub base: Base,
            pub n: u8,
        }
    }
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "other::Base")]
    struct BaseDef {
        id: u8,
    }
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "other::Sub")]
    struct SubDef {
        #[serde(with = "BaseDef")]
        base: other::Base,
        n: u8,
    }
    #[derive(Serialize)]
    struct Base<'a>(#[serde(with = "BaseDef")] &'a other::Base);

    let mut input = json::Deserializer::from_str(r#"{"n":2,"id":1}"#);
    let sub = SubDef::deserialize(SubclassDeserializer::new(&mut input)).unwrap();
    let mut output = json::Serializer::new(Vec::new());
    SubDef::serialize(&sub, SubclassSerializer::new(&mut output, &Base(&sub.base))).unwrap();
    assert_eq!(output.into_inner(), br#"{"id":1,"n":2}"#);
}

#[test]
fn the_adapter_alone_writes_no_member_twice_either() {
    #[derive(Serialize)]
    struct Sub {
        base: Object,
        n: u8,
    }
    let sub = Sub { base: json::from_str(r#"{"n":1}"#).unwrap(), n: 2 };
    let mut output = json::Serializer::new(Vec::new());
    let adapter = serde_json_xml::subclass::SubclassSerializer::new(&mut output, &sub.base);
    assert!(
        sub.serialize(adapter).unwrap_err().message().starts_with("`n` would be written twice")
    );
}

#[test]
fn a_tag_takes_the_place_of_a_kept_hint_wherever_that_stood() {
    crate::helpers::subclasses! {
        #[serde(tag = "__type", rename = "Card:#S")]
        Card: serde_json_xml::value::Object { a: u8 }
    }
    let once = r#"{"__type":"Card:#S","x":0,"a":1}"#;
    for json in [once, r#"{"a":1,"__type":"Card:#S","x":0}"#, r#"{"x":0,"a":1,"__type":"Card:#S"}"#]
    {
        crate::helpers::assert_rewritten::<Card>(json, once);
    }
}
