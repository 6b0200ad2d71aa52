//! Prints what `Value` costs, over serde_json's `Value`.

#![expect(clippy::cast_precision_loss, reason = "the sizes are far below 2^52")]

#[path = "jobs/timing.rs"]
mod timing;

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
    let ratio = timing::ratio(15, fill!(Value::Null), fill!(serde_json::Value::Null));
    println!("`value[key] = ...` for 100,000 keys: {ratio:.2}");
    compare_from_value("integers", |n| n);
    compare_from_value("floats", |n| f64::from(n) / 8.0);
}

fn compare_from_value<T>(name: &str, number: fn(u32) -> T)
where
    T: DeserializeOwned + Into<Value> + Into<serde_json::Value>,
{
    let numbers = || (0..NUMBERS).map(number);
    let ratio = timing::ratio(
        15,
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
    timing::seconds(|| job(input))
}
