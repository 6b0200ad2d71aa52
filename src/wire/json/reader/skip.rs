//! Skips an object or array that no Rust type wants. It checks everything, but gives no events and
//! keeps no path.

use super::fast::word_len;
use super::kind_of;
use crate::infoset::Kind;
use crate::lexical::chars::{split_first_after_space, strip_after_space};
use crate::wire::json::unescape::{escape_len, verbatim_len};

/// What follows the valid value that `bytes` starts with, or `None` to decline.
pub(super) fn after_value(mut bytes: &[u8], max_depth: usize) -> Option<&[u8]> {
    let max_depth = max_depth.min(u64::BITS as usize);
    // A bit for each open container, the innermost lowest, that is set for an object.
    let (mut objects, mut depth) = (0_u64, 0);
    loop {
        let (first, rest) = split_first_after_space(bytes)?;
        bytes = match kind_of(first)? {
            Kind::String => after_string(rest)?,
            kind @ (Kind::Object | Kind::Array) => {
                let is_object = kind == Kind::Object;
                match strip_after_space(rest, closer(is_object)) {
                    _ if depth == max_depth => return None,
                    Some(after_empty) => after_empty,
                    None => {
                        (objects, depth) = (objects << 1 | u64::from(is_object), depth + 1);
                        bytes = if is_object { after_key(rest)? } else { rest };
                        continue;
                    }
                }
            }
            kind => {
                let word = &bytes[bytes.len() - rest.len() - 1..];
                word.get(word_len(kind, word)?..)?
            }
        };
        bytes = loop {
            if depth == 0 {
                return Some(bytes);
            }
            let is_object = objects & 1 == 1;
            match split_first_after_space(bytes)? {
                (b',', rest) if is_object => break after_key(rest)?,
                (b',', rest) => break rest,
                (byte, rest) if byte == closer(is_object) => {
                    (objects, depth, bytes) = (objects >> 1, depth - 1, rest);
                }
                _ => return None,
            }
        };
    }
}

fn closer(is_object: bool) -> u8 {
    if is_object { b'}' } else { b']' }
}

#[inline(always)]
fn after_key(bytes: &[u8]) -> Option<&[u8]> {
    strip_after_space(after_string(strip_after_space(bytes, b'"')?)?, b':')
}

/// `content` follows an opening quote.
#[inline(always)]
fn after_string(mut content: &[u8]) -> Option<&[u8]> {
    loop {
        match content.get(verbatim_len(content)..)? {
            [b'"', rest @ ..] => return Some(rest),
            escape @ [b'\\', ..] => content = escape.get(escape_len(escape)?..)?,
            _ => return None,
        }
    }
}
