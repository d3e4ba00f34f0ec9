//! Mustache's rules of lookup and rendering, written as plainly as possible.

use std::mem;

use serde_json::{Value, json};

use crate::random::is_map;

pub enum Node {
    Text(String),
    Variable { name: String, escaped: bool },
    Section { name: String, entry: Entry, body: Vec<Node>, otherwise: Option<Vec<Node>> },
    Inverted { name: String, body: Vec<Node> },
    Partial { index: usize, arguments: Vec<Binding> },
    Let(Binding),
}

/// What a section does with its value.
pub enum Entry {
    Context,
    Named(&'static str),
    Test,
}

/// A local name, and the tag that gives its value.
pub struct Binding {
    pub name: &'static str,
    pub value: String,
}

/// A partial, and the defaults that it declares.
pub struct Partial {
    pub defaults: Vec<Binding>,
    pub nodes: Vec<Node>,
}

#[derive(Clone)]
struct Frame {
    value: Value,
    /// The index and the length, for an item of a list.
    position: Option<(usize, usize)>,
    /// The key, for an entry of a map.
    key: Option<String>,
}

/// The text, or why there is none to compare.
pub type Rendered = Result<String, Unfit>;

/// The template recursed for long, gave a filter what it does not take, or did what typed and
/// dynamic data differ in: print a list, or list a struct.
pub struct Unfit;

pub fn render(nodes: &[Node], partials: &[Partial], data: &Value) -> Rendered {
    Interpreter {
        partials,
        stack: vec![Frame { value: data.clone(), position: None, key: None }],
        locals: Vec::new(),
        fuel: 2000,
        depth: 0,
    }
    .nodes(nodes)
}

struct Interpreter<'a> {
    partials: &'a [Partial],
    /// The local names of this file, the innermost last.
    locals: Vec<(&'static str, Value)>,
    stack: Vec<Frame>,
    fuel: usize,
    depth: usize,
}

impl Interpreter<'_> {
    fn nodes(&mut self, nodes: &[Node]) -> Rendered {
        self.depth += 1;
        let outer_locals = self.locals.len();
        let text = if self.depth > 40 {
            Err(Unfit)
        } else {
            nodes.iter().map(|node| self.node(node)).collect()
        };
        self.locals.truncate(outer_locals);
        self.depth -= 1;
        text
    }

    fn node(&mut self, node: &Node) -> Rendered {
        self.fuel = self.fuel.checked_sub(1).ok_or(Unfit)?;
        match node {
            Node::Text(text) => Ok(text.clone()),
            // The typed root is a template, which prints.
            Node::Variable { name, .. }
                if name.starts_with('.') && self.find(".") == self.stack[0].value =>
            {
                Err(Unfit)
            }
            Node::Variable { name, escaped } => {
                print(&self.value(name)?).map(|text| if *escaped { escape(&text) } else { text })
            }
            Node::Inverted { name, .. }
                if name.ends_with(".Some") && !self.find(name).is_null() =>
            {
                Ok(String::new())
            }
            Node::Inverted { name, body } if !is_truthy(&self.value(name)?) => self.nodes(body),
            Node::Inverted { .. } => Ok(String::new()),
            Node::Let(binding) => {
                self.locals.push(self.bind(binding)?);
                Ok(String::new())
            }
            Node::Partial { index, arguments } => {
                let Partial { defaults, nodes } = &self.partials[*index];
                let given = defaults.iter().chain(arguments).map(|binding| self.bind(binding));
                let given = given.collect::<Result<_, _>>()?;
                let outer = mem::replace(&mut self.locals, given);
                let text = self.nodes(nodes);
                self.locals = outer;
                text
            }
            Node::Section { name, entry, body, otherwise } => match (self.value(name)?, entry) {
                (value, _) if name.ends_with(".Some") && !value.is_null() => {
                    self.inside(Frame { value, position: None, key: None }, entry, body)
                }
                (value, _) if !is_truthy(&value) => {
                    self.nodes(otherwise.as_deref().unwrap_or_default())
                }
                (_, Entry::Test) | (Value::Bool(_), Entry::Context) => self.nodes(body),
                (Value::Array(items), _) => {
                    let map =
                        if name.contains("@entries") { self.find("map") } else { Value::Null };
                    let keys: Vec<_> =
                        map.as_object().into_iter().flat_map(|map| map.keys().cloned()).collect();
                    let length = items.len();
                    let each = items.into_iter().enumerate();
                    each.map(|(index, value)| {
                        let key = keys.get(index).cloned();
                        let frame = Frame { value, position: Some((index, length)), key };
                        self.inside(frame, entry, body)
                    })
                    .collect()
                }
                (value, _) => self.inside(Frame { value, position: None, key: None }, entry, body),
            },
        }
    }

