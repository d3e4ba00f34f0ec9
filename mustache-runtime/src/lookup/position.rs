//! The names that describe an item's place in its list.

use super::{Key, key};
use crate::value::Dyn;

/// Where an item is in its list.
#[derive(Clone, Copy)]
pub struct Position {
    pub(crate) index: usize,
    pub(crate) length: usize,
}

/// The key of a name that a [`Position`] answers to.
pub trait PositionKey {
    type Value;

    fn value(position: Position) -> Self::Value;
}

macro_rules! position_names {
    ($($name:literal: $type:ty as $erase:path = |$at:ident| $value:expr;)*) => {
        $(impl PositionKey for Key<{ key($name) }> {
            type Value = $type;

            #[inline(always)]
            fn value($at: Position) -> $type {
                $value
            }
        })*

        impl Position {
            #[inline]
            pub(super) fn lookup(self, name: &str) -> Option<Dyn<'static>> {
                match name {
                    $($name => Some($erase(Key::<{ key($name) }>::value(self))),)*
                    _ => None,
                }
            }
        }
    };
}

position_names! {
    "-first": bool as Dyn::flag = |at| at.index == 0;
    "@first": bool as Dyn::flag = |at| at.index == 0;
    "-last": bool as Dyn::flag = |at| at.index + 1 == at.length;
    "@last": bool as Dyn::flag = |at| at.index + 1 == at.length;
    "-index": usize as Dyn::Count = |at| at.index + 1;
    "@index": usize as Dyn::Count = |at| at.index;
}
