//! Compiles and runs the Rust examples in the README and the manual.

#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../README.md",
    architecture: "../docs/architecture.md",
    data: "../docs/data.md",
    errors: "../docs/errors.md",
    language: "../docs/language.md",
    migrating: "../docs/migrating.md",
    options: "../docs/options.md",
    performance: "../docs/performance.md",
}
