use mustache_runtime::{Context, Template};

#[derive(Context)]
struct Book {
    title: &'static str,
}

#[derive(Template)]
#[template(extended, partials(chip = "{{%args text}}{{text}}", cover = "{{book.title}}"))]
#[template(source = "{{#books as book}}{{book.titel}}{{bok}}
{{>chip text=book}}{{>cover}}{{/books}}
{{#shout as loud}}{{loud}}{{/shout}}")]
struct Shelf {
    books: Vec<Book>,
    shout: fn(&str) -> String,
}

fn main() {}
