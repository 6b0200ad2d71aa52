//! Every job under criterion, for absolute times and for comparing one commit with another.

mod jobs;

use std::time::Duration;

use criterion::{Criterion, Throughput};

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(800))
        .sample_size(20)
        .configure_from_args();
    for dataset in jobs::datasets() {
        let mut group = criterion.benchmark_group(dataset.name);
        for job in &dataset.jobs {
            group.throughput(Throughput::Bytes(job.document.len() as u64));
            group.bench_function(job.name, |bencher| bencher.iter(&job.run));
        }
        group.finish();
    }
    criterion.final_summary();
}
