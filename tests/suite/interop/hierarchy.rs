//! Random instances of `tests/dotnet/Depot.cs`, there and back.

use std::collections::BTreeMap;

use fastrand::Rng;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_json_xml::{Value, dotnet, from_value, json, subclass, to_value, type_hints};

use super::on_both_runtimes;
use crate::runtime::Program;
use crate::settings::{self, AnyWindow, Panel};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Item {
    id: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(with = "dotnet::decimal")]
    price: Decimal,
    tag: Box<AnyObject>,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self", rename_all = "PascalCase")]
struct Parcel {
    base: Item,
    #[serde(default, with = "dotnet::decimal::option", skip_serializing_if = "Option::is_none")]
    fee: Option<Decimal>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inner: Option<Box<AnyItem>>,
}
subclass!(Parcel);

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self", rename_all = "PascalCase", deny_unknown_fields)]
struct Crate {
    base: Parcel,
    contents: Vec<AnyItem>,
    #[serde(with = "dotnet::dictionary")]
    labels: BTreeMap<String, AnyObject>,
    packed: dotnet::DateTime,
}
subclass!(Crate);

#[derive(Serialize, Deserialize)]
#[serde(remote = "Self")]
enum AnyItem {
    Item(Item),
    Parcel(Parcel),
    Crate(Crate),
    #[serde(rename = "$other")]
    Other(Value),
}
type_hints!(AnyItem, namespace = "Depot", base = Item, late_hints = true);

/// A member declared `object`.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Self", rename_all_fields = "PascalCase")]
enum AnyObject {
    Item(Item),
    Parcel(Parcel),
    Crate(Crate),
    #[serde(rename = "Money:urn:depot")]
    Money {
        #[serde(with = "dotnet::decimal")]
        value: Decimal,
    },
    #[serde(rename = "DateTimeOffset:#System")]
    Date(dotnet::DateTimeOffset),
    #[serde(rename = "$other")]
    Other(Value),
}
type_hints!(AnyObject, namespace = "Depot");

/// Shuffles the members, the hint among them, of every object that Rust has a type for.
fn shuffle(rng: &mut Rng, value: &mut Value) {
    match value {
        _ if value.type_hint() == Some("Barrel:#Depot") => {}
        Value::Array(items) => items.iter_mut().for_each(|item| shuffle(rng, item)),
        Value::Object(object) => {
            let mut members: Vec<_> = std::mem::take(object).into_iter().collect();
            rng.shuffle(&mut members);
            for (key, mut member) in members {
                // An array in a member declared `object` is kept as a `Value`.
                if !(key == "Tag" && member.is_array()) {
                    shuffle(rng, &mut member);
                }
                object.push(key, member);
            }
        }
        _ => {}
    }
}

/// From JSON through XML and `Value` to JSON, with the types in between at every step.
fn pass_through(line: &str) -> String {
    let item: AnyItem = json::from_str(line).unwrap();
    let xml = serde_json_xml::to_string(&item).unwrap();
    let item: AnyItem = serde_json_xml::from_reader(xml.as_bytes()).unwrap();
    let item: AnyItem = from_value(to_value(item).unwrap()).unwrap();
    let passed = json::to_string(&item).unwrap();

    let xml = serde_json_xml::json_to_xml(line).unwrap();
    for item in [
        serde_json_xml::from_str::<AnyItem>(&xml),
        json::from_reader(line.as_bytes()),
        from_value(json::from_str(line).unwrap()),
    ] {
        assert_eq!(json::to_string(&item.unwrap()).unwrap(), passed);
    }
    passed + "\n"
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn dotnet_reads_back_the_hierarchy_that_it_wrote_also_with_members_shuffled() {
    for depot in on_both_runtimes(&["Depot.cs"]) {
        let written = depot.run(&["write", "9", "500"], "");
        for class in ["Item:", "Parcel:", "Crate:", "Barrel:", "Money:", "DateTimeOffset:"] {
            assert!(written.matches(class).count() > 10, "{class}");
        }
        let rng = &mut Rng::with_seed(13);
        let mut passed = String::new();
        for line in written.lines() {
            let mut value: Value = json::from_str(line).unwrap();
            let ours = pass_through(line);
            assert_eq!(json::from_str::<Value>(&ours).unwrap(), value);
            shuffle(rng, &mut value);
            passed += &(ours + &pass_through(&value.to_string()));
        }
        // .NET respells some numbers that it reads as `object`, so it is compared with itself.
        let (expected, found) = (depot.run(&["echo"], &written), depot.run(&["echo"], &passed));
        assert_eq!(found.lines().count(), 1000);
        for (found, expected) in found.lines().zip(expected.lines().flat_map(|line| [line; 2])) {
            assert_eq!(found, expected);
        }
    }
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn dotnet_reads_a_middle_class_in_any_member_only_under_always_hint() {
    #[derive(Serialize, Deserialize)]
    #[serde(remote = "Self")]
    enum Unhinted {
        Panel(Panel),
    }
    type_hints!(Unhinted, namespace = "Editor", base = Panel);

    fn seen(program: &Program, panel: &impl Serialize) -> String {
        let members = ["AsObject", "AsPanel", "AsWindow"].map(|member| (member, panel));
        program.run(&["members"], &json::to_string(&BTreeMap::from(members)).unwrap())
    }
    let panel = r#"{"Title":"Log","Width":5}"#;
    for program in on_both_runtimes(&["Editor.cs"]) {
        let unhinted: Unhinted = json::from_str(panel).unwrap();
        assert_eq!(seen(&program, &unhinted), "Object; Panel Log 5; Window Log");
        let hinted = AnyWindow::Panel(json::from_str(panel).unwrap());
        assert_eq!(seen(&program, &hinted), "Panel Log 5; Panel Log 5; Panel Log 5");
    }
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn dotnet_reads_the_settings_file_before_and_after_the_example_has_edited_it() {
    let stored = include_str!("../../../examples/settings/settings.json");
    let edited = String::from_utf8(settings::rename(stored.as_bytes(), "Log", "Output").unwrap());
    for program in on_both_runtimes(&["Editor.cs"]) {
        let seen = |file| program.run(&["settings"], file);
        assert_eq!(seen(stored), "Window Main; Panel Files 240; Terminal Log 600 pwsh");
        assert_eq!(
            seen(edited.as_ref().unwrap()),
            "Window Main; Panel Files 240; Terminal Output 600 pwsh"
        );
    }
}
