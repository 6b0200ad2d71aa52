//! What types made from schemas do.

use std::fs;

use rust_decimal::Decimal;
use serde_json_xml::dotnet::DateTime;
use serde_json_xml::json;

use super::generated::catalog::{
    All, AnyPayment, CreditCard, Enums, Omitted, Primitives, Rights, Size, State,
};
use super::generated::{asmx, extensible, flags, names};
use super::{assert_same_document, declarations, generate, in_checkout, schema, types};
use crate::command::Folder;
use crate::helpers::{assert_refused, assert_rewritten, assert_unchanged, read_every_way, utf16};

#[test]
fn what_dotnet_wrote_comes_back() {
    let messages = fs::read_to_string(in_checkout("tests/data/contracts/all.jsonl")).unwrap();
    assert_eq!(messages.lines().count(), 12);
    for message in messages.lines() {
        for all in read_every_way::<All>(message) {
            let all = all.unwrap();
            assert_same_document(message, &json::to_string(&all).unwrap());
            assert!(all.payments.iter().flatten().flatten().all(|it| it.amount().is_some()));
        }
    }
}

#[test]
fn a_missing_member_takes_its_default_unless_it_is_required() {
    assert_unchanged::<Omitted>("{}");
    assert_refused::<Primitives>("{}", "missing field `<Id>k__BackingField`", "$");
    let read: Primitives = json::from_str(r#"{"<Id>k__BackingField":null}"#).unwrap();
    assert_eq!(read, Primitives::default());
    assert_eq!(read.offset.utc(), DateTime::MIN);
}

#[test]
fn a_hierarchy_has_accessors_conversions_and_room_for_other_classes() {
    let card = CreditCard { amount: Decimal::new(110, 2), ..Default::default() };
    let payment = AnyPayment::from(card);
    assert_eq!((payment.amount(), payment.note()), (Some(&Decimal::new(110, 2)), None));
    assert_eq!(
        json::to_string(&payment).unwrap(),
        r#"{"__type":"CreditCard:#Catalog","Amount":1.10,"Last4":null,"Deposit":null}"#
    );
    let refund = r#"{"__type":"Refund:#Catalog","Amount":-0.50}"#;
    assert_unchanged::<AnyPayment>(refund);
    assert_eq!(json::from_str::<AnyPayment>(refund).unwrap().amount(), None);
}

#[test]
fn enums_and_flags_keep_the_numbers_that_have_no_name() {
    assert_unchanged::<Enums>(
        r#"{"Nameless":5,"Rights":-2147483639,"Signed":-2,"Size":0,"State":9,"Wide":7}"#,
    );
    assert_eq!(
        (Size::default(), Size::from(3), Size::LITTLE),
        (Size::Other(0), Size::Huge, Size::Small)
    );
    assert_eq!((State::default(), i32::from(State::Shipped)), (State::Open, 2));
    assert_eq!(json::to_string(&(Rights::READ | Rights::WRITE)).unwrap(), "3");
}

#[test]
fn any_name_stays_what_it_is_on_the_wire() {
    let members = r#""id":1,"Id":2,"type":3,"self":9,"Base":4,"Serialize":5,"Clone":6,"FromDate":"\/Date(0)\/","IsEmpty":true,"名前":"a","а":7,"a":8,"\"\\RLO👍":9,"_":[[],[[]]]"#
        .replace("RLO", "\u{202E}");
    let hinted = format!(r#"{{"__type":"_x0033_D:urn:\"names\"",{members}}}"#);
    assert_unchanged::<names::AnyUrnOption>(&hinted);
    assert_unchanged::<extensible::AnyUrnOption>(&hinted);
    assert_eq!(json::from_str::<names::AnyUrnOption>(&hinted).unwrap().id_2(), Some(&2));
}

#[test]
fn unknown_members_are_kept_on_request() {
    let card = r#"{"__type":"Card:urn:bank","New":1.10,"Amount":1,"Pin":2}"#;
    assert_unchanged::<extensible::AnyPayment>(card);
    assert_rewritten::<AnyPayment>(card, &card.replace(r#""New":1.10,"#, ""));
}

#[test]
fn null_items_are_left_out_on_request() {
    let field = "pub children: Option<Vec<Option<Tree>>>,";
    assert!(types(["catalog"]).contains(field));
    assert!(types(["catalog", "--no-null-items"]).contains(&field.replace("Option<Tree>", "Tree")));
}

#[test]
fn a_folder_gives_its_schemas_in_any_encoding_and_under_any_name() {
    let wsdl = fs::read_to_string(in_checkout("examples/service/shop.wsdl")).unwrap();
    let expected =
        types([in_checkout("examples/service/shop.wsdl")]).replace("shop.wsdl", "service.txt");
    let latin1 = wsdl.replace("utf-8", "latin-1");
    let latin1: Vec<u8> = latin1.chars().map(|c| u8::try_from(c).unwrap()).collect();
    let commented = wsdl.replace("?>", &format!("?><!--{}-->", " ".repeat(20_000)));
    for bytes in [utf16(&wsdl, u16::to_le_bytes), latin1, commented.into()] {
        let others: [(&str, &[u8]); 4] = [
            ("a.json", b"{}"),
            ("b.dll", b"MZ\x90\0\xFF"),
            ("c.html", b"<html>\xFF"),
            ("d", b"<schema/>"),
        ];
        let folder = Folder::with(&[&others[..], &[("service.txt", &bytes)]].concat());
        assert_eq!(folder.run("types .", ""), (0, expected.clone(), String::new()));
    }
}

#[test]
fn a_help_page_gives_an_alias_for_each_body() {
    let escape = |xml: &str| xml.replace('<', "&lt;").replace('>', "&gt;");
    let page = |method: &str, types: &str, request: &str, response: &str| {
        format!(
            "<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.0 Transitional//EN' 'xhtml1.dtd'><html><meta>&nbsp;
            <span class=\"uri-template\">http://localhost/Shop.svc/notes/{{id}}?a&amp;b</span><span class=\"method\">{method}</span>
            <pre class=\"request-xml\">{}</pre><pre class=\"response-xml\">{}</pre><pre class=\"response-schema\">{}</pre></html>",
            escape(request), escape(response), escape(&schema(types))
        )
    };
    let note = "<xs:complexType name='Note'/><xs:element name='Note' type='Note'/>";
    let list = "<xs:element name='Notes'><xs:complexType><xs:sequence><xs:element name='Note' maxOccurs='unbounded' type='Note'/></xs:sequence></xs:complexType></xs:element>";
    let number = "<int xmlns='http://schemas.microsoft.com/2003/10/Serialization/'>1</int>";
    let put = page("PUT", note, "<Note xmlns='urn:a'/>", number);
    let post = page("POST", &format!("{note}{list}"), number, "<Notes xmlns='urn:a'/>");
    let (status, source, errors) =
        Folder::with(&[("1", put.as_bytes()), ("2", post.as_bytes())]).run("types 1 2", "");
    assert_eq!((status, &*errors), (0, ""));
    assert_eq!(
        source
            .lines()
            .filter(|line| line.starts_with("pub ") && !line.starts_with("pub use"))
            .collect::<Vec<_>>(),
        [
            "pub struct Note {}",
            "pub type PostNotesRequest = i32;",
            "pub type PostNotesResponse = Vec<Note>;",
            "pub type PutNotesRequest = Note;",
            "pub type PutNotesResponse = i32;",
        ]
    );
}

#[test]
fn attributes_in_other_namespaces_mean_nothing_and_names_are_decoded_in_either_case() {
    let class = "<xs:complexType b:name='X' name='A' b:mixed='true'><xs:sequence>
        <xs:element b:name='Label' name='Id' b:type='simple' type='xs:int' b:nillable='true' b:maxOccurs='2'/>
        <xs:element name='a_X0020_b' type='xs:int'/></xs:sequence></xs:complexType>";
    let (_, source, errors) = Folder::with(&[]).run("types", &schema(class));
    let expected =
        "pub struct A {\n    pub id: i32,\n    #[serde(rename = \"a b\")]\n    pub a_b: i32,\n}";
    assert!(source.contains(expected) && errors.is_empty(), "{source}{errors}");
}

#[test]
fn all_64_flags_of_a_long_have_names() {
    assert_eq!(
        json::to_string(&(flags::Wide::F0 | flags::Wide::F63)).unwrap(),
        "-9223372036854775807"
    );
}

#[test]
fn an_asmx_wsdl_draws_a_warning_and_its_char_is_one() {
    let wsdl = include_str!("../../data/contracts/asmx.wsdl");
    let (_, source, warnings) = Folder::with(&[]).run("types", wsdl);
    assert!(
        warnings.contains("no numbers for its enums and no hints")
            && warnings.contains("from samples")
    );
    assert!(
        source.contains("`State:http://tempuri.org/`. An `.asmx` WSDL has no numbers for an enum")
    );
    assert!(!source.contains("DataContract"));
    assert_unchanged::<asmx::Grade>(r#"{"Letter":"A"}"#);
}

#[test]
fn an_included_schema_with_no_namespace_takes_that_of_its_includer() {
    let part = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:complexType name='C'/>
        <xs:complexType name='B'><xs:sequence><xs:element name='c' type='C'/></xs:sequence></xs:complexType></xs:schema>";
    for location in ["../part.xsd", "http://localhost/?xsd=1"] {
        let whole = schema(&format!(
            "<xs:include schemaLocation='{location}'/><xs:element name='E' type='B'/>"
        ));
        let (_, source, errors) =
            Folder::with(&[("part.xsd", part.as_bytes()), ("whole.xsd", whole.as_bytes())])
                .run("types .", "");
        assert!(source.contains("\"B:urn:a\"") && source.contains("\"C:urn:a\""), "{errors}");
    }
}

#[test]
fn a_dictionary_with_object_keys_is_a_list_of_pairs_and_a_data_set_is_a_string() {
    let types = schema(
        "<xs:complexType name='Table'><xs:annotation><xs:appinfo><IsDictionary xmlns='http://schemas.microsoft.com/2003/10/Serialization/'>true</IsDictionary></xs:appinfo></xs:annotation>
        <xs:sequence><xs:element name='Pair' maxOccurs='unbounded'><xs:complexType><xs:sequence>
        <xs:element name='Key' type='xs:anyType'/><xs:element name='Value' type='xs:int'/></xs:sequence></xs:complexType></xs:element></xs:sequence></xs:complexType>
        <xs:complexType name='A'><xs:sequence><xs:element name='table' type='Table'/>
        <xs:element name='rows'><xs:complexType><xs:sequence><xs:element ref='xs:schema'/><xs:any/></xs:sequence></xs:complexType></xs:element></xs:sequence></xs:complexType>",
    );
    assert_eq!(
        declarations(&generate(&[("a", &types)], "--root A").0).join(" "),
        "struct A { table: Vec<(Value, i32)>, rows: String,"
    );
}

#[test]
fn a_folder_gives_no_schema_of_a_folder_inside_it() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("inner")).unwrap();
    for (path, name) in [("a.xsd", "Outer"), ("inner/b.xsd", "Inner")] {
        let class = schema(&format!("<xs:complexType name='{name}'/>"));
        fs::write(folder.path().join(path), class).unwrap();
    }
    assert_eq!(declarations(&types([folder.path()])), ["struct Outer {}"]);
}

#[test]
fn a_subclass_has_a_hint_only_through_its_enum_or_as_a_hinted_value() {
    let card = CreditCard::default();
    assert_eq!(serde_json_xml::to_value(&card).unwrap().type_hint(), None);
    let hinted = serde_json_xml::dotnet::to_hinted_value(&card).unwrap();
    assert_eq!(hinted.type_hint(), Some("CreditCard:#Catalog"));
}
