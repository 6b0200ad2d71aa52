//! `type_hints!`: namespaces, the base variant, and what is refused.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json_xml::hint::Contracts;
use serde_json_xml::{TypeResolver, from_str, to_string, type_hints};

use crate::helpers::{assert_rewritten, assert_unchanged, assert_xml, read_error, write_error};

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(deny_unknown_fields)]
struct Base {
    n: Option<u8>,
}

#[derive(Serialize, Deserialize, PartialEq, Debug)]
struct Marker;

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
enum Payment {
    Plain(Base),
    Card {
        n: u8,
    },
    Voucher(Base),
    Cash,
    Marked(Marker),
    Table(BTreeMap<String, u8>),
    #[serde(rename = "Card:urn:promo")]
    Promo,
    Number(u8),
    Pair(u8, u8),
    Nested(Bare),
}
type_hints!(Payment, namespace = "Shop", base = Plain);

#[derive(Serialize, Deserialize, PartialEq, Debug)]
#[serde(remote = "Self")]
enum Bare {
    Cash,
    #[serde(other)]
    Unknown,
}
type_hints!(Bare);

const N: &str = r#"<n type="number">1</n>"#;

fn hinted(hint: &str, members: &str) -> String {
    match members {
        "" => format!(r#"<root type="object" __type="{hint}"/>"#),
        _ => format!(r#"<root type="object" __type="{hint}">{members}</root>"#),
    }
}

#[test]
fn each_kind_of_variant_is_a_hinted_object() {
    assert_xml(&Payment::Card { n: 1 }, &hinted("Card:#Shop", N));
    assert_xml(&Payment::Voucher(Base { n: Some(1) }), &hinted("Voucher:#Shop", N));
    assert_xml(&Payment::Table([("n".into(), 1)].into()), &hinted("Table:#Shop", N));
    assert_xml(&Payment::Cash, &hinted("Cash:#Shop", ""));
    assert_xml(&Payment::Marked(Marker), &hinted("Marked:#Shop", ""));
    assert_xml(&Payment::Promo, &hinted("Card:urn:promo", ""));
    assert_xml(&Bare::Cash, &hinted("Cash", ""));
}

#[test]
fn the_base_has_no_hint_but_may_be_read_with_one() {
    let base = Payment::Plain(Base { n: Some(1) });
    assert_xml(&base, &format!(r#"<root type="object">{N}</root>"#));
    assert_eq!(from_str::<Payment>(&hinted("Plain:#Shop", N)).unwrap(), base);
    assert_eq!(
        from_str::<Payment>("<root type='object'/>").unwrap(),
        Payment::Plain(Base { n: None })
    );
}

#[test]
fn a_bases_first_key_keeps_its_type() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(remote = "Self")]
    enum Stock {
        ById(BTreeMap<u8, ()>),
    }
    type_hints!(Stock, base = ById);

    let stock = Stock::ById([(1, ()), (2, ())].into());
    assert_eq!(
        serde_json_xml::from_reader::<_, Stock>(to_string(&stock).unwrap().as_bytes()).unwrap(),
        stock
    );
}

#[test]
fn a_renamed_base_is_found_or_reported() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(remote = "Self", rename_all = "kebab-case")]
    enum Respelled {
        TheBase,
    }
    type_hints!(Respelled, base = TheBase, namespace = "Shop");
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(remote = "Self")]
    enum Renamed {
        #[serde(rename = "Other")]
        TheBase,
    }
    type_hints!(Renamed, base = "Other");
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Lost {
        #[serde(rename = "Other")]
        TheBase,
    }
    type_hints!(Deserialize for Lost, base = TheBase);

    assert_xml(&Respelled::TheBase, r#"<root type="object"/>"#);
    assert_xml(&Renamed::TheBase, r#"<root type="object"/>"#);
    assert!(
        read_error::<Lost>("<root type='object'/>").contains("give a renamed base as a string")
    );
}

#[test]
fn namespaces_are_written_and_read_as_dotnet_does() {
    for (namespace, written, also_read) in [
        ("My.Shop", "A:#My.Shop", "A:http://schemas.datacontract.org/2004/07/My.Shop"),
        ("http://schemas.datacontract.org/2004/07/Shop", "A:#Shop", "A:#Shop"),
        ("Größe", "A:#Gr%C3%B6%C3%9Fe", "A:#Größe"),
        ("", "A:#", "A:http://schemas.datacontract.org/2004/07/"),
        ("urn:a:b", "A:urn:a:b", "A:\\urn:a:b"),
        ("#odd", "A:#odd", "A:\\#odd"),
        ("\\odd", "A:\\\\odd", "A:\\\\odd"),
    ] {
        let contracts = Contracts::new().namespace(namespace);
        assert_eq!(contracts.hint("A").to_string(), written);
        assert_eq!(contracts.variant(written, &["AB", "A"]), Some("A"));
        assert_eq!(contracts.variant(also_read, &["A"]), Some("A"));
        assert_eq!(contracts.variant("A", &["A"]), None);
        assert_eq!(contracts.variant("A:#even", &["A"]), None);
    }
}

#[test]
fn a_hint_from_another_namespace_or_none_is_an_unknown_variant() {
    #[derive(Deserialize, PartialEq, Debug)]
    #[serde(remote = "Self")]
    enum Open {
        Cash,
        #[serde(other)]
        Unknown,
    }
    type_hints!(Deserialize for Open, namespace = "Shop");

    for hint in ["Cash", "Cash:#Bank", "Gold:#Shop"] {
        let expected =
            format!("unknown variant `{hint}`, expected one of `Plain:#Shop`, `Card:#Shop`, ");
        assert!(read_error::<Payment>(&hinted(hint, "")).starts_with(&expected));
        assert_eq!(from_str::<Open>(&hinted(hint, N)).unwrap(), Open::Unknown);
    }
    assert_eq!(from_str::<Open>(&hinted("Cash:#Shop", N)).unwrap(), Open::Cash);
    assert_eq!(from_str::<Bare>(&hinted("Cash:#Bank", "")).unwrap(), Bare::Cash);
}

#[test]
fn a_late_hint_is_never_a_silent_base() {
    let late = format!("<root type='object'>{N}<__type>Card:#Shop</__type></root>");
    let expected = "`__type` is a type hint only as the first member, but comes later; set `late_hints = true` to look for it at $.__type, line 1 column 43";
    assert_eq!(read_error::<Payment>(&late), expected);
    assert_eq!(
        read_error::<Bare>(&format!("<root type='object'>{N}</root>")),
        "the object has no `__type`, and enum Bare has no base variant at line 1 column 1"
    );
    assert!(
        read_error::<Payment>("<root type='object'><__type type='number'>1</__type></root>")
            .starts_with("invalid type: integer `1`")
    );
}

#[test]
fn payloads_that_cannot_take_a_hint_are_refused() {
    assert_eq!(
        write_error(&Payment::Number(1)),
        "`Payment::Number` holds a number, but a type hint needs a struct or a map"
    );
    assert_eq!(
        write_error(&Payment::Pair(1, 2)),
        "`Payment::Pair` holds a tuple, but a type hint needs a struct or a map"
    );
    assert_eq!(
        write_error(&Payment::Nested(Bare::Cash)),
        "the variant `Nested` holds a `__type` of its own"
    );
    assert_eq!(
        write_error(&Payment::Table([("__type".into(), 1)].into())),
        "the variant `Table` holds a `__type` of its own"
    );
}

#[test]
fn the_hook_works_flattened_and_with_serde_json() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Line {
        #[serde(flatten)]
        payment: Payment,
        id: (),
    }

    let line = Line { payment: Payment::Card { n: 1 }, id: () };
    assert_xml(&line, &hinted("Card:#Shop", &format!(r#"{N}<id type="null"/>"#)));
    let json = r#"{"__type":"Card:#Shop","n":1,"id":null}"#;
    assert_eq!(serde_json::to_string(&line).unwrap(), json);
    assert_eq!(serde_json::from_str::<Line>(json).unwrap(), line);
}

#[test]
fn enums_that_borrow_or_derive_one_direction_are_served() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(remote = "Self")]
    enum Borrowing<'a> {
        Note { text: &'a str },
    }
    type_hints!(Borrowing<'a>, namespace = "Shop",);
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    enum Outgoing {
        Ping,
    }
    type_hints!(Serialize for Outgoing, resolver = Contracts::new().namespace("Net"));
    #[derive(Serialize)]
    #[serde(remote = "Self")]
    enum NeverRead {
        Pong,
    }
    type_hints!(NeverRead);

    assert_eq!(to_string(&NeverRead::Pong).unwrap(), hinted("Pong", ""));
    let xml = to_string(&Borrowing::Note { text: "a" }).unwrap();
    assert_eq!(from_str::<Borrowing<'_>>(&xml).unwrap(), Borrowing::Note { text: "a" });
    assert_eq!(to_string(&Outgoing::Ping).unwrap(), hinted("Ping:#Net", ""));
}

#[test]
fn a_contract_namespace_is_taken_as_written() {
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Literal {
        Lit,
    }
    type_hints!(Literal, contract_namespace = "Acme.Shop");
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Nowhere {
        Base,
        Card,
    }
    type_hints!(Nowhere, late_hints = false, base = Base, contract_namespace = "",);

    assert_unchanged::<Literal>(r#"{"__type":"Lit:Acme.Shop"}"#);
    assert_rewritten::<[Nowhere; 2]>(
        r#"[{"__type":"Card"},{"__type":"Card:"}]"#,
        r#"[{"__type":"Card"},{"__type":"Card"}]"#,
    );
    assert!(read_error::<Literal>(&hinted("Lit:#Acme.Shop", "")).starts_with("unknown variant"));
    assert!(read_error::<Nowhere>(&hinted("Card:#", "")).starts_with("unknown variant"));
    for (namespace, hint) in [("http://schemas.datacontract.org/2004/07/A", "B:#A"), ("#", "B:\\#")]
    {
        assert_eq!(Contracts::new().contract_namespace(namespace).hint("B").to_string(), hint);
    }
}

#[test]
fn white_space_around_a_hint_is_ignored() {
    assert_rewritten::<Payment>(r#"{"__type":" Cash:#Shop\r\n"}"#, r#"{"__type":"Cash:#Shop"}"#);
}

#[test]
fn a_base_is_never_swapped_for_a_variant_that_is_renamed_like_it() {
    macro_rules! check {
        ($name:literal) => {{
            #[derive(Serialize, Deserialize, PartialEq, Debug)]
            #[serde(remote = "Self")]
            enum ByRustName {
                #[serde(rename = "X")]
                A,
                #[serde(rename = $name)]
                B,
            }
            type_hints!(ByRustName, base = A);
            #[derive(Serialize, Deserialize, PartialEq, Debug)]
            #[serde(remote = "Self")]
            enum BySerdeName {
                #[serde(rename = "X")]
                A,
                #[serde(rename = $name)]
                B,
            }
            type_hints!(BySerdeName, base = "X");

            assert_xml(&ByRustName::B, &hinted($name, ""));
            let error = read_error::<ByRustName>(&to_string(&ByRustName::A).unwrap());
            assert!(error.contains("give a renamed base as a string"), "{error}");
            assert_xml(&BySerdeName::A, r#"<root type="object"/>"#);
            assert_xml(&BySerdeName::B, &hinted($name, ""));
        }};
    }
    check!("a");
    check!("A");
    check!("A:urn:other");
}

#[test]
fn a_flattened_map_that_would_repeat_the_hint_is_refused_with_the_reason() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Line {
        #[serde(flatten)]
        payment: Payment,
        #[serde(flatten)]
        rest: BTreeMap<String, serde_json::Value>,
    }

    let line: Line = from_str(&hinted("Card:#Shop", N)).unwrap();
    for error in
        [write_error(&line), serde_json_xml::json::to_string(&line).unwrap_err().to_string()]
    {
        assert!(error.starts_with("`__type` would be written twice: by a flattened enum"));
        assert!(error.ends_with("keep unknown members with `subclass!` and `base: Object`"));
    }
    let twice = serde_json_xml::json_to_xml(&serde_json::to_string(&line).unwrap()).unwrap();
    assert!(read_error::<Line>(&twice).contains("such as a flattened map beside a flattened enum"));
}

#[test]
fn a_long_unknown_hint_is_shown_where_it_differs() {
    #[derive(Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Versioned {
        Card,
    }
    type_hints!(Deserialize for Versioned, namespace = "http://schemas.shop.example/payments/contracts/2019/v1");

    let hint = "Card:http://schemas.shop.example/payments/contracts/2019/v2";
    assert!(read_error::<Versioned>(&hinted(hint, "")).ends_with(
        "; the hint of the class `Card` has `…racts/2019/v2`, where the nearest of those has `…racts/2019/v1` at line 1 column 1"
    ));
    assert!(read_error::<Versioned>(&hinted(&"é".repeat(100_000), "")).len() < 1000);
}
