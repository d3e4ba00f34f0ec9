//! The crates that are built: the same templates, in each engine's language.

/// How many fields the data has. A third are numbers, and the others strings.
const FIELDS: usize = 50;

#[derive(Clone, Copy, Debug)]
pub enum Engine {
    Ours,
    Askama,
    Sailfish,
}

pub type Files = Vec<(String, String)>;

impl Engine {
    /// A field of the root or of the loop's item.
    fn field(self, index: usize, in_loop: bool) -> String {
        match (self, in_loop) {
            (Self::Ours, _) | (Self::Askama, false) => format!("f{index}"),
            (_, true) => format!("row.f{index}"),
            (Self::Sailfish, false) => format!("self.f{index}"),
        }
    }

    /// The tag with this number, which prints a field between bits of text.
    fn tag(self, number: usize, field: &str) -> String {
        let (open, close) = if let Self::Sailfish = self { ("<%=", "%>") } else { ("{{", "}}") };
        format!("<p class=\"c{number}\">{open} {field} {close}</p>\n")
    }

    fn tags(self, count: usize, in_loop: bool) -> String {
        (0..count).map(|number| self.tag(number, &self.field(number % FIELDS, in_loop))).collect()
    }

    fn looped(self, body: &str, is_nested: bool) -> String {
        match (self, is_nested) {
            (Self::Ours, _) => format!("{{{{#rows}}}}{body}{{{{/rows}}}}"),
            (Self::Askama, false) => format!("{{% for row in rows %}}{body}{{% endfor %}}"),
            (Self::Askama, true) => format!("{{% for row in row.rows %}}{body}{{% endfor %}}"),
            (Self::Sailfish, false) => format!("<% for row in &self.rows {{ %>{body}<% }} %>"),
            (Self::Sailfish, true) => format!("<% for row in &row.rows {{ %>{body}<% }} %>"),
        }
    }

    /// A crate that renders each template once, from a struct with `fields` fields and a list.
    fn program(self, templates: Vec<String>, fields: usize) -> Files {
        let (library, row_derive, unwrap) = match self {
            Self::Ours => ("mustache_runtime", "mustache_runtime::Context", ""),
            Self::Askama => ("askama", "", ".unwrap()"),
            Self::Sailfish => ("sailfish", "", ".unwrap()"),
        };
        let fields: String = (0..fields)
            .map(|index| format!("f{index}: {}, ", if index % 3 == 1 { "u32" } else { "String" }))
            .collect();
        let mut code = format!("#![allow(dead_code)]\nuse {library}::Template;\n");
        if templates.iter().any(|template| template.contains("rows")) {
            code += &format!(
                "#[derive(Default, {row_derive})] struct Row {{ {fields} rows: Vec<Row> }}\n"
            );
        } else {
            code += "type Row = u8;\n";
        }
        let (mut calls, mut files) = (String::new(), Files::new());
        for (index, template) in templates.into_iter().enumerate() {
            code += &format!(
                "#[derive(Default, Template)] #[template(path = \"t{index}.html\")] struct Page{index} {{ {fields} rows: Vec<Row> }}\n"
            );
            calls += &format!(
                "print!(\"{{}}\", std::hint::black_box(Page{index}::default()).render(){unwrap});\n"
            );
            files.push((format!("templates/t{index}.html"), template));
        }
        files.push(("src/main.rs".into(), format!("{code}fn main() {{ {calls} }}\n")));
        files
    }

    pub fn hello(self) -> Files {
        self.program(vec![self.tags(1, false)], 1)
    }

    pub fn flat(self, tags: usize) -> Files {
        self.program(vec![self.tags(tags, false)], FIELDS)
    }

    pub fn section(self, tags: usize) -> Files {
        self.program(vec![self.looped(&self.tags(tags, true), false)], FIELDS)
    }

    /// No name is used twice.
    pub fn wide(self, tags: usize) -> Files {
        self.program(
            vec![(0..tags).map(|number| self.tag(number, &self.field(number, false))).collect()],
            tags,
        )
    }

    /// Of every ten tags, two open and close a loop around three others.
    pub fn mixed(self, tags: usize) -> Files {
        let group = |group: usize| {
            let tag = |number: usize, in_loop| {
                self.tag(number, &self.field((group * 8 + number) % FIELDS, in_loop))
            };
            let inside: String = (5..8).map(|number| tag(number, true)).collect();
            (0..5).map(|number| tag(number, false)).collect::<String>()
                + &self.looped(&inside, false)
        };
        self.program(vec![(0..tags / 10).map(group).collect()], FIELDS)
    }

