//! From C# to XSD to Rust, and .NET's messages through the result:
//! `cargo test --all-features --test suite types::live -- --ignored`.

use std::fs;
use std::path::{Path, PathBuf};

use super::modules::Modules;
use super::{assert_same_document, constants, declarations, in_checkout, operation_names, types};
use crate::helpers::assert_same_text;
use crate::runtime::{Program, Runtime, compile};

/// A service's contracts in C#, and the messages that .NET 8 writes for them.
struct Service {
    name: String,
    program: Program,
    messages: String,
}

impl Service {
    fn new(name: &str, contracts: &Path, count: usize) -> Self {
        let sources = ["Messages.cs", "Maker.cs", contracts.to_str().unwrap()];
        let program = Program::build(&sources, Runtime::Net8).unwrap();
        let messages = program.run(&["write", &count.to_string()], "");
        assert_eq!(messages.lines().count(), count);
        Self { name: name.to_owned(), program, messages }
    }

    /// The modules from these schemas, and from the messages alone.
    fn modules(&self, schemas: &[&Path]) -> [(String, String); 2] {
        let folder = tempfile::tempdir().unwrap();
        let samples = folder.path().join("all.jsonl");
        fs::write(&samples, &self.messages).unwrap();
        [
            (self.name.clone(), types(schemas)),
            (format!("{}_sampled", self.name), types([Path::new("--lines"), &samples])),
        ]
    }

    fn assert_reads_back(&self, user: &Modules, module: &str) {
        let passed = user.pass(&format!("{module}::All"), &self.messages);
        let [expected, found] =
            [&self.messages, &passed].map(|it| self.program.run(&["rewrite"], it));
        for (expected, found) in expected.lines().zip(found.lines()) {
            assert!(expected == found, "{module}:\n{expected}\n{found}");
        }
    }
}

