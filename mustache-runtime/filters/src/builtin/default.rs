//! The argument, in place of a value that is null or an empty string.

use core::str::FromStr;

use mustache_core::typed::{Twin, UsersType};

use crate::filter::{Written, unchecked};
use crate::prelude::*;
use crate::unwrap::is_blank;

/// The filter `default`.
pub struct Default;

impl BuiltinFilter for Default {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn result<'a>(call: Call<'a>, _: &'a mut Room<'a, Self>) -> Given<'a> {
        Ok(if is_blank(call.input, call.tag.scope)? { call.argument } else { call.input })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print_directly<'o>(call: Call<'_>, out: BeforeValue<'o>, escape: Escape<'_>) -> Printed<'o> {
        match call.input.shown() {
            Value::Text(text) if !text.is_empty() => Ok(escape.write::<true>(out, text)),
            other => other.print_scalar::<true>(out, escape),
        }
    }
}

/// The two values of which `default` gives one.
pub struct Sides<'a, L, KL, R, KR, Storage> {
    input: View<'a, L, KL>,
    argument: View<'a, R, KR>,
    /// The result, without its type.
    result: View<'a, Value<'a>, Written>,
    tag: FilterTag<'a>,
    storage: &'a mut Option<Storage>,
}

impl<'a, L, KL, R, KR, Storage> Sides<'a, L, KL, R, KR, Storage> {
    /// The result for a filter after it that needs a type, which it has if both values have one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn typed<V, Rule: Makes<Self, V>>(
        input: View<'a, L, KL>,
        argument: View<'a, R, KR>,
        result: View<'a, Value<'a>, Written>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Storage>,
        out: &mut Output<'_>,
    ) -> Made<Self, V, Rule, Same> {
        tag.check_result(result.value(), out);
        (Rule::make(Self { input, argument, result, tag, storage }), choice())
    }
}

/// The rule for two values of one type.
pub struct Same;
/// The rule for an input of the user's type, which a text in its place can be parsed as.
pub struct ParsedInput;
/// The rule for another input of the user's type.
pub struct TypedInput;
/// The rule for an argument of the user's type.
pub struct TypedArgument;
/// The rule for any other two.
pub struct Mixed;

in_order!(Same, ParsedInput, TypedInput, TypedArgument, Mixed);

impl<'a, L, KL, R, KR, T, K> Makes<Sides<'a, L, KL, R, KR, ()>, View<'a, T, K>> for Same
where
    KL: Kind<L> + Peel<L, Core = T, CoreKind = K>,
    KR: Peel<R, Core = T>,
    K: UsersType + Kind<T>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(Sides { input, argument, tag, .. }: Sides<'a, L, KL, R, KR, ()>) -> View<'a, T, K> {
        match is_blank(input.value(), tag.scope) {
            Ok(true) => View::new(argument.value.and_then(KR::peel)),
            _ => View::new(input.value.and_then(KL::peel)),
        }
    }
}

impl<'a, L, KL, R, KR> Makes<Sides<'a, L, KL, R, KR, ()>, View<'a, Value<'a>, Erased>> for Mixed {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(sides: Sides<'a, L, KL, R, KR, ()>) -> View<'a, Value<'a>, Erased> {
        unchecked(sides.result)
    }
}

/// The sides for a result that keeps the type `T` of one of them, and that result.
type Unlike<'a, L, KL, R, KR, T, K> = Sides<'a, L, KL, R, KR, Twin<'a, T, K>>;
type Kept<'a, T, K> = View<'a, Twin<'a, T, K>, Erased>;

impl<'a, L, KL: Kind<L>, R, KR, T, K> Unlike<'a, L, KL, R, KR, T, K> {
    /// The result, given the input and the argument as a `T` if they are one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keep(self, [input, argument]: [Option<&'a T>; 2]) -> &'a mut Twin<'a, T, K> {
        let gives_argument = is_blank(self.input.value(), self.tag.scope) == Ok(true);
        let typed = if gives_argument { argument } else { input };
        self.storage.insert(Twin::new(self.result.value(), typed))
    }
}

impl<'a, L, KL, R, KR, T: FromStr, K: UsersType>
    Makes<Unlike<'a, L, KL, R, KR, T, K>, Kept<'a, T, K>> for ParsedInput
where
    KL: Kind<L> + Peel<L, Core = T, CoreKind = K>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(sides: Unlike<'a, L, KL, R, KR, T, K>) -> Kept<'a, T, K> {
        let input = sides.input.value.and_then(KL::peel);
        let twin = sides.keep([input, None]);
        twin.parse = |text| text.parse().ok();
        View::new(Some(twin))
    }
}

impl<'a, L, KL, R, KR, T, K: UsersType> Makes<Unlike<'a, L, KL, R, KR, T, K>, Kept<'a, T, K>>
    for TypedInput
where
    KL: Kind<L> + Peel<L, Core = T, CoreKind = K>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(sides: Unlike<'a, L, KL, R, KR, T, K>) -> Kept<'a, T, K> {
        let input = sides.input.value.and_then(KL::peel);
        View::new(Some(sides.keep([input, None])))
    }
}

impl<'a, L, KL: Kind<L>, R, KR, T, K: UsersType>
    Makes<Unlike<'a, L, KL, R, KR, T, K>, Kept<'a, T, K>> for TypedArgument
where
    KR: Peel<R, Core = T, CoreKind = K>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(sides: Unlike<'a, L, KL, R, KR, T, K>) -> Kept<'a, T, K> {
        let argument = sides.argument.value.and_then(KR::peel);
        View::new(Some(sides.keep([None, argument])))
    }
}
