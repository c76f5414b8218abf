//! Work on several threads at once.

/// Runs `job` on each item, the first on this thread and the others on one each.
pub(crate) fn in_parallel<T: Send, R: Send>(items: &mut [T], job: impl Fn(usize, &mut T) -> R + Sync) -> Vec<R> {
    let Some((first, others)) = items.split_first_mut() else { return Vec::new() };
    std::thread::scope(|scope| {
        let job = &job;
        let threads: Vec<_> =
            others.iter_mut().zip(1..).map(|(item, index)| scope.spawn(move || job(index, item))).collect();
        let mut results = vec![job(0, first)];
        results
            .extend(threads.into_iter().map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))));
        results
    })
}
