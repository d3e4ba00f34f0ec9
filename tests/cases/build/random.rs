//! Random templates and data. Few names are in use, so that they often shadow each other.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::case::{Case, Outcome};
use crate::interpreter::{self, Node};

const CASES: usize = 60;
const PARTIALS: usize = 2;
/// Partials are written out where they are included, so larger cases take minutes to build.
const MAX_TAGS: usize = 80;
const MAX_INCLUSIONS: usize = 6;
const KEYS: [&str; 6] = ["a", "b", "c", "due date", "length", "a name longer than sixteen bytes"];
const OTHER_NAMES: [&str; 9] =
    [".", ".", "@key", "-index", "@index", "-first", "-last", "@last", "missing"];
/// The keys of a map, which is always the value of `map`.
const MAP_KEYS: [&str; 3] = ["key <1>", "key2", "key3"];
const FILTERS: [&str; 24] = [
    "plus 2",
    "minus 9",
    "and b",
    "or c",
    "get 1",
    r#"get "key2""#,
    "eq a",
    "lt b",
    "gt c",
    "bracket",
    "bracket | eq a",
    "double | default 0",
    "upper",
    "truncate 3",
    "url",
    "json",
    "present",
    "default a",
    "eq b",
    "lt 7",
    "gt 0.5",
    "fixed 1",
    r#"join "; ""#,
    r#"default "n/a" | truncate 20 | upper"#,
];
const TEXTS: [&str; 6] =
    ["", "x", "0", "<b>", "it's \"R&D\"", "crème brûlée, then a good deal more <text> & so on"];

pub fn cases(seed: u64) -> impl Iterator<Item = Case> {
    let mut random = Random(Rng::with_seed(seed));
    std::iter::repeat_with(move || random.case())
        .flatten()
        .take(CASES)
        .enumerate()
        .map(|(index, case)| Case { name: format!("case_{index}"), ..case })
}

pub fn is_map(value: &Value) -> bool {
    value.get(MAP_KEYS[0]).is_some()
}

struct Random(Rng);

/// What the items of a list have in common.
enum Plan {
    Flag,
    Integer,
    Float,
    Text,
    Optional(Box<Plan>),
    List(Box<Plan>),
    Map(Box<Plan>),
    Range,
    Struct(Vec<(&'static str, Plan)>),
    /// Nothing: each value gets a plan of its own.
    Mixed,
}

impl Random {
    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.0.usize(..options.len())]
    }

    fn case(&mut self) -> Option<Case> {
        let plan = self.struct_plan(3);
        let data = self.value(&plan);
        let partials: Vec<_> = (0..PARTIALS).map(|_| self.nodes(1, false)).collect();
        let nodes = self.nodes(3, true);
        let sources: String = partials.iter().chain([&nodes]).map(|nodes| source(nodes)).collect();
        let count = |start| sources.matches(start).count();
        if count("{{") > MAX_TAGS || count("{{>") > MAX_INCLUSIONS {
            return None;
        }
        let text =
            interpreter::render(&nodes, &partials, &data).ok().filter(|text| text.len() > 100)?;
        Some(Case {
            name: String::new(),
            template: source(&nodes),
            partials: partials
                .iter()
                .enumerate()
                .map(|(index, nodes)| (format!("p{index}"), source(nodes)))
                .collect(),
            data,
            lambda: None,
            seed: Some(self.0.u64(..)),
            outcome: Outcome::Text(text),
        })
    }

    fn struct_plan(&mut self, depth: usize) -> Plan {
        let keys: Vec<_> = KEYS.into_iter().filter(|_| self.0.bool()).collect();
        let map = self.0.bool().then(|| ("map", Plan::Map(self.plan(depth - 1).into())));
        Plan::Struct(keys.into_iter().map(|key| (key, self.plan(depth - 1))).chain(map).collect())
    }

