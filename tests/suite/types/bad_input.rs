//! Errors and warnings name the file and the place.

use super::{in_checkout, schema};
use crate::command::{Folder, outcome};

fn class(name: &str, base: &str) -> String {
    format!(
        "<xs:complexType name='{name}'><xs:complexContent><xs:extension base='{base}'/></xs:complexContent></xs:complexType>"
    )
}

#[track_caller]
fn assert_error(files: &[(&str, &str)], arguments: &str, expected: &str) {
    let mut files: Vec<_> = files.iter().map(|(name, text)| (*name, text.as_bytes())).collect();
    files.push(("out.rs", b"old"));
    let folder = Folder::with(&files);
    let found = folder.run(&format!("types {arguments} -o out.rs"), "{}");
    assert_eq!(found, outcome(1, "", &format!("{expected}\n")));
    assert_eq!(folder.read("out.rs"), "old");
}

#[test]
fn a_missing_schema_is_named_with_its_location() {
    let import =
        "<xs:import namespace='urn:b' schemaLocation='http://localhost/Shop.svc?xsd=xsd2'/>";
    assert_error(
        &[("a", &schema(import))],
        "a",
        "a:2:1: error: the schema of the namespace `urn:b` is missing; save it from `http://localhost/Shop.svc?xsd=xsd2`, and name that file too",
    );
    assert_error(
        &[("a", &schema(&class("A", "b:B")))],
        "a",
        "a:2:45: error: the schema of the namespace `urn:b`, which has `B`, is missing; no import gives its location, but the service's `?singleWsdl` has them all",
    );
    assert_error(
        &[(
            "a",
            "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/'><import namespace='urn:b' location='?wsdl=wsdl0'/></definitions>",
        )],
        "a",
        "a:1:55: error: the WSDL of the namespace `urn:b` is missing; save it from `?wsdl=wsdl0`, and name that file too",
    );
}

#[test]
fn definitions_that_differ_or_run_in_a_cycle_are_refused() {
    let (plain, derived) = (schema("<xs:complexType name='A'/>"), schema(&class("A", "A")));
    assert_error(
        &[("a", &plain), ("b", &derived)],
        "b a",
        "b:2:1: error: `A:urn:a` is defined differently at a:2:1; keep one version of the schema",
    );
    assert_error(
        &[("a", &schema(&format!("{}\n{}", class("A", "B"), class("B", "A"))))],
        "a",
        "a:3:45: error: a cycle of bases: `A` extends `B` extends `A`",
    );
    assert_error(
        &[("a", &schema("<xs:simpleType name='A'><xs:restriction base='A'/></xs:simpleType>"))],
        "a",
        "a:2:25: error: `A` leads to a cycle of bases, or to more than the depth limit of 128",
    );
}

#[test]
fn a_root_must_match_one_type() {
    let a = schema("<xs:complexType name='Order'/>");
    let b = a.replace("='urn:a' xmlns=", "='urn:b' xmlns=");
    assert_error(
        &[("a", &a)],
        "a --root order",
        "a: error: `--root order` matches no type; did you mean `Order`?",
    );
    assert_error(
        &[("a", &a), ("b", &b)],
        "a b --root Order",
        "a and the other files: error: `--root Order` matches several types; give `Order:urn:a` at a:2:1, or `Order:urn:b` at b:2:1",
    );
}

#[test]
fn samples_need_a_name_and_no_schema_beside_them() {
    assert_error(&[], "", "<stdin>: error: a sample needs a name for its type; give `--root NAME`");
    assert_error(&[("a.json", " ")], "--lines a.json", "a.json: error: the file holds no sample");
    assert_error(
        &[("a.json", "{}"), ("b.xsd", &schema(""))],
        "a.json b.xsd",
        "a.json: error: this is a sample, but b.xsd is a schema; give either schemas or samples",
    );
    assert_error(
        &[("a.json", "1 2")],
        "a.json",
        "a.json:1:3: error: expected the end of the document, found `2`; use `--lines` to read one document after another\n  | 1 2\n  |   ^",
    );
}

