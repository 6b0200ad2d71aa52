//! The types of `canada.json`: nearly nothing but floats.

use fastrand::Rng;
use serde::{Deserialize, Serialize};

/// `R` is a ring of points.
#[derive(Serialize, Deserialize, PartialEq)]
pub struct Collection<R = Vec<(f64, f64)>> {
    r#type: String,
    features: Vec<Feature<R>>,
}

#[derive(Serialize, Deserialize, PartialEq)]
struct Feature<R> {
    r#type: String,
    properties: Properties,
    geometry: Geometry<R>,
}

#[derive(Serialize, Deserialize, PartialEq)]
struct Properties {
    name: String,
}

#[derive(Serialize, Deserialize, PartialEq)]
struct Geometry<R> {
    r#type: String,
    coordinates: Vec<R>,
}

/// Plain XML has no array directly in an array, so there each level is a struct.
pub type PlainCollection = Collection<Items<Vec<Items<(f64, f64)>>>>;

#[derive(Serialize, Deserialize)]
pub struct Items<T> {
    item: T,
}

pub fn generate(rng: &mut Rng) -> Collection {
    let outline =
        |rng: &mut Rng| (0..200).map(|_| (rng.f64() * -140.0, rng.f64() * 80.0)).collect();
    let geometry = Geometry {
        r#type: "Polygon".into(),
        coordinates: (0..100).map(|_| outline(rng)).collect(),
    };
    let feature = Feature {
        r#type: "Feature".into(),
        properties: Properties { name: "Coast".into() },
        geometry,
    };
    Collection { r#type: "FeatureCollection".into(), features: vec![feature] }
}
