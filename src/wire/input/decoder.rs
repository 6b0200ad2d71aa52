//! Which encoding the bytes are in, and their text.

use std::str::from_utf8;

use crate::error::{Error, Excerpt, Result, error};
use crate::wire::advice::of_lone_surrogate;

/// Whether these first bytes are all that [`detect`] needs. A pipe may have no more for a long time.
#[inline]
pub(super) fn can_detect(bytes: &[u8]) -> bool {
    matches!(bytes, [1..=0x7F, 1..=0xFF, ..] | [_, _, _, _, ..])
}

/// Pointers to the decoders. Reading a `&str` needs none, so a program that only does that never
/// names [`DECODING`], and is linked without them and their tables.
pub(super) struct Decoding {
    pub declared: fn(&str) -> Result<Option<Decoder>>,
    pub decode: fn(&mut Decoder, &[u8], bool, &mut String) -> Decoded,
}

pub(super) static DECODING: Decoding = Decoding { declared, decode: Decoder::decode };

/// How many bytes were decoded, and the fault that follows them.
type Decoded = (usize, Option<Fault>);

pub(super) enum Decoder {
    /// `guessed` if no byte-order mark says so.
    Utf8 {
        guessed: bool,
    },
    Utf16 {
        big_endian: bool,
    },
    // `encoding_rs` follows the web in reading these three as Windows' code pages. .NET does not.
    Latin1,
    Latin5,
    Ascii,
    #[cfg(feature = "encoding")]
    CodePage {
        decoder: Box<encoding_rs::Decoder>,
        state: CodePageState,
    },
}

/// `encoding_rs` consumes bad bytes and its own end, so both are remembered here.
#[cfg(feature = "encoding")]
#[derive(Clone, Copy, PartialEq)]
pub(super) enum CodePageState {
    Running,
    Faulted { truncated: bool },
    Ended,
}

/// Bytes that do not form a character.
#[derive(Clone, Copy)]
pub(super) struct Fault {
    pub len: usize,
    /// The first bad byte or UTF-16 unit.
    unit: u16,
    /// Whether they are only the start of a character, at the end of the input.
    truncated: bool,
}

/// Splits `bytes` where they stop being UTF-8.
#[inline]
pub(super) fn split_utf8(bytes: &[u8]) -> (&str, &[u8]) {
    match simdutf8::compat::from_utf8(bytes) {
        Ok(text) => (text, &[]),
        Err(error) => {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            (from_utf8(valid).unwrap_or_default(), rest)
        }
    }
}

/// The encoding that the first bytes show, and the length of their byte-order mark.
///
/// A document starts with an ASCII character, so a zero byte beside it gives UTF-16 away.
#[inline]
pub(super) fn detect(bytes: &[u8]) -> Result<(Decoder, usize)> {
    Ok(match bytes {
        [0xFF, 0xFE, 0, 0, ..]
        | [0, 0, 0xFE, 0xFF, ..]
        | [1..=0x7F, 0, 0, 0, ..]
        | [0, 0, 0, 1..=0x7F, ..] => {
            return Err(error!(Encoding, "UTF-32 is not supported").advise(SAVE_AS_UTF8));
        }
        [0xEF, 0xBB, 0xBF, ..] => (Decoder::Utf8 { guessed: false }, 3),
        [0xFF, 0xFE, ..] => (Decoder::Utf16 { big_endian: false }, 2),
        [0xFE, 0xFF, ..] => (Decoder::Utf16 { big_endian: true }, 2),
        [1..=0x7F, 0, ..] => (Decoder::Utf16 { big_endian: false }, 0),
        // The second is UTF-16 that is cut off after its first byte.
        [0, 1..=0x7F, ..] | [0 | 0xFE | 0xFF] => (Decoder::Utf16 { big_endian: true }, 0),
        _ => (Decoder::Utf8 { guessed: true }, 0),
    })
}

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

// The names that IANA registers, and a few more that are in use.
#[rustfmt::skip]
const LATIN_1: &[&str] = &[
    "iso-8859-1", "iso_8859-1", "iso_8859-1:1987", "iso-ir-100", "latin1", "l1", "ibm819", "cp819",
    "csisolatin1", "iso8859-1", "iso88591", "latin-1",
];
#[rustfmt::skip]
const LATIN_5: &[&str] = &[
    "iso-8859-9", "iso_8859-9", "iso_8859-9:1989", "iso-ir-148", "latin5", "l5", "csisolatin5",
    "iso8859-9", "iso88599",
];
#[rustfmt::skip]
const ASCII: &[&str] = &[
    "us-ascii", "ansi_x3.4-1968", "ansi_x3.4-1986", "iso_646.irv:1991", "iso-ir-6", "iso646-us", "us",
    "ibm367", "cp367", "csascii", "ascii",
];

