#![no_implicit_prelude]

fn main() {
    let _ = ::mustache_runtime::mustache!("{{nmae}}", name = 1);
}
