//! Editing a template of a copy of the shop while that runs.

use std::path::{Path, PathBuf};
use std::{fs, process::Command};

use crate::browser::Browser;
use crate::start_with;

/// Copies the shop, as a package of another name.
fn copy() -> PathBuf {
    let (shop, copy) = (
        Path::new(env!("CARGO_MANIFEST_DIR")),
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("copy"),
    );
    for folder in ["", "src", "templates"] {
        fs::create_dir_all(copy.join(folder)).unwrap();
        for file in fs::read_dir(shop.join(folder))
            .unwrap()
            .flatten()
            .filter(|entry| entry.path().is_file())
        {
            let text = fs::read_to_string(file.path()).unwrap();
            let runtime = format!("{:?}", shop.join("../../mustache-runtime"));
            let text = text
                .replace(r#""../../mustache-runtime""#, &runtime)
                .replace("mustache-shop", "shop-copy");
            fs::write(copy.join(folder).join(file.file_name()), text).unwrap();
        }
    }
    copy
}

#[test]
#[ignore = "needs Chromium, on PATH or named by CHROMIUM"]
fn a_refresh_shows_an_edit_or_its_error() {
    let (copy, target) = (copy(), Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name(""));
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["run", "--quiet", "--features", "reload", "--"])
        .current_dir(&copy)
        .env("CARGO_TARGET_DIR", target);
    let (_shop, url) = start_with(cargo);
    let mut browser = Browser::open(&format!("{url}/buy/3"));
    let file = copy.join("templates/order.mustache");
    let original = fs::read_to_string(&file).unwrap();
    let mut after_saving = |text: &str, selector: &str| {
        fs::write(&file, text).unwrap();
        browser.refresh();
        browser.wait_for(&format!("document.querySelector({selector:?})?.textContent"))
    };

    let edited = original.replace("<h1>{{name}}", "<h1>{{stock}} × {{name | upper}}");
    assert_eq!(after_saving(&edited, "h1"), "40 × CRÈME BRÛLÉE DISH");
    let error = after_saving(&original.replace("{{colour}}", "{{color}}"), "pre").to_string();
    assert!(
        error.contains("did you mean `colour`?") && error.contains("templates/order.mustache:7:10"),
        "{error}"
    );
    assert_eq!(after_saving(&original, "h1"), "Crème brûlée dish");
}
