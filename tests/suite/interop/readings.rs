//! Unusual spellings mean to us what they mean to .NET.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::SystemTime;

use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, Exact};
use serde_json_xml::{Config, json};

use super::on_both_runtimes;
use crate::runtime::{Program, Runtime};

/// Checks that .NET refuses what we refuse, and reads both each input and our rewriting of it as
/// the value that we read.
fn assert_same_readings<T: Serialize + DeserializeOwned>(
    peers: &[Program],
    name: &str,
    inputs: &[&str],
) {
    let config = Config::new().replace_lone_surrogates(true).write_non_finite(true).json();
    let rewritten = |json: &str| {
        config.from_str::<T>(json).map_or("error".into(), |value| config.to_string(&value).unwrap())
    };
    let mut requests = String::new();
    for input in inputs {
        writeln!(requests, "{name} {input}\n{name} {}", rewritten(input)).unwrap();
    }
    for peer in peers {
        let replies = peer.run(&[], &requests);
        assert_eq!(replies.lines().count(), 2 * inputs.len());
        for (reply, input) in replies.lines().zip(inputs.iter().flat_map(|input| [input; 2])) {
            assert_eq!(rewritten(reply), rewritten(input), "{name} {input}");
        }
    }
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn numbers_dates_pairs_and_cut_strings_are_read_as_dotnet_reads_them() {
    #[derive(Serialize, Deserialize)]
    struct Instant(#[serde(with = "dotnet::date_time")] SystemTime);
    #[derive(Serialize, Deserialize)]
    struct Pairs(#[serde(with = "dotnet::key_value_pairs")] Vec<(String, String)>);

    let peers = &on_both_runtimes(&["Readings.cs"]);
    let integers = [
        "1.0",
        "1e2",
        "100e-2",
        "-0.0",
        "1.5",
        "1e19",
        "9007199254740993.0",
        r#""007""#,
        r#""+7.""#,
        r#"".0""#,
        r#""""#,
    ];
    assert_same_readings::<i64>(peers, "long", &integers);
    let doubles = ["Infinity", "-Infinity", r#""Infinity""#, "NaN", "-INF", "+Infinity"];
    assert_same_readings::<f64>(peers, "double", &doubles);
    let dates = ["1600000000000+0060", "0+01:00", "0+100", "+5", " 5 -05", "0Z", "--5"]
        .map(|inside| format!(r#""\/Date({inside})\/""#));
    assert_same_readings::<Instant>(peers, "date", &dates.each_ref().map(String::as_str));
    assert_same_readings::<Vec<Exact<Decimal>>>(
        peers,
        "decimals",
        &[r#"[5534023222971858944.1,"007.50"]"#],
    );
    assert_same_readings::<Pairs>(
        peers,
        "pairs",
        &[r#"[{"key":"a","value":"1"},{"key":"a","value":"2"}]"#],
    );
    assert_same_readings::<String>(peers, "string", &[r#""ab\ud83d""#, r#""\ude00\ud83d\ude00""#]);
}

#[test]
#[ignore = "needs .NET 8, since Mono cannot write a simple dictionary"]
fn simple_dictionaries_and_the_manuals_formatted_dates_are_read_back() {
    #[derive(Serialize, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
    enum Day {
        Monday,
    }

    // The recipe of docs/dotnet.md.
    #[derive(Serialize, Deserialize, Clone)]
    #[serde(try_from = "String", into = "String")]
    struct IsoDate(jiff::Timestamp);
    impl TryFrom<String> for IsoDate {
        type Error = jiff::Error;
        fn try_from(text: String) -> Result<Self, jiff::Error> {
            text.parse().map(Self)
        }
    }
    impl From<IsoDate> for String {
        fn from(date: IsoDate) -> Self {
            format!("{:.7}", date.0)
        }
    }
    #[derive(Serialize, Deserialize)]
    #[serde(rename_all = "PascalCase")]
    struct IsoDateOffset {
        date_time: IsoDate,
        offset_minutes: i16,
    }
    #[derive(Serialize, Deserialize)]
    struct Dates {
        #[serde(rename = "m_Item1")]
        first: IsoDate,
        #[serde(rename = "m_Item2")]
        second: IsoDateOffset,
    }

    let peer = &[Program::build(&["Readings.cs"], Runtime::Net8).unwrap()];
    assert_same_readings::<BTreeMap<bool, u8>>(
        peer,
        "flags",
        &[r#"{"True":1,"FALSE":0}"#, r#"{"1":1}"#],
    );
    assert_same_readings::<BTreeMap<Day, u8>>(peer, "days", &[r#"{"Monday":1}"#]);
    let dates = r#"{"m_Item1":"2020-01-01T23:00:00.0000000Z","m_Item2":{"DateTime":"2020-01-01T23:00:00.1234567Z","OffsetMinutes":60}}"#;
    assert_eq!(json::to_string(&json::from_str::<Dates>(dates).unwrap()).unwrap(), dates);
    assert_same_readings::<Dates>(peer, "formatted", &[dates]);
}
