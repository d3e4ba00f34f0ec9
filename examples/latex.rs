//! A LaTeX document, with Set Delimiters and an escaper of its own: `cargo run --example latex`.

use std::{fmt, io};

use mustache_runtime::{Context, Escaper, Template};

struct Latex;

impl Escaper for Latex {
    fn escape(text: &str, out: &mut dyn fmt::Write) -> fmt::Result {
        text.chars().try_for_each(|character| match character {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => write!(out, "\\{character}"),
            '\\' => out.write_str(r"\textbackslash{}"),
            '~' => out.write_str(r"\textasciitilde{}"),
            '^' => out.write_str(r"\textasciicircum{}"),
            _ => out.write_char(character),
        })
    }
}

#[derive(Template)]
#[template(path = "invoice.tex", dir = "examples/templates", escape = Latex)]
#[template(methods(total -> u32))]
struct Invoice<'a> {
    customer: &'a str,
    lines: &'a [Line<'a>],
}

impl Invoice<'_> {
    fn total(&self) -> u32 {
        self.lines.iter().map(|line| line.price).sum()
    }
}

#[derive(Context)]
struct Line<'a> {
    item: &'a str,
    price: u32,
}

fn main() -> io::Result<()> {
    let lines =
        [Line { item: "Kettle #2", price: 24 }, Line { item: "Tea, 100% organic", price: 9 }];
    Invoice { customer: "Pots & Pans", lines: &lines }.write_to(io::stdout())
}
