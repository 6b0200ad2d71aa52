//! Any schema, help page, proxy, capture or samples give an error, or source that is Rust and the same each time.

#![no_main]

#[path = "../../../src/bin/json-xml/encoding.rs"]
mod encoding;
#[path = "../../../src/bin/json-xml/types/mod.rs"]
#[allow(dead_code, unused_imports, reason = "some of it serves only the command line")]
mod types;

use types::{BodyStyle, Captures, Content, Dialect, Options, Problem, Samples, Schemas};

fn generate(data: &[u8]) -> Result<String, Problem> {
    let (endpoints, routes) =
        (["http://localhost".into()], ["{a}/{b}".into(), "orders/{id}".into()]);
    let options = Options {
        endpoints: if data.len() & 64 == 0 { &endpoints } else { &[] },
        routes: if data.len() & 128 == 0 { &routes } else { &[] },
        keep_unknown: data.len() & 1 == 0,
        operations: data.len() & 2 == 0,
        generalize: data.len() & 4 == 0,
        all_optional: data.len() & 8 == 0,
        dialect: if data.len() & 16 == 0 { Dialect::Asmx } else { Dialect::Wcf },
        known_classes: data.len() & 256 == 0,
        doubles: data.len() & 512 == 0,
        body_style: (data.len() & 32 == 0).then_some(BodyStyle::Wrapped),
        ..Options::default()
    };
    let model = match Content::of(data).unwrap_or(Content::Sample) {
        Content::Sample => {
            let mut samples = Samples::new(&options);
            let added = samples.add("T", data, types::is_xml(data), true);
            added.map_err(|error| Problem::in_file("sample", format!("{error:?}")))?;
            samples.into_model(&options)
        }
        Content::Capture => {
            let mut captures = Captures::new(&options);
            captures.add("capture", data).map_err(|error| Problem::in_file("capture", error))?;
            captures.into_model("capture", &options)?
        }
        content => {
            let mut schemas = Schemas::new(&options);
            if content == Content::Proxy {
                schemas.add(
                    "wsdl",
                    include_bytes!("../../../tests/data/contracts/asmx.wsdl"),
                    Content::Schema,
                )?;
            }
            schemas.add("schema", data, content)?;
            assert!(schemas.take_stray_pages().len() <= 1);
            schemas.into_model(&options)?
        }
    };
    let (source, warnings) = types::write(model, &options)?;
    assert!(warnings.iter().all(|warning| !warning.told_as("warning").contains('\n')));
    Ok(source)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let result = generate(data).map_err(|problem| problem.told_as("error"));
    assert_eq!(result, generate(data).map_err(|problem| problem.told_as("error")));
    if let Ok(source) = result {
        let file = syn::parse_file(&source).unwrap();
        let mut names = std::collections::HashSet::new();
        let Some(syn::Item::Mod(module)) = file.items.last() else { panic!("there is no module") };
        for item in &module.content.as_ref().unwrap().1 {
            if let syn::Item::Struct(syn::ItemStruct { ident, .. })
            | syn::Item::Enum(syn::ItemEnum { ident, .. })
            | syn::Item::Type(syn::ItemType { ident, .. }) = item
            {
                assert!(names.insert(ident.to_string()), "two items are named {ident}");
            }
        }
    }
});
