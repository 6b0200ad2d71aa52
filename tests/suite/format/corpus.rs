//! Real JSON files, from the folder that `JSON_XML_CORPUS` names.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use serde_json_xml::{json_to_xml, xml_to_json};

use crate::commas::without_trailing_commas;

fn json_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { json_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "json")).collect()
}

/// The tokens of `json` in order, with strings decoded and numbers as they are spelled. A `Value`
/// would hide a lost duplicate key or a respelled number.
fn tokens(json: &str) -> Vec<String> {
    let mut tokens = Vec::new();
    let mut rest = json.trim_ascii();
    while let Some(first) = rest.chars().next() {
        let mut len = rest
            .find(|c: char| !(c.is_ascii_alphanumeric() || "+-.".contains(c)))
            .unwrap_or(rest.len())
            .max(1);
        if first == '"' {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            tokens.push(format!("{:?}", strings.next().unwrap().unwrap()));
            len = strings.byte_offset();
        } else {
            tokens.push(rest[..len].to_owned());
        }
        rest = rest[len..].trim_ascii_start();
    }
    tokens
}

/// Valid `json`, with a comma at the end of each object and array that is not empty.
fn with_trailing_commas(json: &str) -> String {
    let (mut text, mut rest) = (String::new(), json);
    while let Some(at) = rest.find(['"', ']', '}']) {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        let mut len = 1;
        if rest.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            strings.next();
            len = strings.byte_offset();
        } else if !text.trim_ascii_end().ends_with(['[', '{']) {
            text.push(',');
        }
        text.push_str(&rest[..len]);
        rest = &rest[len..];
    }
    text + rest
}

#[test]
#[ignore = "needs JSON_XML_CORPUS"]
fn every_file_goes_to_xml_and_back_to_the_same_json() {
    let files = json_files(std::env::var("JSON_XML_CORPUS").unwrap().as_ref());
    assert!(!files.is_empty());
    for path in &files {
        let file = fs::read_to_string(path).unwrap();
        let (xml, json) = (json_to_xml(&file).unwrap(), without_trailing_commas(&file));
        assert!(json_to_xml(&with_trailing_commas(&json)).unwrap() == xml, "{}", path.display());
        assert!(tokens(&xml_to_json(&xml).unwrap()) == tokens(&json), "{}", path.display());
        let expected: Value = serde_json::from_str(&json).unwrap();
        assert!(serde_json_xml::from_str::<Value>(&xml).unwrap() == expected, "{}", path.display());
    }
    println!("{} files came back", files.len());
}
