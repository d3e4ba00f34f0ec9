//! Random templates and data. Few names are in use, so that they often shadow each other.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::case::{Case, Outcome};
use crate::interpreter::{self, Binding, Entry, Node, Partial};
use crate::source;

/// How many cases there are without the option `extended`, and with it.
const CASES: [usize; 2] = [60, 40];
const PARTIALS: usize = 2;
/// Partials are written out where they are included, so larger cases take minutes to build.
const MAX_TAGS: usize = 80;
const MAX_INCLUSIONS: usize = 6;
const KEYS: [&str; 6] = ["a", "b", "c", "due date", "length", "a name longer than sixteen bytes"];
const KEYS_WITHOUT_BLANKS: [&str; 4] = ["a", "b", "c", "length"];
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
const EXTENDED_FILTERS: [&str; 12] = [
    "ne a",
    "le b",
    "ge 7",
    "not",
    "length",
    "take 2",
    "contains x",
    r#"contains "x""#,
    r#"concat "<" | concat y"#,
    "or (b|eq x)",
    "default (y|upper)",
    "eq none",
];
/// One of them hides a key.
const LOCAL_NAMES: [&str; 3] = ["x", "y", "b"];
const LITERALS: [&str; 7] = [r#""<i>'&""#, r#""""#, "7", "0", "true", "false", "none"];
const TEXTS: [&str; 6] =
    ["", "x", "0", "<b>", "it's \"R&D\"", "crème brûlée, then a good deal more <text> & so on"];

pub fn cases(seed: u64) -> impl Iterator<Item = Case> {
    let group = move |(is_extended, count)| {
        let mut random = Random { rng: Rng::with_seed(seed), is_extended };
        std::iter::repeat_with(move || random.case()).flatten().take(count)
    };
    let all = [false, true].into_iter().zip(CASES).flat_map(group);
    all.enumerate().map(|(index, case)| Case { name: format!("case_{index}"), ..case })
}

pub fn is_map(value: &Value) -> bool {
    value.get(MAP_KEYS[0]).is_some()
}

struct Random {
    rng: Rng,
    is_extended: bool,
}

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
        options[self.rng.usize(..options.len())]
    }

    fn keys(&self) -> &'static [&'static str] {
        if self.is_extended { &KEYS_WITHOUT_BLANKS } else { &KEYS }
    }

    fn key(&mut self) -> &'static str {
        self.pick(self.keys())
    }

    fn case(&mut self) -> Option<Case> {
        let plan = self.struct_plan(3);
        let data = self.value(&plan);
        let partials: Vec<_> = (0..PARTIALS).map(|index| self.partial(index)).collect();
        let nodes = self.nodes(3, true);
        let template = source::of_nodes(&nodes, self.is_extended);
        let files = partials.iter().map(|partial| source::of_partial(partial, self.is_extended));
        let sources = files.clone().collect::<String>() + &template;
        let count = |start| sources.matches(start).count();
        if count("{{") > MAX_TAGS || count("{{>") > MAX_INCLUSIONS {
            return None;
        }
        let text =
            interpreter::render(&nodes, &partials, &data).ok().filter(|text| text.len() > 100)?;
        Some(Case {
            name: String::new(),
            template,
            partials: files.enumerate().map(|(index, file)| (format!("p{index}"), file)).collect(),
            is_extended: self.is_extended,
            data,
            lambda: None,
            seed: Some(self.rng.u64(..)),
            outcome: Outcome::Text(text),
        })
    }

    fn struct_plan(&mut self, depth: usize) -> Plan {
        let keys: Vec<_> = self.keys().iter().copied().filter(|_| self.rng.bool()).collect();
        let map = self.rng.bool().then(|| ("map", Plan::Map(self.plan(depth - 1).into())));
        Plan::Struct(keys.into_iter().map(|key| (key, self.plan(depth - 1))).chain(map).collect())
    }

    fn plan(&mut self, depth: usize) -> Plan {
        match self.rng.usize(..if depth == 0 { 4 } else { 13 }) {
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
            Plan::Flag => json!(self.rng.bool()),
            Plan::Integer => json!(self.pick(&[0, 7, -12, 1000, 123_456_789])),
            Plan::Float => json!(self.pick(&[0.0, 5.0, -0.25, 19.99, 1.0 / 3.0])),
            Plan::Text => json!(self.pick(&TEXTS)),
            Plan::Optional(_) if self.rng.usize(..3) == 0 => Value::Null,
            Plan::Optional(inner) => self.value(inner),
            Plan::List(item) => (0..self.rng.usize(..4)).map(|_| self.value(item)).collect(),
            Plan::Map(item) => MAP_KEYS[..self.rng.usize(1..4)]
                .iter()
                .map(|key| (*key, self.value(item)))
                .collect(),
            Plan::Range => (self.rng.i64(-2..2)..3).take(4).collect(),
            Plan::Struct(fields) => {
                fields.iter().map(|(key, plan)| (*key, self.value(plan))).collect()
            }
            Plan::Mixed => {
                let plan = self.plan(1);
                self.value(&plan)
            }
        }
    }

    /// The first partial declares its arguments.
    fn partial(&mut self, index: usize) -> Partial {
        let declared = if self.is_extended && index == 0 { &LOCAL_NAMES[..] } else { &[] };
        let default = |name| Binding { name, value: self.pick(&LITERALS).into() };
        let defaults = declared.iter().copied().map(default).collect();
        Partial { defaults, nodes: self.nodes(1, false) }
    }

    /// A partial may only include partials inside a section, or it could never end.
    fn nodes(&mut self, depth: usize, may_include: bool) -> Vec<Node> {
        let mut nodes = Vec::new();
        for _ in 0..self.rng.usize(2..5) {
            nodes.push(Node::Text(self.pick(&["|", "é ", "\"\\", ";\n:"]).into()));
            if self.is_extended && self.rng.u8(..4) == 0 {
                let name = self.pick(&LOCAL_NAMES);
                nodes.push(Node::Let(self.binding(name)));
            }
            let name = self.tag();
            nodes.push(match self.rng.usize(..if depth == 0 { 5 } else { 10 }) {
                0 if may_include => self.include(),
                1 if may_include && self.is_extended => self.include(),
                0..5 => Node::Variable { name, escaped: self.rng.bool() },
                5 => Node::Inverted { name, body: self.nodes(depth - 1, true) },
                _ => self.section(name, depth - 1),
            });
        }
        nodes
    }

    fn include(&mut self) -> Node {
        let mut names = LOCAL_NAMES.to_vec();
        names.retain(|_| self.is_extended && self.rng.bool());
        let arguments = names.into_iter().map(|name| self.binding(name)).collect();
        Node::Partial { index: self.rng.usize(..PARTIALS), arguments }
    }

    fn section(&mut self, name: String, depth: usize) -> Node {
        let otherwise = match self.rng.bool() {
            true if self.is_extended && self.rng.bool() => {
                let name = self.tag();
                Some(vec![self.section(name, 0)])
            }
            has_otherwise => has_otherwise.then(|| self.nodes(depth, true)),
        };
        let entry = match self.is_extended.then(|| self.rng.u8(..4)) {
            Some(0) => Entry::Test,
            Some(1 | 2) => Entry::Named(self.pick(&LOCAL_NAMES)),
            _ => Entry::Context,
        };
        Node::Section { name, entry, body: self.nodes(depth, true), otherwise }
    }

    fn binding(&mut self, name: &'static str) -> Binding {
        let value = if self.rng.u8(..3) == 0 { self.pick(&LITERALS).into() } else { self.tag() };
        Binding { name, value }
    }

    /// A name or a text, perhaps with filters.
    fn tag(&mut self) -> String {
        if self.is_extended && self.rng.u8(..5) == 0 {
            return format!("{} | {}", self.name(), self.pick(&EXTENDED_FILTERS));
        }
        match self.rng.usize(..4) {
            0 => format!("{} | {}", self.name(), self.pick(&FILTERS)),
            1 if self.rng.bool() => format!("{}.Some", self.key()),
            2 if self.rng.u8(..4) == 0 => {
                format!(r#""<text>" | {}"#, self.pick(&["upper", "bracket", "eq a"]))
            }
            _ => self.name(),
        }
    }

    fn name(&mut self) -> String {
        if self.is_extended && self.rng.u8(..3) == 0 {
            return format!("{}{}", self.pick(&LOCAL_NAMES), self.pick(&["", "", "", ".a"]));
        }
        match self.rng.usize(..10) {
            9 => format!("@root.{}", self.key()),
            8 => self.pick(&["map.@entries", "map.@entries", "map.key2"]).into(),
            0 | 1 => self.pick(&OTHER_NAMES).into(),
            2 => format!("{}.{}", self.key(), self.pick(&["a", "b", "0", "1", "length", "0.a"])),
            _ => self.key().into(),
        }
    }
}
