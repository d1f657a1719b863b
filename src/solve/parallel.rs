//! Runs independent jobs on several threads, or on the current thread if no others are available.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{Builder, available_parallelism, scope};

/// Calls `work` for each index in `0..count`, on at most `max_threads` threads, and returns the results in order.
///
/// The current thread is one of those threads. It does all the work if no other thread can be started.
pub(crate) fn in_parallel<T: Send>(count: usize, max_threads: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    if max_threads.min(count) < 2 {
        return (0..count).map(work).collect();
    }
    let cores = available_parallelism().map_or(1, NonZeroUsize::get);
    // Normally, use one thread for each core. But with 3 jobs on 2 cores, for example, the third job would run alone at
    // the end. So if there is exactly one more job than there are cores, give every job its own thread.
    let threads = if cores > 1 && count == cores + 1 { count } else { cores.min(count) }.min(max_threads);
    let next = AtomicUsize::new(0);
    let next_job = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < count);
    let run_jobs = || std::iter::from_fn(next_job).map(|index| (index, work(index))).collect::<Vec<_>>();
    let mut results = scope(|scope| {
        let helpers: Vec<_> = (1..threads).filter_map(|_| Builder::new().spawn_scoped(scope, run_jobs).ok()).collect();
        let mut results = run_jobs();
        for helper in helpers {
            results.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|result| result.0);
    results.into_iter().map(|result| result.1).collect()
}

#[cfg(test)]
mod tests {
    use super::in_parallel;

    #[test]
    fn the_results_come_in_order_on_any_number_of_threads() {
        for threads in [1, 2, 8] {
            assert_eq!(
                in_parallel(50, threads, |index| index * index),
                (0..50).map(|index| index * index).collect::<Vec<_>>()
            );
        }
    }
}
