//! The two laws of hierarchies: a subclass is its flat struct, and order changes nothing.

mod cost;
mod edges;
mod laws;
