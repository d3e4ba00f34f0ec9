//! The option `minify`: leaving out the white space that a browser does not show.

use std::collections::HashMap;

use super::characters::is_blank;
use super::flow::Flow;
use super::graph::Action;
use super::verdict::Notices;
use crate::Options;
use crate::link::{Program, Step};

/// For each text, by its address: whether white space may be folded at each character, and at its end.
type Folding = HashMap<*const u8, Vec<bool>>;

pub(crate) fn minify(program: &mut Program, options: &Options) {
    let folding = folding(program, options);
    // The template may be printed inside another, where its first blank can show.
    let is_hidden = matches!(program.main.first(), Some(Step::Text(text)) if starts_block(text));
    shorten(&mut program.main, &folding, &mut if is_hidden { Line::End } else { Line::Middle });
    for function in &mut program.functions {
        shorten(function, &folding, &mut Line::Middle);
    }
}

/// Whether a text starts with an element that has a line of its own, before which no blank shows.
fn starts_block(text: &str) -> bool {
    const BLOCKS: &str = "!doctype html head body main header footer nav section article aside div p \
        h1 h2 h3 h4 h5 h6 ul ol dl table tr td form pre blockquote ?xml";
    let tag = text.trim_start_matches(is_blank).strip_prefix('<');
    let name = tag.and_then(|tag| tag.split_once(|it| is_blank(it) || it == '>'));
    name.is_some_and(|(name, _)| BLOCKS.split(' ').any(|block| block.eq_ignore_ascii_case(name)))
}

/// White space is only folded where it may be on every path.
fn folding(program: &Program, options: &Options) -> Folding {
    let (flow, mut folding) =
        (Flow::follow(program, super::start(program, options)), Folding::new());
    for &node in &flow.graph.steps {
        let Action::Text(text) = flow.graph.nodes[node].action else { continue };
        let folds = folding.entry(text.as_ptr()).or_insert_with(|| vec![true; text.len() + 1]);
        for seen in flow.seen(node) {
            let mut page = seen.page.clone();
            for (index, character) in text.char_indices() {
                folds[index] &= page.folds_blanks();
                page.step(character, &mut Notices::new());
            }
            folds[text.len()] &= page.folds_blanks();
        }
    }
    folding
}

/// What is certain to have been written last, the least certain first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Line {
    Middle,
    End,
}

fn shorten(steps: &mut Vec<Step>, folding: &Folding, line: &mut Line) {
    let folds = |step: Option<&Step>, is_at_end: bool| match step {
        Some(Step::Text(text)) => {
            Some(folding.get(&text.as_ptr())?[if is_at_end { text.len() } else { 0 }])
        }
        _ => None,
    };
    // The indentation of a recursive partial goes too, unless it shows.
    let is_kept = |index: usize| {
        let before = index.checked_sub(1).and_then(|index| folds(steps.get(index), true));
        !matches!(steps[index], Step::Indent)
            || before.or(folds(steps.get(index + 1), false)) != Some(true)
    };
    let mut kept = (0..steps.len()).map(is_kept).collect::<Vec<_>>().into_iter();
    steps.retain(|_| kept.next() == Some(true));
    for step in steps.iter_mut() {
        let before = *line;
        match step {
            Step::Text(text) => {
                // The text stays where it is, so that no other can get its address.
                let short = folding.get(&text.as_ptr()).map(|folds| shortened(text, folds, line));
                short.into_iter().for_each(|short| text.replace_range(.., &short));
            }
            Step::Section { body, .. } | Step::Inverted { body, .. } | Step::Otherwise { body } => {
                // A body that repeats also follows itself.
                let ends_line = matches!(body.last(), Some(Step::Text(text)) if text.trim_end_matches([' ', '\t']).ends_with('\n'));
                let mut inside = if ends_line { before } else { Line::Middle };
                shorten(body, folding, &mut inside);
                *line = before.min(inside);
            }
            Step::Choose { options, .. } => {
                options.iter_mut().for_each(|(_, body)| shorten(body, folding, &mut { before }));
                *line = Line::Middle;
            }
            Step::Let { body, .. } => shorten(body, folding, line),
            Step::Block | Step::Indent => {}
            _ => *line = Line::Middle,
        }
    }
    steps.retain(|step| !matches!(step, Step::Text(text) if text.is_empty()));
}

fn shortened(text: &str, folds: &[bool], line: &mut Line) -> String {
    let (mut short, mut has_blank) = (String::new(), false);
    for (index, character) in text.char_indices() {
        match character {
            _ if !is_blank(character) || !folds[index] => {
                short.extend(std::mem::take(&mut has_blank).then_some(' '));
                short.push(character);
                *line = Line::Middle;
            }
            '\n' | '\r' => {
                short.extend((*line != Line::End).then_some('\n'));
                (*line, has_blank) = (Line::End, false);
            }
            _ => has_blank = *line == Line::Middle,
        }
    }
    short.extend(has_blank.then_some(' '));
    short
}
