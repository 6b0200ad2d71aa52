//! Prints how memory and time grow with the input.

#[path = "jobs/timing.rs"]
mod timing;

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::hint::black_box;
use std::io::{self, Read};

use serde::Deserialize;
use serde_json_xml::{Config, Deserializer, Value, json, json_to_xml_stream, xml_to_json_stream};

fn main() {
    peak_memory();
    allocations();
    time_growth();
    documents_growth();
    holding_growth();
}

/// A reader of `piece`, over and over, up to about a gigabyte.
struct Gigabyte {
    piece: io::Cursor<String>,
    left: usize,
}

impl Gigabyte {
    fn of(item: &str) -> Self {
        let piece = item.repeat(100);
        Self { left: 1_000_000_000 / piece.len(), piece: io::Cursor::new(piece) }
    }
}

impl Read for Gigabyte {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut len = self.piece.read(buffer)?;
        while len < buffer.len() && self.left > 0 {
            self.left -= 1;
            self.piece.set_position(0);
            len += self.piece.read(&mut buffer[len..])?;
        }
        Ok(len)
    }
}

fn json_array(item: &str) -> impl Read + use<> {
    b"[".chain(Gigabyte::of(&format!("{item},"))).chain(&b"0]"[..])
}

fn xml_array(item: &str) -> impl Read + use<> {
    b"<root type='array'>".chain(Gigabyte::of(item)).chain(&b"</root>"[..])
}

fn count(values: impl Iterator<Item = serde_json_xml::Result<Value>>) -> usize {
    values.map(|value| black_box(value.unwrap())).fold(0, |count, _| count + 1)
}

fn peak_memory() {
    let json =
        r#"{"__type":"Card:#Shop","Amount":1.10,"2nd line":"Zoë <名前> & Co","Tags":[true,null]}"#;
    let xml = serde_json_xml::json_to_xml(json).unwrap().replace("root", "item");
    let to_xml =
        allocation_counter::measure(|| json_to_xml_stream(json_array(json), io::sink()).unwrap());
    let to_json =
        allocation_counter::measure(|| xml_to_json_stream(xml_array(&xml), io::sink()).unwrap());
    println!(
        "Peak heap in converting 1 GB: {} KiB to XML, {} KiB to JSON",
        to_xml.bytes_max >> 10,
        to_json.bytes_max >> 10
    );
    let peak = |count: &dyn Fn() -> usize| {
        allocation_counter::measure(|| assert!(count() > 1_000_000)).bytes_max >> 10
    };
    let root = xml.replacen("item", "root", 1).trim_end_matches("item>").to_owned() + "root>";
    println!(
        "Peak heap in reading 1 GB of documents: {} KiB from XML, {} KiB from JSON",
        peak(&|| count(Deserializer::from_reader(Gigabyte::of(&root)).into_iter())),
        peak(&|| count(json::Deserializer::from_reader(Gigabyte::of(json)).into_iter()))
    );
    println!(
        "Peak heap in reading 1 GB of items: {} KiB from XML, {} KiB from JSON",
        peak(&|| count(Deserializer::from_reader(xml_array(&xml)).into_items())),
        peak(&|| count(json::Deserializer::from_reader(json_array(json)).into_items()))
    );
    let json_reply = || br#"{"d":"#.chain(json_array(json)).chain(&b"}"[..]);
    let xml_reply = || {
        b"<root type='object'><d type='array'>".chain(Gigabyte::of(&xml)).chain(&b"</d></root>"[..])
    };
    println!(
        "Peak heap in reading 1 GB of items at `/d`: {} KiB from XML, {} KiB from JSON",
        peak(&|| count(Deserializer::from_reader(xml_reply()).into_items_at("/d"))),
        peak(&|| count(json::Deserializer::from_reader(json_reply()).into_items_at("/d")))
    );
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    if let Some(peak) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) {
        println!("Peak resident memory of the whole process: {}", peak.trim());
    }
}

fn allocations() {
    #[derive(Deserialize)]
    #[serde(remote = "Self")]
    enum Line<'a> {
        Line {
            name: &'a str,
            #[serde(rename = "2nd")]
            second: &'a str,
            größe: f64,
            pair: (u8, bool),
        },
    }
    serde_json_xml::type_hints!(Deserialize for Line<'a>, namespace = "Shop");

    /// A list that keeps nothing, so that all allocations are the reader's.
    struct Count;
    impl<'de> serde::de::Visitor<'de> for Count {
        type Value = usize;
        fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("lines")
        }
        fn visit_seq<A: serde::de::SeqAccess<'de>>(self, mut lines: A) -> Result<usize, A::Error> {
            std::iter::from_fn(|| lines.next_element::<Line<'de>>().transpose())
                .try_fold(0, |count, line| line.map(|_| count + 1))
        }
    }

    let line = r#"{"__type":"Line:#Shop","name":"pencil","2nd":"c/o","größe":1.5,"pair":[1,true]}"#;
    let counts: BTreeMap<_, _> = [10, 100_000]
        .map(|len| {
            let xml =
                serde_json_xml::json_to_xml(&format!("[{}]", vec![line; len].join(","))).unwrap();
            let read = || {
                let mut deserializer = serde_json_xml::Deserializer::from_str(&xml);
                assert_eq!(
                    serde::Deserializer::deserialize_seq(&mut deserializer, Count).unwrap(),
                    len
                );
            };
            (len, allocation_counter::measure(read).count_total)
        })
        .into();
    println!("Allocations in reading borrowed structs, by their number: {counts:?}");
}

