//! One order, in each spelling that .NET's own writers give it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::order::{Order, State};

const SPELLINGS: [&str; 5] =
    ["dictionary-writer", "indented-bom", "declared-utf16", "utf16", "json-reader-latin1"];

pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/dotnet").join(name)
}

#[test]
fn all_five_xml_samples_and_the_json_give_the_same_order() {
    let expected: Order =
        serde_json_xml::from_slice(&fs::read(path("order.dictionary-writer.xml")).unwrap())
            .unwrap();
    assert_eq!((&*expected.customer, &expected.state), ("Zoë <名前> & Co", &State::Shipped));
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
