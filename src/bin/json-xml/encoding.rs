//! The encoding of a file that the command reads as text, and not as a document of our format.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The encoding that the file's start shows: by a byte-order mark, by the zero bytes of UTF-16, or
/// else by a declaration. If the declared encoding is unknown, the error is its name.
pub fn guess(head: &[u8]) -> Result<&'static Encoding, String> {
    match (Encoding::for_bom(head), head) {
        (Some((encoding, _)), _) => Ok(encoding),
        (_, [0, ..]) => Ok(UTF_16BE),
        (_, [_, 0, ..]) => Ok(UTF_16LE),
        _ => declared(head).map_or(Ok(UTF_8), |label| {
            // The library knows more names for Latin-1 and ASCII than the web does.
            let probe = format!("<?xml version='1.0' encoding='{label}'?><root/>");
            let is_known = || serde_json_xml::from_slice::<&str>(probe.as_bytes()).is_ok();
            Encoding::for_label_no_replacement(label.as_bytes())
                .map(Encoding::output_encoding)
                .or_else(|| is_known().then_some(encoding_rs::WINDOWS_1252))
                .ok_or(label)
        }),
    }
}

fn declared(head: &[u8]) -> Option<String> {
    let head = head.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = String::from_utf8_lossy(head.split(|&byte| byte == b'>').next()?);
    Some(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?.to_owned())
}
