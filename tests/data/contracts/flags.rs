// This file is generated. Do not edit it, but run this again in the folder of its inputs:
//
//     json-xml types 64-flags.xsd
//
// It needs these crates. serde_json_xml is in no registry, so give the path of its source:
//
//     cargo add serde -F derive
//     cargo add serde_json_xml --path path/to/checkout
//     cargo add bitflags

#[allow(unused_imports)]
pub use self::generated_types::*;

#[rustfmt::skip]
#[allow(dead_code)]
mod generated_types {

pub(super) use serde::{Deserialize, Serialize};

bitflags::bitflags! {
    /// `Wide:#`.
    #[derive(Serialize, Deserialize, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[serde(from = "i64", into = "i64")]
    pub struct Wide: i64 {
        const F0 = 1;
        const F1 = 2;
        const F2 = 4;
        const F3 = 8;
        const F4 = 16;
        const F5 = 32;
        const F6 = 64;
        const F7 = 128;
        const F8 = 256;
        const F9 = 512;
        const F10 = 1024;
        const F11 = 2048;
        const F12 = 4096;
        const F13 = 8192;
        const F14 = 16384;
        const F15 = 32768;
        const F16 = 65536;
        const F17 = 131072;
        const F18 = 262144;
        const F19 = 524288;
        const F20 = 1048576;
        const F21 = 2097152;
        const F22 = 4194304;
        const F23 = 8388608;
        const F24 = 16777216;
        const F25 = 33554432;
        const F26 = 67108864;
        const F27 = 134217728;
        const F28 = 268435456;
        const F29 = 536870912;
        const F30 = 1073741824;
        const F31 = 2147483648;
        const F32 = 4294967296;
        const F33 = 8589934592;
        const F34 = 17179869184;
        const F35 = 34359738368;
        const F36 = 68719476736;
        const F37 = 137438953472;
        const F38 = 274877906944;
        const F39 = 549755813888;
        const F40 = 1099511627776;
        const F41 = 2199023255552;
        const F42 = 4398046511104;
        const F43 = 8796093022208;
        const F44 = 17592186044416;
        const F45 = 35184372088832;
        const F46 = 70368744177664;
        const F47 = 140737488355328;
        const F48 = 281474976710656;
        const F49 = 562949953421312;
        const F50 = 1125899906842624;
        const F51 = 2251799813685248;
        const F52 = 4503599627370496;
        const F53 = 9007199254740992;
        const F54 = 18014398509481984;
        const F55 = 36028797018963968;
        const F56 = 72057594037927936;
        const F57 = 144115188075855872;
        const F58 = 288230376151711744;
        const F59 = 576460752303423488;
        const F60 = 1152921504606846976;
        const F61 = 2305843009213693952;
        const F62 = 4611686018427387904;
        const F63 = -9223372036854775808;
    }
}

impl From<i64> for Wide {
    fn from(number: i64) -> Self {
        Self::from_bits_retain(number)
    }
}

impl From<Wide> for i64 {
    fn from(value: Wide) -> Self {
        value.bits()
    }
}

}
