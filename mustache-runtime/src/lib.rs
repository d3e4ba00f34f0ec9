//! Mustache templates, compiled to Rust.
//!
//! A template is parsed while your crate compiles, and becomes code that writes straight into a
//! `String`. A syntax error or an unknown name fails `cargo check`, at its line and column in the
//! template.
//!
//! ```
//! use mustache_runtime::{Context, Template};
//!
//! #[derive(Template)]
//! #[template(source = "{{#products}}<li>{{name}} at {{shop}}</li>{{/products}}")]
//! struct Page<'a> {
//!     shop: &'a str,
//!     products: Vec<Product>,
//! }
//!
//! #[derive(Context)]
//! struct Product {
//!     name: String,
//! }
//!
//! let page = Page { shop: "Pots & Pans", products: vec![Product { name: "Kettle".into() }] };
//! assert_eq!(page.render(), "<li>Kettle at Pots &amp; Pans</li>");
//! ```
//!
//! With `path = "page.mustache"` in place of `source`, the template is `templates/page.mustache`.
//! The [`manual`] has everything else, and its [guide](manual::guide) is the place to start.
//!
//! | to | use |
//! |---|---|
//! | give a type a template | [`derive(Template)`](macro@Template), which lists the options |
//! | let templates read a type | [`derive(Context)`](macro@Context) |
//! | let templates read another crate's type | [`remote!`] |
//! | render without a type | [`mustache!`] or [`try_mustache!`] |
//! | give a partial arguments | the option [`extended`](manual::components) |
//! | escape each value for its place in a page | the option `escape = "contextual"` |
//! | format and compare values, as in `{{price \| fixed 2}}` | the option `filters` |
//! | return a template from a handler | the option [`response`](manual::responses) |
//! | write a lambda | a closure, with [`Section`] and [`fragment!`] if it needs them |
//! | escape for another language | [`Escaper`] |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | `write_to`, `HashMap`, `HashSet`, and choosing AVX2 at run time |
//! | `log` (default) | logs a response that fails and, in a debug build, a URL that looks wrong |
//! | `serde` | `Serde` and `#[template(serde)]`, for any `Serialize` type |
//! | `serde_json` | `serde_json::Value` as data, and `serde` |
//! | `reload` | in a debug build, edits to template files show without a rebuild |

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