    /// Loops inside loops, with 20 tags in each.
    pub fn deep(self, depth: usize) -> Files {
        let nest = |inner: String, level| self.looped(&(self.tags(20, true) + &inner), level > 0);
        self.program(vec![(0..depth).rev().fold(String::new(), nest)], FIELDS)
    }

    /// A parent of ten tags, with its blocks filled, so many times inside one loop.
    pub fn components(component: &str, uses: usize) -> Files {
        let each = |number: usize| {
            let name = ["title", "site", "price"][number % 3];
            "{{<card}}{{$title}}Card NUMBER{{/title}}{{$body}}{{NAME}}{{/body}}{{/card}}"
                .replace("NUMBER", &number.to_string())
                .replace("NAME", name)
        };
        let page = ["{{#rows}}", &(0..uses).map(each).collect::<String>(), "{{/rows}}"].concat();
        [
            ("src/main.rs", COMPONENTS_MAIN),
            ("templates/page.html", &page),
            ("templates/card.html", component),
        ]
        .map(|(name, text)| (name.into(), text.into()))
        .into()
    }

    /// Templates of their own types, each of which also reads 20 keys of JSON that no struct has.
    pub fn json_keys(templates: usize) -> Files {
        let word = |number: usize| -> String {
            let hash = (number as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            (0..9).map(|letter| char::from(b'a' + ((hash >> (6 * letter)) % 26) as u8)).collect()
        };
        let mut code = String::from("#![allow(dead_code)]\nfn main() {}\n");
        for index in 0..templates {
            let words = |start: usize| (start..start + 20).map(|offset| word(40 * index + offset));
            let fields: String = words(0).map(|word| format!("{word}: u32, ")).collect();
            let tags: String = words(20).map(|word| format!("{{{{data.{word}}}}}")).collect();
            code += &format!(
                "#[derive(mustache_runtime::Template)] #[template(source = {tags:?})] \
                 struct Page{index} {{ {fields} data: serde_json::Value }}\n"
            );
        }
        vec![("src/main.rs".into(), code)]
    }

    /// Templates of 10 tags that share a layout of 10. Sailfish has no inheritance, and includes it.
    pub fn shared_layout(self, templates: usize) -> Files {
        let tags = self.tags(10, false);
        let (block, page) = match self {
            Self::Ours => (
                "{{$body}}{{/body}}",
                format!("{{{{<layout}}}}{{{{$body}}}}{tags}{{{{/body}}}}{{{{/layout}}}}"),
            ),
            Self::Askama => (
                "{% block body %}{% endblock %}",
                format!("{{% extends \"layout.html\" %}}{{% block body %}}{tags}{{% endblock %}}"),
            ),
            Self::Sailfish => ("", format!("<% include!(\"layout.html\"); %>{tags}")),
        };
        let mut files = self.program(vec![page; templates], 10);
        files.push(("templates/layout.html".into(), tags + block));
        files
    }
}

/// What each component is like, and its template.
pub const COMPONENTS: [(&str, &str); 2] = [
    (
        "sections side by side",
        "<div>{{#note}}<b>{{title}} {{.}}</b>{{/note}}<h2>{{$title}}{{/title}}</h2>{{price}}\
         {{#user.tags}}<i>{{.}} {{site}}</i>{{/user.tags}}{{^note}}none{{/note}}{{$body}}{{/body}}</div>",
    ),
    (
        "nested sections around its blocks",
        "{{#user}}{{$title}}{{name}}{{/title}}{{#admin}}*{{^}}-{{/admin}}\
         {{#tags}}{{.}} {{site}}{{/tags}}{{$body}}{{/body}}{{/user}}",
    ),
];

const COMPONENTS_MAIN: &str = r#"#![allow(dead_code)]
use mustache_runtime::{Context, Template};
#[derive(Context)] struct User { name: String, admin: bool, tags: Vec<String> }
#[derive(Context)] struct Row { title: String, price: f64, note: Option<String>, user: User }
#[derive(Default, Template)] #[template(path = "page.html")] struct Page { site: String, rows: Vec<Row> }
fn main() { print!("{}", std::hint::black_box(Page::default()).render()) }
"#;
