//! The deserializer's answers to the [requests](crate::signal) of our own types and adapters.

use serde_core::de::{Expected, Visitor};

use super::children::Children;
use super::fields::ExpectedFields;
use super::reader::{Reader, literal};
use super::{ValueDeserializer, embedded, mismatch};
use crate::error::Result;
use crate::infoset::{Kind, Mode, Text};
use crate::lexical::respelled;
use crate::signal::{Answer, Request};

/// Which of a visitor's methods a request leads to.
#[derive(Clone, Copy)]
enum Reply<'a> {
    /// `visit_newtype_struct`, as from any other format.
    Declined,
    /// `visit_some`, with the value still unread.
    Unread,
    /// `visit_map`, with the value presented as `{"$other": value}`.
    Wrapped,
    Text(&'a str),
    Float(f64),
    Answer(Option<&'a str>),
    /// `visit_some`, with a reader of the JSON inside the string.
    Embedded,
}

impl<'de, R: Reader<'de> + ?Sized> ValueDeserializer<'_, R> {
    #[inline]
    pub(super) fn answer_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match any(self.0)? {
            None => visitor.visit_some(self),
            number => visitor.visit_enum(Answer::new(number)),
        }
    }
}

impl<'de> ValueDeserializer<'_, dyn Reader<'de> + '_> {
    #[inline]
    pub(super) fn answer<V: Visitor<'de>>(self, request: Request, visitor: V) -> Result<V::Value> {
        // Nested objects recurse through this function. The other requests are answered in another
        // one, to keep this stack frame small.
        if request == Request::Class {
            match self.0.open(Kind::Object) {
                Ok(0) => {}
                Ok(depth) => return self.members(depth, ExpectedFields::NONE, false, visitor),
                Err(error) => return Err(error),
            }
        }
        self.answer_at_once(request, visitor)
    }

    #[inline]
    fn answer_at_once<V: Visitor<'de>>(self, request: Request, visitor: V) -> Result<V::Value> {
        let spare = &mut String::new();
        match reply(self.0, request, spare, &visitor)? {
            Reply::Declined => visitor.visit_newtype_struct(self),
            Reply::Unread => visitor.visit_some(self),
            Reply::Wrapped => visitor.visit_map(&mut Children::around(self.0)),
            Reply::Text(text) => visitor.visit_str(text),
            Reply::Float(value) => visitor.visit_f64(value),
            Reply::Answer(text) => visitor.visit_enum(Answer::new(text)),
            Reply::Embedded => {
                let inner = &mut *embedded::open(self.0, &visitor)?;
                let read = visitor.visit_some(ValueDeserializer(inner.erased()));
                match read {
                    Ok(_) => embedded::close(inner).and(read),
                    Err(error) => Err(embedded::failure(inner, error)),
                }
            }
        }
    }
}

/// Decides on the reply to a request. `spare` stores text that the reader cannot lend.
#[inline]
fn reply<'a, 'de: 'a>(
    reader: &'a mut dyn Reader<'de>,
    request: Request,
    spare: &'a mut String,
    expected: &dyn Expected,
) -> Result<Reply<'a>> {
    Ok(match request {
        Request::Any | Request::Unknown => {
            any(reader)?.map_or(Reply::Unread, |number| Reply::Answer(Some(number)))
        }
        Request::Class => Reply::Unread,
        Request::Whole => Reply::Wrapped,
        Request::Embedded if matches!(reader.value_mode(), Mode::Foreign { .. }) => Reply::Declined,
        Request::Embedded => Reply::Embedded,
        Request::Exact => exact(reader, spare, expected)?,
        Request::Hold | Request::Peek => hold(reader, request, spare)?,
    })
}

/// The reply for a `Value`: a number's text, or else the value unread.
#[inline]
fn any<'a, 'de: 'a>(reader: &'a mut (impl Reader<'de> + ?Sized)) -> Result<Option<&'a str>> {
    Ok(if reader.value_kind() == Kind::Number { Some(lend(literal(reader)?)) } else { None })
}

fn exact<'a, 'de: 'a>(
    reader: &'a mut dyn Reader<'de>,
    spare: &'a mut String,
    expected: &dyn Expected,
) -> Result<Reply<'a>> {
    Ok(match (reader.value_kind(), reader.value_mode()) {
        // Another format gave this number as a float, so its digits must not be taken for exact.
        _ if reader.value_is_float() => Reply::Float(literal(reader)?.parse().unwrap_or(f64::NAN)),
        (Kind::Number, _) => Reply::Text(lend(literal(reader)?)),
        (Kind::String, Mode::Foreign { .. }) => Reply::Text(lend(reader.take_scalar()?)),
        (Kind::String, Mode::Lenient) => {
            let text = reader.take_scalar()?;
            spare.push_str(respelled::number_in_string(&text).as_deref().unwrap_or(&text));
            Reply::Text(spare)
        }
        _ => return Err(mismatch::invalid_type(reader, expected)),
    })
}

fn hold<'a, 'de: 'a>(
    reader: &'a mut dyn Reader<'de>,
    request: Request,
    spare: &'a mut String,
) -> Result<Reply<'a>> {
    let (can_hold, holds_others) = reader.holding();
    Ok(match request {
        Request::Peek if !holds_others && reader.value_kind() == Kind::String => {
            Reply::Text(lend(reader.take_scalar()?))
        }
        _ if !can_hold => Reply::Declined,
        Request::Peek => Reply::Answer(reader.peek_member(spare)?.then_some(spare)),
        _ => reader.hold_member().map(|()| Reply::Answer(None))?,
    })
}

#[inline]
fn lend<'a, 'de: 'a>(text: Text<'de, 'a>) -> &'a str {
    let (Text::Borrowed(text) | Text::Transient(text)) = text;
    text
}
