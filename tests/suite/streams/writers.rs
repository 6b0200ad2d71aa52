//! What a user's writer sees.

use std::io::{self, Write};

use serde_json_xml::{Config, Value, json};

/// A writer that shows each flush as a `|`.
struct Flushes(String);

impl Write for Flushes {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.push_str(str::from_utf8(bytes).unwrap());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.push('|');
        Ok(())
    }
}

#[test]
fn with_no_flush_every_document_still_reaches_the_writer() {
    let written = |config: Config| {
        let mut out = Flushes(String::new());
        config.to_writer(&mut out, &()).unwrap();
        config.json().to_writer(&mut out, &1).unwrap();
        config.xml_to_json_stream(&b"<root/>"[..], &mut out).unwrap();
        config.xml_to_json_lines(&b"<root>a</root><root>b</root>"[..], &mut out).unwrap();
        out.0
    };
    assert_eq!(written(Config::new()), "<root type=\"null\"/>|1|\"\"|\"a\"\n|\"b\"\n|");
    assert_eq!(written(Config::new().flush(false)), "<root type=\"null\"/>1\"\"\"a\"\n\"b\"\n");
}

#[test]
fn a_writer_can_serialize_a_value_of_its_own() {
    struct Logger(Value, Vec<String>);
    impl Write for Logger {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.1.push(serde_json::to_string(&self.0)?);
            Ok(bytes.len())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let (number, mut logger) = (Value::from(1.5), Logger(1.5.into(), Vec::new()));
    json::to_writer(&mut logger, &number).unwrap();
    serde_json_xml::to_writer(&mut logger, &vec![number; 2000]).unwrap();
    assert_eq!(logger.1, ["1.5"; 3]);
}
