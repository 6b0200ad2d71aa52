//! One order, in each spelling that .NET's own writers give it.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use crate::order::{Order, State};

pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/dotnet").join(name)
}

#[test]
fn all_five_xml_samples_give_the_same_order() {
    let expected: Order =
        serde_json_xml::from_slice(&fs::read(path("order.dictionary-writer.xml")).unwrap())
            .unwrap();
    assert_eq!((&*expected.customer, &expected.state), ("Zoë <名前> & Co", &State::Shipped));
    for spelling in
        ["dictionary-writer", "indented-bom", "declared-utf16", "utf16", "json-reader-latin1"]
    {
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
}
