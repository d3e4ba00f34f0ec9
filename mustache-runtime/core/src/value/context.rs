//! The [`Context`] trait.

use super::Value;

/// Data that a template can read. Implement it with `derive(Context)`.
///
/// The trait is also implemented for strings, numbers, `bool`, paths and ranges, and for options, results,
/// pointers, tuples, lists and string-keyed maps of contexts. A template can use a field of a
/// concrete type without it: any `Display` type prints, and any collection is a list or a map.
///
/// As a bound, it lets generic code render any data. Names inside such a value are then looked up
/// at run time, and one that is missing renders as nothing.
///
/// ```
/// use mustache_runtime::{Context, mustache};
///
/// #[derive(Context)]
/// struct City {
///     name: &'static str,
/// }
///
/// fn heading(data: &impl Context) -> String {
///     mustache!("<h1>{{name}}</h1>", data)
/// }
///
/// assert_eq!(heading(&City { name: "Oslo" }), "<h1>Oslo</h1>");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not data that a template can read",
    note = "add `#[derive(Context)]` to the type, or wrap a `Serialize` type in `Serde`"
)]
pub trait Context {
    #[doc(hidden)]
    fn __value(&self) -> Value<'_>;
}
