//! Compiles and runs the Rust examples in the README and the manual.
//!
//! Those of the guide are whole programs, which `tests/servers` builds step by step.

#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../README.md",
    architecture: "architecture.md",
    data: "data.md",
    editors: "editors.md",
    errors: "errors.md",
    escaping: "escaping.md",
    filters: "filters.md",
    language: "language.md",
    migrating: "migrating.md",
    options: "options.md",
    performance: "performance.md",
    recipes: "recipes.md",
    reloading: "reloading.md",
}
