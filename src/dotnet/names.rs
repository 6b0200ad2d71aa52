//! .NET's way to turn any text into an XML name, and back.

use std::borrow::Cow;
use std::fmt::Write;

use crate::infoset::name::dotnet_allows;

/// Escapes a key of an `ISerializable` class, as .NET's `XmlConvert.EncodeLocalName` does.
///
/// Such a class chooses its keys at run time, and .NET escapes them as XML names, even in JSON. .NET 8
/// drops a member whose key is not escaped, with no error. The keys of an ordinary class or of a
/// dictionary must not be escaped.
///
/// ```
/// use serde_json_xml::dotnet::encode_name;
///
/// assert_eq!(encode_name("first name"), "first_x0020_name");
/// assert_eq!(encode_name("2nd"), "_x0032_nd");
/// assert_eq!(encode_name("Größe"), "Größe");
/// ```
#[must_use]
pub fn encode_name(name: &str) -> Cow<'_, str> {
    let (mut encoded, mut copied) = (String::new(), 0);
    for (at, c) in name.char_indices() {
        // An underscore that would be read as the start of an escape is escaped itself.
        if !dotnet_allows(c, at == 0) || split_escape(&name[at..]).is_some() {
            let digits = 4 * c.len_utf16();
            _ = write!(encoded, "{}_x{:0digits$X}_", &name[copied..at], u32::from(c));
            copied = at + c.len_utf8();
        }
    }
    if copied == 0 { name.into() } else { (encoded + &name[copied..]).into() }
}

/// Reverses [`encode_name`], as .NET's `XmlConvert.DecodeName` does.
///
/// Text that is not a valid escape stays as it is. An escape for half of a UTF-16 surrogate pair
/// becomes U+FFFD unless the other half is next to it, because a Rust string cannot hold it.
///
/// ```
/// use serde_json_xml::dotnet::decode_name;
///
/// assert_eq!(decode_name("first_x0020_name"), "first name");
/// assert_eq!(decode_name("max_x"), "max_x");
/// ```
#[must_use]
pub fn decode_name(name: &str) -> Cow<'_, str> {
    let (mut units, mut copied, mut searched) = (Vec::new(), 0, 0);
    while let Some(at) = name[searched..].find('_').map(|len| searched + len) {
        let escape = split_escape(&name[at..]);
        searched = escape.map_or(at + 1, |(_, rest)| name.len() - rest.len());
        let Some((code @ ..=0x10_FFFF, _)) = escape else { continue };
        units.extend(name[copied..at].encode_utf16());
        units.extend(u16::try_from(code).ok());
        if let Some(c @ '\u{10000}'..) = char::from_u32(code) {
            units.extend(&*c.encode_utf16(&mut [0; 2]));
        }
        copied = searched;
    }
    if copied == 0 {
        name.into()
    } else {
        (String::from_utf16_lossy(&units) + &name[copied..]).into()
    }
}

/// The code of the escape that `text` starts with, such as `_x0020_` or `_X0001F44D_`, and the rest.
fn split_escape(text: &str) -> Option<(u32, &str)> {
    let (digits, rest) = text.strip_prefix('_')?.strip_prefix(['x', 'X'])?.split_once('_')?;
    let is_code = matches!(digits.len(), 4 | 8) && !digits.starts_with('+');
    Some((u32::from_str_radix(digits, 16).ok().filter(|_| is_code)?, rest))
}
