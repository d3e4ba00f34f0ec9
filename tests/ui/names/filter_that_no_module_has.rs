use mustache_runtime::mustache;

mod text {
    pub fn twice(number: u32) -> u32 { number * 2 }
    pub fn seconds(time: &std::time::Duration) -> u64 { time.as_secs() }
}

fn main() {
    let _ = mustache!(template(source = "{{n | twise 1 | twice}}\n{{n | uper}}", filters(text::*)), n = 4);
    let _ = mustache!(template(source = "{{took | seconds}}", filters(text::*)), &serde_json::json!({}));
}
