//! Choosing an escaper at run time, where the place of a tag depends on the data.
//!
//! In `href="{{#cdn}}/static/{{/cdn}}{{file}}"`, `file` is either a whole URL or the rest of a path.
//! The compiler numbers the states that a browser can be in there, and writes the tag once for each.
//! The render only keeps the number up to date:
//!
//! ```text
//! track(any => 1);
//! if cdn { track(1 => 2); write("/static/") }
//! if is_in([1]) { write_url(file) }
//! if is_in([2]) { write_path(file) }
//! ```

use mustache_common::{Meaning, Move};
use mustache_output::{Error, Output};

use super::Scope;

impl Scope<'_> {
    /// Whether the page is in one of these states.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_in(&self, states: &[u32]) -> bool {
        states.contains(&self.render.state.get())
    }

    /// Makes the first move that applies. If none does, the page is in a state that is not safe.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn track(&self, out: &mut Output<'_>, moves: &[Move<'_>], tag: &str) {
        let (state, mut meaning) = (self.render.state.get(), None);
        let mut applies = |Move { from, name, .. }: &Move<'_>| {
            from.is_none_or(|from| from == state)
                && name.is_none_or(|(element, wanted)| {
                    *meaning.get_or_insert_with(|| Meaning::of(out.last_name(), element)) == wanted
                })
        };
        match moves.iter().find(|it| applies(it)) {
            Some(Move { to, .. }) => self.render.state.set(*to),
            None => lost(out, tag),
        }
    }
}

#[cold]
fn lost(out: &mut Output<'_>, tag: &str) {
    let message = alloc::format!(
        "cannot escape {tag}: with this data, a section that repeats or the name of an attribute \
         puts it where no value is safe"
    );
    out.set_error(Error::Template(message.into()));
}
