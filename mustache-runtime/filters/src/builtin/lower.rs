//! The text in Unicode's lower case.

use alloc::string::String;

use crate::prelude::*;
use crate::text::case::recase;

/// The filter `lower`.
pub struct Lower;

/// How many characters before a `Σ` are kept, to tell whether it ends a word.
const LOOK_BEHIND: usize = 8;

impl Rewrite for Lower {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        match call.input.shown() {
            Value::Text(text) => Ok(recase::<false>(text, to)?),
            _ => write_pieces(call, to),
        }
    }
}

/// The small form of `Σ` depends on the letters around it, which may be in other pieces. So from the
/// first one on, the text is gathered.
fn write_pieces(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
    let (mut before, mut rest) = ([' '; LOOK_BEHIND], String::new());
    let mut pieces = Each(|piece: &str| {
        if !rest.is_empty() || piece.contains('Σ') {
            rest.push_str(piece);
            return Ok(());
        }
        let kept = before;
        let latest = piece.chars().rev().chain(kept);
        before.iter_mut().zip(latest).for_each(|(place, character)| *place = character);
        recase::<false>(piece, to)
    });
    call.tag.write(call.input, &mut pieces)?;
    if !rest.is_empty() {
        let start: String = before.iter().rev().collect();
        let whole = [start.as_str(), &rest].concat().to_lowercase();
        to.write_str(&whole[start.to_lowercase().len()..])?;
    }
    Ok(())
}
