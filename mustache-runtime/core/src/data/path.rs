//! Paths, which are strings.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, sync::Arc};
use core::fmt::Write;
use std::path::{Path, PathBuf};

use mustache_output::Error;

use crate::typed::category::Plain;
use crate::typed::{BuiltIn, InferKind, Kind, NoNames, Once, Typed};
use crate::value::{Context, Stream, Value};

/// The kind of a path. What is not Unicode in it prints as U+FFFD.
pub struct PathText;

impl<T: AsRef<Path>> Kind<T> for PathText {
    type Category = Plain<T>;
    type Names = NoNames;
    type Section = Once;

    fn value(path: &T) -> Value<'_> {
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
        impl<Parts> InferKind<BuiltIn, PathText, Parts, Parts> for $path {}

        impl Context for $path {
            fn __value(&self) -> Value<'_> {
                PathText::value(self)
            }
        }
    )*};
}

paths!(PathBuf, &Path, Box<Path>, Rc<Path>, Arc<Path>, Cow<'_, Path>);
