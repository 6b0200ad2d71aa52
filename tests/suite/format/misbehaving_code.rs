//! Streams and serde impls that misbehave. Each gives the right result or an error.

use std::collections::BTreeMap;
use std::fmt::{self, Debug};
use std::io::{self, ErrorKind, Read, Write};

use serde::de::{DeserializeOwned, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{Error as _, SerializeMap, SerializeSeq};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value, json};
use serde_json_xml::{Result, from_reader, from_str, json, json_to_xml, to_string};

use crate::helpers::write_error;

const JSON: &str = r#"{"__type":"A","é <":[1.5,true,null,"a&b"],"c":{}}"#;

/// A stream that moves three bytes at a time, and gives `fault` once, at an offset.
struct Faulty {
    bytes: Vec<u8>,
    offset: usize,
    fault: Option<(usize, ErrorKind)>,
}

impl Faulty {
    fn new(bytes: impl Into<Vec<u8>>, fault: (usize, ErrorKind)) -> Self {
        Self { bytes: bytes.into(), offset: 0, fault: Some(fault) }
    }

    fn step(&mut self, wanted: usize) -> io::Result<std::ops::Range<usize>> {
        if let Some((_, kind)) = self.fault.take_if(|(at, _)| *at == self.offset) {
            return Err(kind.into());
        }
        let start = self.offset;
        self.offset = (start + wanted.min(3)).min(self.fault.map_or(usize::MAX, |(at, _)| at));
        Ok(start..self.offset)
    }
}

impl Read for Faulty {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let range = self.step(buffer.len().min(self.bytes.len() - self.offset))?;
        (&self.bytes[range]).read(buffer)
    }
}

impl Write for Faulty {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let len = self.step(bytes.len())?.len();
        self.bytes.write(&bytes[..len])
    }

    fn flush(&mut self) -> io::Result<()> {
        self.step(0).map(drop)
    }
}

fn value() -> Value {
    serde_json::from_str(JSON).unwrap()
}

/// Runs `job` with each kind of fault at each offset up to `len`.
fn assert_survives<T: PartialEq + Debug>(
    len: usize,
    expected: &T,
    job: impl Fn((usize, ErrorKind)) -> Result<T>,
) {
    for offset in 0..=len {
        assert_eq!(&job((offset, ErrorKind::Interrupted)).unwrap(), expected, "{offset}");
        for kind in [ErrorKind::ConnectionReset, ErrorKind::WouldBlock] {
            let error = job((offset, kind)).unwrap_err();
            assert_eq!(
                (error.kind(), error.io_error_kind()),
                (serde_json_xml::ErrorKind::Io, Some(kind))
            );
        }
    }
}

#[test]
fn a_reader_may_fail_or_be_interrupted_at_any_offset() {
    let xml = format!("<?xml version='1.0'?>{}<!---->", json_to_xml(JSON).unwrap());
    assert_survives(xml.len(), &value(), |fault| from_reader(Faulty::new(&*xml, fault)));
    assert_survives(JSON.len(), &value(), |fault| json::from_reader(Faulty::new(JSON, fault)));
    assert_survives(xml.len(), &JSON.into(), |fault| {
        let mut json = Vec::new();
        serde_json_xml::xml_to_json_stream(Faulty::new(&*xml, fault), &mut json).map(|()| json)
    });
    let events = |reader| serde_json_xml::events::Reader::new(reader).collect::<Result<Vec<_>>>();
    let expected = events(Faulty::new(JSON, (usize::MAX, ErrorKind::Other))).unwrap();
    assert_survives(JSON.len(), &expected, |fault| events(Faulty::new(JSON, fault)));

    let log = format!(
        "<E2ETraceEvent><MessageLogTraceRecord>{}</MessageLogTraceRecord></E2ETraceEvent>",
        json_to_xml(JSON).unwrap()
    );
    assert_survives(log.len(), &vec![JSON.to_owned()], |fault| {
        serde_json_xml::svclog::Messages::new(Faulty::new(&*log, fault))
            .map(|message| message?.body().to_json())
            .collect()
    });
}

