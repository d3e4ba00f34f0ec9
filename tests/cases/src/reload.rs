//! Running a case whose files are only written once the program runs.

use std::{fs, path::Path};

use mustache_runtime::Error;

/// `expected` is the text, or the line of the first mistake.
pub fn check(
    folder: &str,
    files: &[(&str, &str)],
    expected: Result<&str, usize>,
    render: impl Fn() -> Vec<Result<String, Error>>,
) {
    let edited = Path::new(env!("OUT_DIR")).join(folder).join("edited");
    let before = render();
    fs::create_dir_all(edited.join("templates")).unwrap();
    for (name, text) in files {
        let path = edited.join("templates").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let after = std::panic::catch_unwind(std::panic::AssertUnwindSafe(render));
    // The next build must not find them.
    fs::remove_dir_all(edited).unwrap();

    assert!(before.iter().all(|text| text.as_deref() == Ok("built")), "{before:?}");
    for (index, rendered) in after.unwrap().into_iter().enumerate() {
        // Only typed data, which is first, can have traits that the interpreter does not see.
        if index == 0 && folder.starts_with("random") && asks_for_types(&rendered) {
            continue;
        }
        assert_eq!(rendered.as_deref().map_err(first_line), expected, "{rendered:?}");
    }
}

fn asks_for_types(rendered: &Result<String, Error>) -> bool {
    let asks = "may have an order of their own: rebuild the program";
    rendered.as_ref().is_err_and(|error| error.to_string().contains(asks))
}

fn first_line(error: &Error) -> usize {
    let message = error.to_string();
    let place = message.split("--> ").nth(1).unwrap_or_else(|| panic!("no place in {message}"));
    place.split(':').nth(1).unwrap().parse().unwrap()
}
