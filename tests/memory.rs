//! What rendering allocates, by a counting allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io;

use mustache_runtime::{Context, Template};

/// What one thread has allocated.
#[derive(Clone, Copy, Default)]
struct Usage {
    allocations: usize,
    bytes: isize,
    peak: isize,
}

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(Usage { allocations: 0, bytes: 0, peak: 0 }) });

/// It has no `realloc` of its own, so growing counts as the worst case: both blocks at once.
struct Counting;

// SAFETY: every call is passed on to `System`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Usage { allocations, bytes, peak } = USAGE.get();
        let bytes = bytes + layout.size() as isize;
        USAGE.set(Usage { allocations: allocations + 1, bytes, peak: peak.max(bytes) });
        // SAFETY: passed on from the caller.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        USAGE.set(Usage { bytes: USAGE.get().bytes - layout.size() as isize, ..USAGE.get() });
        // SAFETY: passed on from the caller.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn usage_of<T>(work: impl FnOnce() -> T) -> (T, Usage) {
    USAGE.take();
    (work(), USAGE.get())
}

#[derive(Context, Clone)]
struct Row {
    name: String,
    price: f64,
    host: Option<std::net::Ipv4Addr>,
    rows: Vec<Row>,
}

/// Each test has a type of its own, since a type remembers the size of its last render.
macro_rules! table {
    ($rows:expr, $name:expr) => {{
        #[derive(Template)]
        #[template(
            source = "{{#rows}}{{>row}}{{/rows}}",
            partials(
                row = "<p>{{-index}} {{name}} {{price}} {{host}}{{#rows}}{{>row}}{{/rows}}</p>"
            )
        )]
        struct Table {
            rows: Vec<Row>,
        }
        let row = |rows| Row { name: $name, price: 1.0 / 3.0, host: Some([1; 4].into()), rows };
        Table { rows: vec![row(vec![row(vec![])]); $rows] }
    }};
}

#[test]
fn a_warm_render_allocates_once() {
    let mut table = table!(3000, "R&D".repeat(9));
    for rows in [3000, 40, 5, 1] {
        table.rows.truncate(rows);
        _ = table.render();
        assert_eq!(usage_of(|| table.render()).1.allocations, 1, "{rows} rows");
    }
}

#[test]
fn render_into_enough_capacity_allocates_nothing() {
    for table in [1, 100].map(|rows| table!(rows, "<>".repeat(40))) {
        let mut text = String::with_capacity(table.render().len());
        assert_eq!(usage_of(|| table.render_into(&mut text)).1.allocations, 0);
    }
}

#[test]
fn a_huge_render_peaks_under_two_and_a_half_times_its_text_and_is_then_forgotten() {
    let mut table = table!(1, "a long & plain line of text ".repeat(1_600_000));
    let (text, usage) = usage_of(|| table.render());
    assert!(text.len() > 100_000_000);
    assert!((usage.peak as f64) < 2.5 * text.len() as f64, "{} for {}", usage.peak, text.len());

    table.rows.clear();
    assert!(usage_of(|| table.render()).1.peak < 1000);
}

#[test]
fn a_size_that_was_usual_is_forgotten_after_one_small_render() {
    let mut table = table!(1, "x".repeat(5_000_000));
    _ = (table.render(), table.render());
    assert_eq!(usage_of(|| table.render()).1.allocations, 1);
    table.rows.clear();
    assert!(table.render().capacity() < 1000);
    assert!(usage_of(|| table.render()).1.peak < 1000);
}

#[test]
fn write_to_holds_a_fixed_buffer() {
    for table in [(1, 1), (20_000, 10), (1, 1_000_000)]
        .map(|(rows, length)| table!(rows, "<&>".repeat(length)))
    {
        let (_, usage) = usage_of(|| table.write_to(io::sink()).unwrap());
        assert_eq!((usage.allocations, usage.peak), (1, 8192));
    }
}

