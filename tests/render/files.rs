//! Finding templates and partials on disk.

use mustache_runtime::mustache;

#[test]
fn partials_are_sought_in_the_directory_and_then_beside_their_includer() {
    let text = mustache!(template(path = "mail/letter.txt", dir = "tests/templates"));
    assert_eq!(text, "top-level greeting, signature in mail, notes.md, nested part");
}

#[test]
fn without_dir_a_path_may_start_at_the_crate_root() {
    assert_eq!(
        mustache!(template(path = "tests/templates/widgets/card.mustache"), v = 1),
        "card 1"
    );
}

#[test]
fn two_files_may_share_a_name() {
    let top = mustache!(template(path = "greeting.mustache", dir = "tests/templates"));
    let mail = mustache!(template(
        path = "greeting.mustache",
        dir = "$CARGO_MANIFEST_DIR/tests/templates/mail"
    ));
    assert_eq!([top, mail], ["top-level greeting", "greeting in mail"]);
}

#[test]
fn patterns_match_template_files() {
    let text = mustache!(
        template(
            source = "{{#names}}[{{>*.}}]{{/names}}",
            dir = "tests/templates",
            dynamic_partials = ["widgets/*"]
        ),
        names = ["widgets/card", "widgets/list", "widgets/notes.md", "greeting"],
        v = 2
    );
    assert_eq!(text, "[card 2][list][][]");
}