/// Whether `label` is one of those names, though XML's grammar has no room for its colon.
pub(crate) fn is_registered_with_colon(label: &str) -> bool {
    let mut names = LATIN_1.iter().chain(LATIN_5).chain(ASCII);
    names.any(|name| name.contains(':') && name.eq_ignore_ascii_case(label))
}

/// The decoder for a declaration that was itself read as UTF-8, or `None` to stay with UTF-8.
fn declared(label: &str) -> Result<Option<Decoder>> {
    let is_any_of = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(label));
    // .NET's `StringWriter` declares UTF-16 on text that is then saved as UTF-8.
    if is_any_of(&["utf-8", "utf8", "utf-16", "utf-16le", "utf-16be", "unicode"]) {
        Ok(None)
    } else if is_any_of(LATIN_1) {
        Ok(Some(Decoder::Latin1))
    } else if is_any_of(LATIN_5) {
        Ok(Some(Decoder::Latin5))
    } else if is_any_of(ASCII) {
        Ok(Some(Decoder::Ascii))
    } else {
        code_page(label)
    }
}

#[cfg(feature = "encoding")]
fn code_page(label: &str) -> Result<Option<Decoder>> {
    let Some(encoding) = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()) else {
        return Err(error!(Encoding, "unknown encoding {}", Excerpt(label)).advise(SAVE_AS_UTF8));
    };
    // The output encoding of UTF-8 and UTF-16, under any label, is UTF-8.
    Ok((encoding.output_encoding() != encoding_rs::UTF_8).then(|| Decoder::CodePage {
        decoder: Box::new(encoding.new_decoder_without_bom_handling()),
        state: CodePageState::Running,
    }))
}

#[cfg(not(feature = "encoding"))]
fn code_page(label: &str) -> Result<Option<Decoder>> {
    Err(error!(Encoding, "the encoding {} is not built in", Excerpt(label))
        .advise("turn on the `encoding` feature, or save the file as UTF-8"))
}

/// Refuses a declaration whose decoder, as [`declared`] gives it, is not that of the `earlier` one.
pub(super) fn check_unchanged(earlier: &str, decoder: Option<&Decoder>) -> Result<()> {
    let name = decoder.unwrap_or(&Decoder::Utf8 { guessed: true }).name();
    if name == earlier {
        return Ok(());
    }
    Err(error!(Encoding, "this document is declared as {name}, but an earlier one as {earlier}")
        .advise("save all the documents in one encoding, or read them separately"))
}

impl Decoder {
    /// The encoding's usual name, whichever of its names was declared.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Utf8 { .. } => "UTF-8",
            Self::Utf16 { .. } => "UTF-16",
            Self::Latin1 => "ISO-8859-1",
            Self::Latin5 => "ISO-8859-9",
            Self::Ascii => "US-ASCII",
            #[cfg(feature = "encoding")]
            Self::CodePage { decoder, .. } => decoder.encoding().name(),
        }
    }

    /// Whether a declared encoding reads the bytes of `text` as UTF-8 does.
    pub fn leaves_alone(&self, text: &str) -> bool {
        match self {
            #[cfg(feature = "encoding")]
            Self::CodePage { decoder, .. } if !decoder.encoding().is_ascii_compatible() => false,
            _ => text.is_ascii(),
        }
    }

    /// Appends the whole characters that `bytes` starts with. Returns how many bytes they took, and
    /// the fault that follows them, if any, which stays until it is [reported](Self::report).
    fn decode(&mut self, bytes: &[u8], last: bool, text: &mut String) -> Decoded {
        match self {
            Self::Utf8 { .. } => decode_utf8(bytes, last, text),
            Self::Utf16 { big_endian } => decode_utf16(bytes, *big_endian, last, text),
            Self::Latin1 => {
                text.extend(bytes.iter().copied().map(char::from));
                (bytes.len(), None)
            }
            Self::Latin5 => {
                text.extend(bytes.iter().copied().map(latin_5));
                (bytes.len(), None)
            }
            Self::Ascii => {
                let used = bytes.iter().take_while(|byte| byte.is_ascii()).count();
                text.extend(bytes[..used].iter().copied().map(char::from));
                let fault = |&byte: &u8| Fault { len: 1, unit: byte.into(), truncated: false };
                (used, bytes.get(used).map(fault))
            }
            #[cfg(feature = "encoding")]
            Self::CodePage { decoder, state } => {
                decode_code_page(decoder, state, bytes, last, text)
            }
        }
    }

    pub fn is_lone_surrogate(&self, fault: Fault) -> bool {
        matches!(self, Self::Utf16 { .. }) && !fault.truncated
    }

    #[cold]
    pub fn report(&mut self, Fault { unit, truncated, .. }: Fault) -> Error {
        let error = match self {
            Self::Utf8 { guessed: true } => error!(Encoding, "the byte 0x{unit:02X} is not valid UTF-8")
                .advise("save the file as UTF-8 or, if it is XML, declare its encoding, as in `<?xml version=\"1.0\" encoding=\"windows-1252\"?>`"),
            Self::Utf8 { .. } => error!(Encoding, "the byte 0x{unit:02X} is not valid UTF-8").advise(SAVE_AS_UTF8),
            Self::Utf16 { .. } => of_lone_surrogate(error!(Encoding, "a lone surrogate, U+{unit:04X}, is not valid UTF-16")),
            Self::Latin1 | Self::Latin5 | Self::Ascii => error!(Encoding, "the byte 0x{unit:02X} is not valid US-ASCII")
                .advise(DECLARE_THE_REAL_ENCODING),
            #[cfg(feature = "encoding")]
            Self::CodePage { decoder, state } => {
                *state = if truncated { CodePageState::Ended } else { CodePageState::Running };
                error!(Encoding, "the bytes are not valid {}", decoder.encoding().name())
                    .advise(DECLARE_THE_REAL_ENCODING)
            }
        };
        if truncated { error!(Eof, "unexpected end of input inside a character") } else { error }
    }
}

