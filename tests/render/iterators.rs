//! Sections over the iterators of methods and filters, which take their items as they come.

use std::cell::RefCell;

use mustache_runtime::{Context, mustache};

#[derive(Context)]
#[template(methods(typed -> impl Iterator<Item = u8>, untyped, opaque -> impl Iterator<Item = impl std::fmt::Display>))]
struct Numbers {
    count: u8,
}

impl Numbers {
    fn typed(&self) -> impl Iterator<Item = u8> {
        (1..=self.count).filter(|_| true)
    }

    fn untyped(&self) -> impl Iterator<Item = u8> {
        self.typed()
    }

    fn opaque(&self) -> impl Iterator<Item = impl std::fmt::Display> {
        self.typed()
    }
}

fn up_to(count: u8) -> impl Iterator<Item = u8> {
    (1..=count).filter(|_| true)
}

/// Renders a template for each kind of iterator, and for a `Vec` of the same items.
macro_rules! as_a_list_would {
    ($body:literal) => {
        for count in 0..4 {
            let numbers = Numbers { count };
            let expected = mustache!(template(extended, source = $body), all = Vec::from_iter(up_to(count)));
            let each = mustache!(
                template(
                    extended,
                    filters(up_to),
                    source = "{{>body all=typed}}|{{>body all=untyped}}|{{>body all=opaque}}|{{>body all=(count | up_to)}}",
                    partials(body = $body)
                ),
                &numbers
            );
            assert_eq!(each, [expected.as_str(); 4].join("|"), "{}", $body);
        }
    };
}

#[test]
fn an_iterator_renders_as_a_list_would() {
    as_a_list_would!(
        "{{#all}}{{#-first}}[{{/-first}}{{-index}}:{{.}}{{#-last}}]{{/-last}}{{^}}none{{/all}}"
    );
    as_a_list_would!(
        "{{#all as n}}{{n}}{{^-last}},{{/-last}}{{/all}}{{^all}}none{{/all}}{{?all}}some{{/all}}"
    );
    as_a_list_would!(
        "{{#all}}*{{/all}}{{all.length}}{{all | join \"+\"}}{{#all | take 2}}{{.}}{{/all}}"
    );
}

#[test]
fn a_kept_iterator_serves_every_tag() {
    as_a_list_would!(
        "{{%let kept=all}}{{#kept}}{{.}}{{/kept}}{{#kept}}({{#kept}}{{.}}{{/kept}}){{/kept}}"
    );
    as_a_list_would!(
        "{{%let kept=(all | default 0)}}{{#kept}}{{.}}{{/kept}}{{#kept}}{{.}}{{/kept}}"
    );
    let twice = mustache!(
        "{{#untyped.Some}}{{#.}}{{.}}{{/.}}{{#.}}{{.}}{{/.}}{{/untyped.Some}}",
        &Numbers { count: 2 }
    );
    assert_eq!(twice, "1212");
}

#[test]
fn a_section_takes_only_one_item_ahead() {
    #[derive(Context)]
    #[template(methods(typed -> impl Iterator<Item = u8>, untyped, taken -> usize))]
    struct Source {
        #[template(skip)]
        log: RefCell<Vec<u8>>,
    }

    impl Source {
        fn typed(&self) -> impl Iterator<Item = u8> {
            up_to(4).inspect(|item| self.log.borrow_mut().push(*item))
        }

        fn untyped(&self) -> impl Iterator<Item = u8> {
            self.typed()
        }

        fn taken(&self) -> usize {
            self.log.borrow().len()
        }
    }

    let source = || Source { log: RefCell::default() };
    assert_eq!(mustache!("{{#typed}}{{taken}}{{/typed}}", &source()), "2344");
    assert_eq!(mustache!("{{#untyped}}{{taken}}{{/untyped}}", &source()), "2344");
}
