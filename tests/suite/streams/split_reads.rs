//! Slices and streams agree, on values and on errors, wherever a read ends.

use std::io::Read;

use serde_json::Value;
use serde_json_xml::{Config, from_reader, from_slice};

use crate::helpers::{Trickle, strict, utf16};
use crate::random;

fn assert_streams_agree(config: &Config, bytes: &[u8], read_len: usize) {
    let from_slice = config.from_slice::<Value>(bytes);
    let from_stream = config.from_reader::<_, Value>(Trickle(bytes, read_len));
    assert_eq!(format!("{from_slice:?}"), format!("{from_stream:?}"), "{}", bytes.escape_ascii());
}

#[test]
fn two_reads_agree_with_a_slice_at_every_split() {
    let rng = &mut fastrand::Rng::with_seed(5);
    for _ in 0..150 {
        let value = random::value(rng, 2);
        let xml = random::xml(rng, &value);
        for document in [random::mutation(rng, &xml), xml] {
            let expected = format!("{:?}", from_slice::<Value>(document.as_bytes()));
            for split in 0..document.len() {
                let (first, second) = document.as_bytes().split_at(split);
                let found = from_reader::<_, Value>(first.chain(second));
                assert_eq!(format!("{found:?}"), expected, "{split}: {document}");
            }
        }
    }
}

#[test]
fn short_reads_agree_with_a_slice_on_broken_text_and_broken_bytes() {
    let rng = &mut fastrand::Rng::with_seed(6);
    for _ in 0..6000 {
        let value = random::value(rng, 3);
        let mut xml = random::xml(rng, &value);
        if rng.bool() {
            xml = random::mutation(rng, &xml);
        }
        if rng.bool() {
            // The window first moves after some hundred bytes. This puts that anywhere in the document.
            xml.insert_str(0, &random::pick(rng, &[" ", "\r\n"]).repeat(rng.usize(..512)));
        }
        let mut bytes = match rng.u8(..6) {
            0 => utf16(&xml, u16::to_le_bytes),
            1 => utf16(&xml, u16::to_be_bytes),
            2 => xml
                .replace("UTF-8", random::pick(rng, &["latin1", "ascii", "shift_jis"]))
                .into_bytes(),
            _ => xml.into_bytes(),
        };
        if rng.u8(..4) == 0 {
            bytes.insert(rng.usize(..=bytes.len()), rng.u8(..));
        }
        let config = if rng.u8(..4) == 0 { strict() } else { Config::new() };
        assert_streams_agree(&config, &bytes, random::pick(rng, &[1, 2, 3, 7, 40]));
    }
}

#[test]
fn a_document_of_many_buffers_streams_both_ways() {
    let value: Vec<String> = (0..30_000).map(|n| format!("é{n}<")).collect();
    let mut xml = Vec::new();
    serde_json_xml::to_writer_pretty(&mut xml, &value).unwrap();
    assert_eq!(from_reader::<_, Vec<String>>(&xml[..]).unwrap(), value);

    let error = from_reader::<_, Vec<String>>(&xml[..xml.len() - 1]).unwrap_err();
    assert_eq!((error.line(), error.column()), (30_002, 7));
}
