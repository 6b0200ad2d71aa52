//! Which keys are element names.
//!
//! We write only the names that .NET's parser takes, and read all of XML 1.0's fifth edition.
//! Neither set holds the colon, which belongs to namespaces.

use super::name_table::{FIRST, LATER};
use crate::lexical::scan::{BLOCK_LEN, Block, Hits, not, run_len, whole_block_run_len};

/// Splits off the ASCII name that `bytes` starts with. XML's fourth and fifth editions agree on
/// ASCII names.
///
/// Gives `None` if there is no such name. It may also give `None` if fewer than sixteen bytes
/// follow the name.
#[inline]
pub(crate) fn split_ascii(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let (name, rest) = bytes.split_at_checked(whole_block_run_len(bytes, &ends_ascii)?)?;
    // A name starts with a letter or `_`. Of the bytes that a name can have, just those come after
    // `9`.
    (*name.first()? > b'9').then_some((name, rest))
}

#[inline]
fn ends_ascii(block: Block) -> Hits {
    not(block.is_letter() | block.is_digit() | block.is(b'_') | block.is_in(b'-'..=b'.'))
}

/// Whether `key` is an ASCII name.
#[inline]
pub(crate) fn is_ascii(key: &str) -> bool {
    if key.len() < BLOCK_LEN {
        return is_ascii_bytewise(key);
    }
    key.bytes().next().is_some_and(is_ascii_first)
        && run_len(key.as_bytes(), ends_ascii) == key.len()
}

#[inline]
const fn is_ascii_first(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

const fn is_ascii_later(byte: u8) -> bool {
    is_ascii_first(byte) || matches!(byte, b'0'..=b'9' | b'-' | b'.')
}

const ASCII_LATER: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < 0x80 {
        table[byte as usize] = is_ascii_later(byte);
        byte += 1;
    }
    table
};

/// [`is_ascii`], one byte at a time. That is quicker for a short key, and for a field's name the
/// compiler works the result out in advance.
#[inline(always)]
pub(crate) fn is_ascii_bytewise(key: &str) -> bool {
    let bytes = key.as_bytes();
    let mut is_name = bytes.first().is_some_and(|&first| is_ascii_first(first));
    for &byte in bytes {
        is_name &= ASCII_LATER[usize::from(byte)];
    }
    is_name
}

/// Whether `key` is written as an element name.
pub(crate) fn is_writable(key: &str) -> bool {
    is_ascii(key) || is_in_dotnet_table(key)
}

#[cold]
fn is_in_dotnet_table(key: &str) -> bool {
    !key.is_empty() && key.char_indices().all(|(at, c)| dotnet_allows(c, at == 0))
}

/// Whether .NET allows `c` as the first character of a name, or as a later one.
pub(crate) fn dotnet_allows(c: char, is_first: bool) -> bool {
    contains(FIRST, c) || (!is_first && contains(LATER, c))
}

fn contains(ranges: &[(u16, u16)], c: char) -> bool {
    u16::try_from(c).is_ok_and(|code| {
        let index = ranges.partition_point(|&(_, last)| last < code);
        ranges.get(index).is_some_and(|&(first, _)| first <= code)
    })
}

/// Whether `name` is an `NCName` of XML 1.0's fifth edition.
pub(crate) fn is_readable(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next().is_some_and(is_readable_first) && chars.all(is_readable_later)
}

fn is_readable_first(c: char) -> bool {
    u8::try_from(c).is_ok_and(is_ascii_first)
        || matches!(u32::from(c),
            0xC0..=0xD6 | 0xD8..=0xF6 | 0xF8..=0x2FF | 0x370..=0x37D | 0x37F..=0x1FFF
            | 0x200C..=0x200D | 0x2070..=0x218F | 0x2C00..=0x2FEF | 0x3001..=0xD7FF
            | 0xF900..=0xFDCF | 0xFDF0..=0xFFFD | 0x1_0000..=0xE_FFFF)
}

fn is_readable_later(c: char) -> bool {
    u8::try_from(c).is_ok_and(is_ascii_later)
        || is_readable_first(c)
        || matches!(u32::from(c), 0xB7 | 0x300..=0x36F | 0x203F..=0x2040)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_that_we_write_is_one_that_we_read() {
        for c in '\0'..=char::MAX {
            for name in [format!("{c}"), format!("a{c}")] {
                assert!(!is_writable(&name) || is_readable(&name), "{name:?}");
            }
        }
    }

    #[test]
    fn the_ascii_shortcuts_agree_with_the_table() {
        for c in '\0'..='\x7F' {
            for name in [format!("{c}"), format!("a{c}"), format!("{:a<20}{c}{:a<20}", "", "")] {
                assert_eq!(is_ascii(&name), is_in_dotnet_table(&name), "{name:?}");
                assert_eq!(is_ascii(&name), is_ascii_bytewise(&name), "{name:?}");
                let tag = name.clone() + &">".repeat(16);
                let is_whole =
                    split_ascii(tag.as_bytes()).is_some_and(|(found, _)| found == name.as_bytes());
                assert_eq!(is_whole, is_ascii(&name), "{name:?}");
            }
        }
    }
}
