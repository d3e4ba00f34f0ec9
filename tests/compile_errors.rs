//! The errors that `cargo check` prints. `TRYBUILD=overwrite` updates them.

#[test]
fn messages() {
    let templates = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/ui/templates");
    // SAFETY: this is the only test of its binary, so no other thread reads the environment.
    unsafe { std::env::set_var("TEMPLATES", templates) };
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}
