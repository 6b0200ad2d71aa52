//! Recorded calls, made again through generated constants by tests/users/replayer.rs:
//! `cargo test --all-features --test suite replays -- --ignored`.

use std::fmt::Write as _;
use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use super::modules::Modules;
use super::{in_checkout, operation_names, types};
use crate::runtime::compile;

static REPLAYER: LazyLock<Modules> = LazyLock::new(|| {
    let modules = [
        ("described", "../asmx --asmx --operations --keep-unknown"),
        (
            "by_name",
            "../asmx/shop.wsdl --asmx --operations --root SeeState --root PlainEnum --root SeeRights --root GetCard",
        ),
        ("shop", "../captures/shop.har --operations"),
        ("corewcf", "../captures/corewcf.har --operations"),
        ("hinted", "../captures/hinted.har --operations"),
        ("known_classes", "../captures/hinted.har --operations --known-classes"),
        ("loose", "../captures/loose.har --operations"),
        ("no_content_type", "../captures/no-content-type.har --operations"),
        ("no_marks", "../captures/no-marks.har --operations"),
        ("endpoint", "../captures/no-marks.har --operations --endpoint http://shop.test/Services"),
        ("not_kept", "../captures/not-kept.har --operations"),
        ("odd_reply", "../captures/odd-reply.har --operations"),
        ("path_values", "../captures/path-values.har --operations"),
        (
            "routes",
            "../captures/path-values.har --operations --route stop/{last} --route day/{last} --route user/{last}",
        ),
        ("queries", "../captures/queries.har --operations"),
    ];
    let modules = modules.map(|(name, arguments)| (name.to_owned(), types(arguments.split(' '))));
    let mut main = include_str!("../../users/replayer.rs").to_owned();
    main += "fn operations(module: &str) -> Vec<Replay> { match module {";
    for (module, source) in &modules {
        let replays: Vec<_> =
            operation_names(source).map(|name| format!("replay({module}::{name})")).collect();
        writeln!(main, "{module:?} => vec![{}],", replays.join(",")).unwrap();
    }
    Modules::check("replayer", &modules, &(main + "_ => Vec::new() } }")).built()
});

/// Checks that the calls that are not made again are these, each with these words for why.
#[track_caller]
fn assert_replayed(arguments: &[&str], count: usize, exceptions: &[(&str, &str)]) {
    let said = REPLAYER.run(arguments);
    let lines: Vec<_> = said.lines().collect();
    let is_expected = |(line, (name, why)): (&&str, &(&str, &str))| {
        line.starts_with(&format!("{name}: ")) && line.contains(why)
    };
    assert!(lines.iter().zip(exceptions).all(is_expected), "{said}");
    assert_eq!(lines[exceptions.len()..], [format!("{count} calls are made again")], "{said}");
}

fn capture(name: &str) -> String {
    in_checkout("tests/data/captures").join(name).to_str().unwrap().to_owned()
}

