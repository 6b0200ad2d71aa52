//! Against .NET's own implementation, on Mono and on .NET 8:
//! `cargo test --test suite interop:: -- --ignored`.

mod hierarchy;
mod keys_and_dates;
mod logs;
mod readings;

use std::fmt::{Debug, Write as _};
use std::io::Write;
use std::net::TcpStream;
use std::time::{Duration, UNIX_EPOCH};

use base64::prelude::{BASE64_STANDARD, Engine};
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json_xml::dotnet::{self, DateTime, TimeSpan};
use serde_json_xml::{json, json_to_xml, xml_to_json};

use crate::format::dotnet_writers;
use crate::order::{AnyPayment, Order, Payment, Voucher};
use crate::random;
use crate::runtime::{Program, Runtime};

const PEER: &[&str] = &["Peer.cs", "Shop.cs"];

fn on_both_runtimes(sources: &[&str]) -> [Program; 2] {
    [Runtime::Mono, Runtime::Net8].map(|runtime| Program::build(sources, runtime).unwrap())
}

/// The sample as it comes back from .NET, whose own time zone here is UTC.
fn order() -> Order {
    let order = dotnet_writers::order();
    Order { founded: order.founded.with_local_offset_minutes(0).unwrap(), ..order }
}

/// Checks on both wires that .NET sees `value` as `description`, and writes what reads as `value`.
fn assert_exchange<T: Serialize + DeserializeOwned + Debug>(
    kind: &str,
    value: &T,
    description: &str,
) {
    let (xml, json) = (serde_json_xml::to_string(value).unwrap(), json::to_string(value).unwrap());
    for peer in on_both_runtimes(PEER) {
        assert_eq!(peer.run(&["describe", kind, "xml"], &xml), description);
        assert_eq!(peer.run(&["describe", kind, "json"], &json), description);

        let from_xml: T =
            serde_json_xml::from_str(&peer.run(&["echo", kind, "xml"], &xml)).unwrap();
        let from_json: T = json::from_str(&peer.run(&["echo", kind, "json"], &json)).unwrap();
        // `Debug` shows a decimal's scale, which `==` ignores.
        assert_eq!(format!("{from_xml:?}"), format!("{value:?}"));
        assert_eq!(format!("{from_json:?}"), format!("{value:?}"));
    }
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn dotnet_reads_our_order_and_we_read_dotnets() {
    let description = "Shop.Order(Customer='Zoë <名前> & Co' Due=2020-01-02T03:00:00.0000000-05:00 Empty='' \
        Founded=Local 1960-01-01T21:34:05.0000000Z Gift=True Id=18446744073709551615 Missing=null \
        Note=' two\\r\\nlines ' Payments=[Shop.Payment(Amount=1.10), \
        Shop.Card(Amount=79228162514264337593543950335 Last4='0042'), \
        Shop.Voucher(Amount=5 Code=12345678-abcd-abcd-abcd-1234567890ab)] \
        Placed=Utc 2020-01-02T03:04:05.6780000Z SecondLine='c/o' Signature=[0, 1, 255] State=Shipped \
        Stock=[[red pencil, 12]] Weights=[1, 0.1, 1E+21, 1E-07] Window=1.02:03:04.0050000)";
    assert_exchange("order", &order(), description);
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn other_namespaces_and_a_generic_contract_reach_the_right_classes() {
    #[derive(Serialize, Deserialize, Debug)]
    struct Amount {
        #[serde(rename = "Amount", with = "dotnet::decimal")]
        amount: Decimal,
    }
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self", rename_all_fields = "PascalCase")]
    enum Exotic {
        #[serde(rename = "TaggedOfint")]
        Tagged { amount: u8, tag: i32 },
        #[serde(rename = "Gift:#Promo")]
        Gift(Amount),
        #[serde(rename = "Transfer:urn:bank")]
        Transfer(Amount),
        #[serde(rename = "Odd:\\#odd")]
        Odd(Amount),
    }
    serde_json_xml::type_hints!(Exotic, namespace = "Shop");
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Accented {
        Bar(Amount),
    }
    serde_json_xml::type_hints!(Accented, namespace = "Größe");
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Literal {
        Lit(Amount),
    }
    serde_json_xml::type_hints!(Literal, contract_namespace = "Acme.Shop");
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Nowhere {
        Bare(Amount),
    }
    serde_json_xml::type_hints!(Nowhere, contract_namespace = "");

    let amount = || Amount { amount: Decimal::new(250, 2) };
    let exotic = [
        Exotic::Tagged { amount: 1, tag: -7 },
        Exotic::Gift(amount()),
        Exotic::Transfer(amount()),
        Exotic::Odd(amount()),
    ];
    let description = "[Shop.Tagged`1[System.Int32](Amount=1 Tag=-7), Promo.Gift(Amount=2.50), \
        Shop.Transfer(Amount=2.50), Shop.Odd(Amount=2.50)]";
    assert_exchange("payments", &exotic, description);
    assert_exchange("payments", &[Accented::Bar(amount())], "[Größe.Bar(Amount=2.50)]");
    assert_exchange("payments", &[Literal::Lit(amount())], "[Shop.Lit(Amount=2.50)]");
    assert_exchange("payments", &[Nowhere::Bare(amount())], "[Shop.Bare(Amount=2.50)]");
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn random_spans_and_dates_are_spelled_and_rounded_as_dotnet_does() {
    let rng = &mut fastrand::Rng::with_seed(10);
    let mut ticks = vec![0, i64::MIN, i64::MAX];
    for unit in [1, 10_000, 10_000_000, 600_000_000, 864_000_000_000] {
        ticks.extend((0..200).map(|_| (rng.i64(..) >> rng.u32(..64)) / unit * unit));
    }
    let input = ticks.iter().map(i64::to_string).collect::<Vec<_>>().join("\n");
    let output = on_both_runtimes(PEER).map(|peer| peer.run(&["times"], &input)).concat();

    assert_eq!(output.lines().count(), 2 * ticks.len());
    for (ticks, line) in ticks.into_iter().cycle().zip(output.lines()) {
        // A sixteenth of any span, counted from 1970, is within .NET's years.
        let shift = Duration::try_from(TimeSpan::from_ticks((ticks / 16).abs())).unwrap();
        let time = if ticks < 0 { UNIX_EPOCH - shift } else { UNIX_EPOCH + shift };
        let ours = (TimeSpan::from_ticks(ticks), DateTime::try_from(time).unwrap());
        assert_eq!(json::to_string(&ours).unwrap(), line);
        assert_eq!(json::from_str::<(TimeSpan, DateTime)>(line).unwrap(), ours);
    }
}

/// Whether .NET has a mapping for `value`. It has none for a first `__type` that is no string.
fn dotnet_maps(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.iter().all(dotnet_maps),
        Value::Object(members) => {
            let has_bad_hint = members
                .iter()
                .next()
                .is_some_and(|(key, value)| key == "__type" && !value.is_string());
            !has_bad_hint && members.values().all(dotnet_maps)
        }
        _ => true,
    }
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn random_documents_convert_as_in_json_reader_writer_factory() {
    let rng = &mut fastrand::Rng::with_seed(11);
    let values = std::iter::repeat_with(|| random::value(rng, 4)).filter(dotnet_maps).take(3000);
    let documents: Vec<String> = values.map(|value| json::to_string(&value).unwrap()).collect();

    let mut requests = String::new();
    for json in &documents {
        let xml = json_to_xml(json).unwrap();
        writeln!(
            requests,
            "to-xml {}\nto-json {}",
            BASE64_STANDARD.encode(json),
            BASE64_STANDARD.encode(xml)
        )
        .unwrap();
    }
    let replies =
        on_both_runtimes(&["Oracle.cs"]).map(|oracle| oracle.run(&["batch"], &requests)).concat();
    let mut replies = replies.lines().map(|line| {
        let (status, text) = line.split_once(' ').unwrap();
        (status, String::from_utf8(BASE64_STANDARD.decode(text).unwrap()).unwrap())
    });

    // .NET spells tags and escapes its own way, so each result is compared in our spelling.
    for json in documents.iter().chain(&documents) {
        let ((xml_status, its_xml), (json_status, its_json)) =
            (replies.next().unwrap(), replies.next().unwrap());
        assert_eq!((xml_status, json_status), ("ok", "ok"), "{json}\n{its_xml}\n{its_json}");
        assert_eq!(&xml_to_json(&its_xml).unwrap(), json);
        assert_eq!(&xml_to_json(&json_to_xml(&its_json).unwrap()).unwrap(), json);
    }
}

#[test]
#[ignore = "needs Mono, since .NET 8 has no WCF host"]
fn a_wcf_service_takes_a_polymorphic_order_and_returns_one() {
    let service = Program::build(&["Service.cs", "Shop.cs"], Runtime::Mono).unwrap();
    let response = service.serve(&[], |address| {
        let body = json::to_string(&order()).unwrap();
        let request = format!(
            "POST /refund HTTP/1.0\r\nHost: {address}\r\nContent-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        let mut connection = TcpStream::connect(address).unwrap();
        connection.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        connection.write_all(request.as_bytes()).unwrap();
        std::io::read_to_string(connection).unwrap()
    });

    let (head, reply) = response.split_once("\r\n\r\n").unwrap();
    assert!(head.starts_with("HTTP/1.1 200"), "{response}");
    let mut expected = Order { note: "Shop.Payment Shop.Card Shop.Voucher".into(), ..order() };
    let base = Payment { amount: Decimal::new(-110, 2) };
    expected.payments.push(AnyPayment::Voucher(Voucher { base, code: uuid::Uuid::nil() }));
    assert_eq!(json::from_str::<Order>(reply).unwrap(), expected);
}

#[cfg(feature = "quick-xml-0_42")]
#[test]
#[ignore = "needs Mono and .NET 8"]
fn an_element_under_a_default_namespace_goes_both_ways() {
    use serde_json_xml::events::quick_xml_0_42::write_element;

    let mut writer = quick_xml::Writer::new_with_indent(Vec::new(), b' ', 2);
    let batch = writer.create_element("batch").with_attribute(("xmlns", "urn:shop"));
    batch.write_inner_content(|inner| Ok(write_element(inner, "v", &order())?)).unwrap();
    let ours = String::from_utf8(writer.into_inner()).unwrap();
    for peer in on_both_runtimes(PEER) {
        let theirs = peer.run(&["envelope"], &ours);
        assert!(theirs.starts_with(r#"<batch xmlns="urn:shop" xmlns:a="item"><v "#), "{theirs}");
        let read =
            crate::events::elements::read_all::<Order>(quick_xml::NsReader::from_str(&theirs));
        assert_eq!(format!("{read:?}"), format!("[Ok({:?})]", order()));
    }
}
