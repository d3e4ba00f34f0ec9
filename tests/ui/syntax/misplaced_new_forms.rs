use mustache_runtime::{Template, mustache};

#[derive(Template)]
enum Question {
    #[template(source = "yes or no")]
    Flag,
    Choice,
}

#[derive(Template)]
#[template(source = "", response = "actix")]
struct Page;

fn main() {
    mustache!("{{^}}{{#a}}1{{^}}2{{^}}3{{/a}}", a = true);
    mustache!(template(source = r#"{{"text"}} {{a | plus "1"}} {{a | join "\r"}}"#, filters), a = 1);
    mustache!("{{#a}}{{@root.nmae}}{{/a}}", a = [1], name = 2);
    mustache!(template(source = "{{a | get 0}}", filters), a = [[1]]);
}
