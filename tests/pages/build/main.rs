//! Compiles the pages that the tests render.

mod random;

use std::{
    env,
    error::Error,
    fs,
    path::{Path, PathBuf},
};

use mustache_compiler::{Escape, Options, compile};
use serde_json::Value;

const RANDOM_PAGES: usize = 250;
const MINIFIED_PAGES: usize = 120;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=MUSTACHE_PAGES");
    println!("cargo::rerun-if-env-changed=MUSTACHE_SEED");
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);

    let mut cases = String::new();
    let more = env::var_os("MUSTACHE_PAGES").unwrap_or_default();
    for file in ["cases.json".into()]
        .into_iter()
        .chain(env::split_paths(&more).filter(|file| file != Path::new("")))
    {
        println!("cargo::rerun-if-changed={}", file.display());
        let content: Value = serde_json::from_slice(&fs::read(file)?)?;
        for case in content["tests"].as_array().ok_or("a case file has a list `tests`")? {
            let template = case["template"].as_str().ok_or("a case has a `template`")?;
            let render = match case["refused"] {
                Value::Null => format!("Some({})", function(template)),
                _ => "None".into(),
            };
            cases += &format!("({:?}, {render}),\n", case.to_string());
        }
    }
    fs::write(out_dir.join("cases.rs"), format!("&[{cases}]"))?;

    let mut options = Options::default();
    options.escape = Escape::Contextual;
    let mut rng =
        fastrand::Rng::with_seed(env::var("MUSTACHE_SEED").map_or(Ok(1), |seed| seed.parse())?);
    let pages = std::iter::repeat_with(|| random::page(&mut rng));
    let pages = pages.filter(|page| compile(page.as_str(), &options).is_ok()).take(RANDOM_PAGES);
    let pages: Vec<_> = pages.collect();
    let spaced = pages
        .iter()
        .take(MINIFIED_PAGES)
        .map(|page| random::spaced(page, &mut fastrand::Rng::with_seed(page.len() as u64)));
    let pair = |page: String| {
        let both = ["", "minify"].map(|option| {
            format!(
                "|data| mustache_runtime::mustache!(template(source = {page:?}, {option}), data)"
            )
        });
        format!("({page:?}, [{}]),\n", both.join(", "))
    };
    fs::write(out_dir.join("minified.rs"), format!("&[{}]", spaced.map(pair).collect::<String>()))?;
    let pages: String =
        pages.iter().map(|page| format!("({page:?}, {}),\n", function(page))).collect();
    Ok(fs::write(out_dir.join("random.rs"), format!("&[{pages}]"))?)
}

fn function(template: &str) -> String {
    format!(
        r#"|data| {{
            #[allow(deprecated, reason = "the tests look at the warnings themselves")]
            let page = mustache_runtime::mustache!(template(source = {template:?}, escape = "contextual", filters), data);
            page
        }}"#
    )
}
