//! Strings: the standard ones, and any other type with `AsRef<str>`.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};
use core::fmt::Display;

use super::prelude::*;
use crate::typed::Simple;
use crate::value::Record;

/// The kind of a string that is read as `How` says. `Text` is also the strategy of one from another
/// crate.
pub struct Text<How = ByAsRef>(PhantomData<How>);

/// A way to read a `T` as a string.
pub trait Reads<T>: 'static {
    fn text(value: &T) -> Value<'_>;
}

/// By `AsRef<str>`.
pub struct ByAsRef;

impl<T: AsRef<str>> Reads<T> for ByAsRef {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(text: &T) -> Value<'_> {
        Value::Text(text.as_ref())
    }
}

impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for String {}
impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for &str {}
impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for &mut str {}
impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for Box<str> {}
impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for Rc<str> {}
#[cfg(target_has_atomic = "ptr")]
impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for alloc::sync::Arc<str> {}
impl<Parts> InferKind<BuiltIn, Text, Parts, Parts> for Cow<'_, str> {}
impl<T: AsRef<str>, Parts> InferKind<Text, Text, Parts, Parts> for T {}

impl Simple for String {
    type Kind = Text;
}

impl Simple for &str {
    type Kind = Text;
}

impl<T, How: Reads<T>> Kind<T> for Text<How> {
    type Category = Plain<T>;
    type Names = NoNames;
    type Section = Once;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value(text: &T) -> Value<'_> {
        How::text(text)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(text: &T, to: Printing<'o, '_>) -> AfterValue<'o> {
        match How::text(text).shown() {
            Value::Text(text) => to.escape.write::<INLINE>(to.out, text),
            other => other.print_any(to.out, to.escape, to.scope),
        }
    }
}

impl Context for str {
    fn __value(&self) -> Value<'_> {
        Value::Text(self)
    }
}

impl Context for String {
    fn __value(&self) -> Value<'_> {
        Value::Text(self)
    }
}

/// The strategy of a string that has `Display`, and the way to read it. It prints by that, which may
/// well hide what the string holds.
pub struct PrintedText;

impl<T: AsRef<str> + Display, Parts> InferKind<PrintedText, Text<PrintedText>, Parts, Parts> for T {}

impl<T: AsRef<str> + Display> Reads<T> for PrintedText {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(text: &T) -> Value<'_> {
        Value::Record(Typed::<T, Self>::of(text))
    }
}

impl<T: AsRef<str> + Display> Record for Typed<T, PrintedText> {
    fn text(&self) -> Option<Value<'_>> {
        Some(Value::Display(&self.0))
    }

    #[inline]
    fn role(&self) -> Role<'_> {
        Role::Printed(Value::Text(self.0.as_ref()))
    }
}
