//! What a hierarchy takes of the heap, the stack and the compiler.

use std::thread;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json_xml::value::Object;
use serde_json_xml::{from_reader, from_str, json, json_to_xml, to_string, type_hints};

use crate::helpers::subclasses;

#[derive(Serialize, Deserialize, Debug)]
struct Base {
    id: u32,
    note: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Flat {
    id: u32,
    note: Option<String>,
    list: Vec<u32>,
}

subclasses! {
    Sub: Base { list: Vec<u32> }
    Open: Object { id: u32 }
    OpenSub: Open { list: Vec<u32> }
}

/// The peaks of the heap, from a string and from a stream of each wire.
fn peaks<T: DeserializeOwned>(text: &str, xml: &str) -> [u64; 4] {
    let peak = |read: &dyn Fn() -> T| allocation_counter::measure(|| drop(read())).bytes_max;
    [
        peak(&|| json::from_str(text).unwrap()),
        peak(&|| from_str(xml).unwrap()),
        peak(&|| json::from_reader(text.as_bytes()).unwrap()),
        peak(&|| from_reader(xml.as_bytes()).unwrap()),
    ]
}

#[test]
fn a_held_member_costs_nothing_from_a_string_and_its_text_from_a_stream() {
    let text = format!(r#"{{"id":1,"list":[{}0]}}"#, "1234567,".repeat(100_000));
    let xml = json_to_xml(&text).unwrap();
    let flat = peaks::<Flat>(&text, &xml);
    for held in [peaks::<Sub>(&text, &xml), peaks::<OpenSub>(&text, &xml)] {
        assert!((0..2).all(|way| held[way] < flat[way] * 11 / 10), "{held:?} against {flat:?}");
        for (way, len) in [(2, text.len()), (3, xml.len())] {
            // While the window grows, the counter sees both its old block and its new one.
            assert!(held[way] < flat[way] + 2 * len as u64, "{held:?} against {flat:?}");
        }
    }
}

#[test]
fn an_unknown_member_takes_no_memory_from_a_stream() {
    subclasses!(Deep: Sub { last: Option<u8> });
    let unknown = format!(r#""x":[{}0]"#, "1234567,".repeat(500_000));
    for members in [
        ["UNKNOWN", r#""id":1"#, r#""list":[]"#],
        [r#""list":[]"#, "UNKNOWN", r#""last":1,"id":1"#],
    ] {
        let text = format!("{{{}}}", members.join(",")).replace("UNKNOWN", &unknown);
        let xml = json_to_xml(&text).unwrap();
        for peaks in [peaks::<Sub>(&text, &xml), peaks::<Deep>(&text, &xml)] {
            assert!(peaks.iter().all(|&peak| peak < text.len() as u64 / 8), "{peaks:?}");
        }
    }
}

/// A release build may drop or repeat the names that this counts.
#[test]
#[cfg(debug_assertions)]
fn a_class_is_compiled_once_for_all_sources() {
    /// Each copy of its `deserialize` leaves the name of a `CompiledFor` in the program's file.
    struct Field<const N: u8>;
    struct CompiledFor<const N: u8, D>(D);
    impl<'de, const N: u8> Deserialize<'de> for Field<N> {
        fn deserialize<D: serde::Deserializer<'de>>(field: D) -> Result<Self, D::Error> {
            std::hint::black_box(std::any::type_name::<CompiledFor<N, D>>());
            u8::deserialize(field).map(|_| Self)
        }
    }
    #[derive(Deserialize)]
    struct Class<const N: u8> {
        _a: Field<N>,
    }
    #[derive(Deserialize)]
    #[serde(remote = "Self")]
    enum Any {
        Class(Class<1>),
    }
    type_hints!(Deserialize for Any);

    let text = r#"{"__type":"Class","_a":1}"#;
    json::from_str::<Class<0>>(text).unwrap();
    peaks::<Any>(text, &json_to_xml(text).unwrap());

    let program = std::fs::read(std::env::current_exe().unwrap()).unwrap();
    let [plain, hinted] = [0, 1]
        .map(|n| memchr::memmem::find_iter(&program, &format!("::CompiledFor<{n}, ")).count());
    assert!(plain > 0 && hinted == plain, "{hinted} copies against {plain}");
}

/// Reads and writes objects nested as deep as is allowed, on the stack of a spawned thread.
fn assert_reaches_the_limit<T: Serialize + DeserializeOwned>(before: &str, after: &str) {
    let text = format!(
        "{}null{}",
        format!(r#"{{{before}"next":"#).repeat(128),
        format!("{after}}}").repeat(128)
    );
    let run = move || {
        let xml = json_to_xml(&text).unwrap();
        for value in [json::from_str::<T>(&text), from_str(&xml), from_reader(xml.as_bytes())] {
            assert_eq!(to_string(&value.unwrap()).unwrap().matches("<next ").count(), 128);
        }
    };
    thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn three_levels_of_inheritance_nest_to_the_limit() {
    type Text = Option<String>;
    #[derive(Serialize, Deserialize, Debug)]
    struct First {
        a: Text,
        b: Text,
        c: Text,
        d: Text,
    }
    subclasses! {
        Second: First { e: Text, f: Text, g: Text, h: Text }
        Third: Second { i: Text, j: Text, k: Text, l: Text, next: Option<Box<Third>> }
    }
    #[derive(Serialize, Deserialize, Debug)]
    struct Linked {
        a: Text,
        b: Text,
        c: Text,
        d: Text,
        next: Option<Box<Any>>,
    }
    subclasses! {
        LinkedSecond: Linked { e: Text, f: Text, g: Text, h: Text }
        LinkedThird: LinkedSecond { i: Text, j: Text, k: Text, l: Text }
    }
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Any {
        Third(LinkedThird),
    }
    type_hints!(Any);

    assert_reaches_the_limit::<Third>("", "");
    assert_reaches_the_limit::<Any>(r#""__type":"Third","#, "");
    assert_reaches_the_limit::<Any>("", r#","__type":"Third""#);
}

#[test]
fn three_boxed_levels_on_an_object_nest_to_the_limit() {
    type Text = Option<String>;
    subclasses! {
        First: Object { a: Text, b: Text, c: Text, d: Text, next: Option<Any> }
        Second: First { e: Text, f: Text, g: Text, h: Text }
        Third: Second { i: Text, j: Text, k: Text, l: Text }
    }
    #[derive(Serialize, Deserialize, Debug)]
    #[serde(remote = "Self")]
    enum Any {
        First(Box<First>),
        Second(Box<Second>),
        Third(Box<Third>),
    }
    type_hints!(Any, base = First);

    assert_reaches_the_limit::<Any>(r#""__type":"Third","#, "");
}

/// A debug build cannot, since `remote` gives each variant a slot of the enum's size.
#[test]
#[cfg(not(debug_assertions))]
fn an_enum_of_many_variants_with_a_large_one_nests_to_the_limit() {
    #[derive(Serialize, Deserialize)]
    struct Small<const N: usize> {
        next: Option<Box<Wide>>,
    }
    #[derive(Serialize, Deserialize)]
    struct Large {
        #[serde(default)]
        texts: [[String; 10]; 10],
    }
    macro_rules! wide {
        ($($name:ident $number:literal)*) => {
            #[derive(Serialize, Deserialize)]
            #[serde(remote = "Self")]
            enum Wide { $($name(Small<$number>),)* Large(Large) }
        };
    }
    wide! {
        V1 1 V2 2 V3 3 V4 4 V5 5 V6 6 V7 7 V8 8 V9 9 V10 10 V11 11 V12 12 V13 13
        V14 14 V15 15 V16 16 V17 17 V18 18 V19 19 V20 20 V21 21 V22 22 V23 23 V24 24 V25 25 V26 26
        V27 27 V28 28 V29 29 V30 30 V31 31 V32 32 V33 33 V34 34 V35 35 V36 36 V37 37 V38 38 V39 39
        V40 40 V41 41 V42 42 V43 43 V44 44 V45 45 V46 46 V47 47 V48 48 V49 49 V50 50 V51 51 V52 52
        V53 53 V54 54 V55 55 V56 56 V57 57 V58 58 V59 59 V60 60 V61 61 V62 62 V63 63 V64 64 V65 65
        V66 66 V67 67 V68 68 V69 69 V70 70 V71 71 V72 72 V73 73 V74 74 V75 75 V76 76 V77 77 V78 78
        V79 79 V80 80 V81 81 V82 82 V83 83 V84 84 V85 85 V86 86 V87 87 V88 88 V89 89 V90 90 V91 91
        V92 92 V93 93 V94 94 V95 95 V96 96 V97 97 V98 98 V99 99
    }
    type_hints!(Wide);

    assert_reaches_the_limit::<Wide>(r#""__type":"V1","#, "");
    assert_reaches_the_limit::<Wide>("", r#","__type":"V98""#);
}
