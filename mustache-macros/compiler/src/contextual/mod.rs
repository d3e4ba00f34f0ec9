//! The stage of `escape = "contextual"`, between link and generate: it picks each tag's escaper.
//!
//! A `page` is a browser's reading of the text so far, as a small state. Sections make several such
//! states possible at one point, and `flow` finds them all in the program's `graph`. Each state has
//! a `verdict` on a value that is put there. Where those of one tag differ, `tracking` has the render
//! choose among them. `apply` writes the result into the program. `minify` uses the same states to tell
//! which white space shows.

mod apply;
mod attribute;
mod characters;
mod element;
mod flow;
mod graph;
mod htmx;
mod language;
mod minify;
mod name;
mod page;
mod reference;
mod refresh;
mod refusal;
mod script;
mod style;
mod tracking;
mod url;
mod verdict;
mod warning;
mod word;

use flow::Flow;
pub(crate) use minify::minify;
use mustache_common::{Lead, Unencoded, Within};
use page::Page;
use tracking::Tracking;

use crate::link::Program;
use crate::plan::Builtin;
use crate::{Error, Escape, Options};

type Place = mustache_common::Place<'static>;

/// Gives each tag of the program the escaper for its place, or adds an error.
pub(crate) fn place_tags(program: &mut Program, options: &Options, errors: &mut Vec<Error>) {
    let start = start(program, options);
    let flow = Flow::follow(program, start.clone());
    let tracking = flow.depends_on_data().then(|| Tracking::find(&flow, start)).flatten();
    let applied = apply::apply(program, &flow, tracking.as_ref(), errors);
    (program.main, program.functions) = (applied.main, applied.functions);
    program.warnings.extend(applied.warnings);
}

/// The states in which a program starts, which for one block are those of its place.
fn start(program: &Program, options: &Options) -> Vec<Page> {
    let empty = vec![if options.escape == Escape::Json { Page::json() } else { Page::default() }];
    match &program.around_block {
        Some(whole) => Flow::follow(whole, empty).at_block,
        None => empty,
    }
}
