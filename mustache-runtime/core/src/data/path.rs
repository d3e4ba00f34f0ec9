//! Paths, which are strings.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, sync::Arc};
use core::fmt::Write;
use std::path::{Path, PathBuf};

use super::prelude::*;
use super::text::{Reads, Text};
use crate::value::Stream;

/// The way to read a path. What is not Unicode in it prints as U+FFFD.
pub struct PathText;

impl<T: AsRef<Path>> Reads<T> for PathText {
    fn text(path: &T) -> Value<'_> {
        path.as_ref().to_str().map_or(Value::Stream(Typed::<T, Self>::of(path)), Value::Text)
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