fn roots(modules: &[(String, String)]) -> Vec<String> {
    modules.iter().map(|(module, _)| format!("{module}::All")).collect()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The way that docs/types.md shows.
#[test]
#[ignore = "needs Mono"]
fn a_dll_of_our_own_contracts_gives_their_types() {
    let work = tempfile::tempdir().unwrap();
    let folder = work.path().to_str().unwrap();
    let dll = format!("{folder}/Catalog.dll");
    compile(&["Catalog.cs"], "library", Path::new(&dll)).unwrap();

    let exporter = Program::build(&["../../examples/Export.cs"], Runtime::Mono).unwrap();
    exporter.run(&[&dll, folder], "");
    let items = |source: String| source.split_once("#[rustfmt::skip]").unwrap().1.to_owned();
    assert_same_text(&items(types(["catalog"])), &items(types([folder])), "check Export.cs");
}

/// The output of `--operations` for these C# files, and the exporter's warnings.
fn exported(sources: &[&str]) -> (String, String) {
    exported_with(sources, &[], &[])
}

/// The same, with `dlls` copied beside the assembly, and with more flags for the generator.
fn exported_with(sources: &[&str], dlls: &[&Path], flags: &[&str]) -> (String, String) {
    let work = tempfile::tempdir().unwrap();
    let (folder, dll) = (work.path().to_str().unwrap(), work.path().join("Service.dll"));
    compile(sources, "library", &dll).unwrap();
    for other in dlls {
        fs::copy(other, work.path().join(other.file_name().unwrap())).unwrap();
    }
    let exporter = Program::build(&["../../examples/Export.cs"], Runtime::Mono).unwrap();
    let output = exporter.command(&[dll.to_str().unwrap(), folder]).output().unwrap();
    let warnings = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{warnings}");
    (types([&[folder, "--operations"], flags].concat()), warnings)
}

#[test]
#[ignore = "needs Mono"]
fn a_dll_gives_the_routes_and_the_operations_that_wcf_finds() {
    let (source, warnings) = exported(&["Routes.cs"]);
    assert_eq!(
        constants(&source),
        [
            r#"ADD: <Add, i32> = ::new("Add", WrappedRequest)"#,
            r#"AS_XML: <AsXml, Option<Order>> = ::new("AsXml", Bare).route("GET", "AsXml")"#,
            r#"BUMP: <Bump, BumpResponse> = ::new("Bump", Wrapped).with_out_parameters()"#,
            r#"COUNT: <Count, i32> = ::new("Count", Bare).route("GET", "count/{id}")"#,
            r#"FETCH: <Fetch, Option<Order>> = ::new("Fetch", Bare).route("GET", "orders/{id}")"#,
            r#"HIDDEN: <Hidden, i32> = ::new("Hidden", Bare).route("GET", "Hidden")"#,
            r#"ITEM: <Item, Option<Order>> = ::new("Item", Bare).route("GET", "item/{id}")"#,
            r#"PUT: <Put, i32> = ::new("Put", WrappedRequest)"#,
        ]
    );
    let declared = declarations(&source).join(" ");
    for item in [
        "struct Bump { count: i32,",
        "struct BumpResponse { bump_result: i32, count: i32,",
        "struct Fetch { id: String,",
    ] {
        assert!(declared.contains(item), "{item}: {declared}");
    }
    assert_eq!(
        warnings,
        "warning: IOrders.AsXml has ResponseFormat = Xml, so its constant can read the reply only if the service's configuration sets automaticFormatSelectionEnabled\n"
    );
}

#[test]
#[ignore = "needs Mono"]
fn ajax_wins_over_no_style_and_a_wrapped_request_but_over_no_other_style() {
    let flags = "--body-style=ajax --root=Add --root=Bump --root=Hidden";
    let flags: Vec<_> = flags.split(' ').collect();
    assert_eq!(
        constants(&exported_with(&["Routes.cs"], &[], &flags).0),
        [
            r#"ADD: <Add, i32> = ::new("Add", Ajax)"#,
            r#"BUMP: <Bump, BumpResponse> = ::new("Bump", Wrapped).with_out_parameters()"#,
            r#"HIDDEN: <Hidden, i32> = ::new("Hidden", Ajax).route("GET", "Hidden")"#,
        ]
    );
    assert_eq!(
        constants(&exported_with(&["Routes.cs"], &[], &["--body-style=wrapped", "--root=Add"]).0),
        [r#"ADD: <Add, i32> = ::new("Add", WrappedRequest)"#]
    );
    // This operation has its style from a `[MessageContract]`.
    assert_eq!(
        constants(&exported_with(&["Signatures.cs"], &[], &["--body-style=ajax", "--root=Ask"]).0),
        [r#"ASK: <Ask, i32> = ::new("Ask", WrappedRequest)"#]
    );
}

#[test]
#[ignore = "needs Mono"]
fn a_class_wins_over_its_contract_and_classes_that_disagree_draw_a_warning() {
    let (source, warnings) = exported(&["Classes.cs"]);
    assert_eq!(
        constants(&source),
        [
            r#"HOUR: <Hour, i32> = ::new("Hour", Bare).route("GET", "class")"#,
            r#"MINUTE: <Minute, i32> = ::new("Minute", Bare).route("GET", "analog")"#,
            r#"TAKE: <Take, i64> = ::new("Take", Bare).route("GET", "Take")"#,
        ]
    );
    assert_eq!(
        warnings,
        "warning: IClock.Minute has different routes or styles in Analog and Digital, and the first is used; to call another class, use `route` and `style` on the constant\n"
    );
}

#[test]
#[ignore = "needs Mono"]
fn an_attribute_from_a_missing_dll_draws_a_warning_that_asks_for_the_dll() {
    let work = tempfile::tempdir().unwrap();
    let library = work.path().join("Library.dll");
    compile(&["Library.cs"], "library", &library).unwrap();
    let sources = [&*format!("-r:{}", library.display()), "Dependent.cs"];

    let (source, warnings) = exported(&sources);
    assert_eq!(operation_names(&source).collect::<Vec<_>>(), ["ON_CLASS"]);
    // Mono prints lines of its own too.
    let ours = warnings.lines().filter_map(|line| line.strip_prefix("warning: "));
    let mut left_out: Vec<_> =
        ours.map(|line| line.split_once(" left out; put the DLLs that ").expect(line).0).collect();
    left_out.sort_unstable();
    assert_eq!(
        left_out,
        [
            "Holder is",
            "IMarked is",
            "IPlain.OnMethod is",
            "IPlain.OnParameter is",
            "Marked is",
            "any route on Plain.OnClass is",
            "some types are",
        ]
    );

    let (source, warnings) = exported_with(&sources, &[&library], &[]);
    assert_eq!(
        operation_names(&source).collect::<Vec<_>>(),
        ["FAR", "ON_CLASS", "ON_CONTRACT", "ON_METHOD", "ON_PARAMETER"]
    );
    assert!(source.contains(r#".route("GET", "far")"#) && warnings.is_empty(), "{warnings}");
}

#[test]
#[ignore = "needs Mono"]
fn a_file_that_is_not_an_assembly_is_an_error() {
    let exporter = Program::build(&["../../examples/Export.cs"], Runtime::Mono).unwrap();
    let work = tempfile::tempdir().unwrap();
    let paths = [in_checkout("Cargo.toml"), work.path().join("Absent.dll")];
    for path in paths.iter().map(|path| path.to_str().unwrap()) {
        let output = exporter.command(&[path, work.path().to_str().unwrap()]).output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert!(said.starts_with(&format!("{path} cannot be loaded as a .NET assembly")), "{said}");
        assert_eq!(output.status.code(), Some(1));
    }
}

#[test]
#[ignore = "needs Mono"]
fn a_dll_of_our_own_contracts_gives_their_operations() {
    let (source, warnings) = exported(&["Signatures.cs"]);
    assert_eq!(
        constants(&source),
        [
            r#"ASK: <Ask, i32> = ::new("Ask", WrappedRequest)"#,
            r#"COUNT: <Count, Option<i32>> = ::new("Count", WrappedResponse).route("GET", "Count").result_name("total")"#,
            r#"FIND: <Find, Option<Order>> = ::new("Find", Bare).route("GET", "orders/{ID}?top={top}&by={by}")"#,
            r#"LOAD: <Load, Option<Order>> = ::new("Load", Bare)"#,
            r#"PUT: <Put, ()> = ::new("Put", WrappedRequest).route("PUT", "Put")"#,
            r#"RESERVE: <Reserve, ReserveResponse> = ::new("Reserve", Wrapped).with_out_parameters()"#,
            r#"SLOW: <Slow, i64> = ::new("Slow", Bare)"#,
        ]
    );
    let declared = declarations(&source).join(" ");
    for item in [
        "struct Ask { order: Option<Order>,",
        "struct Find { id: String, top: i32, by: Option<String>,",
        "struct Load { parameters: Option<Order>,",
        "struct Put { the_order: Option<Order>, parameters: Option<i32>,",
        "struct ReserveResponse { reserve_result: bool, count: i32, why: Option<String>,",
        "struct Slow { seconds: i32,",
        "payments: Option<Vec<Option<AnyPayment>>>,",
        "struct Card {",
        "struct Cash {",
        "struct Refusal {",
    ] {
        assert!(declared.contains(item), "{item}: {declared}");
    }
    let left_out: Vec<_> = warnings.lines().map(|line| line.split(' ').nth(1).unwrap()).collect();
    assert_eq!(left_out, ["IShop.Upload", "IShop.Fail", "IShop.AsXml"], "{warnings}");
}

#[test]
#[ignore = "needs Mono and .NET 8"]
fn dotnet_reads_back_what_it_wrote_for_our_own_contracts() {
    let schemas = tempfile::tempdir().unwrap();
    let exporter = Program::build(&["Messages.cs", "Maker.cs", "Catalog.cs"], Runtime::Mono);
    exporter.unwrap().run(&["export", schemas.path().to_str().unwrap()], "");
    assert_same_text(&types(["catalog"]), &types([schemas.path()]), "export Catalog.cs again");

    let service = Service::new("catalog", &in_checkout("tests/dotnet/Catalog.cs"), 500);
    let mut modules = service.modules(&[schemas.path()]).to_vec();
    modules.push(("extensible".into(), types(["catalog", "--keep-unknown"])));
    let roots = roots(&modules);
    modules.push(("names".into(), types(["names.xsd"])));
    modules.push(("odd".into(), types(["--lines", "odd.jsonl", "--keep-unknown"])));
    let user = Modules::with_roots("own_contracts", &modules, &roots);
    for (module, _) in &modules[..roots.len()] {
        service.assert_reads_back(&user, module);
    }
}

#[test]
#[ignore = "needs Mono, .NET 8 and JSON_XML_CORPUS"]
fn corpus_of_real_services_comes_back() {
    let corpus = fs::canonicalize(std::env::var("JSON_XML_CORPUS").unwrap()).unwrap();
    let importer = Program::build(&["Importer.cs"], Runtime::Mono).unwrap();
    let (mut services, mut modules, mut roots) = (Vec::new(), Vec::new(), Vec::new());
    for schemas in entries(&corpus.join("schemas")) {
        let name = schemas.file_name().unwrap().to_str().unwrap().replace('-', "_");
        let work = tempfile::tempdir().unwrap();
        let mut import =
            importer.command(&[schemas.to_str().unwrap(), work.path().to_str().unwrap()]);
        if !import.output().unwrap().status.success() {
            println!("{name}: .NET does not import it, so its types are only compiled");
            modules.push((name, types([schemas])));
            continue;
        }
        let service = Service::new(&name, &work.path().join("contracts.cs"), 10);
        let made = service.modules(&[&schemas, &work.path().join("all.xsd")]);
        // Samples of hundreds of classes give thousands of structs, which take minutes to compile.
        let made = &made[..if made[1].1.lines().count() < 5000 { 2 } else { 1 }];
        roots.extend(self::roots(made));
        modules.extend_from_slice(made);
        services.push((service, made.iter().map(|(module, _)| module.clone()).collect::<Vec<_>>()));
    }
    let replies: Vec<_> =
        entries(&corpus.join("replies")).iter().flat_map(|it| entries(it)).collect();
    let root_of = |reply: &Path| format!("replies::{}", reply.file_stem().unwrap().display());
    roots.extend(replies.iter().map(|reply| root_of(reply)));
    modules.push(("replies".into(), types(&replies)));
    modules.push(("help_pages".into(), types([corpus.join("help-pages")])));

    let user = Modules::with_roots("corpus_contracts", &modules, &roots);
    assert!(!services.is_empty() && !replies.is_empty());
    for (service, modules) in &services {
        for module in modules {
            service.assert_reads_back(&user, module);
            println!("{module}: .NET reads back what it wrote");
        }
    }
    for reply in &replies {
        let sample = fs::read_to_string(reply).unwrap().replace(['\r', '\n'], "");
        assert_same_document(&sample, &user.pass(&root_of(reply), &sample));
    }
}

#[test]
#[ignore = "needs JSON_XML_CORPUS"]
fn corpus_of_replies_reads_through_operations() {
    let corpus = fs::canonicalize(std::env::var("JSON_XML_CORPUS").unwrap()).unwrap();
    let folder = corpus.join("replies/bing-webmaster");
    let (replies, mut main) = (entries(&folder), String::from(READ_REPLY));
    main.extend(replies.iter().map(|reply| {
        let name = reply.file_stem().unwrap().to_str().unwrap();
        ["read::<results::", name, ">(r\"", reply.to_str().unwrap(), "\");\n"].concat()
    }));
    let modules = [("results".into(), types([folder.to_str().unwrap(), "--body-style=ajax"]))];
    let written = Modules::check("corpus_replies", &modules, &(main + "}")).built().run(&[]);
    assert_eq!(written.lines().count(), replies.len());
    for (reply, result) in replies.iter().zip(written.lines()) {
        assert_same_document(&fs::read_to_string(reply).unwrap(), &format!(r#"{{"d":{result}}}"#));
    }
}

const READ_REPLY: &str = r#"
use serde_json_xml::web::{BodyStyle, Operation};
fn read<R: serde::Serialize + serde::de::DeserializeOwned>(path: &str) {
    let (operation, reply) = (Operation::<(), R>::new("Get", BodyStyle::Ajax), std::fs::read(path).unwrap());
    let result = operation.reply(ureq::http::StatusCode::OK, &reply).unwrap();
    println!("{}", serde_json_xml::json::to_string(&result).unwrap());
}
fn main() {
"#;

#[test]
#[ignore = "needs JSON_XML_CORPUS"]
fn corpus_of_operations_compiles() {
    let corpus = fs::canonicalize(std::env::var("JSON_XML_CORPUS").unwrap()).unwrap();
    let mut folders =
        [entries(&corpus.join("schemas")), entries(&corpus.join("operations"))].concat();
    folders.push(corpus.join("help-pages"));
    // Some services have no operation that another style could serve.
    let styles = ["wrapped", "wrapped-response"];
    let (mut modules, mut main) = (Vec::new(), String::from(USE_OPERATION));
    for (folder, style) in folders.iter().zip(styles.iter().cycle()) {
        let module = folder.file_name().unwrap().to_str().unwrap().replace('-', "_");
        let source = types([folder.to_str().unwrap(), "--operations", "--body-style", style]);
        let constants = operation_names(&source);
        let uses: Vec<_> = constants.map(|name| format!("callable({module}::{name});")).collect();
        assert!(!uses.is_empty(), "{module}");
        println!("{module}: {} operations", uses.len());
        main += &uses.join("\n");
        modules.push((module, source));
    }
    Modules::check("corpus_operations", &modules, &(main + "}"));
}

const USE_OPERATION: &str = "
fn callable<P: serde::Serialize, R: serde::de::DeserializeOwned>(_: serde_json_xml::web::Operation<P, R>) {}
fn main() {
";

#[test]
#[ignore = "needs Mono and .NET 8"]
fn generated_operations_call_live_services_through_ureq() {
    let module = |style: &str, routes: &[&str]| {
        let flags = ["../operations/desk.wsdl", "--operations", "--body-style", style];
        (style.replace('-', "_"), types([&flags, routes].concat()))
    };
    let modules = [
        module("bare", &["../operations/help.html"]),
        module("wrapped-response", &["../operations/help.html"]),
        module("wrapped", &[]),
        module("wrapped-request", &[]),
        module("ajax", &[]),
        ("exported".into(), exported(&["DeskOnMono.cs", "Desk.cs"]).0),
    ];
    let caller = Modules::check("caller", &modules, include_str!("../../users/caller.rs")).built();
    let mono = Program::build(&["DeskOnMono.cs", "Desk.cs"], Runtime::Mono).unwrap();
    let net8 = Program::build(&["DeskOnNet8.cs", "Desk.cs"], Runtime::Net8).unwrap();
    for (program, host) in
        [(&mono, "bare"), (&mono, "wrapped-response"), (&mono, "ajax"), (&net8, "net8")]
    {
        let said =
            program.serve(&[host], |address| caller.run(&[host, &format!("http://{address}")]));
        assert_eq!(said, format!("{host} has answered every call\n"));
    }
}
