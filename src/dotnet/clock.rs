//! A span as C#'s `ToString` spells it, `1.02:03:04.005`. A URL and an `.asmx` service take that.

use super::TimeSpan;
use super::timespan::{DAY, SECOND};

pub(crate) fn spell(span: TimeSpan) -> String {
    let (sign, ticks) = (if span.ticks() < 0 { "-" } else { "" }, span.ticks().unsigned_abs());
    match ticks / DAY {
        0 => format!("{sign}{}", time_of_day(ticks)),
        days => format!("{sign}{days}.{}", time_of_day(ticks % DAY)),
    }
}

/// As in `02:03:04.005`, from ticks of 100 ns.
pub(super) fn time_of_day(ticks: u64) -> String {
    let (seconds, fraction) = (ticks / SECOND, format!(".{:07}", ticks % SECOND));
    let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
    format!("{:02}:{:02}:{:02}{fraction}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

pub(super) fn parse(text: &str) -> Option<TimeSpan> {
    let (sign, text) = text.strip_prefix('-').map_or(("", text), |rest| ("-", rest));
    let [hours, minutes, seconds] = text.split(':').collect::<Vec<_>>().try_into().ok()?;
    let (days, hours) = hours.split_once('.').unwrap_or(("0", hours));
    let is_plain = text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b':' | b'.'));
    let is_below = |count: &str, limit| count.parse::<u8>().is_ok_and(|count| count < limit);
    let whole_seconds = seconds.split_once('.').map_or(seconds, |(whole, _)| whole);
    // .NET does not carry a count over. It reads `48:00:00` as 48 days, and refuses `00:90:00`.
    let is_clock = is_below(hours, 24)
        && is_below(minutes, 60)
        && (whole_seconds.is_empty() || is_below(whole_seconds, 60));
    (is_plain && is_clock)
        .then(|| format!("{sign}P{days}DT{hours}H{minutes}M{seconds}S").parse().ok())?
}