    fn inside(&mut self, mut frame: Frame, entry: &Entry, body: &[Node]) -> Rendered {
        let outer_locals = self.locals.len();
        match entry {
            Entry::Context => {}
            Entry::Named(_) if frame.value == self.stack[0].value => return Err(Unfit),
            Entry::Named(name) => {
                let item = mem::replace(&mut frame.value, self.find("."));
                self.locals.push((name, item));
            }
            Entry::Test => return self.nodes(body),
        }
        self.stack.push(frame);
        let text = self.nodes(body);
        self.stack.pop();
        self.locals.truncate(outer_locals);
        text
    }

    fn bind(&self, binding: &Binding) -> Result<(&'static str, Value), Unfit> {
        let value = self.value(&binding.value)?;
        // Through a name, a list of entries could not be told from the list of their values here.
        let is_unfit = value == self.stack[0].value || binding.value.contains("@entries");
        if is_unfit { Err(Unfit) } else { Ok((binding.name, value)) }
    }

    /// The value of a name, after its filters.
    fn value(&self, tag: &str) -> Result<Value, Unfit> {
        let mut parts = tag.split(" | ");
        let first = parts.next().unwrap_or_default();
        parts.try_fold(self.operand(first)?, |value, filter| self.filter(value, filter))
    }

    /// A literal, a name, or parentheses. The bars inside those have no blanks around them.
    fn operand(&self, text: &str) -> Result<Value, Unfit> {
        match text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            Some(inside) => self.value(&inside.replace('|', " | ")),
            None => Ok(serde_json::from_str(text).unwrap_or_else(|_| self.find(text))),
        }
    }

    fn filter(&self, value: Value, filter: &str) -> Result<Value, Unfit> {
        let (name, argument) = filter.split_once(' ').unwrap_or((filter, "null"));
        let argument = self.operand(argument)?;
        let text = |value: &Value| if value.is_object() { Err(Unfit) } else { print(value) };
        let number = |value: &Value| value.as_f64().or_else(|| value.as_str()?.parse().ok());
        let order = || match (number(&value), number(&argument)) {
            _ if value.is_null() || argument.is_null() => Ok(None),
            (Some(left), Some(right)) if value.is_number() || argument.is_number() => {
                Ok(left.partial_cmp(&right))
            }
            _ => Ok(Some(text(&value)?.cmp(&text(&argument)?))),
        };
        Ok(match name {
            "present" => json!(!value.is_null()),
            "default" if value.is_null() || value == "" => argument,
            "default" => value,
            "eq" => json!(is_equal(&value, &argument)?),
            "lt" => json!(order()?.is_some_and(|order| order.is_lt())),
            "gt" => json!(order()?.is_some_and(|order| order.is_gt())),
            "ne" => json!(!is_equal(&value, &argument)?),
            "le" => json!(order()?.is_some_and(|order| order.is_le())),
            "ge" => json!(order()?.is_some_and(|order| order.is_ge())),
            "not" => json!(!is_truthy(&value)),
            "contains" => json!(match &value {
                Value::Null => false,
                Value::String(whole) if !argument.is_null() => whole.contains(&text(&argument)?),
                Value::Array(items) => {
                    let each = items.iter().map(|item| is_equal(item, &argument));
                    each.collect::<Result<Vec<_>, _>>()?.contains(&true)
                }
                _ => return Err(Unfit),
            }),
            "concat" => json!(text(&value)? + &text(&argument)?),
            "json" => json!(to_json(&value)?),
            "and" => json!(is_truthy(&value) && is_truthy(&argument)),
            "or" => json!(is_truthy(&value) || is_truthy(&argument)),
            "bracket" => json!(format!("[{}]", text(&value)?)),
            // A missing name fails where null does not, and this does not tell them apart.
            "double" => json!(2.0 * value.as_f64().ok_or(Unfit)?),
            _ if value.is_null() => value,
            "length" => json!(match &value {
                Value::String(text) => text.chars().count(),
                Value::Array(items) => items.len(),
                Value::Object(map) if is_map(&value) => map.len(),
                _ => return Err(Unfit),
            }),
            "take" => {
                let most = argument.as_u64().ok_or(Unfit)? as usize;
                match &value {
                    Value::Array(items) => items.iter().take(most).cloned().collect(),
                    Value::String(text) => json!(text.chars().take(most).collect::<String>()),
                    _ => return Err(Unfit),
                }
            }
            "plus" => json!(value.as_i64().ok_or(Unfit)? + argument.as_i64().ok_or(Unfit)?),
            "minus" => json!(value.as_i64().ok_or(Unfit)? - argument.as_i64().ok_or(Unfit)?),
            "get" if value.is_array() => value[argument.as_u64().ok_or(Unfit)? as usize].clone(),
            "get" if is_map(&value) => value[argument.as_str().ok_or(Unfit)?].clone(),
            "get" => return Err(Unfit),
            "upper" => json!(text(&value)?.to_uppercase()),
            "fixed" => json!(format!(
                "{:.1}",
                value.as_f64().filter(|number| *number != 0.0).ok_or(Unfit)?
            )),
            "join" => json!(
                value
                    .as_array()
                    .ok_or(Unfit)?
                    .iter()
                    .map(text)
                    .collect::<Result<Vec<_>, _>>()?
                    .join("; ")
            ),
            "truncate" => {
                let (text, most) = (text(&value)?, argument.as_u64().ok_or(Unfit)? as usize);
                let cut = if text.chars().count() > most { "…" } else { "" };
                json!(text.chars().take(most).collect::<String>() + cut)
            }
            _ => {
                let encode =
                    |byte: u8| match byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
                        true => char::from(byte).to_string(),
                        false => format!("%{byte:02X}"),
                    };
                json!(text(&value)?.bytes().map(encode).collect::<String>())
            }
        })
    }

    fn find(&self, name: &str) -> Value {
        if name == "." {
            return self.stack[self.stack.len() - 1].value.clone();
        }
        let mut parts = name.split('.');
        let first = parts.next().unwrap_or_default();
        let found = self
            .stack
            .iter()
            .rev()
            .find_map(|frame| frame.value.get(first).cloned().or(position(frame, first)));
        let found = match self.locals.iter().rev().find(|(name, _)| *name == first) {
            Some((_, local)) => Some(local.clone()),
            None if first == "@root" => Some(self.stack[0].value.clone()),
            None => found,
        };
        parts.fold(found.unwrap_or_default(), |value, part| match (&value, part.parse::<usize>()) {
            _ if part == "Some" => value,
            (Value::Array(items), _) if part == "length" => items.len().into(),
            (Value::Array(_), Ok(index)) => value[index].clone(),
            (Value::Object(map), _) if part == "@entries" => map.values().cloned().collect(),
            _ => value[part].clone(),
        })
    }
}

