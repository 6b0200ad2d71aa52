//! What our types and adapters ask of our own serializers and deserializers, beyond serde's API.
//!
//! A request is the name of a newtype struct. Any other format sees through that, so every
//! request has a fallback that works there.

use std::cell::Cell;

use serde_core::de::value::BorrowedStrDeserializer;
use serde_core::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, Expected, Unexpected,
    VariantAccess, Visitor,
};

/// A number as its exact text. Other formats carry a string.
pub(crate) const EXACT: &str = "$serde_json_xml::private::Number";

/// Any value, with nothing lost. A number is an [`Answer`] with its text, and all else comes to
/// `visit_some`. In writing, it is a number that gives its text only [if asked](text_is_wanted).
pub(crate) const ANY: &str = "$serde_json_xml::private::Any";

/// An object comes to `visit_map`, and all else to `visit_some`, unread.
pub(crate) const CLASS: &str = "$serde_json_xml::private::Class";

/// A subclass. As the base of another it comes to `visit_some`, and shares that one's object.
pub(crate) const SUBCLASS: &str = "$serde_json_xml::private::Subclass";

/// Sets a member's value aside. The [`Answer`] is its mark.
pub(crate) const HOLD: &str = "$serde_json_xml::private::Hold";

/// Brings a held value back, to `visit_newtype_struct`. This one is a tuple struct whose length is
/// the mark, and goes only to a deserializer that has answered [`HOLD`].
pub(crate) const RESUME: &str = "$serde_json_xml::private::Resume";

/// The key `__type` at an address of its own, by which a map tells the hook's hint from a copy.
pub(crate) const HOOK_KEY: &str = {
    static BYTES: [u8; 6] = *b"__type";
    match str::from_utf8(&BYTES) {
        Ok(key) => key,
        Err(_) => unreachable!(),
    }
};

thread_local! {
    static TEXT_IS_WANTED: Cell<bool> = const { Cell::new(false) };
    static IS_STRICT: Cell<bool> = const { Cell::new(false) };
}

/// While it lives, [`is_strict`] gives the mode of the document being read.
pub(crate) struct Reading {
    outer_is_strict: bool,
}

impl Reading {
    #[inline]
    pub fn start(is_strict: bool) -> Self {
        Self { outer_is_strict: IS_STRICT.replace(is_strict) }
    }
}

impl Drop for Reading {
    #[inline]
    fn drop(&mut self) {
        IS_STRICT.set(self.outer_is_strict);
    }
}

/// Whether a document is being read in strict mode. This is no newtype request, since some formats
/// would then look for a newtype where they have written a date's string.
pub(crate) fn is_strict() -> bool {
    IS_STRICT.get()
}

/// Runs `serialize`, which writes the content of an [`ANY`], so that it gives text.
pub(crate) fn wanting_text<T>(serialize: impl FnOnce() -> T) -> T {
    TEXT_IS_WANTED.set(true);
    let result = serialize();
    TEXT_IS_WANTED.set(false);
    result
}

/// Whether the serializer at hand is ours. A `Serialize` impl has no other way to ask.
pub(crate) fn text_is_wanted() -> bool {
    TEXT_IS_WANTED.replace(false)
}

/// The answer to a request: a newtype variant of the request's name. No document can pass for
/// one, since neither wire has enums.
pub(crate) struct Answer<D> {
    pub request: &'static str,
    pub content: D,
}

/// Reads the answer to `request`, or refuses a real enum of another format.
#[inline]
pub(crate) fn read_answer<'de, A: EnumAccess<'de>, T: DeserializeSeed<'de>>(
    answer: A,
    request: &'static str,
    seed: T,
    expected: &dyn Expected,
) -> Result<T::Value, A::Error> {
    match answer.variant::<&str>() {
        Ok((name, content)) if name == request => content.newtype_variant_seed(seed),
        _ => Err(Error::invalid_type(Unexpected::Enum, expected)),
    }
}

impl<'de, D: Deserializer<'de>> EnumAccess<'de> for Answer<D> {
    type Error = D::Error;
    type Variant = Content<D>;

    #[inline]
    fn variant_seed<V: DeserializeSeed<'de>>(
        self,
        seed: V,
    ) -> Result<(V::Value, Content<D>), D::Error> {
        Ok((seed.deserialize(BorrowedStrDeserializer::new(self.request))?, Content(self.content)))
    }
}

/// What a newtype variant holds.
pub(crate) struct Content<D>(D);

impl<'de, D: Deserializer<'de>> VariantAccess<'de> for Content<D> {
    type Error = D::Error;

    fn unit_variant(self) -> Result<(), D::Error> {
        serde_core::de::IgnoredAny::deserialize(self.0).map(drop)
    }

    #[inline]
    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, D::Error> {
        seed.deserialize(self.0)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, D::Error> {
        Err(Error::invalid_type(Unexpected::NewtypeVariant, &visitor))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        Err(Error::invalid_type(Unexpected::NewtypeVariant, &visitor))
    }
}
