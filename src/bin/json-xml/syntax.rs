//! Telling JSON from XML by the first character.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Json,
    Xml,
}

/// Watches input go by until its first character that is not white space.
#[derive(Default)]
pub struct Sniffer {
    first: Option<u8>,
}

impl Sniffer {
    /// Zeros and the bytes of byte-order marks are passed over too, which serves every encoding.
    pub fn watch(&mut self, bytes: &[u8]) {
        let is_filler = |byte: &u8| b" \t\r\n\0\xEF\xBB\xBF\xFE\xFF".contains(byte);
        self.first = self.first.or_else(|| bytes.iter().copied().find(|byte| !is_filler(byte)));
    }

    pub fn is_done(&self) -> bool {
        self.first.is_some()
    }

    pub fn syntax(&self) -> Option<Syntax> {
        match self.first? {
            b'<' => Some(Syntax::Xml),
            b'{' | b'[' | b'"' | b'-' | b'0'..=b'9' | b't' | b'f' | b'n' => Some(Syntax::Json),
            _ => None,
        }
    }
}
