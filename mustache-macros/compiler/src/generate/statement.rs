//! Generated statements: keeping each function small, and laying them out.

use std::fmt::Write;

/// How many tags each function gets when a body is split.
const FUNCTION_WEIGHT: usize = 48;

/// A line of Rust, or lines around a nested list of statements.
pub(super) struct Statement {
    head: String,
    body: Vec<Statement>,
    tail: &'static str,
    /// How many tags it adds to the function that it is in, once closures are inlined.
    weight: usize,
    /// Whether it calls a recursive partial.
    recurses: bool,
}

impl Statement {
    pub(super) fn line(head: impl Into<String>) -> Self {
        Self::around(head, Vec::new(), "")
    }

    pub(super) fn around(head: impl Into<String>, body: Vec<Self>, tail: &'static str) -> Self {
        let recurses = body.iter().any(|statement| statement.recurses);
        Self { weight: 1 + weight(&body), recurses, head: head.into(), body, tail }
    }

    pub(super) fn recursing(self) -> Self {
        Self { recurses: true, ..self }
    }

    /// Lines that render nothing.
    pub(super) fn setup(head: impl Into<String>) -> Self {
        Self { weight: 0, ..Self::line(head) }
    }

    /// Writes it for rustc alone, which is much quicker than to lay it out.
    pub(super) fn write_compactly(&self, code: &mut String) {
        code.push_str(&self.head);
        self.body.iter().for_each(|statement| statement.write_compactly(code));
        code.push_str(self.tail);
    }

    pub(super) fn write(&self, code: &mut String, depth: usize) {
        let indent = "    ".repeat(depth);
        for line in self.head.lines() {
            _ = writeln!(code, "{indent}{line}");
        }
        self.body.iter().for_each(|statement| statement.write(code, depth + 1));
        if !self.tail.is_empty() {
            _ = writeln!(code, "{indent}{}", self.tail);
        }
    }
}

pub(super) fn returning_out(mut body: Vec<Statement>) -> Vec<Statement> {
    body.push(Statement::setup("out"));
    body
}

fn weight(statements: &[Statement]) -> usize {
    statements.iter().map(|statement| statement.weight).sum()
}

/// Moves runs of statements to functions of their own until what is left is small.
///
/// The time that rustc and LLVM take grows faster than the size of a function. But a closure has
/// its price too, so a body that is only a little too large stays whole.
pub(super) fn split(mut statements: Vec<Statement>) -> Vec<Statement> {
    while weight(&statements) > FUNCTION_WEIGHT * 3 / 2 {
        let mut runs: Vec<Vec<Statement>> = Vec::new();
        for statement in statements {
            match runs.last_mut() {
                Some(run) if weight(run) + statement.weight <= FUNCTION_WEIGHT => {
                    run.push(statement)
                }
                _ => runs.push(vec![statement]),
            }
        }
        statements = runs.into_iter().map(part).collect();
    }
    statements
}

/// Moves the branch of a choice to a function, unless the call would cost more than the branch.
pub(super) fn part_unless_small(statements: Vec<Statement>) -> Vec<Statement> {
    if weight(&statements) <= FUNCTION_WEIGHT / 6 { statements } else { vec![part(statements)] }
}

/// Moves statements to a function of their own.
fn part(statements: Vec<Statement>) -> Statement {
    let head = "out = __mustache::part(out, |mut out| -> _ {";
    Statement { weight: 1, ..Statement::around(head, returning_out(statements), "});") }
}

/// Moves the statements beside a recursive call to closures, which keeps the stack small.
pub(super) fn set_aside(statements: Vec<Statement>) -> Vec<Statement> {
    if !statements.iter().any(|statement| statement.recurses) {
        return statements;
    }
    let (mut all, mut run) = (Vec::new(), Vec::new());
    let aside = |run: Vec<Statement>| {
        let head = "out = __mustache::aside(out, |mut out| -> _ {";
        (!run.is_empty()).then(|| Statement::around(head, returning_out(split(run)), "});"))
    };
    for statement in statements {
        if statement.recurses {
            all.extend(aside(std::mem::take(&mut run)));
            all.push(statement);
        } else {
            run.push(statement);
        }
    }
    all.extend(aside(run));
    all
}