#[test]
fn a_writer_may_fail_or_be_interrupted_at_any_offset_and_in_its_flush() {
    let written = |fault, write: fn(&mut Faulty) -> Result<()>| {
        let mut writer = Faulty::new([], fault);
        write(&mut writer).map(|()| String::from_utf8(writer.bytes).unwrap())
    };
    let xml = json_to_xml(JSON).unwrap();
    assert_survives(xml.len(), &xml, |fault| {
        written(fault, |writer| serde_json_xml::to_writer(writer, &value()))
    });
    assert_survives(JSON.len(), &JSON.into(), |fault| {
        written(fault, |writer| json::to_writer(writer, &value()))
    });
    assert_survives(xml.len(), &xml, |fault| {
        written(fault, |writer| serde_json_xml::json_to_xml_stream(JSON.as_bytes(), writer))
    });
    let error = serde_json_xml::to_writer(&mut [0; 5][..], &value()).unwrap_err();
    assert_eq!(error.io_error_kind(), Some(ErrorKind::WriteZero));
}

/// Misbehaves in serializing.
#[derive(Clone, Copy)]
enum Bad {
    FailsMidway,
    SwallowsAnError,
    SwallowsABadKey,
    KeyAlone,
    TwoKeys,
    ValueAlone,
    FailsToDisplay,
}

impl fmt::Display for Bad {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Err(fmt::Error)
    }
}

impl Serialize for Bad {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if matches!(self, Self::FailsToDisplay) {
            return serializer.collect_str(self);
        }
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("a", &1)?;
        match self {
            Self::SwallowsAnError => _ = map.serialize_entry("b", &[Self::FailsMidway]),
            Self::SwallowsABadKey => _ = map.serialize_entry(&(), &1),
            Self::KeyAlone => map.serialize_key("b")?,
            Self::TwoKeys => ["b", "c"].iter().try_for_each(|key| map.serialize_key(key))?,
            Self::ValueAlone => _ = map.serialize_value(&1),
            _ => return Err(S::Error::custom("no more")),
        }
        map.end()
    }
}

#[test]
fn a_serialize_impl_that_misbehaves_never_gives_a_document() {
    for (bad, message) in [
        (Bad::FailsMidway, "no more at $[0]"),
        (Bad::SwallowsAnError, "no more"),
        (Bad::SwallowsABadKey, "a map's key is `()`"),
        (Bad::KeyAlone, "a map's key has no value at $[0].b"),
        (Bad::TwoKeys, "a map's key has no value at $[0].b"),
        (Bad::ValueAlone, "a map's value has no key"),
        (Bad::FailsToDisplay, "a `Display` impl failed at $[0]"),
    ] {
        assert!(write_error(&[bad]).starts_with(message), "{}", write_error(&[bad]));
        assert!(json::to_string(&[bad]).unwrap_err().to_string().starts_with(message));
    }
}

#[test]
fn a_wrong_length_from_a_serialize_impl_does_no_harm() {
    let mut serializer = json::Serializer::new(Vec::new());
    let mut items = serializer.serialize_seq(Some(0)).unwrap();
    items.serialize_element(&1).unwrap();
    SerializeSeq::end(items).unwrap();
    assert_eq!(serializer.into_inner(), b"[1]");
}

/// What `json` reads as on both wires, which must agree.
#[track_caller]
fn read<T: DeserializeOwned + PartialEq + Debug>(json: &str) -> Result<T, String> {
    let from_json = json::from_str(json).map_err(|error| error.message());
    assert_eq!(from_str(&json_to_xml(json).unwrap()).map_err(|error| error.message()), from_json);
    from_json
}

/// Swallows its content's error, however much of the content is then unread.
#[derive(PartialEq, Debug)]
struct Forgiving<T>(Option<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Forgiving<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(T::deserialize(deserializer).ok()))
    }
}

/// Reads nothing.
#[derive(PartialEq, Debug)]
struct Lazy;

impl<'de> Deserialize<'de> for Lazy {
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Ok(Self)
    }
}

