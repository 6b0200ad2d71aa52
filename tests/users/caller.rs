// A user's program, which calls tests/dotnet/Desk.cs with generated operations: caller HOST ROOT
// The test adds a module for each body style.

use std::time::Duration;

use rust_decimal::Decimal;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json_xml::dotnet::{DateTime, DateTimeOffset, Exact};
use serde_json_xml::web::{Operation, ReplyError};

fn call<P: Serialize, R: DeserializeOwned>(
    endpoint: &str,
    operation: Operation<P, R>,
    parameters: P,
) -> Result<R, ReplyError> {
    let config = ureq::Agent::config_builder().http_status_as_error(false).proxy(None);
    let agent = config.timeout_global(Some(Duration::from_secs(60))).build().new_agent();
    let mut reply = agent.run(operation.request(endpoint, &parameters).unwrap()).unwrap();
    operation.reply(reply.status(), &reply.body_mut().read_to_vec().unwrap())
}

fn text(text: &str) -> Option<String> {
    Some(text.to_owned())
}

fn day() -> DateTime {
    DateTime::from_unix_millis(1_577_934_245_678).unwrap()
}

/// Calls with a value of each type, by `$describe` and `$attach`.
macro_rules! send_every_type {
    ($module:ident, $at:expr, $describe:expr, $attach:expr) => {{
        let parameters = $module::Describe {
            flag: true,
            price: Decimal::new(110, 2),
            weight: 1e21,
            note: text("a+b \"Größe\" /Date(0)/"),
            day: day(),
            span: "P1DT2H3M4.005S".parse().unwrap(),
            id: uuid::Uuid::from_u128(1),
            state: $module::State::Paid,
        };
        assert_eq!(
            call($at, $describe, parameters).unwrap(),
            text("True|1.10|1E+21|a+b \"Größe\" /Date(0)/|2020-01-02T03:04:05.6780000Z|1.02:03:04.0050000|00000000-0000-0000-0000-000000000001|Paid")
        );
        let due = DateTimeOffset::new(day(), 330).unwrap();
        let attached = call($at, $attach, $module::Attach { due, bytes: Some(vec![251, 255]) });
        assert_eq!(attached.unwrap(), text("2020-01-02T08:34:05.6780000+05:30|FB-FF"));
    }};
}

/// Calls with a class, null, a decimal and nothing.
macro_rules! send_bodies {
    ($module:ident, $at:expr) => {{
        use $module::*;
        let order = Some(Order { id: text("7"), total: Decimal::new(110, 2) });
        let saved = call($at, SAVE, Save { order }).unwrap().unwrap();
        assert_eq!((saved.id, saved.total.to_string()), (text("7"), "2.20".to_owned()));
        assert_eq!(call($at, GET_ORDER, GetOrder { id: text("0") }).unwrap(), None);
        let Exact(negated) = call($at, NEGATE, Negate { amount: Decimal::MAX }).unwrap();
        assert_eq!(negated, Decimal::MIN);
        call($at, PING, Ping {}).unwrap();
    }};
}

#[track_caller]
fn assert_says<T: std::fmt::Debug>(result: Result<T, ReplyError>, words: &str) {
    let error = result.unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

fn call_bare_mono(at: &str) {
    call_exported_mono(at);
    send_every_type!(bare, at, bare::DESCRIBE, bare::ATTACH);
    send_bodies!(bare, at);
    let order = call(at, bare::GET_ORDER, bare::GetOrder { id: text("a b+é") }).unwrap();
    assert_eq!(order.unwrap().id, text("a b+é"));
    // Mono gives the service the whole path, and not just its rest.
    let tree = call(at, bare::TREE, bare::Tree { rest: text("a/b c") });
    assert_eq!(tree.unwrap(), text("tree/a/b c"));
    assert_says(call(at, bare::FAIL, bare::Fail { message: text("no") }), "the reply is XML");
}

/// With the constants that the service's own DLL gives.
fn call_exported_mono(at: &str) {
    use exported::*;
    let parameters = Describe { flag: true, day: day(), state: State::Paid, ..Describe::default() };
    let described = call(at, DESCRIBE, parameters).unwrap().unwrap();
    assert!(described.starts_with("True|0|0|null|2020-01-02T") && described.ends_with("|Paid"), "{described}");
    let order = call(at, I_ROUTED_GET_ORDER, IRoutedGetOrder { id: "7".into() }).unwrap();
    assert_eq!(call(at, SAVE, Save { order }).unwrap().unwrap().total.to_string(), "2.20");
    assert_eq!(call(at, I_ROUTED_NEGATE, IRoutedNegate { amount: Decimal::MAX }).unwrap().0, Decimal::MIN);
    assert_eq!(call(at, TREE, Tree { rest: text("a/b") }).unwrap(), text("tree/a/b"));
    call(at, PING, Ping {}).unwrap();
}

fn call_wrapped_mono(at: &str) {
    send_bodies!(wrapped_response, at);
    assert_says(call(at, bare::GET_ORDER, bare::GetOrder { id: text("7") }), "`BodyStyle::Wrapped`");
}

fn call_ajax_mono(at: &str) {
    let get_order = ajax::GET_ORDER.route("GET", "GetOrder");
    assert_eq!(call(at, get_order, ajax::GetOrder { id: text("7") }).unwrap().unwrap().id, text("7"));
}

fn call_net8(root: &str) {
    let at = &format!("{root}/wrapped");
    send_every_type!(wrapped, at, wrapped::DESCRIBE, wrapped::ATTACH);
    send_bodies!(wrapped, at);
    let reserved = call(at, wrapped::RESERVE, wrapped::Reserve { count: 2 }).unwrap();
    assert_eq!((reserved.reserve_result, reserved.left), (true, 3));
    let refused = call(at, wrapped::FAIL, wrapped::Fail { message: text("refuse") }).unwrap_err();
    let refusal: wrapped::Refusal = serde_json_xml::json::from_slice(refused.body()).unwrap();
    assert_eq!((refused.status().as_u16(), refusal.code), (409, 7));
    assert_says(call(at, wrapped::FAIL, wrapped::Fail { message: text("no") }), "an HTML page");
    assert_says(call(at, wrapped::COUNT, wrapped::Count {}), "check the endpoint and the template");
    assert_says(call(at, ajax::GET_ORDER, ajax::GetOrder { id: text("7") }), "`BodyStyle::Wrapped`");

    send_bodies!(wrapped_request, &format!("{root}/wrapped-request"));
    let save = bare::SAVE.route("POST", "Save");
    assert_eq!(call(&format!("{root}/bare"), save, bare::Save { order: None }).unwrap(), None);

    let at = &format!("{root}/ajax");
    send_bodies!(ajax, at);
    send_every_type!(ajax, at, ajax::DESCRIBE.route("GET", "Describe"), ajax::ATTACH.route("GET", "Attach"));
    let thrown = call(at, ajax::FAIL, ajax::Fail { message: text("no") }).unwrap_err();
    assert_eq!(
        thrown.fault().unwrap().to_string(),
        "no (System.InvalidOperationException); caused by: inner (System.FormatException)"
    );
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let (host, root) = (&*arguments[1], &arguments[2]);
    match host {
        "bare" => call_bare_mono(&format!("{root}/{host}")),
        "wrapped-response" => call_wrapped_mono(&format!("{root}/{host}")),
        "ajax" => call_ajax_mono(&format!("{root}/{host}")),
        _ => call_net8(root),
    }
    println!("{host} has answered every call");
}
