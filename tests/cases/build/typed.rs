//! Writing JSON data as derived structs.

use std::collections::BTreeMap;
use std::fmt;

use serde_json::Value;

/// The Rust type that some JSON values share.
#[derive(Clone, PartialEq)]
enum Shape {
    /// Of no value so far, as with the items of an empty list.
    Any,
    Scalar(&'static str),
    Optional(Box<Shape>),
    List(Box<Shape>),
    Struct(BTreeMap<String, Shape>),
    /// Of the items of a list that differ in shape.
    Json,
}

impl Shape {
    fn of(value: &Value) -> Self {
        match value {
            Value::Null => Self::Optional(Self::Any.into()),
            Value::Bool(_) => Self::Scalar("bool"),
            Value::Number(number) => Self::Scalar(if number.is_i64() { "i64" } else { "f64" }),
            Value::String(_) => Self::Scalar("&'static str"),
            Value::Array(items) => Self::List(
                items
                    .iter()
                    .map(Self::of)
                    .try_fold(Self::Any, Self::join)
                    .unwrap_or(Self::Json)
                    .into(),
            ),
            Value::Object(map) => Self::Struct(
                map.iter().map(|(key, value)| (key.clone(), Self::of(value))).collect(),
            ),
        }
    }

    fn join(self, other: Self) -> Option<Self> {
        Some(match (self, other) {
            (Self::Any, shape) | (shape, Self::Any) => shape,
            (Self::Optional(a), Self::Optional(b)) => Self::Optional(a.join(*b)?.into()),
            (Self::Optional(a), b) | (b, Self::Optional(a)) => Self::Optional(a.join(b)?.into()),
            (Self::List(a), Self::List(b)) => Self::List(a.join(*b).unwrap_or(Self::Json).into()),
            (Self::Struct(a), Self::Struct(b)) if a.keys().eq(b.keys()) => {
                let fields =
                    a.into_iter().zip(b.into_values()).map(|((key, a), b)| Some((key, a.join(b)?)));
                Self::Struct(fields.collect::<Option<_>>()?)
            }
            (a, b) => (a == b).then_some(a)?,
        })
    }
}

/// The structs of one test. `Display` gives their declarations.
#[derive(Default)]
pub struct Types {
    structs: Vec<Shape>,
    declarations: String,
}

impl Types {
    /// The types for `data`, whose root is a template with `options`, and an expression for it.
    pub fn of_root(data: &Value, options: &str) -> (Self, String) {
        let (mut types, shape) = (Self::default(), Shape::of(data));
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

    fn name(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Any => "String".into(),
            Shape::Scalar(name) => (*name).into(),
            Shape::Optional(inner) => format!("Option<{}>", self.name(inner)),
            Shape::List(item) => format!("Vec<{}>", self.name(item)),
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
        match (shape, value) {
            (Shape::Json, _) => format!("serde_json::from_str({:?}).unwrap()", value.to_string()),
            (_, Value::Null) => "None".into(),
            (Shape::Optional(inner), _) => format!("Some({})", self.value(inner, value)),
            (Shape::List(item), Value::Array(items)) => {
                format!(
                    "vec![{}]",
                    items.iter().map(|each| self.value(item, each) + ",").collect::<String>()
                )
            }
            (Shape::Struct(fields), _) => {
                let name = self.name(shape);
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
