//! The types of `citm_catalog.json`: small objects of integers, and maps keyed by numbers.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::model::{model, words};

type Names = BTreeMap<String, String>;

model! {
    pub struct Catalog {
        areaNames: Names, audienceSubCategoryNames: Names, blockNames: Names,
        events: BTreeMap<String, Event>, performances: Vec<Performance>, seatCategoryNames: Names,
        subTopicNames: Names, subjectNames: Names, topicNames: Names,
        topicSubTopics: BTreeMap<String, Vec<u32>>, venueNames: Names,
    }

    struct Event {
        description: (), id: u32, logo: Option<String>, name: String, subTopicIds: Vec<u32>,
        subjectCode: (), subtitle: (), topicIds: Vec<u32>,
    }

    struct Performance {
        eventId: u32, id: u32, logo: Option<String>, name: (), prices: Vec<Price>,
        seatCategories: Vec<SeatCategory>, seatMapImage: (), start: u64, venueCode: String,
    }

    struct Price { amount: u32, audienceSubCategoryId: u32, seatCategoryId: u32 }
    struct SeatCategory { areas: Vec<Area>, seatCategoryId: u32 }
    struct Area { areaId: u32, blockIds: Vec<u32> }
}

pub fn generate(rng: &mut Rng) -> Catalog {
    let id = |rng: &mut Rng| rng.u32(1_000_000..1_000_000_000);
    let event = |rng: &mut Rng| Event {
        id: id(rng),
        name: words(rng, 4),
        topicIds: vec![id(rng); 3],
        ..Event::default()
    };
    let category = |rng: &mut Rng| SeatCategory {
        areas: (0..rng.u8(..16)).map(|_| Area { areaId: id(rng), blockIds: Vec::new() }).collect(),
        seatCategoryId: id(rng),
    };
    let performance = |rng: &mut Rng| Performance {
        id: id(rng),
        prices: (0..3).map(|_| Price { amount: rng.u32(..100_000), ..Price::default() }).collect(),
        seatCategories: (0..4).map(|_| category(rng)).collect(),
        venueCode: words(rng, 2),
        ..Performance::default()
    };
    Catalog {
        events: (0..200).map(|_| (id(rng).to_string(), event(rng))).collect(),
        performances: (0..250).map(|_| performance(rng)).collect(),
        ..Catalog::default()
    }
}
