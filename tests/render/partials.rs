//! Partials: nested, indented, recursive and dynamic.

use std::thread;

use mustache_runtime::{Context, Error, Template, mustache};
use serde_json::{Value, json};

#[test]
fn indentation_adds_up_but_not_in_data_or_inline_partials() {
    let text = mustache!(
        template(
            source = "a:\n  {{>b}}\nz\n",
            partials(b = "b:\n\n\t{{>c}}\n{{#on}}x{{/on}} {{>c}}", c = "{{v}}\nc\n")
        ),
        v = "1\n2",
        on = false
    );
    assert_eq!(text, "a:\n  b:\n\n  \t1\n2\n  \tc\n   1\n2\nc\nz\n");
}

#[test]
fn a_missing_partial_is_empty_without_strict() {
    assert_eq!(
        mustache!(
            template(source = "[{{>nowhere}}{{<nowhere}}{{/nowhere}}{{>*v}}]", strict = false),
            v = "x"
        ),
        "[]"
    );
}

#[derive(Context)]
struct Folder {
    name: &'static str,
    folders: Vec<Folder>,
}

fn folders() -> Folder {
    let folder = |name, folders| Folder { name, folders };
    folder(
        "a",
        vec![folder("b", vec![folder("c", vec![folder("d", vec![])])]), folder("e", vec![])],
    )
}

#[test]
fn recursion_indents_and_sees_outer_names() {
    let text = mustache!(
        template(
            source = "{{#root}}\n {{>f}}\n{{/root}}",
            partials(f = "{{mark}}{{name}}\n\n{{#folders}}\n  {{>f}}\n{{/folders}}\n")
        ),
        root = folders(),
        mark = '-'
    );
    assert_eq!(text, " -a\n\n   -b\n\n     -c\n\n       -d\n\n   -e\n\n");
}

#[test]
fn mutual_recursion_with_positions() {
    let text = mustache!(
        template(
            source = "{{>one}}",
            partials(
                one = "{{name}}[{{>all}}]",
                all = "{{#folders}}{{>one}}{{^-last}},{{/-last}}{{/folders}}"
            )
        ),
        folders()
    );
    assert_eq!(text, "a[b[c[d[]]],e[]]");
}

#[test]
fn dynamic_names_choose_only_from_the_list() {
    let text = mustache!(
        template(
            source = "{{#kinds}}[{{>*.}}]{{/kinds}}",
            partials(a = "A", "w/b" = "B", secret = "S"),
            dynamic_partials = ["a", "w/*"]
        ),
        kinds = json!(["a", "w/b", "secret", "../a", "", null, ["x", "a"]])
    );
    assert_eq!(text, "[A][B][][][][][]");
}

#[test]
fn an_enum_chooses_a_partial_or_parent() {
    #[derive(Context)]
    #[template(rename_all = "lowercase")]
    enum Kind {
        Wide,
    }
    let text = mustache!(
        template(
            source = "{{>*kind}} {{<*kind}}{{$x}}y{{/x}}{{/*kind}}",
            partials(wide = "<{{$x}}x{{/x}}>"),
            dynamic_partials = ["w*"]
        ),
        kind = Kind::Wide
    );
    assert_eq!(text, "<x> <y>");
}

#[test]
fn many_dynamic_partials_may_include_each_other() {
    let text = mustache!(
        template(
            source = "{{>*kind}}",
            dynamic_partials = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"],
            partials(
                next = "{{#in}}{{>*kind}}{{/in}}",
                a = "a{{>next}}",
                b = "b{{>next}}",
                c = "c{{#in}}{{>*kind}}{{/in}}"
            ),
            partials(
                d = "d{{>c}}",
                e = "e{{>c}}",
                f = "f{{>c}}",
                g = "g{{>c}}",
                h = "h{{>c}}",
                i = "i{{>c}}",
                j = "j{{>c}}"
            )
        ),
        json!({"kind": "j", "in": {"kind": "a", "in": {"kind": "b", "in": null}}})
    );
    assert_eq!(text, "jcab");
}

#[test]
fn endless_recursion_is_an_error_on_a_small_stack() {
    #[derive(Template)]
    #[template(
        source = "{{#data}}{{>node}}{{/data}}",
        partials(node = "{{name}}{{#kids}}{{>node}}{{/kids}}")
    )]
    struct Tree {
        data: Value,
    }
    // The leaves have no `kids`, so they find their parent's. Two of them make the work double.
    let tree = Tree { data: json!({"kids": [{"name": "x"}, {"name": "y"}]}) };
    let render = thread::Builder::new().stack_size(2 << 20).spawn(move || tree.try_render());
    let error = render.unwrap().join().unwrap().unwrap_err();
    assert!(matches!(error, Error::TooDeep { partial: "node", depth: 256, .. }), "{error:?}");
}

#[test]
fn max_depth_is_the_number_of_levels_below_the_first() {
    #[derive(Template)]
    #[template(
        source = "{{>f}}",
        partials(f = "{{name}}{{#folders}}{{>f}}{{/folders}}"),
        max_depth = 3
    )]
    struct Fits(Folder);
    #[derive(Template)]
    #[template(
        source = "{{>f}}",
        partials(f = "{{name}}{{#folders}}{{>f}}{{/folders}}"),
        max_depth = 2
    )]
    struct TooDeep(Folder);
    assert_eq!(Fits(folders()).render(), "abcde");
    assert!(TooDeep(folders()).try_render().unwrap_err().to_string().starts_with("partial `f`"));
}

#[test]
fn deep_levels_of_one_type_read_as_levels_of_several() {
    #[derive(mustache_runtime::Context)]
    struct Folder {
        name: &'static str,
        folders: Vec<Folder>,
        links: Vec<Link>,
    }
    #[derive(mustache_runtime::Context)]
    struct Link {
        name: [u8; 2],
        folders: Vec<Folder>,
        links: (),
    }
    let folder = |folders, links| Folder { name: "f", folders, links };
    let link = Link { name: [1, 2], folders: vec![folder(vec![], vec![])], links: () };
    let tree = (0..7).fold(folder(vec![], vec![link]), |inner, _| folder(vec![inner], vec![]));
    let text = mustache_runtime::mustache!(
        template(
            source = "{{#tree}}{{>t}}{{/tree}}",
            partials(
                t = "({{name}}{{end}}{{-index}}{{#folders}}{{>t}}{{/folders}}{{#links}}{{>t}}{{/links}})"
            ),
            strict = false
        ),
        tree = tree,
        end = "."
    );
    assert_eq!(text, format!("(f.{}(1,2.1(f.1{}", "(f.1".repeat(7), ")".repeat(10)));
}

#[test]
fn a_thread_of_200_levels_renders_on_a_small_stack() {
    #[derive(Template)]
    #[template(
        source = "{{>c}}",
        partials(
            c = "<li>{{a.b | upper}}{{#a}}{{b}}{{/a}}{{n | fixed 1}}{{a.c}}{{a.d}}{{#open}}{{#kids.length}}{{#kids}}{{>c}}{{/kids}}{{/kids.length}}{{/open}}{{a.e}}"
        ),
        filters
    )]
    struct Thread(serde_json::Value);
    let level = |kids: Vec<serde_json::Value>| {
        [("open", true.into()), ("kids", serde_json::Value::Array(kids))].into_iter().collect()
    };
    let thread = Thread((1..200).fold(level(vec![]), |kid, _| level(vec![kid])));
    let render = std::thread::Builder::new().stack_size(1 << 20).spawn(move || thread.try_render());
    assert_eq!(render.unwrap().join().unwrap(), Ok("<li>".repeat(200)));
}