    fn plan(&mut self, depth: usize) -> Plan {
        match self.0.usize(..if depth == 0 { 4 } else { 13 }) {
            0 => Plan::Flag,
            1 => Plan::Integer,
            2 => Plan::Float,
            3 => Plan::Text,
            4 | 5 => Plan::Optional(self.plan(depth).into()),
            6..=8 => Plan::List(self.plan(depth).into()),
            9 => Plan::Mixed,
            10 => Plan::Range,
            _ => self.struct_plan(depth),
        }
    }

    fn value(&mut self, plan: &Plan) -> Value {
        match plan {
            Plan::Flag => json!(self.0.bool()),
            Plan::Integer => json!(self.pick(&[0, 7, -12, 1000, 123_456_789])),
            Plan::Float => json!(self.pick(&[0.0, 5.0, -0.25, 19.99, 1.0 / 3.0])),
            Plan::Text => json!(self.pick(&TEXTS)),
            Plan::Optional(_) if self.0.usize(..3) == 0 => Value::Null,
            Plan::Optional(inner) => self.value(inner),
            Plan::List(item) => (0..self.0.usize(..4)).map(|_| self.value(item)).collect(),
            Plan::Map(item) => {
                MAP_KEYS[..self.0.usize(1..4)].iter().map(|key| (*key, self.value(item))).collect()
            }
            Plan::Range => (self.0.i64(-2..2)..3).take(4).collect(),
            Plan::Struct(fields) => {
                fields.iter().map(|(key, plan)| (*key, self.value(plan))).collect()
            }
            Plan::Mixed => {
                let plan = self.plan(1);
                self.value(&plan)
            }
        }
    }

    /// A partial may only include partials inside a section, or it could never end.
    fn nodes(&mut self, depth: usize, may_include: bool) -> Vec<Node> {
        let mut nodes = Vec::new();
        for _ in 0..self.0.usize(2..5) {
            nodes.push(Node::Text(self.pick(&["|", "é ", "\"\\", ";\n:"]).into()));
            let name = match self.0.usize(..4) {
                0 => format!("{} | {}", self.name(), self.pick(&FILTERS)),
                1 if self.0.bool() => format!("{}.Some", self.pick(&KEYS)),
                2 if self.0.u8(..4) == 0 => {
                    format!(r#""<text>" | {}"#, self.pick(&["upper", "bracket", "eq a"]))
                }
                _ => self.name(),
            };
            nodes.push(match self.0.usize(..if depth == 0 { 5 } else { 10 }) {
                0 if may_include => Node::Partial(self.0.usize(..PARTIALS)),
                0..5 => Node::Variable { name, escaped: self.0.bool() },
                5 => Node::Inverted { name, body: self.nodes(depth - 1, true) },
                _ => {
                    let otherwise = self.0.bool().then(|| self.nodes(depth - 1, true));
                    Node::Section { name, body: self.nodes(depth - 1, true), otherwise }
                }
            });
        }
        nodes
    }

    fn name(&mut self) -> String {
        match self.0.usize(..10) {
            9 => format!("@root.{}", self.pick(&KEYS)),
            8 => self.pick(&["map.@entries", "map.@entries", "map.key2"]).into(),
            0 | 1 => self.pick(&OTHER_NAMES).into(),
            2 => format!(
                "{}.{}",
                self.pick(&KEYS),
                self.pick(&["a", "b", "0", "1", "length", "0.a"])
            ),
            _ => self.pick(&KEYS).into(),
        }
    }
}

fn source(nodes: &[Node]) -> String {
    let tag = |sigil: &str, name: &str| format!("{{{{{sigil}{name}}}}}");
    let write = |node: &Node| match node {
        Node::Text(text) => text.clone(),
        Node::Variable { name, escaped } => tag(if *escaped { "" } else { "&" }, name),
        Node::Section { name, body, otherwise } => {
            let otherwise = otherwise.as_ref().map(|nodes| tag("^", "") + &source(nodes));
            tag("#", name) + &source(body) + &otherwise.unwrap_or_default() + &tag("/", name)
        }
        Node::Inverted { name, body } => tag("^", name) + &source(body) + &tag("/", name),
        Node::Partial(index) => tag(">", &format!("p{index}")),
    };
    nodes.iter().map(write).collect()
}
