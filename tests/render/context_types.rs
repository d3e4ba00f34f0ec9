//! Structs of every form, and their options.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::marker::PhantomData;
use std::net::Ipv4Addr;

use mustache_runtime::{Context, Template, mustache};

/// Reads a value through `Context` alone, as a recursive partial does.
macro_rules! assert_typed_and_erased {
    ($template:literal, $value:expr, $expected:literal) => {{
        fn erased(value: &impl Context) -> String {
            mustache!($template, value)
        }
        assert_eq!(mustache!($template, &$value), $expected, "typed");
        assert_eq!(erased(&$value), $expected, "erased");
    }};
}
pub(crate) use assert_typed_and_erased;

struct Pool;

#[test]
fn rename_and_skip() {
    #[derive(Context)]
    #[template(rename_all = "kebab-case")]
    struct Account {
        first_name: &'static str,
        #[template(rename = "e mail?")]
        email: &'static str,
        #[template(skip)]
        password: &'static str,
    }
    let account = Account { first_name: "A", email: "e", password: "secret" };
    assert_typed_and_erased!("{{first-name}} {{e mail?}}", account, "A e");
    assert!(
        !mustache!(template(source = "{{password}}", strict = false), &account)
            .contains(account.password)
    );
}

#[test]
fn unused_fields_may_have_any_type() {
    #[derive(Template)]
    #[template(source = "{{id}}{{#pool}} pooled{{/pool}} {{pools.length}}")]
    struct Page {
        id: u8,
        pool: Option<Pool>,
        pools: Vec<Pool>,
        callback: Box<dyn FnMut(u8, u8)>,
    }
    assert_eq!(
        Page { id: 1, pool: Some(Pool), pools: vec![Pool], callback: Box::new(|_, _| {}) }.render(),
        "1 pooled 1"
    );
}

#[test]
fn a_public_struct_may_have_private_field_types() {
    mod model {
        #[derive(mustache_runtime::Template, Default)]
        #[template(source = "{{inner.count}}")]
        pub struct Public {
            inner: Private,
        }

        #[derive(mustache_runtime::Context, Default)]
        struct Private {
            count: u8,
        }
    }
    assert_eq!(model::Public::default().render(), "0");
}

#[test]
fn tuple_and_unit_structs() {
    #[derive(Context)]
    struct Point(i8, #[template(rename = "y")] i8, Marker);
    #[derive(Context)]
    struct Marker;
    assert_typed_and_erased!("{{0}},{{y}}{{#2}}!{{/2}}", Point(1, 2, Marker), "1,2!");
}

#[test]
fn a_newtype_is_its_field() {
    #[derive(Context)]
    struct Count(u32);
    #[derive(Context)]
    struct Counts(Vec<Count>);
    #[derive(Context)]
    struct Host(Ipv4Addr);
    #[derive(Context)]
    struct Boxed(Option<Box<All>>);
    #[derive(Context)]
    struct All {
        counts: Counts,
        host: Host,
        next: Boxed,
    }
    let all = |next| All {
        counts: Counts(vec![Count(0), Count(2)]),
        host: Host(Ipv4Addr::LOCALHOST),
        next: Boxed(next),
    };
    assert_typed_and_erased!(
        "{{#counts}}{{.}}{{0}}{{^.}}?{{/.}} {{/counts}}{{counts.length}} {{host}} {{next.host.0}}",
        all(Some(Box::new(all(None)))),
        "00? 22 2 127.0.0.1 127.0.0.1"
    );
}

#[test]
fn a_newtype_may_contain_itself() {
    #[derive(Context)]
    struct Nest(Vec<Nest>);
    assert_typed_and_erased!("{{#0}}({{0.length}}){{/0}}", Nest(vec![Nest(vec![])]), "(0)");
}

#[test]
fn a_derived_type_with_display_prints_and_has_fields() {
    #[derive(Context)]
    struct Money {
        cents: u32,
    }
    #[derive(Context)]
    struct Id(u32);
    #[derive(Context)]
    struct Total(Money);
    impl Display for Money {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(formatter, "<{}¢>", self.cents)
        }
    }
    impl Display for Id {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(formatter, "#{}", self.0)
        }
    }
    let values = (Money { cents: 5 }, vec![Id(7)], Total(Money { cents: 6 }));
    assert_typed_and_erased!(
        "{{0}} {{0.cents}} {{#1}}{{.}} {{0}}{{/1}} {{{2}}}",
        values,
        "&lt;5¢&gt; 5 #7 7 <6¢>"
    );
}

#[test]
fn flatten() {
    #[derive(Context)]
    struct Meta {
        title: &'static str,
        id: u8,
    }
    #[derive(Context)]
    struct Post {
        id: u8,
        #[template(flatten)]
        meta: Box<Meta>,
    }
    #[derive(Context)]
    struct Open {
        #[template(flatten)]
        post: Option<Post>,
        #[template(flatten)]
        extra: BTreeMap<&'static str, u8>,
    }
    let post = || Post { id: 1, meta: Box::new(Meta { title: "T", id: 2 }) };
    assert_typed_and_erased!("{{#0}}{{id}}{{title}}{{1}}{{/0}}", (post(), "out"), "1Tout");
    let open = Open { post: Some(post()), extra: [("n", 3)].into() };
    assert_typed_and_erased!("{{#0}}{{title}}{{n}}{{1}}{{/0}}", (&open, "out"), "T3out");
}

#[test]
fn generic_parameters_are_read_by_their_bounds() {
    #[derive(Context)]
    struct Item {
        name: &'static str,
    }
    #[derive(Template)]
    #[template(source = "{{shown}} {{#items}}{{name}}{{shown}}{{/items}}")]
    struct Page<'a, D: Display + ?Sized, C: Context, Unused> {
        shown: &'a D,
        items: Vec<C>,
        marker: PhantomData<Unused>,
    }
    let page = Page { shown: "<", items: vec![Item { name: "n" }], marker: PhantomData::<Pool> };
    assert_eq!(page.render(), "&lt; n&lt;");
}

#[test]
fn generic_data_is_read_by_its_arguments() {
    #[derive(Context)]
    struct Labelled<T> {
        value: T,
    }
    assert_typed_and_erased!("{{value.value}}", Labelled { value: Labelled { value: 1 } }, "1");
    assert_eq!(mustache!("{{value}}", Labelled { value: Ipv4Addr::LOCALHOST }), "127.0.0.1");
}
