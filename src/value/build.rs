//! The sink behind `to_value`.

use super::{Number, Object, Value};
use crate::error::Result;
use crate::infoset::{Kind, Label, Sink, check_tree_depth};
use crate::options::Options;

#[derive(Default)]
pub(super) struct Builder {
    open: Vec<Value>,
    root: Value,
}

impl Builder {
    pub fn finish(self) -> Value {
        self.root
    }

    #[expect(clippy::unnecessary_wraps, reason = "it ends each of the sink's methods")]
    fn add(&mut self, label: &Label<'_>, value: Value) -> Result<()> {
        match (self.open.last_mut(), *label) {
            (Some(Value::Object(object)), Label::Member { key, .. }) => {
                object.push(key.to_owned(), value);
            }
            (Some(Value::Array(items)), _) => items.push(value),
            _ => self.root = value,
        }
        Ok(())
    }
}

impl Sink for Builder {
    type Opened = ();

    fn string(&mut self, label: &Label<'_>, text: &str) -> Result<()> {
        self.add(label, text.into())
    }

    fn literal(&mut self, label: &Label<'_>, kind: Kind, text: &str) -> Result<()> {
        let is_boolean = kind == Kind::Boolean;
        self.add(label, if is_boolean { (text == "true").into() } else { Number::new(text).into() })
    }

    fn non_finite(&mut self, label: &Label<'_>, name: &str) -> Result<()> {
        self.literal(label, Kind::Number, name)
    }

    fn has_options(&self) -> bool {
        false
    }

    fn null(&mut self, label: &Label<'_>) -> Result<()> {
        self.add(label, Value::Null)
    }

    fn open(&mut self, _: &Label<'_>, kind: Kind) -> Result<()> {
        check_tree_depth(self.open.len(), Options::DEFAULT.max_depth)?;
        let is_object = kind == Kind::Object;
        self.open.push(if is_object { Object::new().into() } else { Value::Array(Vec::new()) });
        Ok(())
    }

    fn close(&mut self, label: &Label<'_>, _: Kind, (): ()) -> Result<()> {
        let container = self.open.pop().unwrap_or_default();
        self.add(label, container)
    }
}
