//! What the modules of types share.

use fastrand::Rng;

/// Text of up to `most` words, now and then with another script or a character to escape.
pub fn words(rng: &mut Rng, most: usize) -> String {
    const WORDS: [&str; 16] = [
        "the", "red", "pencil", "order", "shipped", "on", "Monday", "with", "twelve", "others",
        "from", "shop", "größer", "名前", "c/o", "R&D",
    ];
    (0..rng.usize(1..=most)).map(|_| WORDS[rng.usize(..WORDS.len())]).collect::<Vec<_>>().join(" ")
}

/// Declares structs whose members may be missing, as nulls and empty lists are from plain XML.
macro_rules! model {
    ($($visibility:vis struct $name:ident { $($field:ident: $type:ty),* $(,)? })*) => {$(
        #[derive(Serialize, Deserialize, Default, PartialEq)]
        #[allow(non_snake_case, clippy::struct_field_names)]
        $visibility struct $name {
            $(#[serde(default)] $field: $type),*
        }
    )*};
}
pub(crate) use model;
