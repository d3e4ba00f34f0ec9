//! Values that behave as what they hold.

use core::marker::PhantomData;

use mustache_output::Output;

use super::{Enter, Entering, Frame, FrameMode, Kind, Renders};

/// A kind whose `T` holds at most one value.
pub trait Wrapper<T>: 'static {
    /// The type of that value.
    type Inner;
    /// How it is reached, if the wrapper is reached by `M`.
    type FrameMode<M: FrameMode>: FrameMode;

    /// The value.
    fn inner(wrapper: &T) -> Option<&Self::Inner>;
}

/// The names and the section of what the [`Wrapper`] `W` holds, which has the kind `K`.
pub struct Delegating<W, K>(PhantomData<(W, K)>);

impl<'a, T: 'a, M: FrameMode, Outer, Table, W, K> Frame<'a, T, M, Outer, Table> for Delegating<W, K>
where
    W: Wrapper<T>,
    K: Kind<W::Inner, Names: Frame<'a, W::Inner, W::FrameMode<M>, Outer, Table>>,
{
    type Names = <K::Names as Frame<'a, W::Inner, W::FrameMode<M>, Outer, Table>>::Names;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame(wrapper: Option<&'a T>, outer: Outer, run_time: Table) -> Self::Names {
        K::Names::frame(wrapper.and_then(W::inner), outer, run_time)
    }
}

impl<T, OwnKind, W: Wrapper<T>, K: Kind<W::Inner>> Enter<T, OwnKind> for Delegating<W, K> {
    type Item = <K::Section as Enter<W::Inner, K>>::Item;
    type How = <K::Section as Enter<W::Inner, K>>::How;
    type Among = <K::Section as Enter<W::Inner, K>>::Among;
    type IsOnce = <K::Section as Enter<W::Inner, K>>::IsOnce;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn section<'o>(
        wrapper: &T,
        at: Entering<'o, '_>,
        body: &impl Renders<Self::Item, Self::How, Self::Among>,
    ) -> Output<'o> {
        match W::inner(wrapper) {
            Some(inner) => K::Section::section(inner, at, body),
            None => at.out,
        }
    }
}
