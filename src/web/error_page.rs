//! The page with which WCF answers when an operation throws.

use super::reply::Reply;

/// The exception's message, which the page has if the service is set to show details.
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
    let text = quick_xml::escape::unescape(paragraph).unwrap_or(paragraph.into());
    // An apostrophe has no space before it.
    Some(text.split_once(" '")?.1.rsplit_once("'.")?.0.to_owned())
}
