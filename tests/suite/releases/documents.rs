//! Documents that releases have written. Every later release must read them, whole.
//!
//! The files under `tests/data/released` never change, and nor do the types and values here. A
//! release that writes anything new adds a folder of its own.

use std::collections::BTreeMap;
use std::fs;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::time::SystemTime;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, DateTime, DateTimeOffset, Exact, TimeSpan};
use serde_json_xml::value::Object;
use serde_json_xml::{Config, Value, json};

#[derive(Serialize, Deserialize, Debug)]
struct Document {
    strict: StrictPart,
    text: String,
    keys: BTreeMap<String, u8>,
    numbered: BTreeMap<i8, ()>,
    not_a_hint: BTreeMap<String, bool>,
}

/// What strict mode writes too.
#[derive(Serialize, Deserialize, Debug)]
struct StrictPart {
    integers: (i128, u128, u8),
    floats: (f64, f64, f64, f32),
    scalars: (bool, char, (), String, Option<u8>),
    #[serde(with = "serde_bytes")]
    bytes: Vec<u8>,
    external: Vec<External>,
    tagged: Tagged,
    hooked: Vec<Hooked>,
    times: (DateTime, DateTime, DateTimeOffset, TimeSpan),
    #[serde(with = "dotnet::decimal")]
    decimal: Decimal,
    #[serde(with = "dotnet::dictionary")]
    dictionary: BTreeMap<u8, String>,
}

#[derive(Serialize, Deserialize, Debug)]
enum External {
    Unit,
    Newtype(Vec<u8>),
    Tuple(u8, u8),
    Struct {},
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(tag = "__type")]
enum Tagged {
    #[serde(rename = "<\"\t>")]
    Odd { größe: u8 },
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum Hooked {
    Base {
        n: u8,
    },
    Card {
        n: u8,
    },
    #[serde(rename = "Gift:urn:promo")]
    Gift,
}
serde_json_xml::type_hints!(Hooked, namespace = "Shop", base = Base);

fn document() -> Document {
    let local = DateTime::UNIX_EPOCH.with_local_offset_minutes(-30).unwrap();
    Document {
        strict: StrictPart {
            integers: (i128::MIN, u128::MAX, 0),
            floats: (-0.0, 1e21, 5e-324, 0.1),
            scalars: (true, '😀', (), String::new(), None),
            bytes: vec![0, 255],
            external: vec![
                External::Unit,
                External::Newtype(vec![]),
                External::Tuple(1, 2),
                External::Struct {},
            ],
            tagged: Tagged::Odd { größe: 1 },
            hooked: vec![Hooked::Base { n: 1 }, Hooked::Card { n: 2 }, Hooked::Gift],
            times: (DateTime::MIN, local, DateTimeOffset::new(local, 330).unwrap(), TimeSpan::MIN),
            decimal: Decimal::new(110, 2),
            dictionary: [(1, "one".into())].into(),
        },
        text: " <&>]]>\"'\\/\t\r\n\0\u{1F}\u{85}\u{FFFF} ".into(),
        keys: ["", "a b", "a:b", "👍", "\n<\0", "item"].map(|key| (key.into(), 1)).into(),
        numbered: [(-1, ())].into(),
        not_a_hint: [("__type".into(), true)].into(),
    }
}

const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];

/// Checks that the file reads as `value`, and that `value` is still written as the file.
#[track_caller]
fn assert_frozen<T>(name: &str, config: &Config, value: &T)
where
    T: Serialize + for<'a> Deserialize<'a> + std::fmt::Debug,
{
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/released").join(name);
    let frozen = fs::read_to_string(&path).unwrap();
    let (read, written) = if path.extension().unwrap() == "json" {
        (config.json().from_str::<T>(&frozen), config.json().to_string(value))
    } else {
        (config.from_str(&frozen), config.to_string(value))
    };
    assert_eq!(format!("{:?}", read.unwrap()), format!("{value:?}"));
    assert_eq!(written.unwrap(), frozen);
}

#[test]
fn what_0_1_0_wrote_is_read_whole_and_written_alike() {
    let (compact, pretty) = (Config::new(), Config::new().pretty(true).declaration(true));
    assert_frozen("0.1.0/compact.xml", &compact, &document());
    assert_frozen("0.1.0/compact.json", &compact, &document());
    assert_frozen("0.1.0/pretty.xml", &pretty, &document());
    assert_frozen("0.1.0/pretty.json", &pretty, &document());
    assert_frozen("0.1.0/not-finite.xml", &compact, &NOT_FINITE);
    assert_frozen(
        "0.1.0/strict.xml",
        &Config::new().strict(true).root_name("message"),
        &document().strict,
    );
}

