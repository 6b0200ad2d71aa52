//! What differs between a WCF service and an `.asmx` service. The other steps ask here.
//!
//! The two have different serializers, describe themselves differently, and follow different rules for
//! a call. Reading an `.asmx` service's own files is the job of `schemas/asmx`.

use serde_core::Deserialize;
use serde_json_xml::dotnet::{TimeSpan, asmx};
use serde_json_xml::value::Object;
use serde_json_xml::{Value, to_value};

use super::model::Scalar;
use super::operation::BodyStyle;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Dialect {
    #[default]
    Wcf,
    /// An `.asmx` service, or a page with page methods.
    Asmx,
}

/// The stem of a URL's segment such as `Shop.svc`, and the dialect of the service that it names.
pub fn service_file(segment: &str) -> Option<(&str, Dialect)> {
    let (stem, extension) = segment.rsplit_once('.')?;
    match &*extension.to_ascii_lowercase() {
        "svc" => Some((stem, Dialect::Wcf)),
        "asmx" | "aspx" => Some((stem, Dialect::Asmx)),
        _ => None,
    }
}

// How a service describes itself.
impl Dialect {
    /// Whether the schemas are those of `XmlSerializer`, which a script proxy completes. Otherwise they
    /// are those of data contracts.
    pub fn has_xml_serializer_schemas(self) -> bool {
        self == Self::Asmx
    }

    /// Whether methods may share a name, and then have the name of their input in the URL.
    pub fn has_overloads(self) -> bool {
        self == Self::Asmx
    }

    pub fn has_message_contracts(self) -> bool {
        self == Self::Wcf
    }

    /// Whether the addresses in a WSDL may serve SOAP alone.
    pub fn lists_only_soap_addresses(self) -> bool {
        self == Self::Wcf
    }
}

// How an operation is called.
impl Dialect {
    /// The style of every operation, if the service has no choice.
    pub fn fixed_style(self) -> Option<BodyStyle> {
        (self == Self::Asmx).then_some(BodyStyle::Ajax)
    }

    /// The dialect whose rules hold for a call in this style. A call in any other style than the fixed
    /// one does not reach the service's JSON serializer.
    pub fn in_style(self, style: BodyStyle) -> Self {
        if self.fixed_style() == Some(style) { self } else { Self::Wcf }
    }

    pub fn has_templates(self) -> bool {
        self == Self::Wcf
    }

    pub fn needs_every_parameter(self) -> bool {
        self == Self::Asmx
    }

    /// Whether a request with no JSON content type goes to another handler, which adds no `d`.
    pub fn has_plain_handler(self) -> bool {
        self == Self::Asmx
    }

    /// Whether a request may be JavaScript, in which only a string with `\/` is a date.
    pub fn reads_javascript(self) -> bool {
        self == Self::Asmx
    }

    /// The text before the reply of a `void` method, where the method may write a result itself.
    pub fn written_by_method(self, body: &[u8]) -> Option<&[u8]> {
        body.trim_ascii_end().strip_suffix(br#"{"d":null}"#).filter(|_| self == Self::Asmx)
    }

    /// The call that gives a generated `web::Operation` these rules.
    pub fn setter(self) -> Option<&'static str> {
        (self == Self::Asmx).then_some(".asmx()")
    }
}

// How a `TimeSpan` is written.
impl Dialect {
    /// The type of span that is written as exactly this text, if there is one.
    pub fn span_in(self, text: &str) -> Option<Scalar> {
        const MAX_LEN: usize = 40;
        if text.len() > MAX_LEN {
            return None;
        }
        match self {
            Self::Wcf => {
                let span =
                    text.starts_with(['P', '-']).then(|| text.parse::<TimeSpan>().ok())??;
                (span.to_string() == text).then_some(Scalar::TimeSpan)
            }
            Self::Asmx => {
                let value = Value::from(text);
                let written = asmx::TimeSpan::deserialize(&value).and_then(to_value).ok()?;
                (written == value).then_some(Scalar::AsmxTimeSpan)
            }
        }
    }

    /// Whether the object is a span, as a reply has one.
    pub fn is_span(self, object: &Object) -> bool {
        self == Self::Asmx
            && object.get("Ticks").is_some_and(Value::is_i64)
            && ["TotalDays", "TotalSeconds"].iter().all(|key| object.contains_key(key))
    }
}
