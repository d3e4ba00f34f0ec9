//! The text with blanks before each line but the first. A template stays markup.

use mustache_common::MOST_BLANKS;
use mustache_output::pipe;

use crate::prelude::*;

/// The filter `indent`.
pub struct Indent;

impl Rewrite for Indent {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error> {
        call.tag.write(call.input, &mut indenting(call.count(MOST_BLANKS)?, to))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        if !Self::has_markup(call, escape) {
            return Err(out);
        }
        let print = |to: &mut Batch<'_>| {
            let lines = &mut indenting(call.count(MOST_BLANKS)?, to);
            pipe(lines, |out| call.input.print(out.reserve(), escape, call.tag.scope).relax())
        };
        Ok(out.stream(Escape::Raw, |to| Batch::run(to, print)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_markup(call: Call<'_>, escape: Escape<'_>) -> bool {
        call.input.has_markup(escape)
    }
}

fn indenting(width: usize, to: &mut Batch<'_>) -> impl Write {
    let mut starts_line = false;
    Each(move |piece: &str| {
        piece.split_inclusive('\n').try_for_each(|line| {
            if core::mem::replace(&mut starts_line, line.ends_with('\n')) {
                (0..width).try_for_each(|_| to.ascii([b' ']))?;
            }
            to.write_str(line)
        })
    })
}