fn position(frame: &Frame, name: &str) -> Option<Value> {
    let (index, length) = frame.position?;
    match name {
        "-first" | "@first" => Some((index == 0).into()),
        "-last" | "@last" => Some((index == length - 1).into()),
        "-index" => Some((index + 1).into()),
        "@index" => Some(index.into()),
        "@key" => frame.key.clone().map(Value::from),
        _ => None,
    }
}

fn is_equal(left: &Value, right: &Value) -> Result<bool, Unfit> {
    let is_compound = |value: &Value| value.is_array() || value.is_object();
    match (left, right) {
        _ if left == right => Ok(true),
        // Inside them a type's own `PartialEq` may decide, to which null is not an empty text.
        _ if is_compound(left) && is_compound(right) => {
            let is_plain = |value: &Value| {
                !["null", "\"0\"", ".0"].iter().any(|part| value.to_string().contains(part))
            };
            if is_plain(left) && is_plain(right) { Ok(false) } else { Err(Unfit) }
        }
        _ if is_compound(left) || is_compound(right) => Ok(false),
        _ => Ok(print(left)? == print(right)?),
    }
}

fn is_truthy(value: &Value) -> bool {
    match value {
        Value::Null => false,
        Value::Bool(flag) => *flag,
        Value::Number(number) => number.as_f64() != Some(0.0),
        Value::String(text) => !text.is_empty(),
        Value::Array(items) => !items.is_empty(),
        Value::Object(_) => true,
    }
}

fn print(value: &Value) -> Rendered {
    Ok(match value {
        Value::Null | Value::Object(_) => String::new(),
        Value::Bool(flag) => flag.to_string(),
        Value::Number(number) => number.as_f64().ok_or(Unfit)?.to_string(),
        Value::String(text) => text.clone(),
        Value::Array(_) => return Err(Unfit),
    })
}

fn to_json(value: &Value) -> Rendered {
    let join = |items: Result<Vec<String>, Unfit>| items.map(|items| items.join(","));
    Ok(match value {
        Value::Array(items) => format!("[{}]", join(items.iter().map(to_json).collect())?),
        Value::Object(map) if is_map(value) => {
            let entry = |(key, item): (&String, _)| {
                Ok(format!("{}:{}", to_json(&json!(key))?, to_json(item)?))
            };
            format!("{{{}}}", join(map.iter().map(entry).collect())?)
        }
        Value::Object(_) => return Err(Unfit),
        Value::Number(_) => print(value)?,
        _ => "<>&'".chars().fold(value.to_string(), |text, special| {
            text.replace(special, &format!("\\u{:04x}", u32::from(special)))
        }),
    })
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
