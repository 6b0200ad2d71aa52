//! What an HTML page says about the cause of a failure.

use std::borrow::Cow;

use super::reply::Reply;

/// The exception's message, which WCF's page has if the service is set to show details.
///
/// It is in quotes, in the paragraph after the heading. The words around it are in the server's
/// language, and the stack trace has a paragraph of its own.
pub(super) fn message(reply: Reply<'_, '_>) -> Option<String> {
    // The pages of other statuses may quote the URL.
    if reply.status != http::StatusCode::BAD_REQUEST {
        return None;
    }
    let page = String::from_utf8_lossy(reply.body);
    let body = page.split_once("<body").map_or(&*page, |(_, body)| body);
    let (_, rest) = body.split_once("heading1").or_else(|| body.split_once("</h1>"))?;
    let paragraph = rest.split_once("<p")?.1.split_once('>')?.1.split("</p>").next()?;
    let text = unescaped(paragraph);
    // An apostrophe has no space before it.
    Some(text.split_once(" '")?.1.rsplit_once("'.")?.0.to_owned())
}

/// The page's title, on one line. ASP.NET puts the message of an exception there.
pub(super) fn title(reply: Reply<'_, '_>) -> Option<String> {
    let page = String::from_utf8_lossy(reply.body);
    let folded = page.to_ascii_lowercase();
    let tag = folded.find("<title")?;
    let start = tag + folded[tag..].find('>')? + 1;
    let end = start + folded[start..].find("</title")?;
    let title = unescaped(&page[start..end]).split_whitespace().collect::<Vec<_>>().join(" ");
    Some(title).filter(|title| !title.is_empty())
}

/// Text with an entity that only HTML has is shown as it is.
fn unescaped(text: &str) -> Cow<'_, str> {
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}
