//! Paths, which are strings.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, sync::Arc};
use core::{cmp::Ordering, fmt::Write};
use std::path::{Path, PathBuf};

use super::prelude::*;
use super::text::{Reads, Text};
use crate::value::{Record, Stream};

/// The way to read a path. What is not Unicode in it prints as U+FFFD.
pub struct PathText;

impl<T: AsRef<Path>> Reads<T> for PathText {
    fn text(path: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(path))
    }
}

/// A path is its text, but is compared by its components.
impl<T: AsRef<Path>> Record for Typed<T, PathText> {
    fn text(&self) -> Option<Value<'_>> {
        Some(self.0.as_ref().to_str().map_or(Value::Stream(self), Value::Text))
    }

    fn role(&self) -> Role<'_> {
        Role::Transparent(self.text().unwrap_or(Value::Null))
    }

    fn own_order(&self, other: Value<'_>, _: bool) -> Option<Option<Ordering>> {
        let Value::Text(other) = other.shown() else { return None };
        Some(Some(self.0.as_ref().cmp(Path::new(other))))
    }
}

impl<T: AsRef<Path>> Stream for Typed<T, PathText> {
    fn write(&self, to: &mut dyn Write) -> Result<(), Error> {
        write!(to, "{}", self.0.as_ref().display()).map_err(Error::from)
    }
}

macro_rules! paths {
    ($($path:ty),*) => {$(
        impl<Parts> InferKind<BuiltIn, Text<PathText>, Parts, Parts> for $path {}

        impl Context for $path {
            fn __value(&self) -> Value<'_> {
                PathText::text(self)
            }
        }
    )*};
}

paths!(PathBuf, &Path, Box<Path>, Rc<Path>, Arc<Path>, Cow<'_, Path>);
