//! Writing JSON data as derived structs.

use std::collections::BTreeMap;
use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};

use fastrand::Rng;
use serde_json::Value;

use crate::dress::{Dress, LISTS, MAPS, STRINGS, UNDRESSED, WRAPPERS};
use crate::random::is_map;

/// The Rust type that some JSON values share.
#[derive(Clone, Hash, PartialEq)]
enum Shape {
    /// Of no value so far, as with the items of an empty list.
    Any,
    Scalar(&'static str),
    Optional(Box<Shape>),
    List(Box<Shape>),
    Struct(BTreeMap<String, Shape>),
    /// Of the items of a list that differ in shape.
    Json,
    /// Of objects that the generator means as maps.
    Map(Box<Shape>),
    /// Of lists of consecutive integers.
    Range,
}

impl Shape {
    fn of(value: &Value) -> Self {
        match value {
            Value::Null => Self::Optional(Self::Any.into()),
            Value::Bool(_) => Self::Scalar("bool"),
            Value::Number(number) => Self::Scalar(if number.is_i64() { "i64" } else { "f64" }),
            Value::String(_) => Self::Scalar("&'static str"),
            Value::Array(items) if is_range(items) => Self::Range,
            Value::Object(map) if is_map(value) => Self::Map(Self::common(map.values()).into()),
            Value::Array(items) => Self::List(Self::common(items.iter()).into()),
            Value::Object(map) => Self::Struct(
                map.iter().map(|(key, value)| (key.clone(), Self::of(value))).collect(),
            ),
        }
    }

    fn common<'a>(values: impl Iterator<Item = &'a Value>) -> Self {
        values.map(Self::of).try_fold(Self::Any, Self::join).unwrap_or(Self::Json)
    }

    fn join(self, other: Self) -> Option<Self> {
        Some(match (self, other) {
            (Self::Any, shape) | (shape, Self::Any) => shape,
            (Self::Optional(a), Self::Optional(b)) => Self::Optional(a.join(*b)?.into()),
            (Self::Optional(a), b) | (b, Self::Optional(a)) => Self::Optional(a.join(b)?.into()),
            (Self::List(a), Self::List(b)) => Self::List(a.join(*b).unwrap_or(Self::Json).into()),
            (Self::Map(a), Self::Map(b)) => Self::Map(a.join(*b).unwrap_or(Self::Json).into()),
            (Self::Range, list @ Self::List(_)) | (list @ Self::List(_), Self::Range) => {
                list.join(Self::List(Self::Scalar("i64").into()))?
            }
            (Self::Struct(a), Self::Struct(b)) if a.keys().eq(b.keys()) => {
                let fields =
                    a.into_iter().zip(b.into_values()).map(|((key, a), b)| Some((key, a.join(b)?)));
                Self::Struct(fields.collect::<Option<_>>()?)
            }
            (a, b) => (a == b).then_some(a)?,
        })
    }
}

fn is_range(items: &[Value]) -> bool {
    let follows = |pair: &[Value]| {
        pair[0].as_i64().is_some_and(|first| pair[1].as_i64() == first.checked_add(1))
    };
    items.len() > 1 && items.windows(2).all(follows)
}

/// The structs of one test. `Display` gives their declarations.
#[derive(Default)]
pub struct Types {
    structs: Vec<Shape>,
    declarations: String,
    /// What chooses among the types for a shape. Without it each has the plainest.
    seed: Option<u64>,
    /// Whether the template has the name `0`, to which a newtype would answer.
    names_zero: bool,
}

impl Types {
    /// The types for `data`, whose root is a template with `options`, and an expression for it.
    pub fn of_root(
        data: &Value,
        options: &str,
        seed: Option<u64>,
        names_zero: bool,
    ) -> (Self, String) {
        let (mut types, shape) = (Self { seed, names_zero, ..Self::default() }, Shape::of(data));
        let derive = format!("#[derive(mustache_runtime::Template)] #[template({options})]");
        let root = if let Shape::Struct(fields) = &shape {
            types.declare(&derive, "Root", fields);
            types.literal("Root", fields, data)
        } else {
            let inner = types.name(&shape);
            types.declarations += &format!("{derive} struct Root({inner});");
            format!("Root({})", types.value(&shape, data))
        };
        (types, root)
    }

