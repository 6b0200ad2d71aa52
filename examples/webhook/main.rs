//! Ports the webhook of an invented hotel system, and passes its payload on unchanged.
//!
//! It has what such payloads have: lower-case pairs, values declared `object`, money and dates.

use std::time::{Duration, SystemTime};

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self, Exact};
use serde_json_xml::{Value, json, subclass, type_hints};

#[derive(Serialize, Deserialize, Debug)]
#[serde(rename_all = "PascalCase")]
struct Webhook {
    event: String,
    #[serde(with = "dotnet::date_time")]
    sent: SystemTime,
    #[serde(default, with = "dotnet::time_span::option")]
    timeout: Option<Duration>,
    #[serde(with = "dotnet::key_value_pairs")]
    parameters: Vec<(String, AnyObject)>,
    payments: Vec<Exact<Decimal>>,
}

/// A value declared `object`.
#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self", rename_all_fields = "PascalCase")]
enum AnyObject {
    Record {
        #[serde(with = "dotnet::key_value_pairs")]
        attributes: Vec<(String, AnyObject)>,
        table: String,
    },
    Money {
        value: Exact<Decimal>,
    },
    RoomLink(RoomLink),
    #[serde(rename = "DateTimeOffset:#System")]
    Date(dotnet::DateTimeOffset),
    /// Strings, numbers, null, and every class that we have no use for.
    #[serde(rename = "$other")]
    Other(Value),
}
type_hints!(AnyObject, contract_namespace = "urn:hotel:events");

#[derive(Serialize, Deserialize, Debug)]
#[serde(rename_all = "PascalCase")]
struct Link {
    id: u32,
    table: String,
}

#[derive(Serialize, Deserialize, Debug)]
#[serde(remote = "Self", rename_all = "PascalCase")]
struct RoomLink {
    base: Link,
    floor: i8,
}
subclass!(RoomLink);

fn main() -> serde_json_xml::Result<()> {
    let payload = include_str!("payload.json").trim_end();
    let webhook: Webhook = json::from_str(payload)?;

    for (_, parameter) in &webhook.parameters {
        let AnyObject::Record { attributes, table } = parameter else { continue };
        println!("{} of a {table}:", webhook.event);
        for (name, value) in attributes {
            match value {
                AnyObject::Money { value } => println!("  {name}: {value} in money"),
                AnyObject::Other(value) => println!("  {name}: {value}"),
                known => println!("  {name}: {known:?}"),
            }
        }
    }

    assert_eq!(json::to_string(&webhook)?, payload);
    println!("It is written back byte for byte.");
    Ok(())
}
