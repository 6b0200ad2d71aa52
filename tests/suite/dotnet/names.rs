//! The escapes in the keys of an `ISerializable`. `interop::keys_and_dates` holds them against .NET.

use std::borrow::Cow;

use serde_json_xml::dotnet::{decode_name, encode_name};

#[test]
fn what_an_xml_name_cannot_have_is_escaped_and_read_back() {
    for (name, encoded) in [
        ("first name", "first_x0020_name"),
        ("1a1", "_x0031_a1"),
        ("-a-.", "_x002D_a-."),
        ("a:b", "a_x003A_b"),
        ("@AZ[", "_x0040_AZ_x005B_"),
        ("ıĲ€", "ı_x0132__x20AC_"),
        ("a👍b", "a_x0001F44D_b"),
        ("_x0020_", "_x005F_x0020_"),
        ("a_X0001f44d_x0020_", "a_x005F_X0001f44d_x005F_x0020_"),
    ] {
        assert_eq!(encode_name(name), encoded);
        assert_eq!(decode_name(encoded), name);
    }
}

#[test]
fn a_name_with_nothing_to_change_is_borrowed() {
    for name in ["", "Größe", "名前", "_", "a_x", "_x020_", "_x00020_", "_x002G_", "_x0020"] {
        assert!(matches!(encode_name(name), Cow::Borrowed(same) if same == name), "{name}");
        assert!(matches!(decode_name(name), Cow::Borrowed(same) if same == name), "{name}");
    }
}

#[test]
fn unusual_escapes_are_decoded_or_left_alone() {
    for (encoded, name) in [
        ("_X00e9__x00000041_", "éA"),
        ("_xD83D__xDC4D_", "👍"),
        ("_xD83D_a", "\u{FFFD}a"),
        ("_x0000FFFF__x00010000__x0010FFFF_", "\u{FFFF}\u{10000}\u{10FFFF}"),
        ("_x00110000__x0020_", "_x00110000_ "),
        ("_x0020_x0020_", " x0020_"),
        ("_x+020_", "_x+020_"),
    ] {
        assert_eq!(decode_name(encoded), name);
    }
}
