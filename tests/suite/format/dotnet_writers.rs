//! One order, in each spelling that .NET's own writers give it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use std::time::{Duration, UNIX_EPOCH};

use serde_json_xml::dotnet::{DateTime, DateTimeOffset};

use crate::order::{AnyPayment, Card, Order, Payment, State, Voucher};

const SPELLINGS: [&str; 5] =
    ["dictionary-writer", "indented-bom", "declared-utf16", "utf16", "json-reader-latin1"];

pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/dotnet").join(name)
}

/// The order that every sample holds.
pub fn order() -> Order {
    let date = |millis| DateTime::from_unix_millis(millis).unwrap();
    Order {
        customer: "Zoë <名前> & Co".into(),
        due: DateTimeOffset::new(date(1_577_952_000_000), -300).unwrap(),
        empty: String::new(),
        founded: date(-315_541_555_000).with_local_offset_minutes(330).unwrap(),
        gift: true,
        id: u64::MAX,
        missing: None,
        note: " two\r\nlines ".into(),
        payments: vec![
            AnyPayment::Payment(Payment { amount: "1.10".parse().unwrap() }),
            AnyPayment::Card(Card {
                base: Payment { amount: rust_decimal::Decimal::MAX },
                last4: "0042".into(),
            }),
            AnyPayment::Voucher(Voucher {
                base: Payment { amount: 5.into() },
                code: uuid::uuid!("12345678-abcd-abcd-abcd-1234567890ab"),
            }),
        ],
        placed: UNIX_EPOCH + Duration::from_millis(1_577_934_245_678),
        signature: vec![0, 1, 255],
        state: State::Shipped,
        stock: [("red pencil".into(), 12)].into(),
        weights: vec![1.0, 0.1, 1e21, 1e-7],
        window: Duration::from_millis(93_784_005),
        second_line: "c/o".into(),
    }
}

#[test]
fn the_order_is_written_as_dotnet_wrote_it_but_for_the_spelling_of_floats() {
    let dotnet = fs::read_to_string(path("order.json")).unwrap();
    let expected = dotnet.replace("[1,0.1,1E+21,1E-07]", "[]");
    assert_eq!(
        serde_json_xml::json::to_string(&Order { weights: vec![], ..order() }).unwrap(),
        expected
    );
}

#[test]
fn all_five_xml_samples_and_the_json_give_the_same_order() {
    let expected = order();
    for spelling in SPELLINGS {
        let path = path(&format!("order.{spelling}.xml"));
        assert_eq!(
            serde_json_xml::from_slice::<Order>(&fs::read(&path).unwrap()).unwrap(),
            expected
        );
        assert_eq!(
            serde_json_xml::from_reader::<_, Order>(File::open(&path).unwrap()).unwrap(),
            expected
        );
    }
    let json = File::open(path("order.json")).unwrap();
    assert_eq!(serde_json_xml::json::from_reader::<_, Order>(json).unwrap(), expected);
}

#[test]
fn each_xml_sample_converts_to_the_very_json_that_dotnet_wrote() {
    for spelling in SPELLINGS {
        let mut json = Vec::new();
        serde_json_xml::xml_to_json_stream(
            File::open(path(&format!("order.{spelling}.xml"))).unwrap(),
            &mut json,
        )
        .unwrap();
        assert_eq!(json, fs::read(path("order.json")).unwrap(), "{spelling}");
    }
}
