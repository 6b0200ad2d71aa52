//! `--operations`, and the warnings about pages that give no type.

use super::{constants, declarations, generate, item_names, schema, types};
use crate::command::Folder;

const WSDL: &str = include_str!("../../data/operations/desk.wsdl");
const INDEX: &str = include_str!("../../data/operations/help.html");

/// A help page as WCF lays it out. Each body is `Note`, or else the word for its format.
fn page(route: &str, request: &str, response: &str) -> String {
    let escape = |xml: &str| xml.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let (mut rows, mut examples) = (String::new(), String::new());
    for (direction, body) in [("Request", request), ("Response", response)] {
        let formats = if body == "Note" { vec!["Xml", "Json"] } else { vec![body] };
        rows.extend(
            formats
                .iter()
                .map(|it| ["<tr><td>", direction, "</td><td>", it, "</td><td></td></tr>"].concat()),
        );
        if body == "Note" {
            let class = direction.to_lowercase();
            let types =
                schema("<xs:complexType name='Note'/><xs:element name='Note' type='Note'/>");
            examples +=
                &["<pre class=\"", &class, "-xml\">", &escape("<Note xmlns='urn:a'/>"), "</pre>"]
                    .concat();
            examples +=
                &["<pre class=\"", &class, "-schema\">", &escape(&types), "</pre>"].concat();
        }
    }
    let (method, url) = route.split_once(' ').unwrap();
    format!(
        "<html><p class=\"heading1\">Reference</p><p>One &lt;note&gt;</p><p><span class=\"uri-template\">http://localhost/{}</span></p>
        <p><span class=\"method\">{method}</span></p><table>{rows}</table>{examples}</html>",
        escape(url)
    )
}