#[test]
fn no_entity_is_expanded_and_depth_has_its_limit() {
    assert_error(
        &[("a", &format!("<!DOCTYPE s [<!ENTITY e 'x'>]>{}", schema("&e;")))],
        "a",
        "a:1:1: error: the DOCTYPE has declarations, and no entity is ever expanded; remove it",
    );
    assert_error(
        &[("a", &schema(&"<a>".repeat(100_000)))],
        "a",
        "a:2:382: error: nesting is deeper than the depth limit of 128",
    );
    assert_error(
        &[("a", &schema("<c:a/>"))],
        "a",
        "a:2:2: error: malformed XML: an unknown namespace prefix 'c'",
    );
    let chain: Vec<_> = (0..200).map(|n| class(&format!("C{n}"), &format!("C{}", n + 1))).collect();
    assert_error(
        &[("a", &schema(&chain.join("\n")))],
        "a",
        "a:129:48: error: inheritance is deeper than the depth limit of 128",
    );
}

#[test]
fn a_type_outside_the_profile_is_a_value_and_the_rest_is_written() {
    let types =
        "<xs:complexType name='A'><xs:choice/></xs:complexType><xs:complexType name='C'/>\n";
    let folder = Folder::with(&[("a", schema(&(types.to_owned() + &class("B", "A"))).as_bytes())]);
    let (status, source, warnings) = folder.run("types a", "");
    assert_eq!(
        (status, &*warnings),
        (
            0,
            "a:2:1: warning: `A` becomes `Value`, since it has an `xs:choice`\n\
             a:3:1: warning: `B` becomes `Value`, since its base `A` is no class of a data contract\n"
        )
    );
    assert!(source.contains("pub type B = Value;") && source.contains("pub struct C {}"));
    assert_eq!(folder.run("types a --root C", "").2, "");

    let catalog = format!("types {}", in_checkout("tests/data/contracts/catalog").display());
    let (_, _, warnings) = folder.run(&catalog, "");
    assert!(warnings.contains("`IsReference`") && warnings.contains("two members named `Id`"));
}

#[test]
fn what_is_no_schema_and_no_sample_is_named_with_the_way_out() {
    let service = br#"{"ExtendedData":{"inputs":["http://localhost/Shop.svc?wsdl"]}}"#;
    let cases: [(&str, &[u8], &str); 5] = [
        ("Shop.cs", b"class A {}", "C# or Visual Basic source"),
        ("pasted.txt", b"// Shop\r\nusing System;", "C# or Visual Basic source"),
        ("Shop.dll", b"MZ\x90\0", "`svcutil /dconly`"),
        ("Get.mht", b"From: <Saved by Blink>\r\nMIME-Version: 1.0\r\n", "saved as MHTML"),
        ("ConnectedService.json", service, "save the WSDL from `http://localhost/Shop.svc?wsdl`"),
    ];
    for (name, content, words) in cases {
        for argument in [name, "."] {
            let (status, _, error) =
                Folder::with(&[(name, content)]).run(&format!("types {argument}"), "");
            assert!(status == 1 && error.lines().last().unwrap().contains(words), "{error}");
        }
    }
    let folder = Folder::with(&[]);
    assert!(
        folder
            .run("types http://localhost/Shop.svc?wsdl", "")
            .2
            .contains("nothing is ever fetched")
    );
    assert!(folder.run("types .", "").2.contains("holds no WSDL, XSD, help page or sample"));
    for (name, file, content) in
        [("A", "a.xsd", schema("").as_bytes()), ("B", "ConnectedService.json", service)]
    {
        std::fs::create_dir(folder.path(name)).unwrap();
        std::fs::write(folder.path(name).join(file), content).unwrap();
    }
    let error = folder.run("types .", "").2.replace('\\', "/");
    assert!(error.ends_with("give one of those: `./A`, `./B`\n"), "{error}");
}
