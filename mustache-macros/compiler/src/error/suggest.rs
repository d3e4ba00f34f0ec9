//! Guessing what a misspelt word should have been.

/// The candidate that `word` is most likely a slip for, if any is close.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // `inStock`, `in-stock` and `in_stock` are the same word in different styles.
    let plain = |text: &str| text.replace(['_', '-'], "").to_lowercase();
    let wanted = plain(word);
    let tolerance = (wanted.chars().count() / 3).max(1);
    candidates
        .into_iter()
        .filter(|candidate| *candidate != word)
        .map(|candidate| (plain(candidate), candidate))
        .filter(|(plain, _)| plain.len().abs_diff(wanted.len()) <= 4 * tolerance)
        .map(|(plain, candidate)| (strsim::osa_distance(&wanted, &plain), candidate))
        .filter(|(distance, _)| *distance <= tolerance && *distance < wanted.chars().count())
        .min()
        .map(|(_, candidate)| candidate)
}
