//! The manual. Start with the [guide].
//!
//! | page | covers |
//! |---|---|
//! | [guide] | from an empty crate to a served page |
//! | [language] | tags, lookup, white space, partials, inheritance and lambdas |
//! | [data] | structs, collections, methods, enums, other crates' types, generics, JSON and serde |
//! | [filters] | the built-in ones, and your own |
//! | [components] | partials with arguments, named items, `%let` and chains of branches |
//! | [escaping] | contextual escaping, and other languages |
//! | [reloading] | seeing edits without a rebuild |
//! | [options] | `template(…)`, defaults for a crate, constants, `minify`, responses and logging |
//! | [recipes] | plurals, dates, mail and translation |
//! | [errors] | what fails or warns, and the limits |
//! | [editors] | `cargo mustache`, which underlines a mistake at its tag |
//! | [performance] | render time, memory and build time |
//! | [migrating] | coming from mustache.js, Handlebars or Askama |
//! | [architecture] | how it works inside |

macro_rules! pages {
    ($($name:ident)*) => {$(
        #[doc = mustache_macros::manual_page!($name)]
        pub mod $name {}
    )*};
}

pages!(guide language data filters components escaping reloading options recipes errors editors performance migrating architecture);
