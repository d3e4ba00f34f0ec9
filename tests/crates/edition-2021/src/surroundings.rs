//! Generated code among awkward neighbours.

use std::fmt::Display;

use mustache_runtime::{Context, Template, mustache};

#[test]
fn inside_macro_rules() {
    macro_rules! page {
        ($name:ident { $field:ident: $type:ty }, $source:expr) => {
            #[derive(Template)]
            #[template(source = $source)]
            struct $name {
                $field: $type,
            }
        };
    }
    macro_rules! greet {
        ($source:literal, $key:ident = $value:expr) => {
            mustache!($source, $key = $value)
        };
    }
    page!(Page { list: Vec<u8> }, "{{#list}}{{.}}{{/list}}");
    let (out, stack) = (1, 2);
    assert_eq!(Page { list: vec![7] }.render() + &greet!("{{sum}}", sum = out + stack), "73");
}

#[test]
fn beside_other_derives() {
    /// Documented.
    #[derive(Clone, Debug, Default, serde::Serialize, Template)]
    #[serde(rename_all = "UPPERCASE")]
    #[template(source = "{{id}} {{mode}}")]
    struct Page {
        #[serde(rename = "other")]
        id: u8,
        mode: Mode,
    }
    #[derive(Clone, Debug, Default, serde::Serialize, Context)]
    #[template(like_serde = false)]
    enum Mode {
        #[default]
        #[serde(rename = "other")]
        Quiet,
    }
    assert_eq!(Page::default().render(), "0 Quiet");
}

#[test]
fn awkward_generics_and_fields() {
    #[derive(Template)]
    #[template(source = "{{#type}}{{.}}{{/type}}{{fn}}{{#rows}}{{cells.length}}{{/rows}}")]
    struct Page<'a, 'o, T, M: Context = u8, const N: usize = 1>
    where
        T: Display,
    {
        r#type: &'a [&'o T; N],
        r#fn: M,
        rows: Option<Row<N>>,
        #[cfg(any())]
        absent: Missing,
    }
    #[derive(Context)]
    struct Row<const N: usize> {
        cells: [u8; N],
    }
    assert_eq!(
        Page { r#type: &[&1, &2], r#fn: 3, rows: Some(Row { cells: [0; 2] }) }.render(),
        "1232"
    );
}

#[expect(non_camel_case_types, non_upper_case_globals, reason = "the names are the test")]
mod clashing_names {
    struct String;
    struct Result;
    struct Option;
    struct str;
    struct bool;
    struct out;
    struct Some;
    const stack: u8 = 1;
    static name: u8 = 1;
    const view: u8 = 1;
    const value: u8 = 1;
    const escape: u8 = 1;
    const SIZE: u8 = 1;

    #[derive(mustache_runtime::Context)]
    enum Output {
        Key { field: u8 },
    }

    #[derive(mustache_runtime::Template)]
    #[template(source = "{{#out}}{{Key.field}}{{/out}}")]
    struct View {
        out: Output,
    }

    #[test]
    fn user_items_may_have_any_name() {
        let _ = (String, Result, Option, str, bool, out, Some);
        let sum = stack + name + view + value + escape;
        let page = View { out: Output::Key { field: sum } };
        assert_eq!(
            mustache_runtime::mustache!("{{page}}{{out}}", page = page, out = SIZE + stack),
            "52"
        );
    }
}

#[forbid(unused, unreachable_code)]
mod blanket_traits {
    use mustache_runtime::{Context, Template, mustache};

    macro_rules! grabbing {
        ($($method:ident)*) => {
            pub(super) trait Grab: Sized {
                $(#[allow(clippy::wrong_self_convention)] fn $method(self) {})*
            }
            impl<T> Grab for T {}

            #[test]
            fn each_is_in_scope() {
                $(().$method();)*
            }
        };
    }
    grabbing!(value view whole print section members scope result render call read finish kind slot frame is_falsy choose or_item);

    #[derive(Context)]
    enum Empty {}

    #[derive(Template)]
    #[template(
        source = "{{n | fixed 1}}{{n | abs}}{{#n | eq @root.n}}{{all.0}}{{/n}}{{^none}}{{>*n}}{{/none}}"
    )]
    #[template(filters(abs = i8::abs), partials("1" = "!"), dynamic_partials = ["1"])]
    struct Page {
        n: i8,
        all: [u8; 1],
        none: Option<Empty>,
    }

    #[test]
    fn their_methods_do_not_hide_ours() {
        let page = Page { n: 1, all: [2], none: None };
        assert_eq!(mustache!("{{page}}", page = page) + &mustache!("{{n}}", &page), "1.012!1");
    }
}
