//! The methods of `Template`, also when data or a writer misbehaves.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread;

use mustache_runtime::{Error, Template};

#[derive(Template)]
#[template(source = "é{{#items}}<{{.}}>{{/items}}{{last}}")]
struct Page<D: Display> {
    items: Vec<String>,
    last: D,
}

fn page<D: Display>(count: usize, last: D) -> (Page<D>, String) {
    let items: Vec<_> = (0..count).map(|index| "ü&".repeat(index % 300)).collect();
    let text: String =
        items.iter().map(|item| format!("<{}>", item.replace('&', "&amp;"))).collect();
    (Page { items, last }, format!("é{text}"))
}

struct Behaves<F>(F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> Display for Behaves<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(formatter)
    }
}

fn behaves(behaviour: impl Fn(&mut fmt::Formatter<'_>) -> fmt::Result) -> impl Display {
    Behaves(behaviour)
}

#[test]
fn every_method_gives_the_same_text() {
    for count in [0, 1, 20, 1000, 3] {
        let (page, expected) = page(count, "");
        let (mut appended, mut written) = (String::from("ß"), Vec::new());
        page.render_into(&mut appended).unwrap();
        page.write_to(&mut written).unwrap();
        assert_eq!(appended.strip_prefix('ß'), Some(expected.as_str()));
        assert_eq!(written, expected.as_bytes());
        assert_eq!(
            [page.render(), page.try_render().unwrap(), page.to_string()],
            [expected.as_str(); 3]
        );
    }
}

#[test]
fn render_into_fills_any_capacity() {
    let (page, expected) = page(30, "");
    for capacity in 0..expected.len() + 600 {
        let mut text = String::with_capacity(capacity);
        page.render_into(&mut text).unwrap();
        assert_eq!(text, expected);
    }
}

#[test]
fn formatting_pads() {
    assert_eq!(format!("{:>3}", page(0, "x").0), " éx");
}

#[test]
fn boxed_templates_have_every_method() {
    let boxed: Box<dyn Template + Send> = Box::new(page(0, 1).0);
    let borrowed: &dyn Template = &*boxed;
    let mut written = Vec::new();
    boxed.write_to(&mut written).unwrap();
    (&borrowed).write_to(&mut written).unwrap();
    assert_eq!(String::from_utf8(written).unwrap(), boxed.render() + &borrowed.render());
}

#[test]
fn a_failing_display_leaves_the_string_as_it_was() {
    let (page, _) = page(500, behaves(|_| Err(fmt::Error)));
    let mut text = String::from("kept");
    assert_eq!(page.render_into(&mut text), Err(Error::Format));
    assert_eq!(text, "kept");
    let error = page.write_to(io::sink()).unwrap_err();
    assert_eq!(error.downcast::<Error>().unwrap(), Error::Format);
}

#[test]
#[should_panic(expected = "a `Display` or `Escaper` returned an error")]
fn render_panics_with_the_text_of_the_error() {
    _ = page(0, behaves(|_| Err(fmt::Error))).0.render();
}

#[test]
fn a_panicking_display_leaves_the_string_as_it_was() {
    let (page, _) =
        page(500, behaves(|formatter| formatter.write_str("é<").map(|()| panic!("in Display"))));
    let mut text = String::from("kept");
    assert!(catch_unwind(AssertUnwindSafe(|| page.render_into(&mut text))).is_err());
    assert_eq!(text, "kept");
}

#[test]
fn a_display_may_render_templates_itself() {
    let (outer, expected) =
        page(9, behaves(|formatter| formatter.write_str(&page(0, "x").0.render())));
    assert_eq!(outer.render(), expected + "éx");
}

struct Writer<F>(F);

impl<F: FnMut(&[u8]) -> io::Result<usize>> Write for Writer<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_writer_is_left_alone_after_its_error() {
    let mut calls = 0;
    let writer = Writer(|_: &[u8]| {
        calls += 1;
        Err(io::ErrorKind::BrokenPipe.into())
    });
    assert_eq!(page(1000, "").0.write_to(writer).unwrap_err().kind(), io::ErrorKind::BrokenPipe);
    assert_eq!(calls, 1);
}

#[test]
fn a_writer_may_take_little_at_a_time() {
    let ((page, expected), mut written) = (page(100, ""), Vec::new());
    page.write_to(Writer(|bytes: &[u8]| written.write(&bytes[..1]))).unwrap();
    assert_eq!(written, expected.as_bytes());
}

#[test]
fn a_writers_panic_that_a_display_swallows_still_ends_the_render() {
    let swallow = behaves(|formatter| {
        _ = catch_unwind(AssertUnwindSafe(|| formatter.write_str(&"é".repeat(50_000))));
        formatter.write_str("more")
    });
    let (page, _) = page(0, swallow);
    assert!(
        catch_unwind(AssertUnwindSafe(|| page.write_to(Writer(|_: &[u8]| panic!("in Write")))))
            .is_err()
    );
}

#[test]
fn many_threads_render_one_template() {
    thread::scope(|scope| {
        for count in [0, 5, 50, 400] {
            scope.spawn(move || {
                let (page, expected) = page(count, "");
                (0..50).for_each(|_| assert_eq!(page.render(), expected));
            });
        }
    });
}
