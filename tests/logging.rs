//! What a debug build logs. A logger is global, so this is a binary of its own.

use std::sync::Mutex;

use mustache_runtime::{fragment, mustache};

struct Logger(Mutex<Vec<String>>);

impl log::Log for Logger {
    fn enabled(&self, _: &log::Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &log::Record<'_>) {
        self.0.lock().unwrap().push(format!("{} {}", record.level(), record.args()));
    }

    fn flush(&self) {}
}

#[test]
fn a_url_that_is_replaced_or_encoded_twice_is_logged_with_its_place() {
    static LOGGER: Logger = Logger(Mutex::new(Vec::new()));
    log::set_logger(&LOGGER).unwrap();
    log::set_max_level(log::LevelFilter::Trace);
    _ = mustache!(
        template(
            source = "<img src='{{logo}}' srcset='{{set}}'>\n<a href='/{{path}}?{{path | encoded}}&amp;{{sale}}'><a href='{{path}}'>",
            escape = "contextual",
            filters
        ),
        logo = "cid:logo",
        set = "a.png 1x, cid:b 2x",
        path = "a%20b",
        sale = "50% off",
    );
    _ = mustache!(
        template(
            source = "<a href='{{home}}'><a href='{{#link}}{{/link}}'>",
            escape = "contextual"
        ),
        home = "/",
        link = |_: &str| fragment!("{{logo}}", logo = "cid:logo"),
    );
    let replaced =
        "was replaced by `about:invalid`: to allow its scheme, add that to `url_schemes`";
    let expected = [
        format!("WARN `{{{{logo}}}}` at <source>:1:11 {replaced}"),
        format!("WARN `{{{{set}}}}` at <source>:1:29 {replaced}"),
        "WARN `{{path}}` at <source>:2:11 looks percent-encoded, and is encoded again: to keep it, add the filter `encoded`".into(),
        format!("WARN `{{{{logo}}}}` at <source>:1:1 {replaced}"),
    ];
    assert_eq!(*LOGGER.0.lock().unwrap(), if cfg!(debug_assertions) { &expected[..] } else { &[] });
}
