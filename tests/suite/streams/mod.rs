//! Readers and writers that do I/O, and the iterators over many values.

mod byte_offsets;
mod iterators;
mod pointers;
mod split_reads;
mod writers;
