//! Decoding references, attribute values and short texts.

use std::borrow::Cow;

use crate::error::{Error, Excerpt, Result, error};
use crate::lexical::chars;
use crate::lexical::scan::{Block, Hits, not, run_len};
use crate::options::Options;
use crate::wire::advice::of_lone_surrogate;

/// What cannot stand between a reference's `&` and `;`.
#[inline]
pub(crate) fn ends_reference(block: Block) -> Hits {
    not(block.is_letter() | block.is_digit() | block.is(b'#'))
}

/// The character and the length of the reference that `text` starts with.
///
/// Where lone surrogates are replaced, two references that make a pair are read as one.
#[inline]
pub(crate) fn reference(text: &str, options: &Options) -> Result<(char, usize)> {
    let name = name_of_reference(text).ok_or_else(stray_ampersand)?;
    let len = name.len() + "&;".len();
    if options.replace_lone_surrogates
        && let Some(second) = name_of_reference(&text[len..])
        && let Some(c) = surrogate_pair(name, second)
    {
        return Ok((c, len + second.len() + "&;".len()));
    }
    Ok((resolve(name, options)?, len))
}

#[inline]
fn name_of_reference(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('&')?;
    let (name, end) = rest.split_at(run_len(rest.as_bytes(), ends_reference));
    end.starts_with(';').then_some(name)
}

fn surrogate_pair(first: &str, second: &str) -> Option<char> {
    let [first, second] = [first, second].map(|name| u16::try_from(code(name)?).ok());
    char::decode_utf16([first?, second?]).next()?.ok().filter(|c| c.len_utf16() == 2)
}

/// The number in a name such as `#x20`.
fn code(name: &str) -> Option<u32> {
    let number = name.strip_prefix('#')?;
    let (digits, radix) = number.strip_prefix('x').map_or((number, 10), |digits| (digits, 16));
    u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))
}

const ENTITIES: [(&str, char); 5] =
    [("lt", '<'), ("gt", '>'), ("amp", '&'), ("quot", '"'), ("apos", '\'')];

/// [`reference`] for the five entities alone, which needs no search for the end.
#[inline]
pub(crate) fn entity(bytes: &[u8]) -> Option<(char, usize)> {
    let rest = bytes.get(1..)?;
    for (name, c) in ENTITIES {
        if rest.starts_with(name.as_bytes()) && rest.get(name.len()) == Some(&b';') {
            return Some((c, name.len() + "&;".len()));
        }
    }
    None
}

/// The character that `&name;` stands for.
pub(crate) fn resolve(name: &str, options: &Options) -> Result<char> {
    let entity = ENTITIES.iter().find(|(known, _)| *known == name);
    entity.map_or_else(|| numbered(name, options), |&(_, c)| Ok(c))
}

fn numbered(name: &str, options: &Options) -> Result<char> {
    let whole = || Excerpt(&format!("&{name};")).to_string();
    if !name.starts_with('#') {
        return Err(error!(Syntax, "unknown entity {}", whole())
            .advise("write the character itself, or its number, as in `&#xA0;`"));
    }
    let code = code(name);
    match (code, code.and_then(char::from_u32)) {
        (_, Some(c)) if options.strict && chars::is_forbidden(c) => {
            Err(chars::forbidden_in_strict_mode(c))
        }
        (_, Some(c)) => Ok(c),
        (Some(0xD800..=0xDFFF), _) if options.replace_lone_surrogates => {
            Ok(char::REPLACEMENT_CHARACTER)
        }
        (Some(0xD800..=0xDFFF), _) => {
            Err(of_lone_surrogate(error!(Syntax, "{} is a lone surrogate", whole())))
        }
        _ => Err(error!(Syntax, "invalid character reference {}", whole())),
    }
}

/// What may need more than copying in an attribute value.
#[inline]
pub(crate) fn specials_in_attribute(block: Block) -> Hits {
    block.is(b'&') | block.is(b'<') | chars::controls_and_suspects(block)
}

/// An attribute's value, normalized as XML 1.0 says.
pub(crate) fn attribute<'a>(raw: &'a str, options: &Options) -> Result<Cow<'a, str>> {
    decode(raw, options, |_| ' ')
}

/// A text that is at hand whole, and holds no markup.
#[cfg(feature = "quick-xml-0_42")]
pub(crate) fn text(raw: &str) -> Result<Cow<'_, str>> {
    decode(raw, &Options::DEFAULT, |space| if space == '\r' { '\n' } else { space })
}

fn decode<'a>(
    raw: &'a str,
    options: &Options,
    normalize: fn(char) -> char,
) -> Result<Cow<'a, str>> {
    let mut value = String::new();
    // `raw[copied..at]` is the same in the value, and not yet copied.
    let (mut copied, mut at) = (0, 0);
    loop {
        at += run_len(&raw.as_bytes()[at..], specials_in_attribute);
        let rest = &raw[at..];
        let (decoded, len) = match rest.chars().next() {
            None if copied == 0 => return Ok(Cow::Borrowed(raw)),
            None => return Ok(Cow::Owned(value + &raw[copied..])),
            Some('&') => reference(rest, options).map_err(|error| error.ahead(at))?,
            Some('<') => return Err(less_than_in_tag().ahead(at)),
            Some(c @ ('\t' | '\n' | '\r')) => {
                (normalize(c), if rest.starts_with("\r\n") { 2 } else { 1 })
            }
            Some(c) if chars::is_forbidden(c) => return Err(forbidden(c).ahead(at)),
            Some(c) => {
                at += c.len_utf8();
                continue;
            }
        };
        value.push_str(&raw[copied..at]);
        value.push(decoded);
        at += len;
        copied = at;
    }
}

#[cold]
pub(crate) fn stray_ampersand() -> Error {
    error!(Syntax, "`&` starts no reference").advise("write it as `&amp;`")
}

#[cold]
pub(crate) fn stray_less_than() -> Error {
    error!(Syntax, "`<` starts no tag").advise("write it as `&lt;`")
}

#[cold]
pub(crate) fn less_than_in_tag() -> Error {
    error!(Syntax, "`<` inside a tag")
        .advise("check for a missing quote or `>`, and write a `<` that is data as `&lt;`")
}

/// A forbidden character that stands in the input as itself.
#[cold]
pub(crate) fn forbidden(c: char) -> Error {
    error!(Syntax, "the character U+{:04X} is not allowed in XML", u32::from(c))
        .advise("write it as a reference, as in `&#x1;`")
}

/// Refuses raw text that holds a forbidden character.
pub(crate) fn check_chars(raw: &str) -> Result<()> {
    chars::find_forbidden(raw).map_or(Ok(()), |(at, c)| Err(forbidden(c).ahead(at)))
}
