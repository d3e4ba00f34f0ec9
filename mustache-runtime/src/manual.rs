//! The manual. Start with the [guide].
//!
//! | page | covers |
//! |---|---|
//! | [guide] | from an empty crate to a served page |
//! | [language] | values, sections, names and white space |
//! | [layouts] | partials, blocks, fragments of a page, recursion and finding files |
//! | [data] | structs, methods, enums, collections and generics |
//! | [other_crates] | `remote!`, for types that cannot derive |
//! | [json] | `serde_json::Value`, `Serialize`, and which names are checked |
//! | [filters] | the built-in filters |
//! | [comparing] | `eq`, `lt` and `gt` |
//! | [own_filters] | Rust functions as filters |
//! | [components] | partials with arguments, named items, `%let` and chains of branches |
//! | [lambdas] | closures as values and as sections |
//! | [escaping] | contextual escaping, XML and other languages |
//! | [options] | `template(…)`, Cargo features, defaults for a crate, constants, `minify` and logging |
//! | [responses] | responses of six frameworks, and sending a page in chunks |
//! | [reloading] | seeing edits without a rebuild |
//! | [recipes] | plurals, dates, mail, translation, and templates that users can replace |
//! | [errors] | what fails or warns at compile time, and what fails at run time |
//! | [editors] | completion and underlined mistakes in VS Code, Neovim and Helix |
//! | [performance] | render time, memory and build time |
//! | [from_mustache] | moving from those two crates |
//! | [from_handlebars] | moving from the crate `handlebars` |
//! | [from_askama] | moving from Askama |
//! | [migrating] | mustache.js, Hogan.js, and the compiler as a library |
//! | [architecture] | the stages, the runtime's crates, and the path of one tag |

macro_rules! pages {
    ($($name:ident)*) => {$(
        #[doc = mustache_macros::manual_page!($name)]
        pub mod $name {}
    )*};
}

pages!(
    guide language layouts data other_crates json filters comparing own_filters components lambdas escaping options
    responses reloading recipes errors editors performance from_mustache from_handlebars from_askama migrating architecture
);
