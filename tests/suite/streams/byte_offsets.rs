//! `StreamDeserializer::byte_offset`.

use std::io::Read;

use serde_json_xml::syntax::Syntax;
use serde_json_xml::{Deserializer, ErrorKind, StreamDeserializer, Value, json, json_to_xml};

use crate::helpers::{Trickle, utf16};

const ENCODINGS: [fn(&str) -> Vec<u8>; 3] = [
    |text| text.into(),
    |text| utf16(text, u16::to_le_bytes),
    |text| utf16(text, u16::to_be_bytes),
];

/// The offset at first, and after each call of `next`.
fn offsets(mut documents: StreamDeserializer<'_, impl Read, Value, impl Syntax>) -> Vec<usize> {
    let mut offsets = vec![documents.byte_offset()];
    loop {
        let next = documents.next();
        offsets.push(documents.byte_offset());
        if !matches!(next, Some(Ok(_))) {
            return offsets;
        }
    }
}

#[test]
fn it_moves_as_serde_jsons_does() {
    let of = |text| offsets(json::Deserializer::from_str(text).into_iter());
    assert_eq!(of("[0] [1] ["), [0, 3, 7, 8]);
    assert_eq!(of("  1\n"), [0, 3, 4]);
    assert_eq!(of("\u{FEFF}[]"), [0, 5, 5]);
}

#[test]
fn it_is_exact_in_utf_8_and_utf_16_from_slices_and_streams() {
    let document = format!(r#"{{"é":["{}"]}}"#, "名👍a".repeat(100));
    let wires = [(document.clone(), true), (json_to_xml(&document).unwrap(), false)];
    for (document, is_json) in wires {
        for (encode, mark) in ENCODINGS.into_iter().flat_map(|it| [(it, ""), (it, "\u{FEFF}")]) {
            let through =
                |count| encode(&format!("{mark}{}", format!("\n{document}").repeat(count)));
            let expected = [0, 1, 2, 3, 3].map(|count| through(count).len() * count.min(1));
            let bytes = &through(3);
            let found = if is_json {
                [
                    offsets(json::Deserializer::from_slice(bytes).into_iter()),
                    offsets(json::Deserializer::from_reader(Trickle(bytes, 7)).into_iter()),
                ]
            } else {
                [
                    offsets(Deserializer::from_slice(bytes).into_iter()),
                    offsets(Deserializer::from_reader(Trickle(bytes, 7)).into_iter()),
                ]
            };
            assert_eq!(found, [expected; 2]);
        }
    }
}

#[test]
fn it_follows_a_declared_encoding_from_where_that_starts() {
    let (first, second) =
        ("<root>é</root>", b"<?xml version='1.0' encoding='latin1'?><root>\xE9</root>");
    let bytes = [first.as_bytes(), second].concat();
    assert_eq!(
        offsets(Deserializer::from_slice(&bytes).into_iter()),
        [0, 15, bytes.len(), bytes.len()]
    );
}

/// Takes the complete documents, and tells how many bytes they had.
fn take(
    mut documents: StreamDeserializer<'_, impl Read, Value, impl Syntax>,
    found: &mut Vec<String>,
) -> usize {
    for document in documents.by_ref() {
        match document {
            Ok(value) => found.push(value.to_string()),
            Err(error) => assert_eq!(error.kind(), ErrorKind::Eof, "{error}"),
        }
    }
    documents.byte_offset()
}

#[test]
fn documents_can_be_cut_from_a_buffer_that_grows_by_single_bytes() {
    let documents = [r#"{"a":[1.5,true,null]}"#, r#""é👍<\n""#, "[]"];
    let xml = documents.map(|json| format!("<?xml version='1.0'?>{}", json_to_xml(json).unwrap()));
    for (text, is_json) in [(documents.join("\n"), true), (xml.join("\r\n"), false)] {
        for (encode, mark) in ENCODINGS.into_iter().flat_map(|it| [(it, ""), (it, "\u{FEFF}")]) {
            let (mut buffer, mut found) = (Vec::new(), Vec::new());
            for byte in encode(&format!("{mark}{text}")) {
                buffer.push(byte);
                let taken = if is_json {
                    take(json::Deserializer::from_slice(&buffer).into_iter(), &mut found)
                } else {
                    take(Deserializer::from_slice(&buffer).into_iter(), &mut found)
                };
                buffer.drain(..taken);
            }
            assert_eq!((found, buffer), (documents.map(String::from).to_vec(), vec![]));
        }
    }
}

#[test]
fn a_buffer_may_end_inside_a_name_for_a_number_or_a_comment() {
    let xml = "<root>a</root><!--b--><?xml version='1.0'?><root>c</root>";
    for (text, expected) in [("[NaN]-INF ", ["[NaN]", "-INF"]), (xml, [r#""a""#, r#""c""#])] {
        let (mut buffer, mut found) = (Vec::new(), Vec::new());
        for byte in text.bytes() {
            buffer.push(byte);
            let taken = if text == xml {
                take(Deserializer::from_slice(&buffer).into_iter(), &mut found)
            } else {
                take(json::Deserializer::from_slice(&buffer).into_iter(), &mut found)
            };
            buffer.drain(..taken);
        }
        assert_eq!(found, expected);
    }
}

#[test]
fn a_number_at_the_end_of_the_buffer_is_taken_as_complete() {
    let mut found = Vec::new();
    assert_eq!(take(json::Deserializer::from_str("1\n12").into_iter(), &mut found), 4);
    assert_eq!(found, ["1", "12"]);
}
