//! Remembering what `Serialize` values were converted to, for the length of a render.

#[cfg(feature = "serde")]
use {
    super::Context,
    alloc::{boxed::Box, rc::Rc, vec::Vec},
    core::cell::{OnceCell, RefCell},
};

use super::{Scope, Value};

/// How many values are remembered. Those that a loop keeps using push out those of its rows.
#[cfg(feature = "serde")]
const CAPACITY: usize = 32;

/// The address of a value and the name of its type.
#[cfg(feature = "serde")]
type Identity = (usize, &'static str);

/// What a value was converted to, unless it has only been seen.
#[cfg(feature = "serde")]
type Conversion = Option<Rc<dyn Context>>;

/// The values that tags have used, the latest last.
#[derive(Default)]
pub(super) struct Memo {
    #[cfg(feature = "serde")]
    entries: OnceCell<Box<Remembered>>,
}

/// They are behind one pointer, since every render pays to set them up and few use them.
#[cfg(feature = "serde")]
type Remembered = RefCell<Vec<(Identity, Conversion)>>;

impl Scope<'_> {
    /// A temporary can take the address of one that is gone, so one that may hold a `Serialize`
    /// value voids what is remembered.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn note_temporary(&self, value: Value<'_>) {
        if let Value::List(_) | Value::Map(_) | Value::Record(_) | Value::Lazy(_) = value {
            let Memo {
                #[cfg(feature = "serde")]
                entries,
            } = &self.render.memo;
            #[cfg(feature = "serde")]
            entries.get().inspect(|entries| entries.borrow_mut().clear());
        }
    }

    /// Has `convert` turn what is remembered of a value, if it was seen at all, into what is to be.
    #[cfg(feature = "serde")]
    pub(crate) fn remember(
        &self,
        identity: Identity,
        convert: &dyn Fn(Option<Conversion>) -> Conversion,
    ) -> Conversion {
        let mut entries = self.render.memo.entries.get_or_init(Box::default).borrow_mut();
        let place = entries.iter().rposition(|(known, _)| *known == identity);
        let conversion = convert(place.map(|place| entries.remove(place).1));
        if entries.len() == CAPACITY {
            entries.remove(0);
        }
        entries.push((identity, conversion.clone()));
        conversion
    }
}
