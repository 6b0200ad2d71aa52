//! `Dictionary`, and the two spellings of a pair.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json_xml::dotnet::{self};
use serde_json_xml::{Value, json};

use crate::helpers::{
    assert_in_both_modes, assert_refused, assert_rewritten, assert_unchanged, strict,
};

#[test]
fn a_dictionary_is_a_whole_reply_an_item_or_a_value_of_another() {
    use dotnet::Dictionary;
    type Stock = Dictionary<BTreeMap<String, i32>>;

    let stock = r#"[{"Key":"a","Value":1}]"#;
    assert_eq!(json::from_str::<Stock>(stock).unwrap(), BTreeMap::from([("a".into(), 1)]).into());
    assert_rewritten::<Stock>(r#"{"a":1}"#, stock);
    assert_unchanged::<Vec<Option<Stock>>>(&format!("[{stock},[],null]"));
    assert_unchanged::<Dictionary<Vec<(u8, Stock)>>>(&format!(r#"[{{"Key":7,"Value":{stock}}}]"#));
    let twice = stock.repeat(2).replace("][", ",");
    assert_refused::<Stock>(&twice, "a key is repeated in the dictionary", "$");

    // The compiler can infer the type of the map.
    assert_eq!(json::to_string(&Dictionary(vec![("a", 1)])).unwrap(), stock);
}

#[test]
fn pairs_are_read_in_either_spelling_and_written_in_the_one_asked_for() {
    #[derive(Serialize, Deserialize)]
    struct Upper(#[serde(with = "dotnet::dictionary")] BTreeMap<String, String>);
    #[derive(Serialize, Deserialize, Debug)]
    struct Lower(#[serde(with = "dotnet::key_value_pairs")] BTreeMap<String, String>);
    #[derive(Serialize, Deserialize)]
    struct List(#[serde(with = "dotnet::key_value_pairs::option")] Option<Vec<(u8, Value)>>);

    let (upper, lower) =
        (r#"[{"Key":"colour","Value":"red"}]"#, r#"[{"key":"colour","value":"red"}]"#);
    let hinted = lower
        .replace('{', r#"{"__type":"KeyValuePairOfstringstring:#System.Collections.Generic","#);
    for wire in [lower, &hinted] {
        assert_in_both_modes::<Upper>(wire, upper);
        assert_eq!(
            json::to_string(&strict().json().from_str::<Lower>(wire).unwrap()).unwrap(),
            lower
        );
    }
    assert_rewritten::<Lower>(upper, lower);
    assert_unchanged::<[List; 2]>(r#"[[{"key":1,"value":1.10},{"key":1,"value":null}],null]"#);
    assert_refused::<Lower>(r#"[{"key":"a"}]"#, "missing field `value`", "$[0]");
    assert_refused::<Lower>(r#"[{"key":"a","Key":"b"}]"#, "duplicate field `key`", "$[0].Key");
    assert_refused::<Lower>(
        &lower.repeat(2).replace("][", ","),
        "a key is repeated in the dictionary",
        "$",
    );
}
