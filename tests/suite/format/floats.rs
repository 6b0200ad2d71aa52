//! Floats are read correctly rounded, and written in the shortest digits.

use std::fmt::Debug;
use std::str::FromStr;

use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde_json_xml::{from_str, json};

use crate::random;

#[track_caller]
fn assert_read_as_std_reads(text: &str) {
    #[track_caller]
    fn check<F: DeserializeOwned + FromStr<Err: Debug> + Into<f64>>(text: &str) {
        let expected = Some(text.parse::<F>().unwrap().into()).filter(|float| float.is_finite());
        let xml = from_str::<F>(&format!(r#"<root type="number">{text}</root>"#));
        // At the very end of the input, and with room after it.
        let [last, roomy] = ["", ",null,null"].map(|rest| {
            json::Deserializer::from_str(&format!("[{text}{rest}]"))
                .into_items::<F>()
                .next()
                .unwrap()
        });
        for read in [xml, last, roomy] {
            assert_eq!(
                read.ok().map(|float| float.into().to_bits()),
                expected.map(f64::to_bits),
                "{text}"
            );
        }
    }
    check::<f64>(text);
    check::<f32>(text);
}

/// `digits` with a point before the last `scale` of them.
fn decimal(digits: u128, scale: usize) -> String {
    let mut text = format!("{digits:0>width$}", width = scale + 1);
    if scale > 0 {
        text.insert(text.len() - scale, '.');
    }
    text
}

#[test]
fn random_digits_are_rounded_as_the_standard_library_rounds_them() {
    let rng = &mut Rng::with_seed(17);
    for _ in 0..60_000 {
        let digits = decimal(rng.u128(..) >> rng.u32(52..128), rng.usize(..24));
        let sign = random::pick(rng, &["", "-"]);
        let exponent =
            if rng.u8(..8) == 0 { format!("e{}", rng.i32(-340..320)) } else { String::new() };
        assert_read_as_std_reads(&format!("{sign}{digits}{exponent}"));
    }
}

#[test]
fn halfway_cases_and_their_neighbours_round_to_the_right_side() {
    let rng = &mut Rng::with_seed(18);
    for mantissa_bits in [f32::MANTISSA_DIGITS, f64::MANTISSA_DIGITS] {
        for round in 0..4000 {
            // An odd number one bit longer than a mantissa lies halfway between two floats.
            let least = 1_u128 << mantissa_bits;
            let odd = if round % 10 == 0 { 2 * least - 1 } else { rng.u128(least..2 * least) | 1 };
            let (doublings, halvings) =
                if rng.bool() { (rng.u32(..12), 0) } else { (0, rng.u32(..6)) };
            let padding = rng.u32(..3);
            let halfway = (odd << doublings) * 5_u128.pow(halvings) * 10_u128.pow(padding);
            for digits in halfway - 2..=halfway + 2 {
                assert_read_as_std_reads(&decimal(digits, (halvings + padding) as usize));
            }
        }
    }
    for text in [
        "9999999999999999999",
        "0.000000000000000001",
        "2.4703282292062327e-324",
        "1.7976931348623159e308",
        "-0.0",
    ] {
        assert_read_as_std_reads(text);
    }
}

#[test]
fn floats_are_written_in_the_digits_that_ryu_gives() {
    /// The sign, the significant digits, and the power of ten of the first.
    fn digits(text: &str) -> (bool, String, i64) {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let all = mantissa.replace(['-', '.'], "");
        let whole_len = mantissa.trim_start_matches('-').split('.').next().unwrap().len();
        let zeros = all.len() - all.trim_start_matches('0').len();
        let power = exponent.parse::<i64>().unwrap() + i64::try_from(whole_len).unwrap()
            - i64::try_from(zeros).unwrap();
        (text.starts_with('-'), all.trim_matches('0').to_owned(), power)
    }

    let (rng, ryu) = (&mut Rng::with_seed(19), &mut ryu::Buffer::new());
    for _ in 0..50_000 {
        let wide = if rng.bool() { random::float(rng) } else { f64::from(rng.i32(..)) / 1000.0 };
        assert_eq!(digits(&json::to_string(&wide).unwrap()), digits(ryu.format(wide)));
        let narrow =
            Some(f32::from_bits(rng.u32(..))).filter(|float| float.is_finite()).unwrap_or(0.1);
        assert_eq!(digits(&json::to_string(&narrow).unwrap()), digits(ryu.format(narrow)));
    }
}