#[test]
fn reading_goes_on_rightly_after_a_value_that_was_given_up_or_left_unread() {
    type Inner = Forgiving<BTreeMap<String, Vec<u8>>>;
    let json = r#"[{"a":[1,"x",[2]],"b":[]},{"__type":"A","b":[]},{"__type":"A"},[[]],{"c":[3]}]"#;
    let expected = [None, None, None, None, Some([("c".into(), vec![3])].into())].map(Forgiving);
    assert_eq!(read::<[Inner; 5]>(json).unwrap(), expected);
    assert_eq!(read::<(Forgiving<(u8,)>, u8)>("[[1,2,3],4]").unwrap(), (Forgiving(None), 4));
    assert_eq!(read::<(Lazy, Lazy, u8)>(&format!(r#"[{JSON},"a",7]"#)).unwrap(), (Lazy, Lazy, 7));
    assert_eq!(read::<BTreeMap<String, Lazy>>(JSON).unwrap().len(), 3);
}

#[test]
fn a_broken_document_is_an_error_even_if_that_is_swallowed_or_never_read() {
    let xml = r#"<root type="array"><item type="array"><item>&x;</item></item><item/></root>"#;
    let json = r#"[["\x"],""]"#;
    assert!(
        from_str::<Vec<Forgiving<Value>>>(xml)
            .unwrap_err()
            .to_string()
            .starts_with("unknown entity")
    );
    assert!(
        json::from_str::<Vec<Forgiving<Value>>>(json)
            .unwrap_err()
            .to_string()
            .starts_with("invalid escape")
    );
    assert!(
        from_str::<Forgiving<Value>>(xml).is_err()
            && json::from_str::<Forgiving<Value>>(json).is_err()
    );
    assert!(from_str::<Lazy>(xml).is_err() && json::from_str::<Lazy>(json).is_err());
    assert!(serde_json_xml::Deserializer::from_str(xml).end().is_err());
}

/// Visits in a way of its own, and gives what it saw.
#[derive(PartialEq, Debug)]
struct Odd<const HABIT: u8>(Vec<String>);

const SKIPS_VALUES: u8 = 0;
const STOPS_EARLY: u8 = 1;
const VALUE_FIRST: u8 = 2;
const RETRIES: u8 = 3;

impl<'de, const HABIT: u8> Deserialize<'de> for Odd<HABIT> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self(Vec::new()))
    }
}

impl<'de, const HABIT: u8> Visitor<'de> for Odd<HABIT> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a container")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        if HABIT == VALUE_FIRST {
            map.next_value::<IgnoredAny>()?;
        }
        while let Some(key) = map.next_key()?.filter(|_| HABIT != STOPS_EARLY) {
            self.0.push(key);
        }
        Ok(self)
    }

    /// Goes on after every error, and asks once more after the end.
    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        self.0
            .extend(std::iter::from_fn(|| items.next_element().transpose()).filter_map(Result::ok));
        self.0.extend(items.next_element()?);
        Ok(self)
    }
}

#[test]
fn a_visitor_may_skip_values_but_not_drop_members_or_loop_for_ever() {
    assert_eq!(
        read::<(Odd<SKIPS_VALUES>, u8)>(&format!("[{JSON},7]")).unwrap().0.0,
        ["__type", "é <", "c"]
    );
    assert_eq!(
        read::<Odd<STOPS_EARLY>>(JSON).unwrap_err(),
        "invalid length: more members than expected"
    );
    assert!(read::<Odd<VALUE_FIRST>>(JSON).unwrap_err().contains("value before its key"));
    assert_eq!(
        read::<(Odd<RETRIES>, String)>(r#"[["a",[1],"b"],"c"]"#).unwrap(),
        (Odd(vec!["a".into(), "b".into()]), "c".into())
    );
    assert!(from_str::<Odd<RETRIES>>("<root type='array'><item>").is_err());
    assert!(json::from_str::<Odd<RETRIES>>("[\"a").is_err());
}

#[test]
fn the_default_depth_fits_a_two_mebibyte_stack() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(remote = "Self")]
    enum Tree {
        Leaf,
        Branch { name: String, size: u64, child: Box<Tree> },
    }
    serde_json_xml::type_hints!(Tree);

    fn assert_comes_back<T: Serialize + DeserializeOwned + PartialEq>(value: &T) {
        let (xml, json) = (to_string(value).unwrap(), json::to_string(value).unwrap());
        assert!(
            from_str::<T>(&xml).unwrap() == *value
                && from_reader::<_, T>(xml.as_bytes()).unwrap() == *value
        );
        assert!(json::from_str::<T>(&json).unwrap() == *value);
    }

    let deep = || {
        assert_comes_back(&super::limits::nested(128));
        assert_comes_back(&(0..128).fold(json!(1), |inner, _| json!({ "a b": inner })));
        assert_comes_back(&(1..128).fold(Tree::Leaf, |child, size| Tree::Branch {
            name: String::new(),
            size,
            child: child.into(),
        }));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(deep).unwrap().join().unwrap();
}