const DECLARE_THE_REAL_ENCODING: &str = "declare the encoding that the file is really in";

/// Latin-1, with six Turkish letters in place of Icelandic ones.
fn latin_5(byte: u8) -> char {
    match byte {
        0xD0 => 'Ğ',
        0xDD => 'İ',
        0xDE => 'Ş',
        0xF0 => 'ğ',
        0xFD => 'ı',
        0xFE => 'ş',
        _ => byte.into(),
    }
}

fn decode_utf8(bytes: &[u8], last: bool, text: &mut String) -> Decoded {
    let (valid, rest) = split_utf8(bytes);
    text.push_str(valid);
    let fault = from_utf8(rest).err().and_then(|error| {
        let truncated = error.error_len().is_none();
        let len = error.error_len().unwrap_or(rest.len());
        (last || !truncated).then_some(Fault { len, unit: rest[0].into(), truncated })
    });
    (valid.len(), fault)
}

fn decode_utf16(bytes: &[u8], big_endian: bool, last: bool, text: &mut String) -> Decoded {
    let to_unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    let units = bytes.as_chunks().0.iter().copied().map(to_unit);
    let mut used = 0;
    text.reserve(units.len());
    for decoded in char::decode_utf16(units) {
        match decoded.map_err(|error| error.unpaired_surrogate()) {
            Ok(c) => {
                text.push(c);
                used += 2 * c.len_utf16();
            }
            // The other half may be in the next read.
            Err(0xD800..0xDC00) if bytes.len() - used < 4 => break,
            Err(unit) => return (used, Some(Fault { len: 2, unit, truncated: false })),
        }
    }
    let len = bytes.len() - used;
    (used, (last && len > 0).then_some(Fault { len, unit: 0, truncated: true }))
}

#[cfg(feature = "encoding")]
fn decode_code_page(
    decoder: &mut encoding_rs::Decoder,
    state: &mut CodePageState,
    bytes: &[u8],
    last: bool,
    text: &mut String,
) -> Decoded {
    use encoding_rs::DecoderResult;

    let mut used = 0;
    // Decoding straight into `text` would touch all of its spare capacity on every read.
    let mut piece = String::with_capacity(bytes.len().clamp(16, 16 << 10));
    while *state == CodePageState::Running {
        let flushing = last && used == bytes.len();
        let (result, count) =
            decoder.decode_to_string_without_replacement(&bytes[used..], &mut piece, flushing);
        used += count;
        text.push_str(&piece);
        piece.clear();
        match result {
            DecoderResult::Malformed(..) => *state = CodePageState::Faulted { truncated: flushing },
            DecoderResult::InputEmpty if flushing => *state = CodePageState::Ended,
            DecoderResult::InputEmpty if !last => break,
            DecoderResult::InputEmpty | DecoderResult::OutputFull => {}
        }
    }
    match *state {
        CodePageState::Faulted { truncated } => (used, Some(Fault { len: 0, unit: 0, truncated })),
        _ => (used, None),
    }
}
