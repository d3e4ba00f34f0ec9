//! The filters of a page.

use mustache_compiler::__private::{Gives, Operation, Row, Takes};

use super::types::{Names, Types};
use crate::index::{Function, Name, Role, Value};

impl Types<'_> {
    /// The listed filters, then the built-ins, and then the functions of modules, as each hides the next.
    pub(super) fn filters(self) -> Names {
        let options = &self.page.options;
        if options.filters.is_none() && !options.extended {
            return Names::default();
        }
        let listed = self.page.filters.iter().map(|(label, path)| match self.function(path) {
            Some(function) => Name { label: label.clone(), ..function.name.clone() },
            None => {
                Name { detail: path.join("::"), ..Name::new(label, Role::Filter, Value::Unknown) }
            }
        });
        let mut filters = Names::from(listed.collect::<Vec<_>>());
        filters.extend(Row::builtins(options).map(built_in).collect::<Vec<_>>().into());
        for module in &options.filter_modules {
            let mut found: Vec<_> = self.functions_in(module).map(|it| it.name.clone()).collect();
            found.sort_by(|own, other| own.label.cmp(&other.label));
            filters.extend(found.into());
        }
        filters
    }

    /// What a filter gives for an input.
    pub(super) fn filtered(self, input: &Value, filter: &str) -> Value {
        let is_listed = self.page.filters.iter().any(|(label, _)| label == filter);
        match Row::builtins(&self.page.options).find(|row| row.name == filter && !is_listed) {
            Some(row) if row.operation == Operation::Index => self.item(input),
            Some(row) if row.gives == Gives::KeptType => input.clone(),
            Some(row) => built_in(row).value,
            None => self.filters().value(filter),
        }
    }

    fn function(&self, path: &[String]) -> Option<&Function> {
        let module = &self.page.module;
        let name = module.declared_name(path)?;
        let free =
            self.catalogue.functions.get(name.as_str())?.iter().filter(|it| it.owner.is_none());
        let candidates: Vec<_> = free.map(|it| (&*it.module, name.as_str(), *it)).collect();
        let method = || self.catalogue.method(path.iter().nth_back(1)?, &name, module);
        method().or_else(|| module.resolve(path, &candidates))
    }

    /// The public functions of the module at a path, such as `crate::text`.
    fn functions_in(&self, module: &str) -> impl Iterator<Item = &Function> {
        let here = &self.page.module;
        let path: Vec<_> = module.split("::").map(|part| part.trim().to_owned()).collect();
        let path = here.imported(&path).unwrap_or(path);
        let places = [here.absolute(&path), [&here.path[..], &path].concat()];
        let all = self.catalogue.functions.values().flatten().copied();
        all.filter(move |it| it.is_public && it.owner.is_none() && places.contains(&it.module.path))
    }
}

fn built_in(row: &Row) -> Name {
    let arguments = match row.takes {
        Takes::Nothing => "",
        Takes::Count(_) | Takes::Number => " n",
        Takes::Value | Takes::Condition => " x",
        Takes::Values | Takes::Parameters => " x y …",
    };
    let value = match row.gives {
        Gives::Bool => Value::plain("bool"),
        Gives::Scalar => Value::plain("str"),
        Gives::KeptType => Value::Unknown,
    };
    Name { detail: format!("{}{arguments}", row.name), ..Name::new(row.name, Role::Filter, value) }
        .with_docs("A built-in filter.")
}
