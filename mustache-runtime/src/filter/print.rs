//! Printing the result of a tag's last filter, by a quicker way where there is one.

use super::{Applied, Builtin, FilterTag, Input, number, written};
use crate::output::{AfterValue, BeforeValue, DATA, Escape, Output, QUERY, has_wide_line_end};
use crate::typed::Tags;
use crate::value::{Found, Scope, Value};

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
        let out = self.print_directly(out.lead(texts[index]), escape);
        // The call gets copies, so that the quick ways can keep the originals in registers.
        let by_call = |out| {
            let (scope, input) = (&{ *scope }, Input::new(Found::Borrowed(self.input.value())));
            let tag = FilterTag { scope, ..self.tag };
            Applied { input, tag, ..*self }.print_result(out, scope, escape)
        };
        out.unwrap_or_else(by_call).text(texts[index + 2])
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
        let (input, is_raw) = (self.input.value(), matches!(escape, Escape::Raw));
        Ok(match (self.builtin, input, self.argument) {
            (Builtin::Fixed, _, Value::Unsigned(decimals @ 0..=3)) if escape.is_piecewise() => {
                let Some((is_negative, units)) = number::thousandths(input, decimals as usize)
                else {
                    return Err(out);
                };
                out.decimal::<3>(is_negative, units, Some(decimals as usize))
            }
            (Builtin::Plus | Builtin::Minus, ..) if escape.is_piecewise() => {
                let Some(sum) = self.small_sum() else { return Err(out) };
                out.integer(sum < 0, sum.unsigned_abs())
            }
            (Builtin::Url, Value::Text(text), _) if escape.keeps_percent_escapes() => {
                out.escape::<QUERY>(text)
            }
            (Builtin::Json | Builtin::Operand, Value::Text(text), _)
                if is_raw && !has_wide_line_end(text) =>
            {
                out.lead("\"").escape::<DATA>(text).text("\"").reserve()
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
