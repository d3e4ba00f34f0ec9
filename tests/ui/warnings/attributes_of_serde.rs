#![deny(deprecated)]

use mustache_runtime::Context;
use serde::Serialize;

#[derive(Context, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Pull {
    IfMissing,
}

#[derive(Context, Serialize)]
#[serde(rename_all = "kebab-case")]
#[template(rename_all = "kebab-case")]
enum Agrees {
    IfMissing,
}

#[derive(Context, Serialize)]
#[serde(tag = "kind")]
#[template(like_serde = false)]
enum Quiet {
    Key,
}

#[derive(Context, Serialize)]
enum Login {
    Key(u8, #[serde(skip)] u8),
}

#[derive(Context, Serialize)]
struct Card {
    #[serde(flatten)]
    login: Login,
}

fn main() {}
