//! The one way in which the benchmarks measure time.

use std::hint::black_box;
use std::time::Instant;

/// Each job's best time in so many rounds. The jobs take turns, so that a noisy moment hits none alone.
///
/// A job gives its own time, from [`seconds`], so it can leave its preparation out.
pub fn best_times<J>(rounds: usize, jobs: &[J], time: impl Fn(&J) -> f64) -> Vec<f64> {
    let mut best = vec![f64::MAX; jobs.len()];
    for _ in 0..rounds {
        for (best, job) in best.iter_mut().zip(jobs) {
            *best = best.min(time(job));
        }
    }
    best
}

/// The best time of the first job, over that of the second.
pub fn ratio(rounds: usize, ours: impl Fn() -> f64, peer: impl Fn() -> f64) -> f64 {
    let best = best_times::<&dyn Fn() -> f64>(rounds, &[&ours, &peer], |job| job());
    best[0] / best[1]
}

/// The time that `work` takes, and then dropping its result.
pub fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    drop(black_box(work()));
    start.elapsed().as_secs_f64()
}
