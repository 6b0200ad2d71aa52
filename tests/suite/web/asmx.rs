//! Where an `.asmx` service differs from WCF. `types::asmx` makes the calls that one has recorded.

use std::collections::BTreeMap;
use std::time::{Duration, UNIX_EPOCH};

use http::StatusCode;
use serde::Serialize;
use serde_json::value::RawValue;
use serde_json_xml::dotnet::{DateTime, DateTimeOffset, TimeSpan, asmx};
use serde_json_xml::web::{BodyStyle, Operation};
use serde_json_xml::{Value, json, value};

use super::replies::{Order, assert_says, reply};
use crate::wrappers::{Wrapped, Wrapper};

const fn method<P, R>() -> Operation<P, R> {
    Operation::new("Get", BodyStyle::Bare).asmx()
}

/// The JSON that a parameter is sent as, or the error.
fn sent<T: Serialize>(a: T) -> String {
    #[derive(Serialize)]
    struct One<T> {
        a: T,
    }
    match method::<_, ()>().request("http://localhost", &One { a }) {
        Ok(request) => {
            let body = str::from_utf8(request.body()).unwrap();
            body[r#"{"a":"#.len()..body.len() - 1].to_owned()
        }
        Err(error) => error.to_string(),
    }
}

#[test]
fn every_parameter_is_sent() {
    #[derive(Serialize, Default)]
    struct Find {
        #[serde(skip_serializing_if = "Option::is_none")]
        text: Option<String>,
        owner: Option<u8>,
    }
    let request = |it: Operation<_, ()>| it.request("http://localhost", &Find::default()).unwrap();
    assert_eq!(request(method()).body(), br#"{"text":null,"owner":null}"#);
    assert_eq!(request(method().route("GET", "x")).uri().query(), Some("text=null&owner=null"));
    let wcf = Operation::new("Get", BodyStyle::Ajax);
    assert_eq!(request(wcf).body(), br#"{"owner":null}"#);
    assert_eq!(request(wcf.route("GET", "x")).uri().query(), None);
}

#[test]
fn a_value_is_spelled_as_the_service_reads_it() {
    assert_eq!(sent([f64::INFINITY, f64::NEG_INFINITY, f64::NAN]), "[Infinity,-Infinity,NaN]");
    assert_eq!(sent(["/Date(0)/", "PT1H", "INF"]), r#"["/Date(0)/","PT1H","INF"]"#);
    let date = DateTime::from_unix_millis(0).unwrap();
    assert_eq!(sent(date), r#""\/Date(0)\/""#);

    let span: TimeSpan = "P1DT2H3M4.005S".parse().unwrap();
    assert_eq!(sent((span, asmx::TimeSpan(span))), r#"["1.02:03:04.005","1.02:03:04.005"]"#);
    let offset = DateTimeOffset::new(date, 330).unwrap();
    let iso = r#""1970-01-01T05:30:00+05:30""#;
    assert_eq!(sent((offset, asmx::DateTimeOffset(offset))), format!("[{iso},{iso}]"));

    for wrapper in Wrapper::ALL {
        let expected = format!(r#"["\/Date(0)\/","1.02:03:04.005",{iso}]"#);
        assert_eq!(sent(Wrapped(wrapper, (date, span, offset))), expected, "{wrapper:?}");
    }
}

#[test]
fn only_an_object_with_the_eleven_members_of_a_span_is_sent_as_one() {
    let span = value!({
        "Ticks": 10_000_000, "Days": 0, "Hours": 0, "Milliseconds": 0, "Minutes": 0, "Seconds": 1,
        "TotalDays": 0.1, "TotalHours": 0.1, "TotalMilliseconds": 1000, "TotalMinutes": 0.1, "TotalSeconds": 1
    });
    assert_eq!(sent(value!({"Took": span})), r#"{"Took":"00:00:01"}"#);
    assert_eq!(sent([&span]), r#"["00:00:01"]"#);
    let text = span.to_string();
    for other in [
        text.replace('}', r#","User":1}"#),
        text.replace(r#""Days":0,"#, ""),
        text.replace(r#""Days""#, r#""User""#),
        text.replace(r#""Days":0"#, r#""Days":"Mon""#),
    ] {
        assert_eq!(sent(other.parse::<Value>().unwrap()), other);
    }
}

/// Text that is given to serde as a date or a span of `dotnet` is.
pub struct Displayed(pub &'static str);

impl Serialize for Displayed {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

/// It has the name and the members of `dotnet::DateTimeOffset`.
#[derive(Serialize, Default)]
#[serde(rename = "DateTimeOffset", rename_all = "PascalCase")]
pub struct Meeting {
    date_time: DateTime,
    offset_minutes: i16,
}

#[test]
fn the_users_own_types_are_sent_as_they_are() {
    #[derive(Serialize, Default)]
    #[serde(rename_all = "PascalCase")]
    struct Timesheet {
        user: u8,
        ticks: u8,
        total_days: u8,
        total_seconds: u8,
    }
    #[derive(Serialize, Default)]
    struct Lap {
        secs: u8,
        nanos: u8,
    }
    #[derive(Serialize, Default)]
    struct Duration {
        days: u8,
    }
    assert_eq!(sent(Meeting::default()), json::to_string(&Meeting::default()).unwrap());
    assert_eq!(
        sent(Timesheet::default()),
        r#"{"User":0,"Ticks":0,"TotalDays":0,"TotalSeconds":0}"#
    );
    assert_eq!(sent((Lap::default(), Duration::default())), r#"[{"secs":0,"nanos":0},{"days":0}]"#);
    assert_eq!(sent([Displayed("P1D"), Displayed("/Date(0)/")]), r#"["P1D","/Date(0)/"]"#);
    let raw = r#"["\/Date(0)\/", "/Date(0)/"]"#;
    assert_eq!(sent(RawValue::from_string(raw.into()).unwrap()), raw);

    // A key's type says nothing about its value.
    let by_day = BTreeMap::from([(DateTime::UNIX_EPOCH, "P1D")]);
    assert_eq!(sent(by_day), r#"{"\/Date(0)\/":"P1D"}"#);
    let offset = DateTimeOffset::default();
    assert_eq!(sent((offset, "P1D")), r#"["0001-01-01T00:00:00+00:00","P1D"]"#);
}

#[test]
fn a_duration_is_refused_at_any_depth_with_its_path() {
    #[derive(Serialize)]
    enum Timing {
        Once(Duration),
        Named { took: Duration },
    }
    let error = |path| format!("at {path}; use `dotnet::asmx::TimeSpan`");
    let took = Duration::ZERO;
    for (found, path) in [
        (sent(("x", [None, Some(took)])), "$.a[1][1]"),
        (sent(BTreeMap::from([("k", Timing::Once(took))])), "$.a.k.Once"),
        (sent(Timing::Named { took }), "$.a.Named.took"),
    ] {
        assert!(found.ends_with(&error(path)), "{found}");
    }
}

#[test]
fn a_time_of_std_is_refused_in_any_one_parameter() {
    let parameters = BTreeMap::from([("a", vec![]), ("b", vec![UNIX_EPOCH]), ("c", vec![])]);
    let error = method::<_, ()>().request("http://localhost", &parameters).unwrap_err().to_string();
    assert!(error.ends_with("at $.b[0]; use `dotnet::DateTime`"), "{error}");
}

#[test]
fn with_no_content_type_values_are_plain_text_and_the_reply_is_bare() {
    let plain = Operation::new("Get", BodyStyle::Bare).without_content_type();
    for operation in [plain, plain.asmx(), method::<_, u8>().without_content_type()] {
        let parameters = BTreeMap::from([("a", Some("x")), ("b", None)]);
        let request =
            operation.route("GET", "Get").request("http://localhost", &parameters).unwrap();
        assert_eq!(request.uri().query(), Some("a=x"));
        assert_eq!(request.headers().keys().collect::<Vec<_>>(), ["accept"]);
        assert_eq!(operation.reply(StatusCode::OK, b"7").unwrap(), 7);
    }
}

#[test]
fn what_the_service_would_take_for_zero_is_refused() {
    #[derive(Serialize)]
    struct TimeSpan {}
    #[derive(Serialize)]
    struct DateTimeOffset {}
    #[derive(Serialize)]
    struct Options {}

    assert!(sent([Duration::from_secs(1)]).contains("use `dotnet::asmx::TimeSpan`"));
    assert!(sent(UNIX_EPOCH).contains("use `dotnet::DateTime`"));
    assert!(sent([TimeSpan {}]).contains("would take an empty struct for zero"));
    assert!(sent(DateTimeOffset {}).contains("use `dotnet::asmx::DateTimeOffset`"));
    assert_eq!(sent(Options {}), "{}");
    let to_wcf = Operation::<_, ()>::new("Get", BodyStyle::Ajax);
    let request = to_wcf.request("http://localhost", &BTreeMap::from([("a", TimeSpan {})]));
    assert_eq!(request.unwrap().body(), br#"{"a":{}}"#);
}

#[test]
fn a_result_that_the_method_wrote_is_read() {
    let body = r#"{"Id":7}{"d":null}"#;
    let read = |body: &str| method::<(), Order>().reply(StatusCode::OK, body.as_bytes());
    assert_eq!(read(body).unwrap(), Order { id: 7 });
    assert_says(read(r#"{"Id":[]}{"d":null}"#), "has written its result itself, and");
    assert_says(read(r#"{"Why":1}{"d":null}"#), "none that its type knows");
    assert_says(read(r#"Hello{"d":null}"#), "not JSON");
    assert_says(reply::<Order>(BodyStyle::Ajax, 200, body), "`Operation::asmx` reads that");
    assert!(method::<(), Value>().reply(StatusCode::OK, br#" {"d":null}"#).unwrap().is_null());
}

#[test]
fn a_missing_member_is_put_down_to_the_wsdl_for_asmx_alone() {
    #[derive(serde::Deserialize, Debug)]
    struct Line {
        _id: u8,
        _count: u8,
    }
    let body = r#"{"d":{"_id":7}}"#;
    let asmx = method::<(), Line>().reply(StatusCode::OK, body.as_bytes());
    assert_says(asmx, "from `[XmlElement]`");
    let wcf = reply::<Line>(BodyStyle::Ajax, 200, body).unwrap_err().to_string();
    assert!(wcf.contains("missing field `_count`") && !wcf.contains("XmlElement"), "{wcf}");
}

#[test]
fn the_types_read_both_of_their_forms() {
    let span = |text| json::from_str::<asmx::TimeSpan>(text).map(|it| it.0.ticks());
    assert_eq!(span(r#"{"Days":0,"Ticks":-5}"#).unwrap(), -5);
    assert_eq!(span(r#""-1.00:00:00.5""#).unwrap(), -864_005_000_000);
    for wrong in ["{}", r#"{"Ticks":1,"Ticks":2}"#, r#""PT1H""#, r#""1:2""#, r#""1M1.2:3:4""#] {
        span(wrong).unwrap_err();
    }
    for ticks in [i64::MIN, -1, 0, i64::MAX] {
        let text = json::to_string(&asmx::TimeSpan(TimeSpan::from_ticks(ticks))).unwrap();
        assert_eq!(json::from_str::<asmx::TimeSpan>(&text).unwrap().0.ticks(), ticks);
    }

    let epoch = DateTime::from_unix_millis(0).unwrap();
    for (text, minutes) in [(r#""\/Date(0)\/""#, 0), (r#""1970-01-01T05:30:00+05:30""#, 330)] {
        let asmx::DateTimeOffset(date) = json::from_str(text).unwrap();
        assert_eq!(date, DateTimeOffset::new(epoch, minutes).unwrap());
    }

    let letters = [asmx::Char('\0'), asmx::Char('a')];
    assert_eq!(json::from_str::<[asmx::Char; 2]>(r#"[null,"a"]"#).unwrap(), letters);
    assert_eq!(json::to_string(&letters).unwrap(), r#"["\u0000","a"]"#);
    json::from_str::<asmx::Char>(r#""ab""#).unwrap_err();
}

#[test]
fn a_duration_in_a_tuple_variant_is_refused_with_its_path() {
    #[derive(Serialize)]
    enum Timing {
        Lap(u8, u8, Duration),
    }
    let error = sent(Timing::Lap(1, 2, Duration::ZERO));
    assert!(error.contains("at $.a.Lap[2];"), "{error}");
}

#[test]
fn a_field_with_a_time_module_is_converted_in_the_body_and_in_the_query() {
    #[derive(Serialize)]
    struct Late {
        #[serde(with = "serde_json_xml::dotnet::time_span")]
        by: Duration,
        #[serde(with = "serde_json_xml::dotnet::date_time_offset")]
        at: std::time::SystemTime,
    }
    let late = Late { by: Duration::from_secs(90), at: UNIX_EPOCH };
    assert_eq!(sent(&late), r#"{"by":"00:01:30","at":"1970-01-01T00:00:00+00:00"}"#);
    let request = method::<_, ()>().route("GET", "x").request("http://localhost", &late).unwrap();
    assert_eq!(
        request.uri().query(),
        Some("by=%2200%3A01%3A30%22&at=%221970-01-01T00%3A00%3A00%2B00%3A00%22")
    );
}

#[test]
fn a_date_inside_a_value_is_sent_as_text() {
    assert_eq!(sent(json::from_str::<Value>(r#"["\/Date(0)\/"]"#).unwrap()), r#"["/Date(0)/"]"#);
    assert_eq!(sent("a/b"), r#""a\/b""#);
}

#[test]
fn the_longest_span_that_a_service_writes_is_sent_back_as_one() {
    let least = r#"{"Ticks":-9223372036854775808,"Days":-10675199,"Hours":-2,"Milliseconds":-477,
        "Minutes":-48,"Seconds":-5,"TotalDays":-10675199.116730064,"TotalHours":-256204778.80152154,
        "TotalMilliseconds":-922337203685477,"TotalMinutes":-15372286728.091293,
        "TotalSeconds":-922337203685.47754}"#;
    assert_eq!(sent(least.parse::<Value>().unwrap()), r#""-10675199.02:48:05.4775808""#);
}
