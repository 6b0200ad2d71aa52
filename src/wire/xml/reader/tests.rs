//! Checks that the fast and the slow lane give the same values and the same errors.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::XmlReader;
use crate::de;
use crate::options::Options;
use crate::test_support::{Guessed, random};
use crate::wire::input::Input;

fn assert_lanes_agree<T: DeserializeOwned + Debug>(xml: &str) {
    for strict in [false, true] {
        let reader =
            || XmlReader::new(Input::from_str(xml), Options { strict, ..Options::DEFAULT });
        let both = de::read::<_, T>(&mut reader());
        let slow = de::read::<_, T>(&mut reader().without_fast_lane());
        assert_eq!(format!("{both:?}"), format!("{slow:?}"), "strict: {strict}, {xml}");
    }
}

#[test]
fn the_lanes_agree_on_any_spelling_and_on_its_mutations() {
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..random::rounds(3000) {
        let value = random::value(rng, 3);
        let xml = random::xml(rng, &value);
        for xml in (0..10).map(|_| random::mutation(rng, &xml)).chain([xml.clone()]) {
            assert_lanes_agree::<Value>(&xml);
            assert_lanes_agree::<Guessed>(&xml);
        }
    }
}

#[test]
fn the_fast_lane_looks_at_every_byte() {
    let long = "n".repeat(40);
    let xml = format!(
        r#"<root type="object"><a type="number">1</a> <b type="string">&lt;é&#xD;x</b>
        <{long} type="array"> <item type="array"/><item type="boolean">true</item><item>x</item>
        <item type="null"/><item type="null" /><item type="string"/><item type="object"> </item>
        <item type="array" /><item /></{long}></root>"#
    );
    crate::from_str::<Value>(&xml).unwrap();
    for (at, c) in xml.char_indices() {
        for other in ["", "x", "&", "<"] {
            let xml = [&xml[..at], other, &xml[at + c.len_utf8()..]].concat();
            assert_lanes_agree::<Value>(&xml);
            assert_lanes_agree::<Guessed>(&xml);
        }
    }
}

#[test]
fn the_fast_lane_takes_every_spelling_that_we_and_dotnet_write() {
    use crate::infoset::Source;

    for member in [
        r#"<a type="string">text</a>"#,
        "<a>text</a>",
        "\r\n  <a>text</a>",
        r#"<a type="null" />"#,
        r#"<a type="number">-1.5E+21</a>"#,
        r#"<a type="boolean">false</a>"#,
        r#"<a type="object" __type="A:#B"/>"#,
        r#"<a __type="A:#B" type="object">"#,
        r#"<a:item xmlns:a="item" item="1" type="string">text</a:item>"#,
        r#"<a:item item="1" xmlns:a="item">text</a:item>"#,
    ] {
        let xml = format!(r#"<root type="object">{member}</root>"#);
        let mut reader = XmlReader::new(Input::from_str(&xml), Options::DEFAULT);
        assert_eq!(reader.fast_root(), Some(true));
        reader.enter().unwrap();
        assert_eq!(reader.fast_member(), Some(true), "{member}");
        let is_named_scalar = !reader.kind().is_container() && reader.trail().current.label_is_key;
        assert_eq!(reader.fast_scalar(reader.kind()).is_some(), is_named_scalar, "{member}");
    }
}
