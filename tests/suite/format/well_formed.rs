//! Our verdict on well-formedness, held against roxmltree's.

use roxmltree::Document;
use serde::de::IgnoredAny;
use serde_json_xml::{ErrorKind, from_str};

use crate::helpers::strict;
use crate::random;

/// `xml` without the two malformed things that default mode takes on purpose: references to
/// characters that XML 1.0 forbids, and white space before the declaration.
fn without_leniencies(xml: &str) -> String {
    let mut pieces = xml.trim_start_matches('\u{FEFF}').trim_ascii_start().split("&#");
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |xml, piece| {
        let reference = piece.split_once(';').and_then(|(number, rest)| {
            let (digits, radix) =
                number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
            Some((u32::from_str_radix(digits, radix).ok()?, rest))
        });
        match reference {
            Some((0..=8 | 0xB | 0xC | 0xE..=0x1F | 0xFFFE | 0xFFFF, rest)) => xml + "&#63;" + rest,
            _ => xml + "&#" + piece,
        }
    })
}

#[test]
fn what_roxmltree_calls_malformed_we_refuse() {
    let rng = &mut fastrand::Rng::with_seed(13);
    let (mut malformed, mut taken) = (0, 0);
    for _ in 0..4000 {
        let value = random::value(rng, 2);
        let valid = random::xml(rng, &value);
        for xml in (0..15).map(|_| random::mutation(rng, &valid)) {
            let ours = from_str::<IgnoredAny>(&xml);
            if let Err(error) = Document::parse(&without_leniencies(&xml)) {
                assert!(ours.is_err(), "{error}: {xml}");
                malformed += 1;
            }
            if let Err(error) = Document::parse(&xml) {
                assert!(strict().from_str::<IgnoredAny>(&xml).is_err(), "{error}: {xml}");
            }
            taken += usize::from(ours.is_ok());
        }
    }
    assert!(malformed > 30_000 && taken > 3000, "{malformed} malformed, {taken} taken");
}

#[test]
fn all_that_strict_mode_writes_is_well_formed_and_holds_the_same_text() {
    let rng = &mut fastrand::Rng::with_seed(14);
    let mut written = 0;
    for _ in 0..10_000 {
        let (hint, text) = (random::string(rng), random::string(rng));
        let value =
            serde_json::json!({ "__type": hint, "text": text, "any": random::value(rng, 2) });
        match strict().pretty(rng.bool()).declaration(rng.bool()).to_string(&value) {
            Ok(xml) => {
                let document =
                    Document::parse(&xml).unwrap_or_else(|error| panic!("{error}: {xml}"));
                let root = document.root_element();
                assert_eq!(root.attribute("__type"), Some(&*hint));
                assert_eq!(root.first_element_child().unwrap().text().unwrap_or_default(), text);
                written += 1;
            }
            Err(error) => assert_eq!(error.kind(), ErrorKind::Mapping),
        }
    }
    assert!(written > 3000, "{written}");
}
