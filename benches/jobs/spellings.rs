//! The same values as other writers spell them.

use std::fmt::Write;

use serde_json::Value;

/// Our XML as .NET's serializer would have it: strings with no `type`, and `__type` first.
pub fn dotnet(xml: &str) -> String {
    let xml = xml.replace(r#" type="string""#, "");
    let mut pieces = xml.split(r#" type="object" __type=""#);
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |xml, piece| {
        xml + " __type=\"" + &piece.replacen('"', r#"" type="object""#, 1)
    })
}

/// Plain XML, as quick-xml's serde reads it: no types, no nulls, and a list as repeated elements.
pub fn plain(name: &str, value: &Value, xml: &mut String) {
    // A key that is a number is not a name.
    let prefix = if name.starts_with(|c: char| c.is_ascii_digit()) { "_" } else { "" };
    let element = |value: &Value, xml: &mut String| {
        write!(xml, "<{prefix}{name}>").unwrap();
        match value {
            Value::Object(members) => {
                members.iter().for_each(|(key, member)| plain(key, member, xml));
            }
            Value::Array(_) => plain("item", value, xml),
            Value::String(text) => *xml += &quick_xml::escape::partial_escape(text),
            literal => write!(xml, "{literal}").unwrap(),
        }
        write!(xml, "</{prefix}{name}>").unwrap();
    };
    match value {
        Value::Null => {}
        Value::Array(items) => items.iter().for_each(|item| element(item, xml)),
        _ => element(value, xml),
    }
}
