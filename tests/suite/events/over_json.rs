//! The XML API over JSON.

use serde_json_xml::events::{Element, Event, Reader, Writer};
use serde_json_xml::{Config, Result, json, json_to_xml};

use crate::helpers::strict;
use crate::random;

fn start(name: &'static str, kind: &'static str) -> Event<'static> {
    Event::Start(Element::new(name).with_attribute("type", kind))
}

fn text(text: &'static str) -> Event<'static> {
    Event::Text(text.into())
}

fn end(name: &'static str) -> Event<'static> {
    Event::End(name.into())
}

fn write(config: &Config, events: &[Event<'_>]) -> Result<String> {
    let mut writer = config.json().event_writer(Vec::new());
    events.iter().try_for_each(|event| writer.write(event))?;
    Ok(String::from_utf8(writer.finish()?).unwrap())
}

#[test]
fn json_is_presented_with_hints_and_escaped_keys_as_attributes() {
    let events: Result<Vec<_>> = Reader::new(&br#"{"__type":"A","1":[null,"<"]}"#[..]).collect();
    let escaped =
        Element::new("a:item").with_attribute("xmlns:a", "item").with_attribute("item", "1");
    let expected = [
        Event::Start(
            Element::new("root").with_attribute("type", "object").with_attribute("__type", "A"),
        ),
        Event::Start(escaped.with_attribute("type", "array")),
        start("item", "null"),
        end("item"),
        start("item", "string"),
        text("<"),
        end("item"),
        end("a:item"),
        end("root"),
    ];
    assert_eq!(events.unwrap(), expected);
}

#[test]
fn the_reader_gives_what_precedes_an_error_and_then_ends() {
    let events: Vec<_> =
        Reader::new(&b"[1,x]"[..]).map(|event| event.map_err(|error| error.column())).collect();
    assert_eq!(
        events,
        [
            Ok(start("root", "array")),
            Ok(start("item", "number")),
            Ok(text("1")),
            Ok(end("item")),
            Err(4)
        ]
    );
    assert_eq!(Reader::new(&b" "[..]).count(), 0);
}

#[test]
fn both_stream() {
    use std::io::Read;

    let endless = b"[1,".chain(std::io::repeat(b' '));
    assert_eq!(Reader::new(endless).nth(2).unwrap().unwrap(), text("1"));

    let mut output = Vec::new();
    let mut writer = Writer::new(&mut output);
    writer.write(&start("root", "array")).unwrap();
    for event in [start("item", "null"), end("item")].iter().cycle().take(100_000) {
        writer.write(event).unwrap();
    }
    drop(writer);
    assert!(output.starts_with(b"[null,null,"));
}

#[test]
fn the_writer_undoes_the_reader() {
    let rng = &mut fastrand::Rng::with_seed(8);
    for _ in 0..2000 {
        let json = json::to_string(&random::value(rng, 3)).unwrap();
        let events: Vec<_> = Reader::new(json.as_bytes()).map(Result::unwrap).collect();
        assert_eq!(write(&Config::new(), &events).unwrap(), json, "{:?}", json_to_xml(&json));
    }
}

#[test]
fn the_writer_refuses_each_sequence_that_has_no_mapping() {
    for (events, message) in [
        (
            vec![start("root", "array"), start("a", "null")],
            "an array's child is named `a`, expected `item`",
        ),
        (
            vec![start("root", "array"), start("item", "object"), text("a")],
            "an object holds text, expected only child elements at $[0]",
        ),
        (vec![start("root", "number"), text("1"), text(",2"), end("root")], "invalid number `1,2`"),
        (vec![start("root", "null"), start("a", "null")], "a null holds a child element"),
        (vec![start("root", "null"), end("a")], "the end tag is named `a`, expected `root`"),
        (vec![start("root", "null"), end("root"), start("root", "null")], "a second root element"),
        (vec![start("root", "object"), start("a b", "null")], "`a b` is not a valid XML name"),
        (
            vec![start("root", "object")],
            "unexpected end of input: the element `root` is not closed",
        ),
        (vec![Event::Declaration], "unexpected end of input, expected the root element"),
        (vec![end("root")], "the end tag `root` has no start tag"),
        (vec![text("a")], "text outside the root element"),
    ] {
        let error = write(&Config::new(), &events).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
    assert!(
        write(&strict(), &[Event::Comment("".into())])
            .unwrap_err()
            .to_string()
            .contains("strict mode")
    );
    let limited = Config::new().max_token_len(3);
    assert!(
        write(&limited, &[start("root", "string"), text("ab"), text("cd")])
            .unwrap_err()
            .to_string()
            .contains("token limit")
    );
}

#[test]
fn the_writer_stays_failed() {
    let mut writer = Writer::new(Vec::new());
    writer.write(&start("root", "array")).unwrap();
    assert!(writer.write(&text("a")).is_err());
    assert!(writer.write(&end("root")).is_err());
    assert!(writer.finish().is_err());
}

#[cfg(feature = "quick-xml-0_42")]
mod with_quick_xml {
    use serde_json_xml::events::quick_xml_0_42::{from_quick_xml, to_quick_xml};

    use super::*;

    fn to_json(config: &Config, xml: &str) -> Option<String> {
        let mut reader = quick_xml::Reader::from_str(xml);
        let mut writer = config.json().event_writer(Vec::new());
        loop {
            let event = reader.read_event().ok()?;
            from_quick_xml(&event).ok()?.iter().try_for_each(|event| writer.write(event)).ok()?;
            if event == quick_xml::events::Event::Eof {
                return String::from_utf8(writer.finish().ok()?).ok();
            }
        }
    }

    #[test]
    fn quick_xmls_reader_and_our_writer_pass_the_conformance_cases() {
        for case in
            crate::format::conformance::cases().iter().filter(|case| case.command == "to-json")
        {
            for (config, expected) in case.modes() {
                assert_eq!(to_json(&config, &case.input).as_deref(), expected, "{}", case.name);
            }
        }
    }

    #[test]
    fn our_reader_and_quick_xmls_writer_lose_nothing() {
        let rng = &mut fastrand::Rng::with_seed(9);
        for _ in 0..1000 {
            let json = json::to_string(&random::value(rng, 3)).unwrap();
            let mut writer = quick_xml::Writer::new(Vec::new());
            for event in
                Reader::new(json.as_bytes()).flat_map(|event| to_quick_xml(&event.unwrap()))
            {
                writer.write_event(event).unwrap();
            }
            let xml = String::from_utf8(writer.into_inner()).unwrap();
            assert_eq!(serde_json_xml::xml_to_json(&xml).unwrap(), json);
            assert_eq!(to_json(&Config::new(), &xml).unwrap(), json);
        }
    }
}

#[test]
fn the_writer_refuses_a_comment_or_an_instruction_that_is_not_well_formed() {
    let inside_root = |event: Event<'static>| {
        let mut writer = Writer::new(Vec::new());
        writer.write(&Event::Start(Element::new("root"))).unwrap();
        writer.write(&event).err().map(|error| error.message())
    };
    for comment in ["a--b", "a-"] {
        assert_eq!(inside_root(Event::Comment(comment.into())).unwrap(), "`--` inside a comment");
    }
    for instruction in ["xml", "XML version='1.0'"] {
        assert!(
            inside_root(Event::Instruction(instruction.into())).unwrap().starts_with("a misplaced")
        );
    }
    assert_eq!(inside_root(Event::Comment("a - b".into())), None);
    assert_eq!(inside_root(Event::Instruction("xml-stylesheet a".into())), None);
}
