//! Calling a filter from a reloaded tag that the program was not built with. Its values have no
//! types then, so only parameters that can be made from text will do.

use std::str::FromStr;

use mustache_core::typed::{LookedUp, View};
use mustache_core::value::Found;
use mustache_filters::FilterTag;
use mustache_filters::user::parameter::{
    Fills, Optional, Parsed, ParsedRef, Read, Required, Text, Wraps,
};

/// A parameter that a rule for text fills, by the `Way` of that rule.
pub trait TakesText<Way> {
    /// Whether a tag may leave it out.
    const IS_OPTIONAL: bool = false;
}

impl TakesText<Required<Text>> for &str {}
impl<T: FromStr> TakesText<Required<Parsed>> for T {}
impl<T: FromStr> TakesText<Required<ParsedRef>> for &T {}

impl<T: TakesText<Required<Rule>>, Rule> TakesText<Optional<Rule>> for Option<T> {
    const IS_OPTIONAL: bool = true;
}

/// One of the user's functions.
pub struct Function<'f, F>(pub &'f F);

/// The method for a function whose parameters can all be made from text.
pub trait ByText<'t, Storage, R, Types> {
    /// Calls it, unless a value is absent.
    ///
    /// # Errors
    /// The values are too many or too few, or one does not fit.
    fn mustache_call(
        self,
        values: &'t [Found<'t>],
        storage: &'t mut Option<Storage>,
        tag: FilterTag<'t>,
    ) -> Read<R>;
}

/// `mustache_call` for any other function, which method lookup tries second.
pub trait NeedsTypes {
    /// Fails.
    ///
    /// # Errors
    /// Always.
    fn mustache_call(&self, _: &[Found<'_>], _: &mut Option<()>, tag: FilterTag<'_>) -> Read<()> {
        Err(tag.fault("the filter takes typed values"))
    }
}

impl<F> NeedsTypes for Function<'_, F> {}

macro_rules! arities {
    ($($count:literal: $($parameter:ident $way:ident $rule:ident $inner:ident $index:tt),*;)*) => {$(
        impl<'t, F: Fn($($parameter),*) -> R, R, $($parameter, $way, $rule, $inner),*>
            ByText<'t, ($(Option<$rule::Storage>,)*), R, ($($parameter, $way, $rule, $inner),*)> for Function<'_, F>
        where $(
            $parameter: TakesText<$way>,
            $way: Wraps<$rule, $inner, $parameter>,
            $rule: Fills<'t, $inner, Found<'t>, LookedUp, Read = $inner>,
        )* {
            fn mustache_call(
                self,
                values: &'t [Found<'t>],
                storage: &'t mut Option<($(Option<$rule::Storage>,)*)>,
                tag: FilterTag<'t>,
            ) -> Read<R> {
                if values.len() > $count $(|| ($index >= values.len() && !$parameter::IS_OPTIONAL))* {
                    return Err(tag.fault(format_args!("the number of arguments must be {}", $count - 1)));
                }
                let storage = storage.get_or_insert_default();
                let values = ($({
                    let value = View::new(values.get($index));
                    let read = tag.try_read::<_, _, _, $way, $rule, _, ()>(value, &mut storage.$index)?;
                    $way::finish(read, $rule::null)
                },)*);
                Ok((|| Some(self.0($(values.$index?),*)))())
            }
        }
    )*};
}

arities! {
    1: A WA RA IA 0;
    2: A WA RA IA 0, B WB RB IB 1;
    3: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2;
    4: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2, D WD RD ID 3;
    5: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2, D WD RD ID 3, E WE RE IE 4;
    6: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2, D WD RD ID 3, E WE RE IE 4, G WG RG IG 5;
    7: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2, D WD RD ID 3, E WE RE IE 4, G WG RG IG 5, H WH RH IH 6;
    8: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2, D WD RD ID 3, E WE RE IE 4, G WG RG IG 5, H WH RH IH 6, J WJ RJ IJ 7;
    9: A WA RA IA 0, B WB RB IB 1, C WC RC IC 2, D WD RD ID 3, E WE RE IE 4, G WG RG IG 5, H WH RH IH 6, J WJ RJ IJ 7, K WK RK IK 8;
}
