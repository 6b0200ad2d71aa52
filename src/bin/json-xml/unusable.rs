//! What people give `types` that has no schema and no sample, and the way from each to one that has.

use std::path::{Path, PathBuf};

use serde_json_xml::{Value, json};

use crate::types;

const FROM_A_DLL: &str = "export its operations with examples/Export.cs as docs/types.md shows, or its schemas with `svcutil /dconly`, and give those";

pub const PROXY: &str = "this is a service's script proxy, which has no types; for an `.asmx` service, give it together with the WSDL from `Service.asmx?WSDL` and `--asmx`; otherwise give the WSDL alone, or a browser's capture of some calls";

pub fn url(path: &Path) -> Option<&'static str> {
    let text = path.to_string_lossy().to_lowercase();
    let is_url =
        ["http://", "https://", "net.tcp://"].iter().any(|scheme| text.starts_with(scheme));
    (is_url && !path.exists()).then_some(
        "this is a URL, and nothing is ever fetched; save the WSDL from `Service.svc?singleWsdl`, as with `curl -o service.wsdl URL`, and give that file",
    )
}

/// The advice for a file that is not a schema, and that only seems to be a sample.
pub fn file(path: &Path, head: &[u8]) -> Option<String> {
    Some(if is_connected_service(path) {
        let settings = json::from_slice::<Value>(&std::fs::read(path).ok()?).unwrap_or_default();
        let data = &settings["ExtendedData"];
        let url = data["inputs"][0].as_str().or(data["Uri"].as_str());
        let from =
            url.map_or_else(|| "the service's `?singleWsdl`".into(), |url| format!("`{url}`"));
        format!(
            "this is Visual Studio's note of a service, and no sample; save the WSDL from {from}, and give that file"
        )
    } else if head.starts_with(b"MZ") {
        format!("this is a .NET assembly or another Windows program; {FROM_A_DLL}")
    } else if is_mhtml(head) {
        "this is a page saved as MHTML; save it again as \"HTML only\", or fetch it with `curl`"
            .into()
    } else if has_http_headers(head) {
        "this is a reply with its HTTP headers; remove all up to the first empty line, or save it again without `curl -i`".into()
    } else if types::is_xml(head) && types::decode_lossily(head).contains("<edmx:Edmx") {
        "this is the `$metadata` of an OData service, which has no data contracts; give samples of its replies, or a browser's capture".into()
    } else if is_source(path, head) {
        format!(
            "this is C# or Visual Basic source; give the service's WSDL, or build a DLL, {FROM_A_DLL}"
        )
    } else {
        return None;
    })
}

pub fn is_connected_service(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.eq_ignore_ascii_case("ConnectedService.json"))
}

/// Whether a file in a folder was meant as an input, so that passing it over draws a warning.
pub fn was_meant(head: &[u8]) -> bool {
    is_mhtml(head) || has_http_headers(head)
}

fn has_http_headers(head: &[u8]) -> bool {
    types::decode_lossily(head).starts_with("HTTP/")
}

fn is_mhtml(head: &[u8]) -> bool {
    let text = String::from_utf8_lossy(head).to_lowercase();
    text.starts_with(char::is_alphabetic) && text.lines().any(|it| it.starts_with("mime-version:"))
}

fn is_source(path: &Path, head: &[u8]) -> bool {
    const STARTS: [&str; 5] =
        ["using ", "namespace ", "public ", "[DataContract", "[ServiceContract"];
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let text = types::decode_lossily(head);
    let mut lines = text
        .lines()
        .map(str::trim_start)
        .filter(|it| !it.is_empty() && !it.starts_with(['/', '*', '#']));
    extension == "cs"
        || extension == "vb"
        || lines.next().is_some_and(|line| STARTS.iter().any(|start| line.starts_with(start)))
}

/// The advice for a folder whose services lie one level down, as in `Service References`.
pub fn parent(entries: &[PathBuf], holds_a_service: fn(&Path) -> bool) -> Option<String> {
    let folders = entries.iter().filter(|entry| entry.is_dir() && holds_a_service(entry));
    let names: Vec<_> = folders.map(|folder| format!("`{}`", folder.display())).collect();
    (!names.is_empty()).then(|| {
        format!(
            "the folder holds no schema itself, but has a folder for each service; give one of those: {}",
            names.join(", ")
        )
    })
}
