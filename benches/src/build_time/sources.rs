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
    /// `count` tags, each printing a field of the root or of the loop's item.
    fn tags(self, count: usize, in_loop: bool) -> String {
        let tag = |index: usize| {
            let field = format!("f{}", index % FIELDS);
            let value = match (self, in_loop) {
                (Self::Ours, _) | (Self::Askama, false) => format!("{{{{ {field} }}}}"),
                (Self::Askama, true) => format!("{{{{ row.{field} }}}}"),
                (Self::Sailfish, false) => format!("<%= self.{field} %>"),
                (Self::Sailfish, true) => format!("<%= row.{field} %>"),
            };
            format!("<p class=\"c{index}\">{value}</p>\n")
        };
        (0..count).map(tag).collect()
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
        code +=
            &format!("#[derive(Default, {row_derive})] struct Row {{ {fields} rows: Vec<Row> }}\n");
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

    /// Loops inside loops, with 20 tags in each.
    pub fn deep(self, depth: usize) -> Files {
        let nest = |inner: String, level| self.looped(&(self.tags(20, true) + &inner), level > 0);
        self.program(vec![(0..depth).rev().fold(String::new(), nest)], FIELDS)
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
