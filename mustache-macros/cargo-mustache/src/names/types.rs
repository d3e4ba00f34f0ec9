//! What a value offers a template: its names, and what a section over it enters.

use std::collections::HashMap;

use crate::index::{Access, Declared, Function, Index, Module, Name, Page, Role, Type, Value};

/// The types that behave as their first argument.
#[rustfmt::skip]
const WRAPPERS: [&str; 12] = [
    "Option", "Result", "Box", "Rc", "Arc", "Cow", "Pin", "LazyLock", "Ref", "RefMut", "MutexGuard", "RwLockReadGuard",
];
#[rustfmt::skip]
const LISTS: [&str; 11] = [
    Type::LIST, "Vec", "VecDeque", "LinkedList", "BinaryHeap", "HashSet", "BTreeSet", "IndexSet", "ArrayVec", "Range", "RangeInclusive",
];
const MAPS: [&str; 3] = ["HashMap", "BTreeMap", "IndexMap"];
/// The types whose names are only known at run time.
const OPEN: [&str; 4] = [Type::UNKNOWN, "Value", "Map", "Serde"];

/// How many aliases, newtypes and flattened fields are followed, since they can lead in circles.
const DEEPEST: usize = 12;

/// Some names, and whether any other may be there too.
#[derive(Default)]
pub(super) struct Names {
    pub(super) known: Vec<Name>,
    pub(super) is_open: bool,
}

impl Names {
    /// Adds names that those so far hide.
    pub(super) fn extend(&mut self, more: Self) {
        self.is_open |= more.is_open;
        for name in more.known {
            if !self.known.iter().any(|known| known.label == name.label) {
                self.known.push(name);
            }
        }
    }

    /// The value of one.
    pub(super) fn value(self, label: &str) -> Value {
        self.known
            .into_iter()
            .find(|name| name.label == label)
            .map_or(Value::Unknown, |name| name.value)
    }
}

impl From<Vec<Name>> for Names {
    fn from(known: Vec<Name>) -> Self {
        Self { known, is_open: false }
    }
}

/// What a section does with a value.
pub(super) enum Entering {
    /// It leaves the context as it is.
    Nothing,
    Once(Value),
    Each(Value),
}

/// The declarations of a workspace by their names.
#[derive(Default)]
pub(super) struct Catalogue<'a> {
    types: HashMap<&'a str, Vec<&'a Declared>>,
    pub(super) functions: HashMap<&'a str, Vec<&'a Function>>,
}

impl<'a> Catalogue<'a> {
    pub(super) fn new(index: &'a Index) -> Self {
        let mut catalogue = Self::default();
        for declarations in index.declarations() {
            for declared in &declarations.types {
                catalogue.types.entry(&declared.name).or_default().push(declared);
            }
            for function in &declarations.functions {
                catalogue.functions.entry(&function.name.label).or_default().push(function);
            }
        }
        catalogue
    }

    fn named(&self, ty: &Type) -> &[&'a Declared] {
        let name = ty.module.as_ref().and_then(|module| module.declared_name(&ty.path));
        name.and_then(|name| self.types.get(name.as_str())).map_or(&[], Vec::as_slice)
    }

    /// The declaration of a type in Rust.
    fn real(&self, ty: &Type) -> Option<&'a Declared> {
        let real = self.named(ty).iter().filter(|it| !matches!(it.access, Access::Listed { .. }));
        let candidates: Vec<_> = real.map(|it| (&*it.module, it.name.as_str(), *it)).collect();
        ty.module.as_ref()?.resolve(&ty.path, &candidates)
    }

    /// The method of a type, in the crate of that.
    pub(super) fn method(&self, owner: &str, name: &str, near: &Module) -> Option<&'a Function> {
        let all = self.functions.get(name)?.iter().filter(|it| it.owner.as_deref() == Some(owner));
        all.copied()
            .max_by_key(|it| (it.module.path == near.path, it.module.path[0] == near.path[0]))
    }
}

/// The types as one page sees them.
#[derive(Clone, Copy)]
pub(super) struct Types<'a> {
    pub(super) catalogue: &'a Catalogue<'a>,
    pub(super) page: &'a Page,
}

