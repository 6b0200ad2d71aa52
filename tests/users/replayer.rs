// A user's program, which makes the recorded calls of a capture again: replayer MODULE CAPTURE [ENDPOINT]
//
// It prints a line for each successful call that it cannot make as it was recorded. With an endpoint,
// the service there answers in place of the capture. The test adds the modules, and the function
// `operations`, which gives a `Replay` for each of a module's constants.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json_xml::dotnet::asmx;
use serde_json_xml::web::{Operation, Service};
use serde_json_xml::{Config, Value, from_value, json};

struct Call {
    method: String,
    endpoint: String,
    path: String,
    query: Vec<(String, String)>,
    /// The parts of the query that have no value, which the user must put in the endpoint.
    lone_keys: String,
    has_content_type: bool,
    body: String,
    status: u16,
    reply: String,
}

/// `None` if the call is another operation's.
type Replay = Box<dyn Fn(&Call, Option<&str>) -> Option<Result<(), String>>>;

fn replay<P, R>(operation: Operation<P, R>) -> Replay
where
    P: Serialize + DeserializeOwned + 'static,
    R: Serialize + DeserializeOwned + 'static,
{
    Box::new(move |call, live| {
        let requests = parameters(call).into_iter().filter_map(|it| from_value::<P>(it).ok());
        // An endpoint ends with the path's first segment, or else with the host.
        let services = [live.unwrap_or(&call.endpoint), "http://localhost"].map(|it| Service::new(&format!("{it}?{}", call.lone_keys)).unwrap());
        let mut requests = requests.flat_map(|it| services.each_ref().map(|service| service.request(&operation, &it).ok())).flatten();
        let request = requests.find(|it| it.method() == &*call.method && path_of(it.uri().path()) == call.path)?;
        if call.endpoint.ends_with(".asmx") && request.headers().contains_key("content-type") != call.has_content_type {
            return Some(Err("it has another content type".into()));
        }
        let sent = (pairs(request.uri().query().unwrap_or_default()), String::from_utf8(request.body().clone()).unwrap());
        let (status, reply) = match live {
            None => (call.status, call.reply.clone()),
            Some(_) => send(request),
        };
        let result = operation.reply(status.try_into().unwrap(), reply.as_bytes());
        let result = result.map(|it| Config::new().write_non_finite(true).json().to_string(&it).unwrap());
        Some(check(call, sent, result.map_err(|error| error.to_string())))
    })
}

fn send(request: ureq::http::Request<Vec<u8>>) -> (u16, String) {
    let config = ureq::Agent::config_builder().http_status_as_error(false).proxy(None);
    let config = config.timeout_global(Some(std::time::Duration::from_secs(60)));
    let mut reply = config.build().new_agent().run(request).unwrap();
    (reply.status().as_u16(), reply.body_mut().read_to_string().unwrap())
}

/// What the struct of parameters may be read from: with the query as JSON, and as text.
fn parameters(call: &Call) -> [Value; 2] {
    let body = parsed(&call.body);
    let is_variable = |it: &&str| it.starts_with(|c: char| c.is_ascii_digit());
    let id = call.path.split('/').find(is_variable).map(|id| ("id".to_owned(), Value::from(id)));
    let own = id.into_iter().chain(call.path.rsplit_once('/').map(|(_, last)| ("last".to_owned(), last.into())));
    let whole = (!body.is_null()).then(|| ("body".to_owned(), body.clone()));
    let members = body.as_object().into_iter().flatten().map(|(key, value)| (key.clone(), value.clone()));
    let of_body: Vec<_> = own.chain(whole).chain(members).collect();
    [parsed, |text: &str| Value::from(text)].map(|read| {
        let of_query = call.query.iter().map(|(key, text)| (key.clone(), read(text)));
        of_query.chain(of_body.iter().cloned()).collect()
    })
}

