//! Running a built-in filter, by the code that a compiled tag calls.

use mustache_compiler::__private::Builtin;
use mustache_core::typed::{Erased, View};
use mustache_core::value::Value;
use mustache_filters::{BuiltinFilter, Call, builtin};
use mustache_output::Output;

/// What is done with a result, while that lives.
type Then<'t> = &'t dyn for<'o> Fn(Output<'o>, Value<'_>) -> Output<'o>;

pub(super) fn run<'o>(
    builtin: Builtin,
    call: Call<'_>,
    out: Output<'o>,
    then: Then<'_>,
) -> Output<'o> {
    let apply = match builtin {
        Builtin::And => apply::<builtin::And>,
        Builtin::Concat => apply::<builtin::Concat>,
        Builtin::Contains => apply::<builtin::Contains>,
        Builtin::Default => apply::<builtin::Default>,
        Builtin::Encoded => apply::<builtin::Encoded>,
        Builtin::Eq => apply::<builtin::Eq>,
        Builtin::Fixed => apply::<builtin::Fixed>,
        Builtin::Ge => apply::<builtin::Ge>,
        Builtin::Get => apply::<builtin::Get>,
        Builtin::Grouped => apply::<builtin::Grouped>,
        Builtin::Gt => apply::<builtin::Gt>,
        Builtin::Indent => apply::<builtin::Indent>,
        Builtin::Join => apply::<builtin::Join>,
        Builtin::Json => apply::<builtin::Json>,
        Builtin::Le => apply::<builtin::Le>,
        Builtin::Length => apply::<builtin::Length>,
        Builtin::Lower => apply::<builtin::Lower>,
        Builtin::Lt => apply::<builtin::Lt>,
        Builtin::Minus => apply::<builtin::Minus>,
        Builtin::Ne => apply::<builtin::Ne>,
        Builtin::Not => apply::<builtin::Not>,
        Builtin::Operand => apply::<builtin::Operand>,
        Builtin::Or => apply::<builtin::Or>,
        Builtin::Plus => apply::<builtin::Plus>,
        Builtin::Present => apply::<builtin::Present>,
        Builtin::Receiver => apply::<builtin::Receiver>,
        Builtin::Take => apply::<builtin::Take>,
        Builtin::Truncate => apply::<builtin::Truncate>,
        Builtin::TrustedUrl => apply::<builtin::TrustedUrl>,
        Builtin::Upper => apply::<builtin::Upper>,
        Builtin::Url => apply::<builtin::Url>,
    };
    apply(call, out, then)
}

fn apply<'o, F: BuiltinFilter>(call: Call<'_>, mut out: Output<'o>, then: Then<'_>) -> Output<'o> {
    let (input, storage) = (View::<_, Erased>::new(Some(&call.input)), &mut None);
    let result = F::apply(input, call.argument, call.tag, storage, &mut out).value();
    then(out, result)
}
