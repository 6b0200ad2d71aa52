//! What a reply's outermost value is. It is found with the reader, in memory that does not grow with
//! the reply.

use super::reply::Reply;
use crate::error::{Result, error};
use crate::infoset::{Kind, Source};
use crate::options::Options;
use crate::wire::input::Input;
use crate::wire::json::JsonReader;

/// More keys than a fault has.
const MAX_KEYS: usize = 8;

#[derive(Default)]
pub(super) struct Outline {
    pub is_object: bool,
    /// The first few keys.
    pub keys: Vec<String>,
    /// Whether any key is that of the result in a wrapped reply.
    pub has_result: bool,
    /// The member `Message`, if that is a string.
    pub message: Option<String>,
}

impl Outline {
    /// An error if the body is not JSON. The caller's limits do not apply, since nothing recurses.
    pub fn of(reply: Reply<'_, '_>) -> Result<Self> {
        let (source, mut outline) = (&mut reader(reply.body), Self::default());
        outline.is_object = source.begin()? && source.kind() == Kind::Object;
        if outline.is_object {
            source.enter()?;
        }
        while outline.is_object && source.next_child()? {
            let key = source.key().to_string();
            outline.has_result |= reply.operation.is_result_key(&key);
            if key == "Message" && source.kind() == Kind::String {
                outline.message = Some(source.scalar()?.to_string());
            }
            outline.keys.extend((outline.keys.len() < MAX_KEYS).then_some(key));
            source.skip_rest(1)?;
        }
        source.skip_rest(0)?;
        source.finish().map(|()| outline)
    }
}

fn reader(body: &[u8]) -> JsonReader<'_, std::io::Empty> {
    let options =
        Options { max_depth: usize::MAX, replace_lone_surrogates: true, ..Options::DEFAULT };
    JsonReader::new(Input::from_slice(body), options)
}

/// Whether the reply is an object that starts with the result's key, or whose only key is `d`.
pub(super) fn is_wrapper(reply: Reply<'_, '_>) -> bool {
    /// Every bare reply comes here, so its start is tried first.
    const HEAD_LEN: usize = 64;
    let first_key = |body| -> Result<(bool, bool)> {
        let source = &mut reader(body);
        if !source.begin()? {
            return Err(error!(Eof, "the text is blank"));
        }
        let has_key =
            source.kind() == Kind::Object && source.enter().and_then(|()| source.next_child())?;
        Ok((
            has_key && reply.operation.is_result_key(&source.key()),
            has_key && *source.key() == *"d",
        ))
    };
    let head = reply.body.get(..HEAD_LEN).unwrap_or(reply.body);
    let (is_result, is_d) = first_key(head).or_else(|_| first_key(reply.body)).unwrap_or_default();
    is_result || (is_d && Outline::of(reply).is_ok_and(|outline| outline.keys.len() == 1))
}
