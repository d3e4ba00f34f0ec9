use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{#if on}}a{{else}}b{{/if}}\n{{#each items}}{{this}}{{/each}}", on = true);
}