    fn declare(&mut self, derive: &str, name: &str, fields: &BTreeMap<String, Shape>) {
        let field = |(index, (key, shape))| {
            format!("#[template(rename = {key:?})] field_{index}: {},", self.name(shape))
        };
        let fields: String = fields.iter().enumerate().map(field).collect();
        self.declarations += &format!("{derive} struct {name} {{ {fields} }}\n");
    }

    /// The wrapper of a shape, and its own type if it has a choice.
    fn dresses(&self, shape: &Shape) -> [Dress; 2] {
        let own: &[Dress] = match shape {
            Shape::Scalar("&'static str") => &STRINGS,
            Shape::List(_) => &LISTS,
            Shape::Map(_) => &MAPS,
            _ => &[UNDRESSED],
        };
        let Some(seed) = self.seed else { return [UNDRESSED, own[0]] };
        let mut hasher = DefaultHasher::new();
        (seed, shape).hash(&mut hasher);
        let mut random = Rng::with_seed(hasher.finish());
        let wrappers = &WRAPPERS[..WRAPPERS.len() - usize::from(self.names_zero)];
        [*wrappers.get(random.usize(..12)).unwrap_or(&UNDRESSED), own[random.usize(..own.len())]]
    }

    fn name(&mut self, shape: &Shape) -> String {
        let [wrapper, own] = self.dresses(shape);
        wrapper.0.replace('#', &own.0.replace('#', &self.inner_name(shape)))
    }

    fn inner_name(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Any => "String".into(),
            Shape::Scalar(name) => (*name).into(),
            Shape::Optional(inner) => format!("Option<{}>", self.name(inner)),
            Shape::List(item) | Shape::Map(item) => self.name(item),
            Shape::Range => "std::ops::RangeInclusive<i64>".into(),
            Shape::Json => "serde_json::Value".into(),
            Shape::Struct(fields) => {
                let index = self
                    .structs
                    .iter()
                    .position(|known| known == shape)
                    .unwrap_or(self.structs.len());
                let name = format!("Struct{index}");
                if index == self.structs.len() {
                    self.structs.push(shape.clone());
                    self.declare("#[derive(mustache_runtime::Context)]", &name, fields);
                }
                name
            }
        }
    }

    fn value(&mut self, shape: &Shape, value: &Value) -> String {
        let [wrapper, own] = self.dresses(shape);
        wrapper.1.replace('#', &own.1.replace('#', &self.inner_value(shape, value)))
    }

    fn inner_value(&mut self, shape: &Shape, value: &Value) -> String {
        match (shape, value) {
            (Shape::Json, _) => format!("serde_json::from_str({:?}).unwrap()", value.to_string()),
            (_, Value::Null) => "None".into(),
            (Shape::Optional(inner), _) => format!("Some({})", self.value(inner, value)),
            (Shape::List(item), Value::Array(items)) => {
                items.iter().map(|each| self.value(item, each) + ",").collect()
            }
            (Shape::Map(item), Value::Object(map)) => map
                .iter()
                .map(|(key, each)| format!("({key:?}, {}),", self.value(item, each)))
                .collect(),
            (Shape::Range, Value::Array(items)) => {
                format!("{}..={}", items[0], items[items.len() - 1])
            }
            (Shape::Struct(fields), _) => {
                let name = self.inner_name(shape);
                self.literal(&name, fields, value)
            }
            (_, Value::String(text)) => format!("{text:?}"),
            _ => value.to_string(),
        }
    }

    fn literal(&mut self, name: &str, fields: &BTreeMap<String, Shape>, value: &Value) -> String {
        let field = |(index, (key, shape)): (usize, (&String, _))| {
            format!("field_{index}: {},", self.value(shape, &value[key]))
        };
        format!("{name} {{ {} }}", fields.iter().enumerate().map(field).collect::<String>())
    }
}

impl fmt::Display for Types {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.declarations)
    }
}
