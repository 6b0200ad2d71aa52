//! What .NET's serializer gives the writer of a message log.

use serde_json_xml::Value;

use crate::logs::garbled_replies::logged;
use crate::runtime::{Program, Runtime};

#[test]
#[ignore = "needs Mono and .NET 8"]
fn a_body_logged_at_the_service_level_is_the_json_that_was_sent() {
    let program = Program::build(&["Tracing.cs", "Maker.cs", "Catalog.cs"], Runtime::Net8).unwrap();
    let output = program.run(&[], "");
    let lines: Vec<_> = output.lines().collect();
    let (clear, ambiguous) = lines.as_chunks::<2>().0.split_at(108);
    for [json, body] in clear {
        let read = logged("ServiceLevelSendReply", body).deserialize::<Value>();
        assert_eq!(read.unwrap(), json.parse::<Value>().unwrap(), "{body}");
    }
    assert_eq!(ambiguous.len(), 3);
    for [_, body] in ambiguous {
        let error = logged("ServiceLevelSendReply", body).to_json().unwrap_err();
        assert!(error.message().contains("cannot be told from the value"), "{body}");
    }
}
