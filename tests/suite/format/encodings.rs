//! Bytes in each encoding, from a slice and from a stream.

use serde_json_xml::{Deserializer, ErrorKind, from_reader, from_slice};

use crate::helpers::{Trickle, utf16};

fn read(bytes: &[u8]) -> Result<String, String> {
    let from_slice = from_slice(bytes).map_err(|error| error.to_string());
    for read_len in [1, 1000] {
        assert_eq!(
            from_reader(Trickle(bytes, read_len)).map_err(|error| error.to_string()),
            from_slice
        );
    }
    from_slice
}

fn declared(encoding: &str, text: &[u8]) -> Vec<u8> {
    [format!("<?xml version='1.0' encoding='{encoding}'?><root>").as_bytes(), text, b"</root>"]
        .concat()
}

/// The text or the error of each document, with a line for each.
fn read_each(documents: &[&[u8]]) -> Vec<String> {
    let bytes = documents.join(&b'\n');
    let shown = |read: serde_json_xml::Result<String>| read.unwrap_or_else(|it| it.to_string());
    let from_slice: Vec<_> = Deserializer::from_slice(&bytes).into_iter().map(shown).collect();
    for read_len in [1, 1000] {
        let stream = Deserializer::from_reader(Trickle(&bytes, read_len));
        assert_eq!(stream.into_iter().map(shown).collect::<Vec<_>>(), from_slice);
    }
    from_slice
}

#[test]
fn a_code_page_holds_for_later_documents_under_any_of_its_names() {
    let (utf8, latin) = (declared("utf-8", "é".as_bytes()), declared("ISO-8859-1", b"\xE9"));
    let documents = [&utf8, &utf8, &latin, &declared("latin1", b"\xE9"), &b"<root>\xE9</root>"[..]];
    assert_eq!(read_each(&documents), ["é"; 5]);
}

#[test]
fn another_encoding_after_a_code_page_is_an_error_that_names_both() {
    let refusal = |later: &str, earlier: &str| {
        format!(
            "this document is declared as {later}, but an earlier one as {earlier} at line 2 column 1; save all the documents in one encoding, or read them separately"
        )
    };
    let latin = &declared("latin1", b"a");
    for (later, name) in [
        (declared("utf-8", "é".as_bytes()), "UTF-8"),
        (declared("utf-8", b"b"), "UTF-8"),
        ("<?xml version='1.0'?><root>é</root>".into(), "UTF-8"),
        (declared("latin5", b"\xFD"), "ISO-8859-9"),
        (declared("ascii", b"b"), "US-ASCII"),
    ] {
        assert_eq!(read_each(&[latin, &later]), ["a", &refusal(name, "ISO-8859-1")]);
    }
    if cfg!(feature = "encoding") {
        let first = &declared("windows-1252", b"\xE9");
        assert_eq!(
            read_each(&[first, &declared("utf-8", "é".as_bytes())]),
            ["é", &refusal("UTF-8", "windows-1252")]
        );
        assert_eq!(
            read_each(&[first, &declared("windows-1251", b"\xE9")]),
            ["é", &refusal("windows-1251", "windows-1252")]
        );
        assert_eq!(read_each(&[first, &declared("cp1252", b"\x80")]), ["é", "€"]);
    }
}

#[test]
fn utf16_is_read_in_either_order_with_or_without_a_mark() {
    for start in ["", "\u{FEFF}", "\r\n", "<?xml version='1.0' encoding='utf-8'?>"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(read(&utf16(&format!("{start}<root>é😀</root>"), order)).unwrap(), "é😀");
        }
    }
}

#[test]
fn utf16_declared_on_utf8_is_ignored_and_a_mark_outranks_a_declaration() {
    assert_eq!(read(&declared("UTF-16", "é".as_bytes())).unwrap(), "é");
    assert_eq!(
        read(&["\u{FEFF}".as_bytes(), &declared("latin1", "é".as_bytes())].concat()).unwrap(),
        "é"
    );
}

#[test]
fn latin1_is_latin1_even_where_it_could_pass_for_utf8() {
    assert_eq!(read(&declared("ISO-8859-1", b"\xE9\x80")).unwrap(), "é\u{80}");
    assert_eq!(read(&declared("ISO-8859-1", b"\xC3\xA9")).unwrap(), "Ã©");
}

#[test]
fn ascii_under_a_declared_encoding_is_still_borrowed() {
    assert_eq!(from_slice::<&str>(&declared("ISO-8859-1", b"a")).unwrap(), "a");
}

#[test]
#[cfg(feature = "encoding")]
fn declared_code_pages_are_followed() {
    assert_eq!(read(&declared("windows-1252", b"\x80")).unwrap(), "€");
    assert_eq!(read(&declared("windows-1251", b"\xC4\xE0")).unwrap(), "Да");
    assert_eq!(read(&declared("Shift_JIS", b"\x96\xBC\x91\x4F")).unwrap(), "名前");
    assert_eq!(read(&declared("ISO-2022-JP", b"\x1B$BL>A0\x1B(B")).unwrap(), "名前");
    assert_eq!(read(&declared("windows-1252", &vec![0x80; 100_000])).unwrap(), "€".repeat(100_000));
    assert_eq!(
        read(&declared("Shift_JIS", b"a\x96 ")).unwrap_err(),
        "the bytes are not valid Shift_JIS at line 1 column 50; declare the encoding that the file is really in"
    );
    assert_eq!(
        read(&declared("x-none", b"")).unwrap_err(),
        "unknown encoding `x-none` at line 1 column 1; save the file as UTF-8"
    );
}

#[test]
#[cfg(not(feature = "encoding"))]
fn a_code_page_names_the_feature_that_it_needs() {
    assert!(
        read(&declared("windows-1252", b"\x80"))
            .unwrap_err()
            .contains("turn on the `encoding` feature")
    );
}

#[test]
fn bad_bytes_are_named_and_never_replaced() {
    let error =
        from_slice::<Vec<&str>>(b"<root type='array'><item>a</item>\n<item>Zo\xEB!</item></root>")
            .unwrap_err();
    assert_eq!(
        (error.kind(), error.path(), error.line(), error.column()),
        (ErrorKind::Encoding, "$[1]", 2, 9)
    );
    assert!(error.message().starts_with(
        "the byte 0xEB is not valid UTF-8; save the file as UTF-8 or, if it is XML, declare"
    ));

    assert!(
        read(&declared("us-ascii", b"\xE9"))
            .unwrap_err()
            .starts_with("the byte 0xE9 is not valid US-ASCII")
    );
    let lone =
        [utf16("<root>", u16::to_le_bytes), vec![0x3D, 0xD8], utf16("</root>", u16::to_le_bytes)]
            .concat();
    assert_eq!(
        read(&lone).unwrap_err(),
        "a lone surrogate, U+D83D, is not valid UTF-16 at line 1 column 7; `Config::replace_lone_surrogates(true)`, or the command's `--replace-lone-surrogates`, reads it as U+FFFD"
    );
    assert!(read(b"\xFF\xFE\0\0<\0\0\0").unwrap_err().starts_with("UTF-32 is not supported"));
}
