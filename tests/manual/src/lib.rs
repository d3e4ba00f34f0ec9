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
    comparing: "../../../docs/comparing.md",
    components: "../../../docs/components.md",
    data: "../../../docs/data.md",
    editors: "../../../docs/editors.md",
    errors: "../../../docs/errors.md",
    escaping: "../../../docs/escaping.md",
    filters: "../../../docs/filters.md",
    from_askama: "../../../docs/from_askama.md",
    from_handlebars: "../../../docs/from_handlebars.md",
    from_mustache: "../../../docs/from_mustache.md",
    json: "../../../docs/json.md",
    lambdas: "../../../docs/lambdas.md",
    language: "../../../docs/language.md",
    layouts: "../../../docs/layouts.md",
    migrating: "../../../docs/migrating.md",
    options: "../../../docs/options.md",
    other_crates: "../../../docs/other_crates.md",
    own_filters: "../../../docs/own_filters.md",
    performance: "../../../docs/performance.md",
    recipes: "../../../docs/recipes.md",
    reloading: "../../../docs/reloading.md",
    responses: "../../../docs/responses.md",
}
