//! Printing the result of a tag's last filter, by a quicker way where there is one.

use core::mem;

use mustache_core::typed::Tags;
use mustache_core::value::{Found, List, Role, Scope, Value};
use mustache_output::{
    AfterValue, BeforeValue, DATA, Escape, Gathered, Output, QUERY, has_wide_line_end,
};

use super::truncate::{ELLIPSIS, MOST_KEPT, cut};
use super::{Applied, Builtin, FilterTag, number, written};

impl Applied<'_> {
    /// What `print` does with the view of the [`result`](Self::result).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn print<'o, const INLINE: bool>(
        &self,
        out: Output<'o>,
        scope: &Scope<'_>,
        Tags { escape, texts }: Tags<INLINE>,
        index: usize,
    ) -> Output<'o> {
        let escape = scope.escape_or_own(escape);
        let out = match self.print_directly(out.lead(texts[index]), escape) {
            Ok(out) => out,
            // The call gets copies, so that the quick ways can keep the originals in registers.
            Err(out) => {
                let (scope, input) = (&{ *scope }, Found::Borrowed(self.input.value()));
                let tag = FilterTag { scope, ..self.tag };
                Applied { input, tag, ..*self }.print_result(out, scope, escape)
            }
        };
        out.text(texts[index + 2])
    }

    #[inline(never)]
    fn print_result<'o>(
        &self,
        out: BeforeValue<'o>,
        scope: &Scope<'_>,
        escape: Escape<'_>,
    ) -> AfterValue<'o> {
        let mut out = out.relax();
        let result = self.result(&mut out);
        written(&result).print_alone::<false>(out.reserve(), scope, escape)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(
        &self,
        out: BeforeValue<'o>,
        escape: Escape<'_>,
    ) -> Result<AfterValue<'o>, BeforeValue<'o>> {
        let is_raw = matches!(escape, Escape::Raw);
        let input = match self.input.value().role() {
            Role::Transparent(content) => content,
            _ => self.input.value(),
        };
        Ok(match (self.builtin, input, self.argument) {
            (Builtin::Fixed, _, Value::Unsigned(decimals @ 0..=3)) if escape.is_piecewise() => {
                let Some((is_negative, units)) = number::thousandths(input, decimals as usize)
                else {
                    return Err(out);
                };
                out.decimal::<3>(is_negative, units, Some(decimals as usize))
            }
            (Builtin::Plus | Builtin::Minus, ..) if escape.is_piecewise() => {
                let Some(sum) = self.small_sum(input) else { return Err(out) };
                out.integer(sum < 0, sum.unsigned_abs())
            }
            (Builtin::Upper | Builtin::Lower, Value::Text(text), _)
                if text.len() <= Gathered::SHORT && text.is_ascii() =>
            {
                recased(out, text, self.builtin, escape)
            }
            (Builtin::Truncate, Value::Text(text), Value::Unsigned(count))
                if count <= MOST_KEPT.into() && escape.is_piecewise() =>
            {
                truncated(out, text, count as usize, escape)
            }
            (Builtin::Join, Value::List(list), Value::Text(separator)) if escape.is_piecewise() => {
                joined(out, list, separator, escape, self.tag)
            }
            (Builtin::Url, Value::Unsigned(number), _) if escape.is_piecewise() => {
                out.natural(number)
            }
            (Builtin::Url, Value::Text(text), _) if escape.keeps_percent_escapes() => {
                out.escape::<QUERY>(text)
            }
            (Builtin::Json | Builtin::Operand, Value::Text(text), _)
                if is_raw && !has_wide_line_end(text) =>
            {
                out.lead("\"").escape::<DATA>(text).text("\"").reserve()
            }
            (Builtin::Json | Builtin::Operand, Value::Bool(_), _) if is_raw => {
                input.print(out, escape, self.tag.scope)
            }
            (Builtin::Json | Builtin::Operand, Value::Unsigned(number), _) if is_raw => {
                out.natural(number)
            }
            (Builtin::Json | Builtin::Operand, Value::Signed(number), _) if is_raw => {
                out.integer(number < 0, number.unsigned_abs())
            }
            (Builtin::Json | Builtin::Operand, Value::Double(number), _)
                if is_raw && number.is_finite() =>
            {
                out.f64(number)
            }
            _ => return Err(out),
        })
    }
}

/// Prints a list of texts or numbers item by item, and leaves any other to the filter.
#[inline(never)]
fn joined<'o>(
    out: BeforeValue<'o>,
    list: &dyn List,
    separator: &str,
    escape: Escape<'_>,
    tag: FilterTag<'_>,
) -> AfterValue<'o> {
    let filter = || Applied::new(Builtin::Join, Value::List(list), Value::Text(separator), tag);
    let (mut waiting, mut is_first, mut may_be_markup) = (Some(out), true, false);
    list.each(tag.scope, &mut |item, _| {
        let is_plain = matches!(item, Value::Text(_)) || item.is_number();
        may_be_markup = is_first && !is_plain;
        let Some(mut out) = waiting.take_if(|_| !may_be_markup) else { return false };
        if !mem::take(&mut is_first) {
            out = escape.write::<true>(out, separator).reserve();
        }
        let out = match is_plain {
            true => item.print(out, escape, tag.scope),
            false => out.stream(escape, |mut to| filter().read(*item, &mut to)),
        };
        !waiting.insert(out.reserve()).has_failed()
    });
    let out = waiting.expect("a panic in the middle of a list was caught");
    if may_be_markup { filter().print_result(out, tag.scope, escape) } else { out.relax() }
}

/// Prints a short ASCII text in one case.
#[inline(never)]
fn recased<'o>(
    out: BeforeValue<'o>,
    text: &str,
    case: Builtin,
    escape: Escape<'_>,
) -> AfterValue<'o> {
    let mut whole = Gathered::new();
    whole.push(text);
    match case {
        Builtin::Upper => whole.as_mut_str().make_ascii_uppercase(),
        _ => whole.as_mut_str().make_ascii_lowercase(),
    }
    escape.write::<false>(out, whole.as_str())
}

#[inline(never)]
fn truncated<'o>(
    out: BeforeValue<'o>,
    text: &str,
    count: usize,
    escape: Escape<'_>,
) -> AfterValue<'o> {
    match cut(text, count) {
        Some(start) => escape.write::<false>(escape.write::<false>(out, start).reserve(), ELLIPSIS),
        None => escape.write::<false>(out, text),
    }
}
