use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("<ul>\n{{#items}}\n</ul>", items = [1]);
}
