//! Finding things in a saved page. A browser saves a page as HTML that is not XML, so it is searched
//! and not parsed.

use std::ops::Range;

/// One element of a page.
pub struct Element<'a> {
    page: &'a str,
    start_tag: &'a str,
    /// Where its content lies in the page.
    pub content: Range<usize>,
}

impl<'a> Element<'a> {
    pub fn whole(page: &'a str) -> Self {
        Self { page, start_tag: "", content: 0..page.len() }
    }

    /// The elements of this name inside it. They are taken not to nest.
    pub fn all(&self, name: &str) -> impl Iterator<Item = Self> + use<'a> {
        let (start, end) = (format!("<{name}"), format!("</{name}>"));
        let (page, mut at) = (&self.page[..self.content.end], self.content.start);
        std::iter::from_fn(move || {
            loop {
                let tag_start = at + page[at..].find(&start)?;
                at = tag_start + page[tag_start..].find('>')? + 1;
                let start_tag = &page[tag_start..at];
                if start_tag[start.len()..].starts_with(char::is_alphanumeric) {
                    continue;
                }
                let len = if start_tag.ends_with("/>") { Some(0) } else { page[at..].find(&end) };
                let content = at..len.map_or(page.len(), |len| at + len);
                at = content.end;
                return Some(Self { page, start_tag, content });
            }
        })
    }

    pub fn of_class(&self, name: &str, class: &str) -> impl Iterator<Item = Self> + use<'a> {
        let class = class.to_owned();
        self.all(name)
            .filter(move |element| element.attribute("class").is_some_and(|it| it == class))
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        let starts = self.start_tag.match_indices(name).map(|(at, _)| self.start_tag.split_at(at));
        let mut values = starts.filter(|(before, _)| before.ends_with(char::is_whitespace));
        values.find_map(|(_, from)| {
            let quoted = from[name.len()..].strip_prefix('=')?;
            let quote = quoted.chars().next().filter(|quote| matches!(quote, '"' | '\''))?;
            quoted.split(quote).nth(1).map(unescaped)
        })
    }

    /// Its text, or nothing if it has elements inside.
    pub fn text(&self) -> String {
        let content = &self.page[self.content.clone()];
        if content.contains('<') { String::new() } else { unescaped(content).trim().to_owned() }
    }
}

fn unescaped(text: &str) -> String {
    let text = text.replace("&nbsp;", " ");
    quick_xml::escape::unescape(&text).map_or_else(|_| text.clone(), Into::into)
}