/// What 0.1.1 adds.
#[derive(Serialize, Deserialize, Debug)]
struct Contract {
    payments: Vec<AnyPayment>,
    extensible: Extensible,
    prices: Vec<Exact<Decimal>>,
    #[serde(with = "dotnet::key_value_pairs")]
    pairs: Vec<(String, Value)>,
    #[serde(with = "dotnet::date_time")]
    sent: SystemTime,
}

#[derive(Serialize, Deserialize, Debug)]
struct Payment {
    amount: Exact<Decimal>,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
struct Card {
    base: Payment,
    last4: String,
}
serde_json_xml::subclass!(Card);

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
struct Extensible {
    base: Object,
    known: u8,
}
serde_json_xml::subclass!(Extensible);

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum AnyPayment {
    Payment(Payment),
    Card(Card),
    #[serde(rename = "$other")]
    Other(Value),
}
serde_json_xml::type_hints!(AnyPayment, contract_namespace = "Acme.Shop", base = Payment);

fn contract() -> Contract {
    let number = |text: &str| Value::Number(text.parse().unwrap());
    let payment = || Payment { amount: Exact(Decimal::new(123_456_789_012_345_678, 2)) };
    let unknown = Object::from_iter([
        ("__type", "Refund:#Shop".into()),
        ("n", number("1.10")),
        ("n", number("1E400")),
    ]);
    Contract {
        payments: vec![
            AnyPayment::Payment(payment()),
            AnyPayment::Card(Card { base: payment(), last4: "0042".into() }),
            AnyPayment::Other(unknown.clone().into()),
            AnyPayment::Other("two\nlines".into()),
        ],
        extensible: Extensible { base: unknown, known: 1 },
        prices: vec![Exact(Decimal::MAX), Exact(Decimal::new(110, 2))],
        pairs: vec![("a".into(), number("-0")), ("a".into(), Value::Null)],
        sent: SystemTime::UNIX_EPOCH,
    }
}

#[test]
fn what_0_1_1_wrote_is_read_whole_and_written_alike() {
    let (compact, pretty) = (Config::new(), Config::new().pretty(true).declaration(true));
    assert_frozen("0.1.1/compact.xml", &compact, &contract());
    assert_frozen("0.1.1/compact.json", &compact, &contract());
    assert_frozen("0.1.1/pretty.xml", &pretty, &contract());
    assert_frozen("0.1.1/pretty.json", &pretty, &contract());

    let frozen = include_str!("../../data/released/0.1.1/lines.xml");
    let read: Vec<Contract> =
        compact.str_deserializer(frozen).into_iter().map(Result::unwrap).collect();
    assert_eq!(format!("{read:?}"), format!("{:?}", [contract(), contract()]));
    let (json, mut written) =
        (compact.json().to_string(&contract()).unwrap().repeat(2), Vec::new());
    compact.json_to_xml_lines(json.as_bytes(), &mut written).unwrap();
    assert_eq!(written, frozen.as_bytes());
}

/// What 0.1.2 adds.
#[derive(Serialize, Deserialize, Debug)]
struct Reply {
    pin: AnyPin,
    late: Extensible,
    #[serde(with = "dotnet::embedded_json")]
    d: Vec<String>,
    #[serde(with = "dotnet::dictionary")]
    entries: Vec<(Option<u8>, u8)>,
    not_finite: [f64; 3],
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum AnyPin {
    Pin {
        x: u8,
        #[serde(rename = "__type")]
        colour: String,
    },
}
serde_json_xml::type_hints!(AnyPin, namespace = "Maps");

#[test]
fn what_0_1_2_wrote_is_read_whole_and_written_alike() {
    let reply = Reply {
        pin: AnyPin::Pin { x: 1, colour: "red".into() },
        late: serde_json_xml::json::from_str(r#"{"known":1,"__type":"no hint"}"#).unwrap(),
        d: vec!["a/\"b\"".into()],
        entries: vec![(None, 1), (None, 2)],
        not_finite: NOT_FINITE,
    };
    let compact = Config::new().write_non_finite(true);
    let pretty = compact.clone().pretty(true).declaration(true);
    assert_frozen("0.1.2/compact.xml", &compact, &reply);
    assert_frozen("0.1.2/compact.json", &compact, &reply);
    assert_frozen("0.1.2/pretty.xml", &pretty, &reply);
    assert_frozen("0.1.2/pretty.json", &pretty, &reply);
}

/// What 0.1.3 adds.
#[derive(Serialize, Deserialize, Debug)]
struct Parcel {
    charge: Charge,
    anything: Value,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self", tag = "__type", rename = "Charge:#Shop")]
struct Charge {
    base: Object,
    amount: u8,
}
serde_json_xml::guard!(subclass Charge, hint = "Charge:#Shop");

#[test]
fn what_0_1_3_wrote_is_read_whole_and_written_alike() {
    let offset = DateTimeOffset::new(DateTime::UNIX_EPOCH, 60).unwrap();
    let parcel = Parcel {
        charge: Charge { base: Object::from_iter([("kept", true)]), amount: 5 },
        anything: dotnet::to_hinted_value(&offset).unwrap(),
    };
    let (compact, pretty) = (Config::new(), Config::new().pretty(true).declaration(true));
    assert_frozen("0.1.3/compact.xml", &compact, &parcel);
    assert_frozen("0.1.3/compact.json", &compact, &parcel);
    assert_frozen("0.1.3/pretty.xml", &pretty, &parcel);
    assert_frozen("0.1.3/pretty.json", &pretty, &parcel);
}

/// Programs may rest on these without naming them.
#[test]
fn the_types_of_0_1_0_keep_their_auto_traits_and_their_variance() {
    use serde_json_xml::{Deserializer, Error, Serializer, svclog};

    fn has_traits<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn shorten<'a>(
        both: (Deserializer<'static>, json::Deserializer<'static>),
    ) -> (Deserializer<'a>, json::Deserializer<'a>) {
        both
    }
    fn is_shareable<T: Send + Sync>() {}

    has_traits::<(Config, json::Config, svclog::Message, svclog::Body)>();
    #[cfg(feature = "http-1")]
    has_traits::<(serde_json_xml::web::ReplyError, serde_json_xml::web::RequestError)>();
    is_shareable::<(
        Error,
        Deserializer<'_>,
        json::Deserializer<'_>,
        Serializer<Vec<u8>>,
        svclog::Messages<&[u8]>,
    )>();
    let (mut xml, mut json) =
        shorten((Deserializer::from_str("<root>1</root>"), json::Deserializer::from_str("1")));
    assert_eq!((u8::deserialize(&mut xml).unwrap(), u8::deserialize(&mut json).unwrap()), (1, 1));
}

/// What 0.1.4 adds.
#[derive(Serialize, Deserialize, Debug)]
struct Job {
    took: dotnet::asmx::TimeSpan,
    when: dotnet::asmx::DateTimeOffset,
    grade: dotnet::asmx::Char,
    result: dotnet::Embedded<Vec<String>>,
}

#[test]
fn what_0_1_4_wrote_is_read_whole_and_written_alike() {
    let job = Job {
        took: dotnet::TimeSpan::from_ticks(937_840_050_000).into(),
        when: DateTimeOffset::new(DateTime::UNIX_EPOCH, 330).unwrap().into(),
        grade: '\0'.into(),
        result: vec!["a/b".into()].into(),
    };
    let (compact, pretty) = (Config::new(), Config::new().pretty(true).declaration(true));
    assert_frozen("0.1.4/compact.xml", &compact, &job);
    assert_frozen("0.1.4/compact.json", &compact, &job);
    assert_frozen("0.1.4/pretty.xml", &pretty, &job);
    assert_frozen("0.1.4/pretty.json", &pretty, &job);
}

/// What 0.1.5 adds.
#[derive(Serialize, Deserialize, Debug)]
struct Atlas {
    place: AnyCity,
    stock: Vec<dotnet::Dictionary<BTreeMap<String, u8>>>,
    escaped: BTreeMap<String, u8>,
    ratio: dotnet::Embedded<f64>,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self")]
enum AnyCity {
    City { people: u8 },
}
serde_json_xml::type_hints!(AnyCity, namespace = "Maps", base = City, always_hint = true);

#[test]
fn what_0_1_5_wrote_is_read_whole_and_written_alike() {
    let atlas = Atlas {
        place: AnyCity::City { people: 5 },
        stock: vec![BTreeMap::from([("a".into(), 1)]).into()],
        escaped: [(dotnet::encode_name("first name").into_owned(), 1)].into(),
        ratio: f64::INFINITY.into(),
    };
    let compact = Config::new().write_non_finite(true);
    let pretty = compact.clone().pretty(true).declaration(true);
    assert_frozen("0.1.5/compact.xml", &compact, &atlas);
    assert_frozen("0.1.5/compact.json", &compact, &atlas);
    assert_frozen("0.1.5/pretty.xml", &pretty, &atlas);
    assert_frozen("0.1.5/pretty.json", &pretty, &atlas);
}
