//! The whole code of a few small templates, kept in `tests/expansions` for people to read.
//!
//! `EXPANSIONS=overwrite cargo test -p mustache-compiler` brings the files up to date.

use std::{env, fs, path::Path};

use mustache_compiler::{Escape, Options, compile};

#[test]
fn the_code_is_as_it_is_kept() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/expansions");
    let templates = [
        ("value", "Hello, {{name}}!"),
        ("list", "{{#products}}<li>{{name}} at {{shop}}</li>{{^}}None{{/products}}"),
        ("filters", "{{price | money currency | upper}}"),
        ("contextual", r#"<img src="{{#is_local}}/static/{{/is_local}}{{file}}">"#),
        ("recursion", "{{>tree}}"),
    ];
    for (name, template) in templates {
        let mut options = Options::default();
        options.filters = Some([("money".into(), "money".into())].into());
        options
            .partials
            .insert("tree".into(), "{{name}}{{#children}}{{>tree}}{{/children}}".into());
        options.escape = if name == "contextual" { Escape::Contextual } else { Escape::Html };
        let code = compile(template, &options).unwrap().to_function("render", "Page");
        let code =
            format!("// {template}\n\n{}", prettyplease::unparse(&syn::parse_file(&code).unwrap()));
        let path = folder.join(name).with_extension("rs");
        if env::var_os("EXPANSIONS").is_some_and(|mode| mode == "overwrite") {
            fs::write(&path, &code).unwrap();
        }
        assert_eq!(fs::read_to_string(&path).unwrap().replace("\r\n", "\n"), code, "{name}");
    }
}
