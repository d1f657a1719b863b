//! Conversions between `usize` and `f64` for drawing.
//!
//! They can lose precision. That is harmless here, because an error only moves a point of a picture slightly.

#[expect(clippy::cast_precision_loss)]
pub(crate) fn to_f64(count: usize) -> f64 {
    count as f64
}

/// Rounds to the nearest whole number. A negative number gives 0.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss)]
pub(crate) fn rounded(number: f64) -> usize {
    (number + 0.5) as usize
}

/// Splits the range from 0 to `highest` into equal parts, and returns the index of the part that contains `value`. The
/// argument `levels` is the number of parts.
pub(crate) fn bucket(value: f64, highest: f64, levels: usize) -> usize {
    if highest > 0.0 { rounded(value / highest * to_f64(levels) - 0.5).min(levels - 1) } else { 0 }
}
