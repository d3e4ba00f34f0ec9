//! Making items of the parts of a very long template.
//!
//! rustc checks a function together with its closures, in time that grows with the square of their
//! number. An item is checked on its own, but has to name the type of its context.

use super::statement::returning_out;
use super::{Generator, Level, Names, Statement};
use crate::link::Step;

/// How many steps make a chapter.
const STEPS: usize = 1500;

const TOP: Level = Level::new(Names::Checked(0));

impl<'a> Generator<'a> {
    /// The statements that render the main template.
    pub(super) fn main(&mut self) -> Vec<Statement> {
        let chapters = chapters(&self.program.main);
        let Some(own_type) = self.around.own_type.as_ref().filter(|_| chapters.len() > 1) else {
            let body = self.body(&self.program.main, TOP);
            return self.with_root(body, true);
        };
        let mut calls = Vec::new();
        for (index, steps) in chapters.into_iter().enumerate() {
            let head = format!(
                "#[inline(never)]\n\
                 fn __chapter{index}<'o>(__this: &{own_type}, mut out: __mustache::Output<'o>) \
                 -> __mustache::Output<'o> {{"
            );
            let body = self.body(steps, TOP);
            calls.push(Statement::around(head, self.with_root(body, false), "}"));
            calls.push(Statement::line(format!("out = __chapter{index}(__this, out);")));
        }
        self.with_root(calls, true)
    }

    fn with_root(&mut self, body: Vec<Statement>, is_outermost: bool) -> Vec<Statement> {
        let root = self.root(is_outermost);
        self.tables().into_iter().chain(root).chain(returning_out(body)).collect()
    }
}

fn chapters(steps: &[Step]) -> Vec<&[Step]> {
    let (mut count, mut is_tracked) = (0, false);
    Step::walk(steps, &mut |step| is_tracked |= matches!(step, Step::Track { .. }));
    let mut follows_track = false;
    let ends_chapter = |step: &Step| {
        Step::walk(std::slice::from_ref(step), &mut |_| count += 1);
        // The state of contextual escaping ends with a chapter. None is needed after a text that
        // has no `Track` before it.
        let is_free = !is_tracked || (matches!(step, Step::Text(_)) && !follows_track);
        follows_track = matches!(step, Step::Track { .. });
        let is_full =
            count >= STEPS && is_free && !matches!(step, Step::Section { has_otherwise: true, .. });
        count = if is_full { 0 } else { count };
        is_full
    };
    steps.split_inclusive(ends_chapter).collect()
}
