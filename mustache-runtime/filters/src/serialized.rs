//! Giving `json` a struct by its `Serialize`, where only the tag can tell that it has that.
//!
//! The derive of `Paged<T>` cannot know whether `T` is `Serialize`, but a tag has a `Paged<Product>`.

use crate::prelude::*;

/// The method for such a struct, or a list or an option of them.
pub trait ViaSerde<Written> {
    /// The value as serde data.
    fn mustache_for_json(self, tag: FilterTag<'_>, out: &mut Output<'_>) -> Written;
}

#[cfg(feature = "serde")]
mod with_serde {
    use mustache_core::data::{HasGenerics, HidesNothing, SerdeField, Serialized, serde_field};
    use mustache_core::typed::category::{Category, Fault};

    use super::ViaSerde;
    use crate::members::check_hidden;
    use crate::prelude::*;

    impl<'a, T, K, Parts, Struct> ViaSerde<View<'a, SerdeField<T>, Serialized>>
        for View<'a, T, K, Parts>
    where
        T: serde::Serialize,
        K: Kind<T, Category: Category<NeedsSerde = Fault<Struct>>>,
        Struct: HasGenerics<()> + HidesNothing,
    {
        fn mustache_for_json(
            self,
            tag: FilterTag<'_>,
            out: &mut Output<'_>,
        ) -> View<'a, SerdeField<T>, Serialized> {
            View::new(
                out.check(
                    check_hidden(self.value(), tag).map(|()| self.value.map(serde_field)),
                    None,
                ),
            )
        }
    }
}

/// `mustache_for_json` for any other value, which method lookup tries second.
pub trait AsItIs: Copy {
    /// The value as it is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mustache_for_json(&self, _: FilterTag<'_>, _: &mut Output<'_>) -> Self {
        *self
    }
}

impl<T, K, Parts> AsItIs for View<'_, T, K, Parts> {}
