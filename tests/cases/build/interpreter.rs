//! Mustache's rules of lookup and rendering, written as plainly as possible.

use serde_json::Value;

pub enum Node {
    Text(String),
    Variable {
        name: String,
        escaped: bool,
    },
    Section {
        name: String,
        body: Vec<Node>,
    },
    Inverted {
        name: String,
        body: Vec<Node>,
    },
    /// An index into the partials.
    Partial(usize),
}

#[derive(Clone)]
struct Frame {
    value: Value,
    /// The index and the length, for an item of a list.
    position: Option<(usize, usize)>,
}

/// The text, or why there is none to compare.
pub type Rendered = Result<String, Unfit>;

/// The template recursed for long, or printed a list, where typed and dynamic data differ.
pub struct Unfit;

pub fn render(nodes: &[Node], partials: &[Vec<Node>], data: &Value) -> Rendered {
    Interpreter {
        partials,
        stack: vec![Frame { value: data.clone(), position: None }],
        fuel: 2000,
        depth: 0,
    }
    .nodes(nodes)
}

struct Interpreter<'a> {
    partials: &'a [Vec<Node>],
    stack: Vec<Frame>,
    fuel: usize,
    depth: usize,
}

impl Interpreter<'_> {
    fn nodes(&mut self, nodes: &[Node]) -> Rendered {
        self.depth += 1;
        let text = if self.depth > 40 {
            Err(Unfit)
        } else {
            nodes.iter().map(|node| self.node(node)).collect()
        };
        self.depth -= 1;
        text
    }

    fn node(&mut self, node: &Node) -> Rendered {
        self.fuel = self.fuel.checked_sub(1).ok_or(Unfit)?;
        match node {
            Node::Text(text) => Ok(text.clone()),
            Node::Variable { name, escaped } => {
                print(&self.find(name)).map(|text| if *escaped { escape(&text) } else { text })
            }
            Node::Inverted { name, body } if !is_truthy(&self.find(name)) => self.nodes(body),
            Node::Inverted { .. } => Ok(String::new()),
            Node::Partial(index) => self.nodes(&self.partials[*index]),
            Node::Section { name, body } => match self.find(name) {
                value if !is_truthy(&value) => Ok(String::new()),
                Value::Bool(_) => self.nodes(body),
                Value::Array(items) => {
                    let length = items.len();
                    let each = items.into_iter().enumerate();
                    each.map(|(index, value)| {
                        self.inside(Frame { value, position: Some((index, length)) }, body)
                    })
                    .collect()
                }
                value => self.inside(Frame { value, position: None }, body),
            },
        }
    }

    fn inside(&mut self, frame: Frame, body: &[Node]) -> Rendered {
        self.stack.push(frame);
        let text = self.nodes(body);
        self.stack.pop();
        text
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
        parts.fold(found.unwrap_or_default(), |value, part| match (&value, part.parse::<usize>()) {
            (Value::Array(items), _) if part == "length" => items.len().into(),
            (Value::Array(_), Ok(index)) => value[index].clone(),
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
        _ => None,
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

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
