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
    readme: "../../../README.md",
    architecture: "../../../docs/architecture.md",
    components: "../../../docs/components.md",
    data: "../../../docs/data.md",
    editors: "../../../docs/editors.md",
    errors: "../../../docs/errors.md",
    escaping: "../../../docs/escaping.md",
    filters: "../../../docs/filters.md",
    language: "../../../docs/language.md",
    migrating: "../../../docs/migrating.md",
    options: "../../../docs/options.md",
    performance: "../../../docs/performance.md",
    recipes: "../../../docs/recipes.md",
    reloading: "../../../docs/reloading.md",
}
