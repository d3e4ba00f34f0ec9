//! The filters that make a new text.
//!
//! A short result is made at once, on the stack, and the next filter gets it as a string. A longer
//! one is made again when it is written, in pieces. Both come from one [`Rewrite::write`].

pub(crate) mod case;
pub(crate) mod cut;

use mustache_core::value::Stream;

use crate::prelude::*;

/// A filter that gives a text, or nothing for null.
pub trait Rewrite {
    /// Writes the text.
    fn write(call: Call<'_>, to: &mut Batch<'_>) -> Result<(), Error>;

    /// Whether it gives null, and so no text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gives_null(call: Call<'_>) -> bool {
        is_null(call.input, call.tag.scope)
    }

    /// Whether the text is worth trying on the stack. It must then be cheap to write again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn may_be_short(call: Call<'_>) -> bool {
        matches!(call.input.shown(), Value::Text(text) if text.len() <= Batch::SIZE)
    }

    /// See [`BuiltinFilter::print_directly`]. One that [`has_markup`](Self::has_markup) must have a way.
    fn print_directly<'o>(_: Call<'_>, out: BeforeValue<'o>, _: Escape<'_>) -> Printed<'o> {
        Err(out)
    }

    /// Whether the text has a template in it that `escape` must leave as it is.
    fn has_markup(_: Call<'_>, _: Escape<'_>) -> bool {
        false
    }
}

impl<F: Rewrite> BuiltinFilter for F {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a> {
        if F::gives_null(call) {
            return Ok(Value::Null);
        }
        if F::may_be_short(call) {
            let text = room.text.insert(Batch::default());
            if F::write(call, text).is_ok() {
                return Ok(Value::Text(text.as_str()));
            }
        }
        Ok(Value::Stream(Deferred::new(call, &mut room.deferred)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        <F as Rewrite>::print_directly(call, out, escape)
    }
}

impl<F: Rewrite> Stream for Deferred<'_, F> {
    fn write(&self, to: &mut dyn Write) -> Result<(), Error> {
        Batch::run(to, |to| F::write(self.call(), to))
    }

    fn has_markup(&self, escape: Escape<'_>) -> bool {
        F::has_markup(self.call(), escape)
    }

    fn print<'o>(&self, out: Output<'o>, escape: Escape<'_>) -> Output<'o> {
        let call = self.call();
        past_all_wrappers(call.input, call.tag.scope, |input| {
            <F as Rewrite>::print_directly(Call { input, ..call }, out.reserve(), escape)
        })
        .unwrap_or_else(|out| out.stream(escape, |to| self.write(to)))
        .relax()
    }
}
