//! A parameter as the text that WCF's `QueryStringConverter` reads, before percent-encoding.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_core::Deserialize;

use super::parameters::{Form, Parameter};
use crate::Value;
use crate::dotnet::{DateTime, DateTimeOffset, TimeSpan};

/// The text of a parameter, or `None` for null.
pub(super) fn text(Parameter { name, value, form }: &Parameter) -> Result<Option<String>, String> {
    let text = match (value, form) {
        (Value::Null, _) => return Ok(None),
        (Value::Bool(_) | Value::Number(_), _) => Some(value.to_string()),
        (Value::String(text), Form::Displayed) => Some(time(text).unwrap_or_else(|| text.clone())),
        (Value::String(text), _) => Some(text.clone()),
        (Value::Array(_), Form::Bytes) => {
            Vec::<u8>::deserialize(value).ok().map(|bytes| BASE64_STANDARD.encode(bytes))
        }
        (Value::Array(_), _) => None,
        (Value::Object(members), _) => {
            let date = DateTimeOffset::deserialize(value).ok().filter(|_| members.len() == 2);
            date.map(with_offset)
        }
    };
    let kind = if value.is_array() { "a list" } else { "an object" };
    text.map(Some).ok_or_else(|| {
        format!(
            "the parameter `{}` is {kind}, which a URL cannot hold; send it in the body of a POST, or as a string that the service parses",
            name.escape_debug()
        )
    })
}

/// The URL's spelling of a date or a span, if `text` is the JSON's spelling of one.
fn time(text: &str) -> Option<String> {
    if let Ok(date) = text.parse::<DateTime>() {
        let local = date.local_offset_minutes().and_then(|it| DateTimeOffset::new(date, it).ok());
        return Some(local.map_or_else(|| calendar(date.unix_millis()) + "Z", with_offset));
    }
    text.parse::<TimeSpan>().ok().filter(|span| span.to_string() == text).map(clock)
}

/// As in `2020-01-02T03:04:05+05:30`.
fn with_offset(date: DateTimeOffset) -> String {
    let minutes = date.offset_minutes();
    let local = calendar(date.utc().unix_millis() + i64::from(minutes) * 60_000);
    let sign = if minutes < 0 { '-' } else { '+' };
    format!("{local}{sign}{:02}:{:02}", minutes.abs() / 60, minutes.abs() % 60)
}

/// As in `2020-01-02T03:04:05.678`, for an instant in .NET's years 1 to 9999.
fn calendar(unix_millis: i64) -> String {
    const DAY: i64 = 86_400_000;
    let millis = unix_millis - DateTime::MIN.unix_millis();
    let days_before =
        |year: i64| (year - 1) * 365 + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    let mut year = millis / DAY / 366 + 1;
    while days_before(year + 1) <= millis / DAY {
        year += 1;
    }
    let february = days_before(year + 1) - days_before(year) - 337;
    let (mut month, mut day) = (1, millis / DAY - days_before(year) + 1);
    for len in [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day <= len {
            break;
        }
        (month, day) = (month + 1, day - len);
    }
    let time = time_of_day((millis % DAY * 10_000).unsigned_abs());
    format!("{year:04}-{month:02}-{day:02}T{time}")
}

/// As in `1.02:03:04.005`. .NET Framework reads `P1DT2H3M4.005S` too, but Mono reads only this.
fn clock(span: TimeSpan) -> String {
    const DAY: u64 = 864_000_000_000;
    let (sign, ticks) = (if span.ticks() < 0 { "-" } else { "" }, span.ticks().unsigned_abs());
    match ticks / DAY {
        0 => format!("{sign}{}", time_of_day(ticks)),
        days => format!("{sign}{days}.{}", time_of_day(ticks % DAY)),
    }
}

/// As in `02:03:04.005`, from ticks of 100 ns.
fn time_of_day(ticks: u64) -> String {
    let (seconds, fraction) = (ticks / 10_000_000, format!(".{:07}", ticks % 10_000_000));
    let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
    format!("{:02}:{:02}:{:02}{fraction}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}