/// The calls of shop.har to Shop.asmx but for those `left_out`, with enums as the numbers that mean the
/// same.
fn shop_by_number(left_out: &[&str]) -> tempfile::NamedTempFile {
    let mut capture: serde_json::Value =
        serde_json::from_slice(&fs::read(capture("shop.har")).unwrap()).unwrap();
    let entries = capture["log"]["entries"].as_array_mut().unwrap();
    entries.retain(|entry| {
        let method = entry["request"]["url"].as_str().unwrap().split_once("/Shop.asmx/");
        method.is_some_and(|(_, rest)| !left_out.contains(&rest.split('?').next().unwrap()))
    });
    for text in entries.iter_mut().filter_map(|entry| entry.pointer_mut("/request/postData/text")) {
        for (name, number) in [("Paid", 2), ("C", 2), ("Read, Write", 3)] {
            if *text == format!(r#"{{"v":"{name}"}}"#) {
                *text = format!(r#"{{"v":{number}}}"#).into();
            }
        }
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, capture.to_string()).unwrap();
    file
}

const LACKS: &str = "from `[XmlElement]`";

/// The WSDL has other names for these classes' members, or a member that the JSON lacks.
const MISDESCRIBED: [(&str, &str); 6] = [
    ("GetRenamed", LACKS),
    ("GetCustomer", LACKS),
    ("GetFlat", LACKS),
    ("GetIgnored", "`[ScriptIgnore]`"),
    ("AsXml", "the reply is XML"),
    ("SeeRenamed", "no constant makes it"),
];

#[test]
#[ignore = "takes a minute to compile"]
fn the_wsdl_and_the_proxy_give_each_recorded_call_of_an_asmx_service() {
    assert_replayed(
        &["described", shop_by_number(&[]).path().to_str().unwrap()],
        81,
        &MISDESCRIBED,
    );
}

#[test]
#[ignore = "takes a minute to compile"]
fn with_no_proxy_an_enum_is_sent_by_name_and_a_subclass_is_kept() {
    let said = REPLAYER.run(&["by_name", &capture("shop.har")]);
    let lines: Vec<_> =
        said.lines().filter(|line| !line.ends_with("no constant makes it")).collect();
    assert_eq!(lines, ["6 calls are made again"]);
}

#[test]
#[ignore = "takes a minute to compile"]
fn each_successful_call_of_a_capture_can_be_made_again() {
    assert_replayed(&["shop", &capture("shop.har")], 88, &[("AsXml", "no constant makes it")]);
    assert_replayed(&["corewcf", &capture("corewcf.har")], 24, &[("Xml", "no constant makes it")]);
}

#[test]
#[ignore = "takes a minute to compile"]
fn an_awkward_call_is_made_again_or_is_refused() {
    let none = "no constant makes it";
    let fetch = [("fetch/http://localhost/a", none)];
    for (module, file, count, exceptions) in [
        ("hinted", "hinted.har", 1, &[][..]),
        ("known_classes", "hinted.har", 1, &[]),
        ("no_content_type", "no-content-type.har", 2, &[]),
        ("no_marks", "no-marks.har", 1, &[("General/Login", none)]),
        ("endpoint", "no-marks.har", 2, &[]),
        (
            "not_kept",
            "not-kept.har",
            1,
            &[("GetOrder", "empty"), ("GetOrder", "empty"), ("Save", none)],
        ),
        ("odd_reply", "odd-reply.har", 1, &[("GetOrder", "`GetOrder`")]),
        ("path_values", "path-values.har", 4, &fetch),
        ("routes", "path-values.har", 4, &fetch),
        ("queries", "queries.har", 3, &[]),
    ] {
        assert_replayed(&[module, &capture(file)], count, exceptions);
    }
}

#[test]
#[ignore = "takes a minute to compile"]
fn a_request_in_javascript_is_made_again_as_json() {
    let (javascript, json) = (
        r"{text:'two\nlines',zip:01234,a-b:.5}",
        r#"{\"text\":\"two\\nlines\",\"zip\":1234,\"a-b\":0.5}"#,
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    let recorded = fs::read_to_string(capture("loose.har")).unwrap();
    fs::write(&file, recorded.replace(javascript, json)).unwrap();
    assert_replayed(&["loose", file.path().to_str().unwrap()], 1, &[]);
}

struct Host(Child);

impl Drop for Host {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

#[test]
#[ignore = "needs Mono"]
fn generated_operations_call_a_live_asmx_service() {
    let site = tempfile::tempdir().unwrap();
    let bin = site.path().join("bin");
    fs::create_dir(&bin).unwrap();
    for file in ["Shop.asmx", "Towns.asmx", "web.config"] {
        fs::copy(in_checkout("tests/dotnet/asmx").join(file), site.path().join(file)).unwrap();
    }
    let references = "-r:System.Web,System.Web.Services,System.Web.Extensions";
    compile(&[references, "asmx/Host.cs"], "exe", &bin.join("Host.exe")).unwrap();
    compile(&[references, "asmx/Shop.cs", "asmx/Towns.cs"], "library", &bin.join("Shop.dll"))
        .unwrap();

    let mut mono = Command::new("mono");
    mono.arg(bin.join("Host.exe")).arg(site.path()).env("TZ", "UTC").stdout(Stdio::piped());
    let (mut host, mut address) = (Host(mono.spawn().unwrap()), String::new());
    BufReader::new(host.0.stdout.as_mut().unwrap()).read_line(&mut address).unwrap();
    let (calls, endpoint) =
        (shop_by_number(&OTHER_ON_MONO), format!("{}/Shop.asmx", address.trim()));
    assert_replayed(&["described", calls.path().to_str().unwrap(), &endpoint], 70, &MISDESCRIBED);

    let towns = format!("{}/Towns.asmx", address.trim());
    assert_replayed(&["no_content_type", &capture("no-content-type.har"), &towns], 2, &[]);
}

/// Mono's handler is not Microsoft's. It has other dates before the year 100 and with an offset, takes
/// any `/Date(0)/` for a date, reads no hints, and keeps the quotes of a string in a GET.
#[rustfmt::skip]
const OTHER_ON_MONO: [&str; 9] =
    ["MinDate", "Orders", "Offset", "GetWithOffset", "SeeText", "SeePayment", "SeeShape", "Query", "QueryMore"];
