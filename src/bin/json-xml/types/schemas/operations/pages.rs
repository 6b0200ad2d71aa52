//! What kind of body a help page shows, whatever language the page is in.

use crate::types::schemas::help_page::{Body, Page};

#[derive(Clone, Copy, PartialEq)]
pub enum Shown {
    Empty,
    Bare,
    /// Wrapped, a `Stream` or a `Message`. The page does not say which, except in its own language.
    WrappedOrRaw,
    /// `Empty` or `WrappedOrRaw`, in a language whose words for those are not known.
    Unclear,
    XmlOnly,
}

impl Shown {
    /// Why the page gives no type for this body, if it has one.
    pub fn gap(self, direction: &str) -> Option<String> {
        Some(match self {
            Self::Empty | Self::Bare => return None,
            Self::WrappedOrRaw => format!(
                "its {direction} is wrapped or is a stream, and a help page shows neither; if it is wrapped, give the service's WSDL too"
            ),
            Self::Unclear => format!(
                "its {direction} is empty, wrapped or a stream, and the page says which in a language that is not known; give the page of any GET operation too, or the service's WSDL"
            ),
            Self::XmlOnly => {
                format!("its {direction} is XML alone: the operation cannot speak JSON")
            }
        })
    }

    /// `None` if the page does not tell.
    pub fn is_wrapped(self) -> Option<bool> {
        match self {
            Self::WrappedOrRaw => Some(true),
            Self::Bare | Self::XmlOnly => Some(false),
            Self::Empty | Self::Unclear => None,
        }
    }
}

/// The words that the pages have for the format of an empty body, other than the English `N/A`.
pub struct Vocabulary<'a>(Vec<&'a str>);

impl<'a> Vocabulary<'a> {
    /// The request of a GET is always empty, so its page has the word.
    pub fn of(pages: &'a [Page]) -> Self {
        let requests = pages.iter().filter(|page| page.method == "GET").map(|page| &page.request);
        let words = requests.flat_map(|request| &request.formats).map(String::as_str);
        Self(words.filter(|word| *word != "N/A").collect())
    }

    pub fn classify(&self, page: &Page, body: &Body) -> Shown {
        let has = |format: &str| body.formats.iter().any(|found| found == format);
        match body.formats.first().map(String::as_str) {
            _ if has("Xml") && !has("Json") => Shown::XmlOnly,
            _ if body.element.is_some() => Shown::Bare,
            None | Some("N/A") => Shown::Empty,
            Some(word) if self.0.contains(&word) => Shown::Empty,
            Some(word) if word == "Unknown" || !self.0.is_empty() => Shown::WrappedOrRaw,
            // The request of a DELETE is nearly always empty too.
            Some(_) if page.method == "DELETE" && page.request.element.is_none() => {
                if body.formats == page.request.formats {
                    Shown::Empty
                } else {
                    Shown::WrappedOrRaw
                }
            }
            Some(_) => Shown::Unclear,
        }
    }
}