/// A reader that gives at most so many bytes at a time.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = buffer.len().min(self.1);
        self.0.read(&mut buffer[..len])
    }
}

fn numbered(count: usize, before: &str, after: &str) -> String {
    (0..count).fold(String::new(), |mut text, n| {
        write!(text, "{before}{n:07}{after}").unwrap();
        text
    })
}

/// Makes a document of about ten bytes for each unit of its argument.
type Shape = fn(usize) -> String;

const SHAPES: &[(&str, Shape)] = &[
    ("one huge string", |n| format!("<root>{}</root>", "some text ".repeat(n))),
    ("nothing but references", |n| format!("<root>{}</root>", "&amp;&#10;".repeat(n))),
    ("one huge CDATA section", |n| format!("<root><![CDATA[{}]]></root>", "]] text ]\r".repeat(n))),
    ("one huge tag", |n| format!("<root type='object' __type='{}'/>", "a > b &lt;".repeat(n))),
    ("very many members", |n| format!("<root type='object'>{}</root>", numbered(n, "<a", "/>"))),
    ("very many attributes", |n| format!("<root {}/>", numbered(n / 2, "xml:a", "='' "))),
    ("very many namespace declarations", |n| {
        format!(
            "<root type='object' {}>{}</root>",
            numbered(n / 4, "xmlns:p", "='item' "),
            numbered(n / 4, "<p", ":item item=''/>")
        )
    }),
    ("always the slow lane", |n| {
        format!("<root type='array'>{}</root>", "<item type='null'/><!-- -->".repeat(n / 3))
    }),
    ("deep nesting", |n| {
        format!(
            "<root type='object'>{}{}</root>",
            "<a type='object'>".repeat(n / 2),
            "</a>".repeat(n / 2)
        )
    }),
    ("JSON: one huge string of escapes", |n| format!("\"{}\"", r"\u00e9\n\\".repeat(n))),
    ("JSON: one huge number", |n| "1234567890".repeat(n)),
    ("JSON: very many members", |n| format!("{{{}\"\":0}}", numbered(n, "\"", "\":0,"))),
];

fn time_growth() {
    let config = Config::new().max_depth(usize::MAX);
    println!(
        "\n| Time for ten times the input | string | stream | 3 bytes a read |\n| --- | ---: | ---: | ---: |"
    );
    for (name, shape) in SHAPES {
        let convert =
            |document: &str, read_len: Option<usize>| match (document.starts_with('<'), read_len) {
                (true, None) => config.xml_to_json(document).map(|json| drop(black_box(json))),
                (false, None) => config.json_to_xml(document).map(|xml| drop(black_box(xml))),
                (true, Some(len)) => {
                    config.xml_to_json_stream(Trickle(document.as_bytes(), len), io::sink())
                }
                (false, Some(len)) => {
                    config.json_to_xml_stream(Trickle(document.as_bytes(), len), io::sink())
                }
            };
        let documents = [shape(20_000), shape(200_000)];
        let cells = [None, Some(usize::MAX), Some(3)].map(|read_len| {
            format!("{:.1}", second_over_first(&documents, |text| convert(text, read_len).unwrap()))
        });
        println!("| {name} | {} |", cells.join(" | "));
    }
}

/// Every document has a declaration. They are all ASCII, so that the slice is never decoded anew.
fn documents_growth() {
    println!("\n| Time for ten times the documents | string | slice | stream |");
    println!("| --- | ---: | ---: | ---: |");
    let readers: [fn(&str) -> usize; 3] = [
        |text| count(Deserializer::from_str(text).into_iter()),
        |text| count(Deserializer::from_slice(text.as_bytes()).into_iter()),
        |text| count(Deserializer::from_reader(text.as_bytes()).into_iter()),
    ];
    for encoding in ["utf-8", "iso-8859-1"] {
        let document = format!("<?xml version='1.0' encoding='{encoding}'?><root>text</root>\n");
        let inputs = [4000, 40_000].map(|count| document.repeat(count));
        let cells = readers.map(|read| format!("{:.1}", second_over_first(&inputs, read)));
        println!("| each declares {encoding} | {} |", cells.join(" | "));
    }
}

/// Each level has its child first and its hint last, so that all below it is held back.
fn holding_growth() {
    #[derive(Deserialize)]
    struct Base {
        #[serde(rename = "id")]
        _id: u8,
    }
    #[derive(Deserialize)]
    #[serde(remote = "Self")]
    struct Node {
        base: Base,
        #[serde(rename = "child")]
        _child: Box<Tree>,
    }
    serde_json_xml::subclass!(Deserialize for Node);
    #[derive(Deserialize)]
    #[serde(remote = "Self")]
    enum Tree {
        Node(Node),
        #[serde(rename = "$other")]
        Other(Vec<u8>),
    }
    serde_json_xml::type_hints!(Deserialize for Tree);

    let nested = |depth: usize| {
        let (starts, ends) =
            (r#"{"child":"#.repeat(depth), r#","id":1,"__type":"Node"}"#.repeat(depth));
        format!("{starts}[{}0]{ends}", "1,".repeat(100_000))
    };
    let ratio =
        second_over_first(&[nested(1), nested(100)], |text| json::from_str::<Tree>(text).unwrap());
    println!("\nTime for a list that is held back under 100 levels, over one: {ratio:.2}");
}

fn second_over_first<T>([first, second]: &[String; 2], job: impl Fn(&str) -> T) -> f64 {
    timing::ratio(60, || timing::seconds(|| job(second)), || timing::seconds(|| job(first)))
}
