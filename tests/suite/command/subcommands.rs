//! Converting, checking and printing logs.

use std::fs;
use std::path::PathBuf;

use super::{Folder, outcome};
use crate::helpers::utf16;

const ARRAY: &str = r#"<root type="array"><item type="number">1</item></root>"#;

#[test]
fn the_output_is_exactly_the_document() {
    let folder = Folder::with(&[("a.xml", ARRAY.as_bytes())]);
    assert_eq!(folder.run("to-xml", "[1]\n"), outcome(0, ARRAY, ""));
    assert_eq!(folder.run("to-json -", ARRAY), outcome(0, "[1]", ""));
    assert_eq!(folder.run("to-json a.xml --pretty --strict", ""), outcome(0, "[\n  1\n]", ""));
    assert_eq!(
        folder.run("to-xml --declaration --root-name m", "null"),
        outcome(0, r#"<?xml version="1.0" encoding="utf-8"?><m type="null"/>"#, "")
    );
}

#[test]
fn an_output_file_is_replaced_only_on_success_and_may_be_the_input() {
    let folder = Folder::with(&[("a", b"[1]"), ("kept", b"old")]);
    assert_eq!(folder.run("to-xml a -o a", ""), outcome(0, "", ""));
    assert_eq!(folder.read("a"), ARRAY);
    assert_eq!(folder.run("to-xml -o kept", "[1,").0, 1);
    assert_eq!(folder.run("to-xml -o new", "[1,").0, 1);
    assert_eq!(folder.read("kept"), "old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2);
}

#[test]
#[cfg(unix)]
fn an_output_file_keeps_its_permissions_and_its_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("target", b"old"), ("usual", b"")]);
    let mode = |name| fs::metadata(folder.path(name)).unwrap().permissions().mode();
    fs::set_permissions(folder.path("target"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("target", folder.path("link")).unwrap();
    assert_eq!(
        (folder.run("to-xml -o link", "[1]").0, folder.run("to-xml -o new", "[1]").0),
        (0, 0)
    );
    assert!(folder.path("link").is_symlink());
    assert_eq!((folder.read("target"), mode("target") & 0o777), (ARRAY.into(), 0o640));
    assert_eq!(mode("new"), mode("usual"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_device_or_pipe_is_written_in_place_and_a_full_disk_is_reported() {
    let folder = Folder::with(&[("a.json", b"[1]"), ("log", b"old ")]);
    assert_eq!(folder.run("to-xml -o /dev/stdout", "[1]"), outcome(0, ARRAY, ""));
    let full = "error: cannot write: No space left on device (os error 28)\n";
    assert_eq!(
        folder.run("to-xml -o /dev/full", "[1]"),
        outcome(1, "", &format!("/dev/full: {full}"))
    );

    let append = |path: PathBuf| fs::OpenOptions::new().append(true).open(path).unwrap();
    let output =
        folder.command("to-xml a.json").stdout(append("/dev/full".into())).output().unwrap();
    assert_eq!(
        (output.status.code(), output.stderr),
        (Some(1), format!("<stdout>: {full}").into())
    );
    folder
        .command("to-xml a.json -o /dev/stdout")
        .stdout(append(folder.path("log")))
        .output()
        .unwrap();
    assert_eq!(folder.read("log"), format!("old {ARRAY}"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::with(&[("a.json", format!("[{}1]", "1,".repeat(100_000)).as_bytes())]);
    let mut child = folder.command("to-xml a.json").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn an_error_has_its_place_and_an_excerpt_where_the_input_can_be_reread() {
    let json = "{\r\n\t\"名前\": [1 \u{1B}]}";
    let folder =
        Folder::with(&[("a.json", json.as_bytes()), ("b.json", &utf16(json, u16::to_le_bytes))]);
    let error = ":2:11: error: expected `,` or `]`, found `\\u{1b}`\n  at $.名前\n";
    let excerpt = "  |  \"名前\": [1 \\u{1b}]}\n  |             ^\n";
    assert_eq!(folder.run("to-xml a.json", ""), outcome(1, "", &format!("a.json{error}{excerpt}")));
    assert_eq!(folder.run("to-xml b.json", ""), outcome(1, "", &format!("b.json{error}{excerpt}")));
    assert_eq!(folder.run("to-xml", json), outcome(1, "", &format!("<stdin>{error}")));
}

#[test]
fn an_excerpt_of_a_long_line_is_short() {
    let folder = Folder::with(&[("a.json", format!("[{0}x{0}]", "1,".repeat(9000)).as_bytes())]);
    let excerpt =
        format!("  | …{}x{}1…\n  | {}^\n", "1,".repeat(18), "1,".repeat(17), " ".repeat(37));
    assert!(folder.run("check a.json", "").2.ends_with(&excerpt));
}

#[test]
fn the_wrong_syntax_and_a_passed_limit_are_told_the_way_out() {
    let folder = Folder::with(&[]);
    assert!(
        folder
            .run("to-json", "12")
            .2
            .ends_with("note: the input is JSON, which `json-xml to-xml` converts\n")
    );
    assert!(
        folder
            .run("to-xml", ARRAY)
            .2
            .ends_with("note: the input is XML, which `json-xml to-json` converts\n")
    );
    assert!(
        folder
            .run("to-xml --max-depth 1", "[[]]")
            .2
            .contains("limit of 1; raise `--max-depth` to allow it")
    );
    assert!(folder.run("check --max-token-len 9", ARRAY).2.contains("raise `--max-token-len`"));
}

#[test]
fn check_detects_the_syntax_and_goes_on_after_a_bad_file() {
    let nan = utf16("\u{FEFF}\n<root type='number'>NaN</root>", u16::to_be_bytes);
    let folder = Folder::with(&[("x", &nan), ("j", br#"{"a b":1}"#), ("blank", b"\n")]);
    assert_eq!(
        folder.run("check x j blank -", "1"),
        outcome(0, "x: ok\nj: ok\nblank: ok\n<stdin>: ok\n", "")
    );

    let (status, stdout, stderr) = folder.run("check --strict x missing j blank", "");
    assert_eq!((status, &*stdout), (1, "blank: ok\n"));
    let starts: Vec<_> =
        stderr.lines().filter_map(|line| Some(line.split_once(" error: ")?.0)).collect();
    assert_eq!(starts, ["x:1:1:", "missing:", "j:1:8:"]);
}

#[test]
fn bad_usage_exits_with_2_and_help_has_examples() {
    let folder = Folder::with(&[]);
    for arguments in ["", "to-yaml", "to-xml a b", "to-xml --max-depth x", "to-xml --root-name 1"] {
        assert_eq!(folder.run(arguments, "").0, 2, "{arguments}");
    }
    assert!(folder.run("--help", "").1.contains("Examples:\n  echo"));
    assert!(folder.run("completions fish", "").1.contains("-l max-token-len"));
}

#[test]
fn an_html_page_draws_no_advice_to_convert_it() {
    for command in ["to-xml", "to-json", "check", "log"] {
        let (status, _, error) = Folder::with(&[]).run(command, "<!DOCTYPE html><html></html>");
        assert!(
            status == 1 && error.contains("an HTML page") && !error.contains("note:"),
            "{command}: {error}"
        );
    }
}
