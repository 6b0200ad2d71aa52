//! Prints what `Value` costs, over serde_json's `Value`.

#![expect(clippy::cast_precision_loss, reason = "the sizes are far below 2^52")]

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json_xml::{Value, from_value};

const NUMBERS: u32 = 5_000_000;

fn main() {
    let keys: Vec<_> = (0..100_000).map(|n| format!("key{n}")).collect();
    macro_rules! fill {
        ($null:expr) => {
            || {
                time($null, |mut object| {
                    for key in &keys {
                        object[key] = 1.into();
                    }
                })
            }
        };
    }
    let ratio = best_ratio(fill!(Value::Null), fill!(serde_json::Value::Null));
    println!("`value[key] = ...` for 100,000 keys: {ratio:.2}");
    compare_from_value("integers", |n| n);
    compare_from_value("floats", |n| f64::from(n) / 8.0);
}

fn compare_from_value<T>(name: &str, number: fn(u32) -> T)
where
    T: DeserializeOwned + Into<Value> + Into<serde_json::Value>,
{
    let numbers = || (0..NUMBERS).map(number);
    let ratio = best_ratio(
        || time(numbers().collect(), |value| from_value::<Vec<T>>(value).unwrap()),
        || time(numbers().collect(), |value| serde_json::from_value::<Vec<T>>(value).unwrap()),
    );
    let value: Value = numbers().collect();
    let heap = allocation_counter::measure(|| drop(Vec::<T>::deserialize(&value).unwrap()));
    let share = heap.bytes_max as f64 / (f64::from(NUMBERS) * size_of::<T>() as f64);
    println!(
        "`from_value` on 5 million {name}: {ratio:.2}; peak heap over the result's: {share:.1}"
    );
}

fn time<I, O>(input: I, job: impl FnOnce(I) -> O) -> f64 {
    let start = Instant::now();
    drop(black_box(job(input)));
    start.elapsed().as_secs_f64()
}

/// The two take turns, and each keeps its best time.
fn best_ratio(ours: impl Fn() -> f64, peer: impl Fn() -> f64) -> f64 {
    let mut best = [f64::MAX; 2];
    for _ in 0..15 {
        best = [best[0].min(ours()), best[1].min(peer())];
    }
    best[0] / best[1]
}