impl<'a> Types<'a> {
    /// The declaration by which templates read a type.
    fn declared(self, ty: &Type) -> Option<&'a Declared> {
        let is_in_force = |declared: &&Declared| match &declared.access {
            Access::Listed { marker, .. } => self
                .page
                .options
                .remote
                .iter()
                .any(|path| path.rsplit([':', ' ']).next() == Some(marker)),
            _ => false,
        };
        let own = self.catalogue.real(ty).filter(|it| matches!(it.access, Access::Always));
        own.or_else(|| self.catalogue.named(ty).iter().copied().find(is_in_force))
    }

    /// A type, and then each that it behaves as.
    fn layers(self, ty: &Type) -> Vec<(Type, Option<&'a Declared>)> {
        let mut layers = vec![(ty.clone(), self.declared(ty))];
        while let Some((ty, declared)) = layers.last().filter(|_| layers.len() < DEEPEST) {
            let inner = match declared {
                Some(declared) => declared
                    .inner
                    .as_ref()
                    .map(|it| it.with_arguments(&declared.parameters, &ty.arguments)),
                None => (WRAPPERS.contains(&ty.name()) || ty.name() == "SmallVec")
                    .then(|| ty.argument(0)),
            };
            let Some(inner) = inner else { break };
            let declared = self.declared(&inner);
            layers.push((inner, declared));
        }
        layers
    }

    /// The type inside all those layers, unless the workspace declares it.
    fn core(self, value: &Value) -> Option<Type> {
        let (Value::Typed(ty) | Value::Payload(ty)) = value else { return None };
        self.layers(ty).pop().filter(|(_, declared)| declared.is_none()).map(|(ty, _)| ty)
    }

    pub(super) fn entering(self, value: &Value) -> Entering {
        match (value, self.core(value)) {
            (Value::Payload(ty), _) => Entering::Once(Value::Typed(ty.clone())),
            (_, Some(ty)) if ty.name() == "bool" => Entering::Nothing,
            (_, Some(ty)) if LISTS.contains(&ty.name()) => {
                Entering::Each(Value::Typed(ty.argument(0)))
            }
            (Value::Typed(ty), _) if matches!(ty.name(), "Option" | "Result") => {
                self.entering(&Value::Typed(ty.argument(0)))
            }
            _ => Entering::Once(value.clone()),
        }
    }

    /// The key of a map.
    pub(super) fn key(self, map: &Value) -> Value {
        self.core(map)
            .filter(|ty| MAPS.contains(&ty.name()))
            .map_or(Value::Unknown, |ty| Value::Typed(ty.argument(0)))
    }

    /// The item of a list or a map.
    pub(super) fn item(self, value: &Value) -> Value {
        match self.core(value) {
            Some(ty) if LISTS.contains(&ty.name()) => Value::Typed(ty.argument(0)),
            Some(ty) if MAPS.contains(&ty.name()) => Value::Typed(ty.argument(1)),
            _ => Value::Unknown,
        }
    }

    /// The names of a value as a context or, if `is_dotted`, after a dot.
    pub(super) fn names(self, value: &Value, is_dotted: bool) -> Names {
        self.names_within(value, is_dotted, DEEPEST / 3)
    }

    fn names_within(self, value: &Value, is_dotted: bool, depth: usize) -> Names {
        let ty = match value {
            Value::Unknown => return Names { known: Vec::new(), is_open: true },
            Value::Fields(names) => return names.clone().into(),
            Value::Typed(ty) | Value::Payload(ty) => ty,
        };
        let mut names = Names::default();
        // The names of what is inside come before `Some`.
        let mut built_in = Names::default();
        for (ty, declared) in self.layers(ty) {
            let Some(declared) = declared else {
                built_in.extend(built_in_names(&ty, is_dotted));
                continue;
            };
            let with_arguments =
                |value: &Value| value.with_arguments(&declared.parameters, &ty.arguments);
            let own = declared.names.iter().map(|name| self.with_source(name, declared));
            names.extend(
                own.map(|name| Name { value: with_arguments(&name.value), ..name })
                    .collect::<Vec<_>>()
                    .into(),
            );
            for flattened in declared.flattened.iter().filter(|_| depth > 0) {
                names.extend(self.names_within(&with_arguments(flattened), false, depth - 1));
            }
        }
        names.extend(built_in);
        names
    }

    /// A name with the place and the docs of its real method, or of the field that a list stands for.
    fn with_source(self, name: &Name, declared: &Declared) -> Name {
        let Some((owner, in_rust)) = &name.member_of else { return name.clone() };
        let real = match &declared.access {
            Access::Listed { real, .. } => self.catalogue.real(real),
            _ => None,
        };
        if name.role == Role::Method {
            let near = &real.unwrap_or(declared).module;
            let Some(method) = self.catalogue.method(owner, in_rust, near) else {
                return name.clone();
            };
            let value =
                if matches!(name.value, Value::Unknown) { &method.name.value } else { &name.value };
            return Name {
                label: name.label.clone(),
                role: Role::Method,
                member_of: name.member_of.clone(),
                value: value.clone(),
                ..method.name.clone()
            };
        }
        match real.and_then(|real| real.names.iter().find(|it| it.label == *in_rust)) {
            Some(real) => {
                Name { docs: real.docs.clone(), location: real.location.clone(), ..name.clone() }
            }
            None => name.clone(),
        }
    }
}

/// The names that the language gives a type of the standard library.
fn built_in_names(ty: &Type, is_dotted: bool) -> Names {
    let name = |label: &str, value, docs| Name::new(label, Role::BuiltIn, value).with_docs(docs);
    let option = |index| Value::Typed(Type::built_in("Option", vec![ty.argument(index)]));
    let known = match ty.name() {
        Type::TUPLE => {
            let member = |(index, ty): (usize, &Type)| {
                Name::new(index.to_string(), Role::Field, Value::Typed(ty.clone()))
            };
            ty.arguments.iter().enumerate().map(member).collect()
        }
        "Option" if is_dotted => vec![name(
            "Some",
            Value::Payload(ty.argument(0)),
            "The value if it is there, even if it is falsy.",
        )],
        "Result" if is_dotted => vec![
            name("Ok", option(0), "The value, as an option."),
            name("Err", option(1), "The error, as an option."),
        ],
        list if is_dotted && LISTS.contains(&list) => vec![
            name("length", Value::plain("usize"), "How many items there are."),
            name("0", Value::Typed(ty.argument(0)), "The first item."),
        ],
        map if MAPS.contains(&map) => {
            let entries = Value::Typed(Type::built_in(Type::LIST, vec![ty.argument(1)]));
            vec![name("@entries", entries, "The items as a list, in which `@key` is the key.")]
        }
        _ => Vec::new(),
    };
    Names { known, is_open: MAPS.contains(&ty.name()) || OPEN.contains(&ty.name()) }
}
