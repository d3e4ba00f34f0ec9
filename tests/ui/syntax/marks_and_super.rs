use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{~#on}}a{{/on}}", &serde_json::json!({}));
    let _ = mustache!("{{$head}}{{>@super}}{{/head}}");
}
