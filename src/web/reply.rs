//! Reading the result out of a reply, in one pass. [`diagnosis`](super::diagnosis) explains a failure.

use std::marker::PhantomData;

use http::StatusCode;
use serde_core::de::{Deserialize, DeserializeSeed};

use super::wrapper::{self, GuardedResult, Unwrapper};
use super::{BodyStyle, Description, ReplyError, diagnosis, outline};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::json::JsonReader;
use crate::{Error, de};

#[derive(Clone, Copy)]
pub(super) struct Reply<'o, 'a> {
    pub operation: &'o Description,
    pub options: &'o Options,
    pub status: StatusCode,
    pub body: &'a [u8],
}

pub(super) enum Failure {
    Status,
    /// The body is empty, which the style or the result's type does not allow.
    Empty,
    /// The body is wrapped, and the result's type would have taken the wrapper for the result.
    Wrapper,
    /// The result's type does not fit the result, but does fit the wrapper around it.
    TypeHasWrapper(Error),
    Json(Error),
}

impl<'a> Reply<'_, 'a> {
    #[inline]
    pub fn result<R: Deserialize<'a>>(self) -> Result<R, ReplyError> {
        self.read().map_err(|failure| diagnosis::explain(self, failure))
    }

    fn read<R: Deserialize<'a>>(self) -> Result<R, Failure> {
        let Self { operation, status, body, .. } = self;
        if !status.is_success() {
            return Err(Failure::Status);
        } else if trimmed(body).is_empty() {
            return self.of_empty().ok_or(Failure::Empty);
        } else if operation.is_void_in_any_style
            && matches!(trimmed(body), b"{}" | b"null" | br#"{"d":null}"#)
            && let Some(void) = wrapper::void()
        {
            return Ok(void);
        } else if let Some(written) = self.written_by_method().filter(|_| operation.is_asmx) {
            return self.whole(written).map_err(Failure::Json);
        }
        if operation.has_bare_reply() {
            if outline::is_wrapper(self) && self.takes_any_object::<R>() {
                return Err(Failure::Wrapper);
            }
        } else if !operation.has_out_parameters || operation.style == BodyStyle::Ajax {
            return self.parse(body, Unwrapper(operation, PhantomData)).map_err(|error| {
                if !self.takes_any_object::<R>()
                    && outline::is_wrapper(self)
                    && self.whole::<R>(body).is_ok()
                {
                    return Failure::TypeHasWrapper(error);
                }
                Failure::Json(error)
            });
        }
        self.whole(body).map_err(Failure::Json)
    }

    fn of_empty<R: Deserialize<'a>>(self) -> Option<R> {
        if self.operation.has_bare_reply() {
            return self.whole(b"null").ok();
        }
        // A one-way operation answers so in every style.
        let is_one_way = matches!(self.status, StatusCode::ACCEPTED | StatusCode::NO_CONTENT);
        wrapper::void().filter(|_| is_one_way || self.operation.is_void_in_any_style)
    }

    /// What an `.asmx` method has written to the response itself, before the service added the reply of
    /// a `void` method.
    pub fn written_by_method(self) -> Option<&'a [u8]> {
        let written = self.body.trim_ascii_end().strip_suffix(br#"{"d":null}"#)?;
        (!trimmed(written).is_empty()).then_some(written)
    }

    /// Whether `R` is a type such as a map, which would take a wrapper for the result. serde cannot say
    /// so, but such a type reads an object with a key that no struct has.
    fn takes_any_object<R: Deserialize<'a>>(self) -> bool {
        let lenient = Reply { options: &Options::DEFAULT, ..self };
        lenient.whole::<R>(br#"{"":null}"#).is_ok()
    }

    fn whole<R: Deserialize<'a>>(self, json: &'a [u8]) -> Result<R, Error> {
        self.parse(json, GuardedResult(PhantomData))
    }

    pub fn parse<S: DeserializeSeed<'a>>(self, json: &'a [u8], seed: S) -> Result<S::Value, Error> {
        let source = &mut JsonReader::new(Input::from_slice(json), self.options.clone());
        let result = de::with_root(source, |root| seed.deserialize(root))?;
        de::end(source).map(|()| result)
    }
}

/// The body, less white space and a byte-order mark.
pub(super) fn trimmed(body: &[u8]) -> &[u8] {
    body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body).trim_ascii()
}
