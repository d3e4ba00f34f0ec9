//! The [`Template`] trait.

use alloc::{boxed::Box, rc::Rc, string::String};
use core::fmt::{self, Display};

use mustache_output::{self as output, Error, Escape, Output, SizeHint};

use crate::value::{Context, Markup};

/// A type with a compiled template. Implement it with `derive(Template)`.
///
/// A template also implements `Display`, can be boxed as a `dyn Template`, and can be a value in
/// another template, which does not escape it again if both use the same escaper.
///
/// ```
/// use mustache_runtime::{Template, mustache};
///
/// #[derive(Template)]
/// #[template(source = "<b>{{name}}</b>")]
/// struct Bold<'a> {
///     name: &'a str,
/// }
///
/// let bold: Box<dyn Template> = Box::new(Bold { name: "R&D" });
/// assert_eq!(bold.render(), "<b>R&amp;D</b>");
/// assert_eq!(format!("{bold}!"), "<b>R&amp;D</b>!");
/// assert_eq!(mustache!("<p>{{bold}}</p>", bold = bold), "<p><b>R&amp;D</b></p>");
/// ```
pub trait Template: Context + Display {
    /// Renders into a new string.
    ///
    /// # Panics
    /// With the error's text, where [`try_render`](Template::try_render) fails.
    #[inline]
    #[must_use]
    #[track_caller]
    fn render(&self) -> String {
        self.__size_hint().render(|out| self.__write(out))
    }

    /// Renders into a new string.
    ///
    /// # Errors
    /// A value fails: it is an `Err`, its `Display` or `Serialize` returns one, or it does not fit a filter.
    /// Recursion goes too deep, the data puts a tag where it cannot be escaped, or a reloaded template has
    /// a mistake. [`Error`] has each cause.
    #[inline]
    fn try_render(&self) -> Result<String, Error> {
        self.__size_hint().try_render(|out| self.__write(out))
    }

    /// Appends to a string, without allocating if its capacity is enough.
    ///
    /// # Errors
    /// Where [`try_render`](Template::try_render) fails. The string is then as it was.
    #[inline]
    fn render_into(&self, string: &mut String) -> Result<(), Error> {
        output::append_to(string, |out| self.__write(out))
    }

    /// Streams to a writer through an 8 KB buffer. It does not flush the writer.
    ///
    /// # Errors
    /// The writer's first error, or an [`Error`] wrapped in one of the kind `Other`. Some text
    /// may have been written by then.
    #[cfg(feature = "std")]
    #[inline]
    fn write_to(&self, mut writer: impl std::io::Write) -> std::io::Result<()>
    where
        Self: Sized,
    {
        output::stream_to(&mut writer, &|out| self.__write(out))
    }

    #[doc(hidden)]
    fn __write<'o>(&self, out: Output<'o>) -> Output<'o>;

    #[doc(hidden)]
    fn __size_hint(&self) -> &'static SizeHint;

    #[doc(hidden)]
    fn __escape(&self) -> Escape<'static> {
        Escape::Html
    }
}

impl<T: Template> Markup for T {
    #[inline]
    fn write<'o>(&self, out: Output<'o>) -> Output<'o> {
        self.__write(out)
    }

    #[inline]
    fn escape(&self) -> Escape<'static> {
        self.__escape()
    }
}

macro_rules! template_pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Template + ?Sized> Template for $pointer {
            fn __write<'o>(&self, out: Output<'o>) -> Output<'o> {
                (**self).__write(out)
            }

            fn __size_hint(&self) -> &'static SizeHint {
                (**self).__size_hint()
            }

            fn __escape(&self) -> Escape<'static> {
                (**self).__escape()
            }
        }
    )*};
}

template_pointers!(&T, Box<T>, Rc<T>);
#[cfg(target_has_atomic = "ptr")]
template_pointers!(alloc::sync::Arc<T>);

/// The `Display` of a template.
pub fn format_template(template: &dyn Template, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    formatter.pad(&template.try_render().map_err(|_| fmt::Error)?)
}

/// Whether a template rendered, and the content type and the body of its response.
pub fn respond<T: Template>(
    template: &T,
    content_type: &'static str,
    shows_errors: bool,
) -> (bool, &'static str, String) {
    let error = match template.try_render() {
        Ok(body) => return (true, content_type, body),
        Err(error) => error,
    };
    #[cfg(feature = "log")]
    log::error!(target: "mustache_runtime", "cannot render `{}`: {error}", core::any::type_name::<T>());
    let body =
        if shows_errors { alloc::format!("{error}") } else { "Internal Server Error".into() };
    (false, "text/plain; charset=utf-8", body)
}
