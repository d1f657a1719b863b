//! Between counts and the real numbers of a picture, where a rounding error moves only a dot.

#[expect(clippy::cast_precision_loss)]
pub(crate) fn real(count: usize) -> f64 {
    count as f64
}

/// What is below 0 gives 0.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss)]
pub(crate) fn rounded(number: f64) -> usize {
    (number + 0.5) as usize
}

/// Which of `levels` equal parts of 0 to `highest` a value is in.
#[cfg(feature = "explorer")]
pub(crate) fn level(value: f64, highest: f64, levels: usize) -> usize {
    if highest > 0.0 { rounded(value / highest * real(levels) - 0.5).min(levels - 1) } else { 0 }
}
