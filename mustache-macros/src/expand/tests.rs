//! The whole code of `derive(Context)`, kept in `expansions` for people to read.
//!
//! `EXPANSIONS=overwrite cargo test -p mustache-macros` brings the files up to date.

use std::{env, fs, path::Path};

use mustache_input::Problems;
use mustache_input::{Item, Role};

#[test]
fn the_code_of_a_context_is_as_it_is_kept() {
    let items = [
        ("struct", "struct Product { name: String, tags: Vec<Tag> }"),
        ("enum", "enum Status { Active, Strikes(u8) }"),
    ];
    for (name, item) in items {
        let (input, mut problems) = (syn::parse_str(item).unwrap(), Problems::default());
        let mut read = Item::read(&input, Role::Context, &mut problems);
        // The manifests are paths of this machine.
        read.settings.manifests.clear();
        let code = prettyplease::unparse(&syn::parse2(super::context(&read)).unwrap());
        let code = format!("// #[derive(Context)] {item}\n\n{code}");
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("expansions/{name}.rs"));
        if env::var_os("EXPANSIONS").is_some_and(|mode| mode == "overwrite") {
            fs::write(&path, &code).unwrap();
        }
        assert_eq!(fs::read_to_string(&path).unwrap().replace("\r\n", "\n"), code, "{name}");
    }
}
