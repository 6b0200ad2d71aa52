//! `--asmx`, and an `.asmx` service's WSDL without it. [`replays`](super::replays) makes the calls.

use serde_json_xml::json;

use super::generated::asmx_by_name::{Grade, State, Tag};
use super::modules::Modules;
use super::{constants, declarations, generate, item_names, schema};
use crate::command::Folder;
use crate::helpers::{assert_refused, assert_rewritten, assert_unchanged};

const WSDL: &str = include_str!("../../data/asmx/shop.wsdl");
const PROXY: &str = include_str!("../../data/asmx/shop.js");

/// A proxy in the layout of Microsoft's `/jsdebug`.
const DEBUG_PROXY: &str = "Type.registerNamespace('Shop');\r
Shop.Service=function() {\r
Shop.Service.initializeBase(this);\r
}\r
Shop.Service.prototype={\r
SeeState:function(state,succeededCallback, failedCallback, userContext) {\r
/// <param name=\"state\" type=\"Shop.State\">Shop.State</param>\r
return this._invoke(this._get_path(), 'SeeState',true,{state:state},succeededCallback,failedCallback,userContext); }}\r
var gtc = Sys.Net.WebServiceProxy._generateTypedConstructor;\r
Shop.Pay_Card=gtc(\"Shop.Pay+Card\");\r
Shop.Order_State = function() { throw Error.invalidOperation(); }\r
Shop.Order_State.prototype = {New: -1,Paid: 4000000000,Shipped: 3}\r
Shop.Order_State.registerEnum('Shop.Order_State', true);\r
";

fn with_proxy(proxy: &str, flags: &str) -> (String, String) {
    generate(&[("a", WSDL), ("js", proxy)], &format!("--asmx {flags}"))
}

#[test]
fn each_overload_has_a_constant_and_an_out_parameter_a_warning() {
    let (source, warnings) = with_proxy(PROXY, "--operations");
    let constants = constants(&source);
    for expected in [
        r#"REMOVE: <Remove, Option<String>> = ::new("Remove", Ajax).asmx()"#,
        r#"REMOVE_CHECKED: <RemoveChecked, Option<String>> = ::new("RemoveChecked", Ajax).asmx()"#,
        r#"QUERY: <Query, Option<String>> = ::new("Query", Ajax).route("GET", "Query").asmx()"#,
        r#"WRITES: <Writes, Value> = ::new("Writes", Ajax).asmx()"#,
    ] {
        assert!(constants.iter().any(|it| it == expected), "{expected}");
    }
    let warned = |warnings: String| -> Vec<String> {
        let lines = warnings.lines().filter(|line| line.contains("`ref` or `out`"));
        lines.map(|line| line.split('`').nth(1).unwrap().into()).collect()
    };
    assert_eq!(warnings.lines().count(), 4, "{warnings}");
    assert_eq!(warned(warnings), ["Bump", "Half", "OnlyOut", "RefText"]);
    // Only the proxy tells one `out` parameter from a renamed result.
    assert_eq!(
        warned(generate(&[("a", WSDL)], "--asmx --operations").1),
        ["Bump", "Half", "RefText"]
    );
    assert!(!source.contains("Response {") && !source.contains("StringArray"));
}

#[test]
fn each_type_is_what_the_serializer_writes() {
    let declared = declarations(&with_proxy(PROXY, "--operations").0).join(" ");
    for item in [
        "struct Attributed { name: Option<String>, id: i32, code: Option<String>,",
        "struct Dated { day: dotnet::DateTime, hour: dotnet::DateTime, hex: Option<Vec<u8>>, big: Option<String>,",
        "struct Defaulted { id: i32, qty: i32, const",
        "struct Flat { id: i32, line: Option<Vec<Line>>,",
        "struct Id { v: Uuid,",
        "struct KeyValuePairOfStringInt32 { key: Option<String>, value: i32,",
        "struct RenamedParameter { id: i32,",
        "struct Specified { id: i32, qty: i32, qty_specified: bool,",
        "grade: dotnet::asmx::Char,",
        "took: dotnet::asmx::TimeSpan,",
        "when: dotnet::asmx::DateTimeOffset,",
    ] {
        assert!(declared.contains(item), "{item}");
    }
}

#[test]
fn what_has_no_members_to_show_is_a_value() {
    let types = schema(
        "<xs:complexType name='A'><xs:sequence><xs:element name='b' type='B'/><xs:element name='c' type='xs:QName'/>
        <xs:element name='d'><xs:complexType><xs:sequence><xs:any/></xs:sequence></xs:complexType></xs:element>
        <xs:element name='e' type='KeyValuePairOfInt32Order'/></xs:sequence></xs:complexType>
        <xs:complexType name='B'><xs:choice/></xs:complexType><xs:complexType name='KeyValuePairOfInt32Order'/>",
    );
    let (source, warnings) = generate(&[("a", &types)], "--asmx");
    assert_eq!(
        declarations(&source).join(" "),
        "struct A { b: B, c: Value, d: Value, e: KeyValuePairOfInt32Order, type B = Value; struct KeyValuePairOfInt32Order { key: i32, value: Value,"
    );
    assert!(warnings.contains("`B` becomes `Value`, since it has an `xs:choice`"));
}

#[test]
fn a_class_is_known_by_its_members_and_not_by_its_name_alone() {
    let class = |name: &str, attributes: &str, holds: &str| {
        let member = format!("<xs:sequence><xs:element name='a' type='{holds}'/></xs:sequence>");
        format!("<xs:complexType name='{name}' {attributes}>{member}</xs:complexType>")
    };
    let names = ["DateTimeOffset", "KeyValuePairOfStringInt32", "TimeSpan"];
    let classes = names.map(|name| class(name, "", "Words")).concat();
    let types = schema(&(classes + &class("Words", "mixed='true'", "xs:int")));
    let (source, warnings) = generate(&[("a", &types)], "--asmx");
    assert_eq!(
        declarations(&source).join(" "),
        names.map(|name| format!("struct {name} {{ a: Words, ")).concat() + "type Words = Value;"
    );
    assert!(warnings.contains("since it has mixed content"), "{warnings}");
}

#[test]
fn microsofts_proxy_gives_numbers_hints_methods_and_names() {
    let (source, warnings) =
        with_proxy(DEBUG_PROXY, "--operations --root SeeState --root Payment --root Plain");
    assert_eq!(
        constants(&source),
        [
            r#"SEE_STATE: <SeeState, Option<String>> = ::new("SeeState", Ajax).route("GET", "SeeState").asmx()"#
        ]
    );
    for words in [
        "pub state: State,",
        "-1 => Self::New,",
        "4000000000 => Self::Paid,",
        "from = \"i64\"",
        "rename = \"Shop.Pay+Card\"",
    ] {
        assert!(source.contains(words), "{words}");
    }
    assert!(warnings.contains("`Add` gets no constant, since the script proxy has no such method"));
    assert!(warnings.contains("the proxy has no numbers for `Plain`"));

    // Of two classes with one name, the WSDL does not say which it has.
    let twins = format!("{DEBUG_PROXY}gtc(\"Bank.Card\")");
    assert_eq!(item_names(&with_proxy(&twins, "--root Payment").0), ["AnyPayment", "Payment"]);
}

#[test]
fn with_no_proxy_nothing_is_guessed() {
    assert!(generate(&[("a", WSDL)], "--asmx").1.contains("save the service's script proxy"));
    assert_eq!(json::to_string(&State::Paid).unwrap(), r#""Paid""#);
    assert_eq!(json::from_str::<State>("2").unwrap(), State::Other(2));
    assert_unchanged::<State>("2");
}

#[test]
fn a_reply_must_have_every_member() {
    assert_unchanged::<Tag>(r#"{"Weight":1,"Name":null}"#);
    assert_refused::<Tag>(r#"{"Weight":1}"#, "missing field `Name`", "$");
    assert_refused::<Grade>("{}", "missing field `Letter`", "$");
    assert_rewritten::<Grade>(r#"{"Letter":null}"#, r#"{"Letter":"\u0000"}"#);
    assert!(!with_proxy(PROXY, "--root Customer --all-optional").0.contains("deserialize_with"));
}

#[test]
fn without_the_flag_the_names_stay_and_the_calls_are_right() {
    let flags =
        "--operations --body-style ajax --keep-unknown --root Remove --root Real2 --root Text";
    let (source, warnings) = generate(&[("a", WSDL), ("js", PROXY)], flags);
    assert_eq!(
        constants(&source),
        [
            r#"REAL2: <Real2, Option<String>> = ::new("Alias", Ajax).asmx()"#,
            r#"REMOVE: <ParametersOfRemove, Option<String>> = ::new("RemoveChecked", Ajax).asmx()"#,
            r#"TEXT: <Text, Option<String>> = ::new("Text", Ajax).asmx()"#,
        ]
    );
    assert!(!source.contains("skip_serializing_if") && warnings.contains("give `--asmx`"));
}

#[test]
fn a_wrong_combination_says_what_to_give() {
    let cut = &PROXY[..PROXY.find("{a:a").unwrap()];
    let other = PROXY.replace("{a:a,b:b}", "{c:c}");
    let wcf = include_str!("../../data/operations/desk.wsdl");
    let files = [("a", WSDL), ("js", PROXY), ("cut", cut), ("other", &other), ("wcf", wcf)];
    let folder = Folder::with(&files.map(|(name, text)| (name, text.as_bytes())));
    for (arguments, status, words) in [
        ("js", 1, "this is a service's script proxy"),
        ("a js", 1, "and `--asmx`"),
        ("js --asmx", 1, "save the service's WSDL"),
        ("a cut --asmx", 1, "cut:14:8: error: the script proxy is cut short"),
        ("a js other --asmx", 1, "another proxy has a method of this name"),
        ("a --asmx --operations --body-style bare", 1, "leave out `--body-style`"),
        ("wcf --body-style bare", 1, "give `--operations` too"),
        ("wcf --asmx", 0, "leave out `--asmx`"),
    ] {
        let (found, _, said) = folder.run(&format!("types {arguments}"), "");
        assert!(found == status && said.contains(words), "{arguments}: {said}");
    }
}

#[test]
fn a_name_or_an_attribute_alone_changes_no_class() {
    let types = schema(
        "<xs:complexType name='guid'><xs:sequence><xs:element name='n' type='xs:int' maxOccurs='unbounded'/></xs:sequence><xs:anyAttribute/></xs:complexType>
        <xs:complexType name='KeyValuePairOfDateTimeOffsetInt32'/>
        <xs:complexType name='Lang'><xs:attribute ref='b:lang'/></xs:complexType>",
    );
    let (source, warnings) = generate(&[("a", &types)], "--asmx");
    assert!(generate(&[("a", &types)], "--asmx --root Lang").1.contains("another namespace"));
    assert_eq!(
        declarations(&source).join(" "),
        "struct Guid { n: Option<Vec<i32>>, struct KeyValuePairOfDateTimeOffsetInt32 { key: Value, value: Value,"
    );
    assert!(warnings.contains("save the service's script proxy"), "{warnings}");
}

#[test]
fn only_the_element_around_a_request_is_a_struct_of_parameters() {
    let element = |name: &str, content: &str| {
        format!(
            "<xs:element name='{name}'><xs:complexType><xs:sequence>{content}</xs:sequence></xs:complexType></xs:element>"
        )
    };
    let text = "<xs:element name='text' type='xs:string' minOccurs='0'/>";
    let elements = [
        element("Ask", &element("Inner", text)),
        element("AskResponse", ""),
        "<xs:complexType name='Form'/>".into(),
        element("FormResponse", ""),
        element("FormResponseResponse", ""),
    ];
    let types = schema(&elements.concat());
    let (source, _) = generate(&[("a", &types)], "--asmx --operations --keep-unknown");
    assert_eq!(
        declarations(&source)
            .into_iter()
            .filter(|it| !it.starts_with("const "))
            .collect::<Vec<_>>()
            .join(" "),
        "struct Ask { inner: AskInnerPart, struct AskInnerPart { base: Object, text: Option<String>, struct Form { base: Object, struct FormResponse {}"
    );
    // A member of a class is required, and a parameter is not.
    assert_eq!(source.matches("deserialize_with").count(), 1, "{source}");
}

#[test]
fn what_a_proxy_has_for_something_else_is_not_used() {
    let of_wcf = format!("{DEBUG_PROXY}gtc(\"Twin:http://example.com/Bank.Card\")");
    assert!(item_names(&with_proxy(&of_wcf, "--root Payment").0).contains(&"Card"));

    let fewer = PROXY.replace("{a:a,b:b}", "{c:c}");
    let declared = declarations(&with_proxy(&fewer, "--operations --root Add").0).join(" ");
    assert!(declared.ends_with("struct Add { a: i32, b: i32,"), "{declared}");
}

const NESTED_WSDL: &str = include_str!("../../data/nested-asmx/n.wsdl");
const NESTED_PROXY: &str = include_str!("../../data/nested-asmx/n.js");

fn nested(proxy: &str, flags: &str) -> (String, String) {
    generate(&[("a", NESTED_WSDL), ("js", proxy)], &format!("--asmx --operations {flags}"))
}

/// The lines between the braces of an enum, without comments and attributes.
fn variants<'a>(source: &'a str, name: &str) -> Vec<&'a str> {
    let (_, rest) = source.split_once(&format!("pub enum {name} {{\n")).unwrap();
    let lines = rest.lines().take_while(|line| *line != "}").map(str::trim);
    lines.filter(|line| !line.starts_with(['/', '#'])).collect()
}

#[test]
fn an_enum_does_not_take_the_numbers_of_another_with_a_like_name() {
    // The second proxy has the other enum under the very same name, as from another namespace.
    for proxy in [NESTED_PROXY, &NESTED_PROXY.replace("Order_Status", "Status")] {
        let (source, warnings) = nested(proxy, "--root User");
        assert_eq!(variants(&source, "Status"), ["Active,", "Banned,", "Other(i64),"]);
        assert!(warnings.contains("the proxy has no numbers for `Status`"), "{warnings}");
    }
    let (source, warnings) = nested(NESTED_PROXY, "--root Order_Status --root Kind");
    assert!(source.contains("2 => Self::Closed,") && source.contains("1 => Self::A,"));
    assert_eq!(warnings, "");

    // `Order_State` is not in this WSDL, but its values still show that it is not `State`.
    let other = DEBUG_PROXY.replace("Shipped", "Lost");
    let (source, _) = with_proxy(&other, "--root State");
    assert_eq!(variants(&source, "State"), ["New,", "Paid,", "Shipped,", "Other(i64),"]);
}

#[test]
fn numbers_that_may_be_those_of_another_enum_draw_a_warning() {
    let renamed = NESTED_WSDL.replace(r#"value="A""#, r#"value="first""#);
    let (source, warnings) =
        generate(&[("a", &renamed), ("js", NESTED_PROXY)], "--asmx --root Kind");
    assert_eq!(variants(&source, "Kind"), ["A,", "B,", "Other(i32),"]);
    assert!(warnings.contains("the values of `Kind` have other names in the proxy"), "{warnings}");

    let alike = NESTED_WSDL.replace("Active", "Open").replace("Banned", "Closed");
    let (source, warnings) = generate(
        &[("a", &alike), ("js", NESTED_PROXY)],
        "--asmx --root Status --root Order_Status",
    );
    assert_eq!(variants(&source, "Status"), ["Open,", "Closed,", "Other(i32),"]);
    assert!(warnings.contains("`Status` gets the numbers of an enum in the proxy that has"));
    assert_eq!(warnings.lines().count(), 1, "{warnings}");
    assert_eq!(with_proxy(DEBUG_PROXY, "--root State").1, "");
}

#[test]
fn a_subclass_with_no_hint_draws_a_warning_unless_its_members_are_kept() {
    let (_, warnings) = nested(NESTED_PROXY, "--root GetAnimal --root GetCard");
    assert_eq!(
        warnings.split_once("warning: ").unwrap().1,
        "the service may send `Dog` with no `__type`; such an object is read as the base class `Animal`, and its other members are dropped; give `--keep-unknown` to keep them\n"
    );
    assert_eq!(nested(NESTED_PROXY, "--root GetAnimal --keep-unknown").1, "");
    let (_, warnings) = generate(&[("a", NESTED_WSDL)], "--asmx --root Payment");
    assert!(warnings.contains("may send `Card` with no `__type`"), "{warnings}");
}

#[test]
fn with_no_proxy_each_method_is_a_post_with_the_wsdls_names() {
    let flags = "--asmx --operations --root Query --root RenamedParameter";
    let (source, _) = generate(&[("a", WSDL)], flags);
    assert_eq!(
        constants(&source)[0],
        r#"QUERY: <Query, Option<String>> = ::new("Query", Ajax).asmx()"#
    );
    let declared = declarations(&source).join(" ");
    assert!(declared.ends_with("struct RenamedParameter { user_id: i32,"), "{declared}");
}

/// An enum and flags that list `Open` twice.
fn repeated_names(flags: &str) -> String {
    let values = "<xs:restriction base='xs:string'><xs:enumeration value='Open'/><xs:enumeration value='Shut'/><xs:enumeration value='Open'/></xs:restriction>";
    let types = format!(
        "<xs:simpleType name='Door'>{values}</xs:simpleType>
        <xs:simpleType name='Doors'><xs:list><xs:simpleType>{values}</xs:simpleType></xs:list></xs:simpleType>"
    );
    generate(&[("a", &schema(&types))], flags).0
}

#[test]
fn a_name_that_an_enum_lists_twice_is_read_as_its_first_variant() {
    let source = repeated_names("--asmx --root Door");
    assert_eq!(variants(&source, "Door"), ["Open,", "Shut,", "Open2,", "Other(i64),"]);
    assert!(source.contains("#[serde(rename = \"Open\", skip_deserializing)]\n    Open2,"));
    assert_eq!(source.matches("skip_deserializing").count(), 1);
}

/// Each trap of docs/asmx.md that this service has, and its way out, on the recorded replies.
#[test]
#[ignore = "takes a minute to compile"]
fn what_a_wsdl_and_a_proxy_cannot_show_has_a_way_out() {
    let corrected = NESTED_PROXY
        .replace(r#"gtc("Shop.Card")"#, r#"gtc("Shop.N+Card")"#)
        .replace(r#"gtc("Shop.Payment")"#, r#"gtc("Shop.N+Payment")"#);
    let modules = [
        ("plain", nested(NESTED_PROXY, "").0),
        ("cured", nested(&corrected, "--keep-unknown --replace Tags=Vec<String>").0),
        ("by_name", repeated_names("--asmx")),
        ("by_number", repeated_names("")),
    ];
    let modules = modules.map(|(name, source)| (name.to_owned(), source));
    let user = Modules::check("nested_asmx", &modules, include_str!("../../users/nested_asmx.rs"));
    user.built().run(&[include_str!("../../data/nested-asmx/calls.jsonl")]);
}

#[test]
fn a_member_that_the_wsdl_lacks_has_room_only_with_keep_unknown() {
    let declared = |flags| declarations(&with_proxy(PROXY, flags).0).join(" ");
    assert_eq!(declared("--root ReadOnly"), "struct ReadOnly { id: i32,");
    assert_eq!(
        declared("--root ReadOnly --keep-unknown"),
        "struct ReadOnly { base: Object, id: i32,"
    );
    assert_eq!(
        declared("--root Ignored --all-optional"),
        "struct Ignored { id: Option<i32>, secret: Option<i32>,"
    );
}

#[test]
fn the_first_example_of_the_docs_is_what_the_generator_writes() {
    let (source, _) = with_proxy(PROXY, "--operations --keep-unknown --root Add");
    assert_eq!(constants(&source), [r#"ADD: <Add, i32> = ::new("Add", Ajax).asmx()"#]);
    assert!(declarations(&source).join(" ").ends_with("struct Add { a: i32, b: i32,"));
}
