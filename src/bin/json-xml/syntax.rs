//! Telling what an input is from its start.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Json,
    Xml,
}

/// Enough for an XML declaration and a first tag, or for a sentence before a Markdown code fence.
const HEAD_LEN: usize = 200;

/// Watches the start of the input go by.
#[derive(Default)]
pub struct Sniffer {
    /// The first bytes that are not white space.
    head: Vec<u8>,
}

impl Sniffer {
    /// Zeros and the bytes of byte-order marks are passed over too, which serves every encoding.
    pub fn watch(&mut self, bytes: &[u8]) {
        let is_filler = |byte: &u8| b" \t\r\n\0\xEF\xBB\xBF\xFE\xFF".contains(byte);
        let room = HEAD_LEN - self.head.len();
        self.head.extend(bytes.iter().filter(|byte| !is_filler(byte)).take(room));
    }

    pub fn knows_syntax(&self) -> bool {
        !self.head.is_empty()
    }

    pub fn syntax(&self) -> Option<Syntax> {
        match self.head.first()? {
            b'<' => Some(Syntax::Xml),
            b'{' | b'[' | b'"' | b'-' | b'0'..=b'9' | b't' | b'f' | b'n' => Some(Syntax::Json),
            _ => None,
        }
    }

    /// What the input seems to be, if that explains an error.
    pub fn note(&self, expected: Option<Syntax>) -> Option<&'static str> {
        let head = String::from_utf8_lossy(&self.head);
        let root = head
            .strip_prefix("<?")
            .and_then(|rest| rest.split_once("?>"))
            .map_or(&*head, |(_, root)| root);
        match (expected, self.syntax()) {
            _ if root.starts_with("<E2ETraceEvent") => {
                Some("the input is a WCF log, which `json-xml log` reads")
            }
            (_, None) if head.contains("```") && !head.starts_with('`') => {
                Some("the input is Markdown; keep only what is inside the fence")
            }
            (Some(Syntax::Json), Some(Syntax::Xml)) => {
                Some("the input is XML, which `json-xml to-json` converts")
            }
            (Some(Syntax::Xml), Some(Syntax::Json)) => {
                Some("the input is JSON, which `json-xml to-xml` converts")
            }
            _ => None,
        }
    }
}
