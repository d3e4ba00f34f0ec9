//! Warning of values that can never suit their filter. The runtime's `doubts` answers the questions.

use crate::error::Report;
use crate::generate::Generator;
use crate::generate::filters::Applying;
use crate::plan::{Input, Literal, Operand};

impl<'a> Generator<'a> {
    /// Warns if a filter that takes a list is given something else.
    pub(in crate::generate) fn check_list(&mut self, applying: &Applying<'a>) -> Option<String> {
        let (input, filter) = (applying.values[0], &applying.filter.name);
        (applying.filter.row.input == Input::List && applying.is_checked()).then(|| {
            let message = format!("`{filter}` takes a list, and `{}` is none", input.name);
            let report = applying
                .filter
                .site
                .locate(Report::new(message))
                .help("the render would fail here: remove the filter");
            self.messages.warn(report, |all| format!("__value0.mustache_if_no_list::<{all}>()"))
        })
    }

    /// Warns if the value with this index is a literal that its parameter cannot be parsed from.
    pub(in crate::generate) fn check_literal(
        &mut self,
        applying: &Applying<'a>,
        index: usize,
    ) -> Option<String> {
        let value = applying.values[index];
        let literal = value.operand.and_then(Operand::literal)?;
        let unfit = unfit_types(literal)?;
        let message = format!(
            "`{}` can never fit its parameter of `{}`, which is a number or a `bool`",
            literal.text(),
            applying.filter.name
        );
        let report = value
            .site
            .locate(Report::new(message))
            .help("the render would fail here: check the order of the arguments");
        Some(self.messages.warn(report, |all| {
            format!("__mustache::doubts::Misfit::<{unfit}, _>::of(__type{index}).mustache_if_unfit::<{all}>()")
        }))
    }
}

/// The primitive types that cannot be parsed from a literal, as a list of the form `(A, (B, ()))`.
pub(in crate::generate) fn unfit_types(literal: &Literal) -> Option<String> {
    let text = Some(literal.text()).filter(|_| *literal != Literal::None)?;
    let is_integer = text.parse::<i128>().is_ok() || text.parse::<u128>().is_ok();
    let integers = [
        ("u8", text.parse::<u8>().is_ok()),
        ("u16", text.parse::<u16>().is_ok()),
        ("u32", text.parse::<u32>().is_ok()),
        ("u64", text.parse::<u64>().is_ok()),
        ("u128", text.parse::<u128>().is_ok()),
        ("usize", text.parse::<u64>().is_ok()),
        ("i8", text.parse::<i8>().is_ok()),
        ("i16", text.parse::<i16>().is_ok()),
        ("i32", text.parse::<i32>().is_ok()),
        ("i64", text.parse::<i64>().is_ok()),
    ];
    let is_float = text.parse::<f64>().is_ok();
    let others = [("f32", is_float), ("f64", is_float), ("bool", text.parse::<bool>().is_ok())];
    let (listed, rest) =
        if is_integer { (&integers[..], "()") } else { (&[][..], "__mustache::doubts::Integers") };
    let unfit = listed.iter().chain(&others).filter(|(_, fits)| !fits);
    Some(unfit.fold(rest.into(), |rest, (ty, _)| format!("(__mustache::primitive::{ty}, {rest})")))
}
