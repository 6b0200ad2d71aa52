//! Many small documents into one compressor.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json_xml::Config;

fn gzip(write: impl Fn(&mut GzEncoder<Vec<u8>>, u32)) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    (0..2000).for_each(|id| write(&mut encoder, id));
    encoder.finish().unwrap()
}

#[test]
fn with_no_flush_records_compress_as_plain_bytes_do() {
    let with = |config: Config| gzip(|file, id| config.to_writer(file, &("pencil", id)).unwrap());
    let plain =
        gzip(|file, id| file.write_all(&serde_json_xml::to_vec(&("pencil", id)).unwrap()).unwrap());
    assert_eq!(with(Config::new().flush(false)), plain);
    assert!(with(Config::new()).len() > 3 * plain.len());
}