fn check(call: &Call, (query, body): (Vec<(String, String)>, String), result: Result<String, String>) -> Result<(), String> {
    // Only the escape tells a date from a string.
    let is_same_json = |a: &str, b: &str| {
        is_same(&parsed(a), &parsed(b), false) && a.matches(r"\/Date(").count() == b.matches(r"\/Date(").count()
    };
    let is_same_pair = |(a, b): (&(String, String), &(String, String))| a.0 == b.0 && is_same_json(&a.1, &b.1);
    if !is_same_json(&call.body, &body) || query.len() != call.query.len() || !call.query.iter().zip(&query).all(is_same_pair) {
        return Err(format!("it sends {query:?} {body}"));
    }
    let (result, recorded) = (parsed(&result?), call.reply.as_str());
    let recorded = parsed(recorded.strip_suffix(r#"{"d":null}"#).filter(|it| !it.is_empty()).unwrap_or(recorded));
    let members: Vec<_> = recorded.as_object().into_iter().flatten().collect();
    let is_whole = match members[..] {
        [(key, inner)] if key == "d" || key.ends_with("Result") => is_same(inner, &result, true),
        [] if recorded.is_object() => result.is_null(),
        _ => is_same(&recorded, &result, true),
    };
    if is_whole { Ok(()) } else { Err(format!("it reads {result}")) }
}

/// Whether `written` has all that `recorded` has, and nothing more but nulls. What a reply has spelled
/// in one way may be written in the way that a request needs.
fn is_same(recorded: &Value, written: &Value, is_reply: bool) -> bool {
    fn means_same<T: DeserializeOwned + PartialEq>(a: &Value, b: &Value) -> bool {
        from_value::<T>(a.clone()).is_ok_and(|a| from_value::<T>(b.clone()).is_ok_and(|b| a == b))
    }
    match (recorded, written) {
        (Value::Object(ours), Value::Object(theirs)) => {
            ours.keys().all(|key| theirs.contains_key(key) || (is_reply && key == "__type"))
                && theirs.iter().all(|(key, value)| is_same(&recorded[key], value, is_reply))
        }
        (Value::Array(ours), Value::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| is_same(a, b, is_reply))
        }
        (Value::Number(ours), Value::Number(theirs)) => {
            ours.as_str().replace("Infinity", "INF").eq_ignore_ascii_case(&theirs.as_str().replace("Infinity", "INF"))
                || theirs.as_str() == format!("{ours}.0")
        }
        _ if recorded == written => true,
        _ => {
            is_reply
                && (means_same::<asmx::TimeSpan>(recorded, written)
                    || means_same::<asmx::DateTimeOffset>(recorded, written)
                    || means_same::<asmx::Char>(recorded, written)
                    || recorded.as_str().zip(written.as_str()).is_some_and(|(a, b)| a.starts_with(['{', '[']) && parsed(a) == parsed(b)))
        }
    }
}

/// Text that is no JSON stands for itself.
fn parsed(text: &str) -> Value {
    if text.is_empty() { Value::Null } else { json::from_str(text).unwrap_or_else(|_| text.into()) }
}

fn decoded(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8().unwrap().into_owned()
}

/// In the order of their keys.
fn pairs(query: &str) -> Vec<(String, String)> {
    let pairs = query.split('&').filter(|it| !it.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    let mut pairs: Vec<_> = pairs.map(|(key, value)| (key.to_owned(), decoded(value))).collect();
    pairs.sort();
    pairs
}

/// What follows the service's own segment.
fn path_of(path: &str) -> String {
    decoded(path[1..].split_once('/').map_or("", |(_, rest)| rest))
}

fn call(entry: &Value) -> Call {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let uri: ureq::http::Uri = text(&entry["request"]["url"]).parse().unwrap();
    let parts = uri.query().unwrap_or_default().split('&');
    Call {
        lone_keys: parts.filter(|it| !it.trim_end_matches('=').contains('=')).collect::<Vec<_>>().join("&"),
        has_content_type: entry["request"]["headers"].as_array().unwrap().iter().any(|it| text(&it["name"]) == "Content-Type"),
        method: text(&entry["request"]["method"]),
        endpoint: format!("http://localhost/{}", uri.path().split('/').nth(1).unwrap()),
        path: path_of(uri.path()),
        query: pairs(uri.query().unwrap_or_default()),
        body: text(&entry["request"]["postData"]["text"]),
        status: from_value(entry["response"]["status"].clone()).unwrap(),
        reply: text(&entry["response"]["content"]["text"]),
    }
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    let capture: Value = json::from_slice(&std::fs::read(&arguments[2]).unwrap()).unwrap();
    let calls = capture["log"]["entries"].as_array().unwrap().iter().map(call);
    let (operations, mut count) = (operations(&arguments[1]), 0);
    for call in calls.filter(|call| call.status < 300 && !call.path.is_empty()) {
        let outcome = operations.iter().find_map(|replay| replay(&call, arguments.get(3).map(String::as_str)));
        match outcome.unwrap_or_else(|| Err("no constant makes it".into())) {
            Ok(()) => count += 1,
            Err(why) => println!("{}: {why}", call.path),
        }
    }
    println!("{count} calls are made again");
}