#[test]
fn filters_and_contextual_escapers_allocate_nothing() {
    #[derive(Template)]
    #[template(
        source = r#"{{price | fixed 2}}{{name | upper | truncate 300}}{{name | lower | url}}
            {{host | default name | indent 2}}{{sizes | join ", "}}{{#host | eq name}}={{/host}}
            <a href="{{host}}/{{name}}?{{name}}" style="top: {{price}}px"><script>f({{sizes}}, '{{name}}')"#,
        escape = "contextual",
        filters
    )]
    struct Page {
        name: String,
        price: f64,
        host: Option<std::net::Ipv4Addr>,
        sizes: [u8; 2],
    }
    let page =
        Page { name: "Crème & ".repeat(99), price: 1.5, host: Some([1; 4].into()), sizes: [1, 2] };
    let mut text = String::with_capacity(20_000);
    assert_eq!(usage_of(|| page.render_into(&mut text).unwrap()).1.allocations, 0);
    assert!(text.starts_with("1.50CRÈME &amp; "));
}

#[test]
fn small_and_large_renders_in_turn_grow_at_most_once() {
    #[derive(Template)]
    #[template(source = "{{#.}}<li>{{.}}</li>{{/.}}")]
    struct List(std::ops::Range<u32>);
    let render = |length| usage_of(|| List(0..length).render());
    render(20_000);
    for length in [20, 20_000, 20, 20_000] {
        let (text, usage) = render(length);
        assert!(usage.allocations <= 2 && text.capacity() < 4 * text.len() + 2048, "{length}");
    }
}

#[test]
fn a_typed_filter_prints_nothing_and_allocates_nothing() {
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Secret(u8);
    impl std::fmt::Display for Secret {
        fn fmt(&self, _: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            Err(std::fmt::Error)
        }
    }
    fn add(one: &Secret, other: Secret, more: &[u8], times: u64) -> u64 {
        u64::from(one.0 + other.0 + more[0]) * times
    }
    #[derive(Template)]
    #[template(source = "{{a | add b all 2}} {{a | lt b}}", filters(add))]
    struct Page {
        a: Option<Box<Secret>>,
        b: Secret,
        all: Vec<u8>,
    }
    let (page, mut text) =
        (Page { a: Some(Secret(1).into()), b: Secret(2), all: vec![3] }, String::with_capacity(99));
    assert_eq!(usage_of(|| page.render_into(&mut text).unwrap()).1.allocations, 0);
    assert_eq!(text, "12 true");
}

#[test]
fn nested_templates_entries_and_lambdas_of_plain_text_allocate_nothing_of_their_own() {
    #[derive(Template)]
    #[template(source = "<b>{{0}}</b>")]
    struct Bold(u8);

    #[derive(Template)]
    #[template(
        source = "{{#rows}}{{.}}{{#t}}Edit{{/t}}{{rate}}{{#counts.@entries}}{{@key}}={{.}}{{/counts.@entries}}{{/rows}}"
    )]
    struct Page {
        rows: Vec<Bold>,
        counts: std::collections::BTreeMap<&'static str, u8>,
        t: fn(&str) -> &'static str,
        rate: fn() -> u8,
    }
    let t = |key: &str| if key == "Edit" { "Ändern" } else { "" };
    let page = Page { rows: (0..50).map(Bold).collect(), counts: [("a", 1)].into(), t, rate: || 7 };
    assert!(page.render().starts_with("<b>0</b>Ändern7a=1<b>1</b>"));
    assert_eq!(usage_of(|| page.render()).1.allocations, 1);
}

#[test]
fn write_to_holds_no_items_of_an_iterator() {
    #[derive(Template)]
    #[template(extended, filters(lines), methods(typed -> impl Iterator<Item = String>, untyped))]
    #[template(
        source = "{{#typed}}{{.}}{{^-last}},{{/-last}}{{/typed}}{{#typed as line}}{{line}}{{/typed}}\
        {{#untyped}}{{.}}{{/untyped}}{{#count | lines}}{{.}}{{/count}}{{^typed}}none{{/typed}}"
    )]
    struct Export {
        count: u32,
    }

    fn lines(count: u32) -> impl Iterator<Item = String> {
        (0..count).map(|number| format!("line {number}"))
    }

    impl Export {
        fn typed(&self) -> impl Iterator<Item = String> {
            lines(self.count)
        }

        fn untyped(&self) -> impl Iterator<Item = String> {
            lines(self.count)
        }
    }

    let (_, usage) = usage_of(|| Export { count: 50_000 }.write_to(io::sink()).unwrap());
    assert!(usage.peak < 9000, "{}", usage.peak);
}
