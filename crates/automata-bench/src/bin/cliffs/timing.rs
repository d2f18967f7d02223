use std::time::Instant;

/// The least milliseconds of several runs, with the result. A very quick one gets many, and a slow one is not repeated.
pub(crate) fn timed<T>(work: impl Fn() -> T) -> (f64, T) {
    let (mut least, begun) = (f64::INFINITY, Instant::now());
    let mut runs = 0;
    loop {
        let start = Instant::now();
        let result = work();
        least = least.min(start.elapsed().as_secs_f64() * 1000.0);
        runs += 1;
        let patience = if runs < 5 { 300 } else { 15 };
        if begun.elapsed().as_millis() >= patience {
            return (least, result);
        }
    }
}