#[cfg(all(doc, not(doctest)))]
pub mod manual;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "serde")]
pub use mustache_core::data::Serde;
pub use mustache_core::template::Template;
pub use mustache_core::value::{Context, Fragment, Section};
/// Lets templates read a struct or enum, by implementing [`Context`](trait@Context).
///
/// | on | option of `#[template(…)]` | meaning |
/// |---|---|---|
/// | a type or variant | `rename_all = "camelCase"` | restyles its names, in one of serde's styles |
/// | a type | `like_serde` | its names follow [serde's attributes](manual::json) |
/// | a type | `methods(total -> f64, is_empty)` | makes `&self` methods names too |
/// | a type | `remote = Db`, or a list | the lists of [`remote!`] that the types of its fields are in |
/// | a type | `crate = path` | where this crate is, if renamed |
/// | a field or variant | `rename = "any text"` | its name in templates |
/// | a field or variant | `skip` | hides it |
/// | a field | `flatten` | gives its names to the struct |
/// | a field | `serde` | reads it through `Serialize` |
///
/// `#[mustache(…)]` is the same attribute. An item that has one has its `#[template]` ignored, so it
/// can derive another engine's trait too.
///
/// A field that no template names may have any type. A newtype behaves as its field. Each variant
/// of an enum is a name, and a section on it tests and enters the variant.
///
/// ```
/// use mustache_runtime::{Context, mustache};
///
/// #[derive(Context)]
/// #[template(rename_all = "camelCase", methods(initial -> Option<char>))]
/// struct User {
///     full_name: &'static str,
///     status: Status,
/// }
///
/// impl User {
///     fn initial(&self) -> Option<char> {
///         self.full_name.chars().next()
///     }
/// }
///
/// #[derive(Context)]
/// enum Status {
///     Active,
///     Banned { reason: &'static str },
/// }
///
/// let user = User { full_name: "Guest", status: Status::Banned { reason: "spam" } };
/// assert_eq!(mustache!("{{initial}} {{fullName}}", &user), "G Guest");
/// assert_eq!(mustache!("{{#status.Banned}}{{reason}}{{/status.Banned}}", &user), "spam");
/// ```
pub use mustache_macros::Context;
/// Compiles a template for a struct or enum, and implements [`Template`](trait@Template),
/// [`Context`](trait@Context) and `Display`.
///
/// The derive takes the options of [`derive(Context)`](macro@Context), and these:
///
/// | option of `#[template(…)]` | meaning |
/// |---|---|
/// | `path = "x.mustache"` or `source = "…"` | the template |
/// | `dir = "views"`, or a list | where templates are; without it `templates/`, then the crate root |
/// | `strict = false` | unknown names and missing partials render as nothing, and compile |
/// | `delimiters = "<% %>"` | the starting delimiters |
/// | `escape = "html"`, `"contextual"`, `"json"`, `"xml"`, `"none"` or a type | the escaper; see [`Escaper`] |
/// | `url_schemes = ["sms"]` | more schemes that `"contextual"` allows in a link |
/// | `filters`, `filters(money, date = util::date, text::*)` | allows `{{x \| filter}}`, and adds your own |
/// | `extended` | [arguments for partials, and local names](manual::components), with `filters` and `trim_marks` |
/// | `constants(version = VERSION, most = 20)` | names for constants, statics and constant expressions |
/// | `minify` | leaves out white space that does not show in HTML |
/// | `trim_marks` | `{{~` and `~}}` drop the white space on that side of a tag |
/// | `partials(name = "source", …)` | partials given in place |
/// | `dynamic_partials = ["card", "widgets/*"]` | what `{{>*name}}` may choose from |
/// | `section_tags = [("_i", "i")]` | makes `{{_i}}…{{/i}}` a section |
/// | `block = "rows"` | renders only that block |
/// | `max_depth = 256` | how deep recursive partials may go |
/// | `display = false` | leaves out the derived `Display`, for you to write |
/// | `response = "axum"` | makes the type [a response](manual::responses) of that framework, or of one of five others |
/// | `content_type = "image/svg+xml"` | the type of that response, if the escaper's does not fit |
/// | `print` | prints the generated code during the build |
///
/// Each variant of an enum may have a `path`, a `source` or a `block` of its own.
/// `[package.metadata.mustache]` in `Cargo.toml` gives defaults for a whole crate.
///
/// ```
/// use mustache_runtime::Template;
///
/// #[derive(Template)]
/// #[template(
///     source = "{{<layout}}{{$body}}Hello, {{name}}!{{/body}}{{/layout}}",
///     partials(layout = "<main>{{$body}}{{/body}}</main>")
/// )]
/// struct Greeting<'a> {
///     name: &'a str,
/// }
///
/// assert_eq!(Greeting { name: "world" }.render(), "<main>Hello, world!</main>");
/// ```
///
/// A name that the type does not have is a compile error:
///
/// ```compile_fail,E0277
/// #[derive(mustache_runtime::Template)]
/// #[template(source = "Hello, {{nmae}}!")]
/// struct Greeting {
///     name: String,
/// }
/// ```
pub use mustache_macros::Template;
/// Compiles a template for a lambda to return, as a [`Fragment`].
///
/// The fragment is rendered against the context of the lambda's tag, so its names are looked up at run time.
/// Named values are moved into it, and come before that context.
///
/// ```
/// use mustache_runtime::{Section, fragment, mustache};
///
/// let link = |section: Section<'_>| {
///     fragment!("<a href='{{url}}'>{{{text}}}</a>", text = section.render())
/// };
/// let html = mustache!("{{#link}}Home{{/link}}", link = link, url = "/");
/// assert_eq!(html, "<a href='/'>Home</a>");
/// ```
pub use mustache_macros::fragment;
/// Compiles a template and renders it to a `String`, without a type of its own.
///
/// The template is a string literal, or `template(…)` with the options of
/// [`derive(Template)`](macro@Template). After it come named values, or one context of any type.
/// Values are borrowed.
///
/// ```
/// use mustache_runtime::mustache;
///
/// let name = String::from("world");
/// assert_eq!(mustache!("{{name}}{{the end}}", name = name, "the end" = '!'), "world!");
/// assert_eq!(mustache!("{{#.}}({{.}}){{/.}}", &[1, 2]), "(1)(2)");
/// assert_eq!(mustache!(template(source = "{{a}}{{b}}", strict = false), a = 1), "1");
/// ```
///
/// # Panics
/// Where [`Template::render`](trait@Template#method.render) does. [`try_mustache!`] returns the error instead.
pub use mustache_macros::mustache;
/// Lets templates read types of other crates, which cannot derive [`Context`](trait@Context).
///
/// The first line declares a marker type, which you give to a template as its option `remote`. List each
/// type with the fields, variants and `methods` that templates may use, with the attributes of
/// [`derive(Context)`](macro@Context). rustc checks them against the real type.
///
/// ```
/// use std::{ops::Bound, time::Duration};
///
/// mustache_runtime::remote! {
///     pub Std;
///     #[template(methods(as_secs -> u64))]
///     struct std::time::Duration {}
///     enum std::ops::Bound<T> { Included(T), Excluded(T), Unbounded }
/// }
///
/// let text = mustache_runtime::mustache!(
///     template(source = "{{#limit.Included}}{{as_secs}} s{{/limit.Included}}", remote = Std),
///     limit = Bound::Included(Duration::from_secs(4)),
/// );
/// assert_eq!(text, "4 s");
/// ```
///
/// A variant that is not listed fails the render.
pub use mustache_macros::remote;
/// Does what [`mustache!`] does, but returns a `Result<String, Error>` where that would panic.
///
/// ```
/// use mustache_runtime::{Error, try_mustache};
///
/// let show = |text: &str| try_mustache!("{{count}} left", count = text.parse::<u8>());
/// assert_eq!(show("3")?, "3 left");
/// assert!(matches!(show("three"), Err(Error::Failed(_))));
/// # Ok::<(), Error>(())
/// ```
pub use mustache_macros::try_mustache;
pub use mustache_output::{Error, Escaper};