#[test]
fn a_page_gives_a_constant_and_its_parameters() {
    let put = page("PUT a/(S(x))/Shop.svc/json/notes/{ID}?id={OLD}&v=2&", "Note", "Note");
    let (source, warnings) = generate(&[("PutNote.html", &put)], "--operations --keep-unknown");
    assert_eq!(
        constants(&source),
        [
            r#"PUT_NOTE: <PutNote, Option<Note>> = ::new("PutNote", Bare).route("PUT", "json/notes/{id}?id={id_}&v=2")"#
        ]
    );
    let fields = source.split("pub struct PutNote").nth(1).unwrap().lines().map(str::trim);
    assert_eq!(
        fields.filter(|line| line.starts_with("pub ")).collect::<Vec<_>>(),
        ["pub id: String,", "pub id_2: Option<String>,", "pub body: Note,"]
    );
    assert!(
        source.contains(r"/// One \<note\>")
            && source.contains(r#"ENDPOINT: &str = "http://localhost/a/Shop.svc";"#)
    );
    assert!(source.contains("-F http-1") && !source.contains("pub type") && warnings.is_empty());
}

#[test]
fn the_name_is_the_indexs_or_the_files_or_the_urls_whatever_the_other_pages() {
    let tree = page("GET Desk.svc/tree/{REST}", "N/A", "Note");
    let other = page("DELETE Desk.svc/tree/{REST}", "N/A", "N/A");
    for (files, name, template) in [
        (&[("Walk.html", &*tree), ("help.html", INDEX)][..], "TREE: <Tree,", "tree/{*rest}"),
        (&[("Walk.html", &*tree)], "WALK: <Walk,", "tree/{rest}"),
        (&[("1.html", &*tree)], "GET_TREE_BY_REST: <GetTreeByRest,", "tree/{rest}"),
    ] {
        let alone = constants(&generate(files, "--operations").0);
        assert!(
            alone[0].starts_with(name) && alone[0].ends_with(&format!("{template:?})")),
            "{alone:?}"
        );
        let more = [files, &[("0.html", &*other), ("2 (1).html", &*other)]].concat();
        assert_eq!(constants(&generate(&more, "--operations").0)[1..], alone);
    }
    let folder = Folder::with(&[("Walk.html", tree.as_bytes()), ("Walk.htm", other.as_bytes())]);
    assert!(
        folder
            .run("types . --operations", "")
            .2
            .contains("error: another operation's constant is `WALK` too")
    );
}

#[test]
fn a_file_whose_name_is_no_operations_leaves_that_to_the_url() {
    for (route, name) in [("GET a.svc/Ping", "Ping"), ("GET a.svc/myURL/ALL", "GetMyURLAll")] {
        let (source, _) = generate(&[("a-b.html", &page(route, "N/A", "N/A"))], "--operations");
        assert!(constants(&source)[0].contains(&format!("::new({name:?}")), "{source}");
    }
}

#[test]
fn a_url_with_no_svc_is_split_after_the_host() {
    let (source, _) =
        generate(&[("Ping.html", &page("GET api/rest/ping", "N/A", "N/A"))], "--operations");
    assert_eq!(
        constants(&source),
        [
            r#"PING: <Ping, ()> = ::new("Ping", Bare).route("GET", "api/rest/ping").void_in_any_style()"#
        ]
    );
    assert!(source.contains(r#"pub const ENDPOINT: &str = "http://localhost";"#));
}

#[test]
fn a_wsdl_takes_a_style_and_gives_every_kind_of_reply() {
    let (status, _, error) =
        Folder::with(&[("a", WSDL.as_bytes())]).run("types a --operations", "");
    assert!(
        status == 1
            && error.contains("give `--body-style`")
            && error.contains(r#"`{"d":...}` is `ajax`"#)
    );

    let flags =
        "--operations --body-style wrapped --root Count --root Notify --root Reserve --root Negate";
    assert_eq!(
        constants(&generate(&[("a", WSDL)], flags).0),
        [
            r#"COUNT: <Count, i32> = ::new("Count", Wrapped).result_name("total")"#,
            r#"NEGATE: <Negate, dotnet::Exact<Decimal>> = ::new("Negate", Wrapped)"#,
            r#"NOTIFY: <Notify, ()> = ::new("Notify", Wrapped)"#,
            r#"RESERVE: <Reserve, ReserveResponse> = ::new("Reserve", Wrapped).with_out_parameters()"#,
        ]
    );
    let (_, warnings) = generate(&[("a", WSDL)], "--operations --body-style bare");
    assert!(warnings.contains("`Reserve` gets no constant, since its reply has several members"));
    assert!(warnings.contains("`Upload` gets no constant, since it takes or gives a `Stream`"));
    assert!(generate(&[("a", WSDL)], "").1.contains("`Upload` is never sent as JSON"));
}

#[test]
fn schemas_with_no_wsdl_give_an_operation_for_each_pair_of_wrappers() {
    let wrapper = |name: &str, member: &str| {
        format!(
            "<xs:element name='{name}'><xs:complexType><xs:sequence><xs:element name='{member}' type='xs:int'/></xs:sequence></xs:complexType></xs:element>"
        )
    };
    let types = schema(
        &[wrapper("Add", "a"), wrapper("AddResponse", "AddResult"), wrapper("Lone", "a")].concat(),
    );
    assert_eq!(
        constants(&generate(&[("a", &types)], "--operations --body-style wrapped").0),
        [r#"ADD: <Add, i32> = ::new("Add", Wrapped)"#]
    );
    // With a help page, only what the pages show is an operation.
    let ping = page("GET a.svc/Ping", "N/A", "N/A");
    let (source, _) =
        generate(&[("a", &types), ("Ping.html", &ping)], "--operations --body-style wrapped");
    assert_eq!(super::operation_names(&source).collect::<Vec<_>>(), ["PING"]);
}

#[test]
fn a_message_with_no_wrapper_has_its_parts_for_parameters() {
    let parts = r#"<wsdl:part name="n" type="xs:int"/><wsdl:part name="p" element="desk:Order"/>"#;
    let wsdl = WSDL
        .replace(r#"<wsdl:part name="parameters" element="tns:Notify"/>"#, parts)
        .replace(r#"name="parameters" element="tns:Upload""#, r#"name="p" type="msg:StreamBody""#);
    let (source, warnings) = generate(&[("a", &wsdl)], "--operations --body-style wrapped");
    assert!(declarations(&source).join(" ").contains("Notify { n: i32, order: Option<Order>,"));
    assert!(warnings.contains("`Upload` gets no constant, since it takes or gives a `Stream`"));
}

#[test]
fn operations_of_one_name_get_their_port_types_name_in_rust_alone() {
    let second = r#"<wsdl:portType name="IBell"><wsdl:operation name="Notify">
        <wsdl:input name="In" message="tns:Notify"/></wsdl:operation></wsdl:portType></wsdl:definitions>"#;
    let wsdl = WSDL.replace("</wsdl:definitions>", second);
    assert_eq!(
        constants(&generate(&[("a", &wsdl)], "--operations --body-style wrapped --root Notify").0),
        ["I_BELL", "I_DESK"]
            .map(|it| format!(r#"{it}_NOTIFY: <Notify, ()> = ::new("Notify", Wrapped)"#))
    );
}

#[test]
fn schemas_with_no_operation_are_an_error() {
    let types = schema("<xs:complexType name='A'/>");
    let (status, _, error) =
        Folder::with(&[("a", types.as_bytes())]).run("types a --operations", "");
    assert!(status == 1 && error.contains("finds no operation"), "{error}");
}

#[test]
fn a_message_contract_has_its_own_style() {
    for style in ["bare", "wrapped-request", "ajax"] {
        let arguments = format!(
            "../operations/message-contracts --operations --body-style {style} --root McSave --root McBare --root Mc2"
        );
        assert_eq!(
            constants(&types(arguments.split(' '))),
            [
                r#"MC2: <Mc2, McOut2> = ::new("Mc2", Wrapped).with_out_parameters()"#,
                r#"MC_BARE: <McBare, Option<Order>> = ::new("McBare", Bare)"#,
                r#"MC_SAVE: <McSave, Option<String>> = ::new("McSave", Wrapped).result_name("Seen")"#,
            ]
        );
    }
    // A WSDL that was written by hand may name its messages as it likes.
    let by_hand =
        types(["../../../examples/service/shop.wsdl", "--operations", "--body-style=bare"]);
    assert!(constants(&by_hand)[0].ends_with("Bare)"));
}

#[test]
fn bare_posts_with_several_parameters_draw_one_warning() {
    let warnings = |files, style| generate(files, &format!("--operations --body-style {style}")).1;
    let counted = "2 of the constants, such as that of `Attach`, cannot make a request";
    assert!(warnings(&[("a", WSDL)], "bare").contains(counted));
    assert!(warnings(&[("a", WSDL)], "wrapped-response").contains(counted));
    assert!(!warnings(&[("a", WSDL)], "wrapped-request").contains("cannot make"));
    assert!(!warnings(&[("a", WSDL), ("help.html", INDEX)], "bare").contains("cannot make"));
}

#[test]
fn a_constant_may_have_the_name_of_its_parameters() {
    let pages = ["Q", "V2"].map(|name| page(&format!("GET a.svc/{name}"), "N/A", "N/A"));
    let (source, _) = generate(&[("Q.html", &pages[0]), ("V2.html", &pages[1])], "--operations");
    assert_eq!(item_names(&source), ["ENDPOINT", "Q", "Q", "V2", "V2"]);
}

#[test]
fn each_endpoint_has_a_constant_with_no_credentials() {
    let ports = r#"<wsdl:binding name="B" type="tns:IDesk"/><wsdl:service name="S">
        <wsdl:port binding="tns:B"><address location="https://me:secret@host/Desk.svc/soap?secret"/></wsdl:port>
        <wsdl:port binding="tns:B"><address location="http://host/api/"/></wsdl:port>
        <wsdl:port binding="tns:B"><address location="net.tcp://host/Desk.svc"/></wsdl:port>
        </wsdl:service></wsdl:definitions>"#;
    let wsdl = WSDL.replace("</wsdl:definitions>", ports);
    let (source, _) = generate(&[("a", &wsdl)], "--operations --body-style ajax --root Ping");
    for words in [
        r#"pub const DESK_SOAP_ENDPOINT: &str = "https://host/Desk.svc/soap";"#,
        r#"pub const API_ENDPOINT: &str = "http://host/api";"#,
        "at [`API_ENDPOINT`] or [`DESK_SOAP_ENDPOINT`].",
        "which is for SOAP",
    ] {
        assert!(source.contains(words), "{source}");
    }
    assert!(!source.contains("secret") && !source.contains("net.tcp"));
}

#[test]
fn a_root_operation_keeps_what_it_reaches() {
    let source =
        types(["../operations/desk.wsdl", "--operations", "--body-style=ajax", "--root=Save"]);
    assert_eq!(item_names(&source), ["Order", "SAVE", "Save"]);
}

#[test]
fn given_both_the_page_has_the_route_and_the_wsdl_the_wrapped_bodies() {
    let save = page("PUT Desk.svc/order", "Unknown", "Unknown");
    let (source, warnings) = generate(&[("a", WSDL), ("Save.html", &save)], "--operations");
    assert_eq!(
        constants(&source),
        [r#"SAVE: <Save, Option<Order>> = ::new("Save", Wrapped).route("PUT", "order")"#]
    );
    assert!(warnings.contains("`Ping` gets no constant, since no help page shows its body style"));

    let documented = r#"name="Save"><wsdl:documentation>Declared</wsdl:documentation><wsdl:input"#;
    let wsdl = WSDL.replace(r#"name="Save"><wsdl:input"#, documented);
    for (page, words) in [(save.clone(), "One"), (save.replace("One &lt;note&gt;", ""), "Declared")]
    {
        let files = [("a", &*wsdl), ("Save.html", &page)];
        let (source, _) = generate(&files, "--operations --body-style wrapped --root Save");
        assert!(constants(&source).len() == 1 && source.contains(&format!("/// {words}")));
    }

    let xml_only = page("PUT Desk.svc/tree", "Xml", "Xml");
    let (_, warnings) =
        generate(&[("a", WSDL), ("Save.html", &save), ("Tree.html", &xml_only)], "");
    assert!(!warnings.contains("`Save`") && warnings.contains("`Tree` has no type"), "{warnings}");
}

#[test]
fn a_deletes_request_shows_a_languages_word_for_an_empty_body() {
    let files = [
        ("Get.html", &*page("GET a.svc/Get", "N/A", "N/A")),
        ("Drop.html", &page("DELETE a.svc/Drop", "leer", "leer")),
        ("Take.html", &page("DELETE a.svc/Take", "leer", "unbekannt")),
    ];
    let (source, warnings) = generate(&files, "--operations");
    assert_eq!(super::operation_names(&source).collect::<Vec<_>>(), ["DROP", "GET"]);
    assert!(warnings.contains("`Take` gets no constant, since its response is wrapped"));
}

#[test]
fn a_page_that_gives_no_type_draws_a_warning() {
    let files = [
        ("Get.html", &*page("GET a.svc/Get", "leer", "Note")),
        ("Put.html", &page("POST a.svc/Put", "leer", "leer")),
        ("Wrapped.html", &page("POST a.svc/Wrapped", "unbekannt", "Note")),
        ("Xml.html", &page("GET a.svc/Xml", "leer", "Xml")),
        ("error.html", "<html><title>Request Error</title></html>"),
    ];
    for flags in ["", "--operations"] {
        let (_, warnings) = generate(&files, flags);
        let expected = [
            ("error.html", "may be an error or login page"),
            ("Wrapped.html", "its request is wrapped or is a stream"),
            ("Xml.html", "cannot speak JSON"),
        ];
        assert_eq!(warnings.lines().count(), expected.len(), "{warnings}");
        for (line, (file, why)) in warnings.lines().zip(expected) {
            assert!(
                line.contains(file) && line.contains("warning: ") && line.contains(why),
                "{line}"
            );
        }
    }
    let (_, _, said) =
        Folder::with(&[("Put.html", files[1].1.as_bytes())]).run("types . --operations", "");
    assert!(said.contains("a language that is not known"), "{said}");
}

#[test]
#[cfg(feature = "http-1")]
fn a_wrapped_replys_result_is_required() {
    #[allow(clippy::pedantic)]
    mod contracts {
        include!("../../../examples/service/contracts.rs");
    }
    use contracts::GetOrderResponse;
    crate::helpers::assert_refused::<GetOrderResponse>(
        r#"{"State":1}"#,
        "missing field `GetOrderResult`",
        "$",
    );
    crate::helpers::assert_unchanged::<GetOrderResponse>(r#"{"GetOrderResult":null}"#);
}

#[test]
fn a_number_from_a_page_is_an_option() {
    let number = r#"<pre class="response-xml">&lt;int xmlns='http://schemas.microsoft.com/2003/10/Serialization/'&gt;1&lt;/int&gt;</pre></html>"#;
    let count = page("GET a.svc/Count", "N/A", "Json").replace("</html>", number);
    assert_eq!(
        constants(&generate(&[("Count.html", &count)], "--operations").0),
        [r#"COUNT: <Count, Option<i32>> = ::new("Count", Bare).route("GET", "Count")"#]
    );
}

#[test]
fn out_parameters_get_a_constant_only_in_a_style_that_wraps_the_reply() {
    for (style, has_constant) in
        [("wrapped-response", true), ("wrapped-request", false), ("ajax", false)]
    {
        let (source, warnings) =
            generate(&[("a", WSDL)], &format!("--operations --body-style {style}"));
        assert_eq!(source.contains("pub const RESERVE:"), has_constant, "{style}");
        assert_eq!(warnings.contains("`Reserve` gets no constant"), !has_constant, "{style}");
    }
}
