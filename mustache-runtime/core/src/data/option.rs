//! `Option`, which is its value or null.

use super::prelude::*;
use crate::typed::category;

/// The kind of an `Option` of a value of the kind `K`.
pub struct OptionKind<K>(PhantomData<K>);

impl<T, At: EntersContainers, K, Before, After> InferKind<At, OptionKind<K>, Before, After>
    for Option<T>
where
    T: InferKind<At::Inside, K, Before, After>,
{
}

impl<T, K: 'static> Wrapper<Option<T>> for OptionKind<K> {
    type Inner = T;
    type FrameMode<M: FrameMode> = M::Optional;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn inner(option: &Option<T>) -> Option<&T> {
        option.as_ref()
    }
}

impl<T, K: Kind<T>> Kind<Option<T>> for OptionKind<K> {
    type Category = category::MayBeAbsent<K::Category>;
    type Names = Delegating<Self, K>;
    type Section = Delegating<Self, K>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(option: &Option<T>) -> Value<'_> {
        optional::<T, K>(option.as_ref())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(option: &Option<T>, to: Printing<'o, '_>) -> AfterValue<'o> {
        match option {
            Some(value) => K::print::<INLINE>(value, to),
            None => to.out.relax(),
        }
    }
}

/// A value that may be absent, and so can be tested whatever its type is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn optional<T, K: Kind<T>>(value: Option<&T>) -> Value<'_> {
    match value {
        Some(value) => K::value(value).with_presence(true),
        None => Value::Null,
    }
}

impl<T: Context> Context for Option<T> {
    #[inline]
    fn __value(&self) -> Value<'_> {
        OptionKind::<Erased>::value(self)
    }
}
