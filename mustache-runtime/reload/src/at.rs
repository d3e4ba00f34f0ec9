//! Where a tag is: its contexts, its local names, and the compiled code that it may call.

use std::{iter, ptr};

use mustache_compiler::__private::{Step, Variable};
use mustache_core::value::Scope;
use mustache_output::Output;

use super::filters::FilterValue;
use super::hooks::{Hooks, Request};

#[derive(Clone, Copy)]
pub(super) struct At<'a> {
    pub(super) scope: &'a Scope<'a>,
    /// Whether the compiler would know all the names there.
    pub(super) is_typed: bool,
    pub(super) hooked: Option<&'a Hooked<'a>>,
    /// The innermost variable.
    pub(super) local: Option<&'a Local<'a>>,
}

/// The compiled tags of a context, or of the body of a `Let` in it.
pub(super) struct Hooked<'a> {
    hooks: Hooks<'a>,
    /// The scope that they were made for: that of the tag, or one further out.
    scope: &'a Scope<'a>,
    outer: Option<&'a Hooked<'a>>,
}

/// A variable with its value.
pub(super) struct Local<'a> {
    pub(super) variable: &'a Variable,
    pub(super) value: FilterValue<'a>,
    pub(super) outer: Option<&'a Local<'a>>,
}

impl<'a> At<'a> {
    /// The start of a template or of a recursive partial.
    pub(super) fn new(scope: &'a Scope<'a>, is_typed: bool) -> Self {
        Self { scope, is_typed, hooked: None, local: None }
    }

    /// Goes on here, with more hooks that were made for this scope.
    pub(super) fn with_hooks<R>(
        self,
        hooks: Option<Hooks<'_>>,
        then: impl FnOnce(At<'_>) -> R,
    ) -> R {
        let hooked = hooks.map(|hooks| Hooked { hooks, scope: self.scope, outer: self.hooked });
        then(At { hooked: hooked.as_ref().or(self.hooked), ..self })
    }

    pub(super) fn value_of(self, variable: &Variable) -> FilterValue<'a> {
        let mut locals = iter::successors(self.local, |local| local.outer);
        locals
            .find(|local| local.variable == variable)
            .expect("the linker has put it in force")
            .value
    }

    /// Asks compiled code to do a whole step. That must have been made for this very scope.
    pub(super) fn ask_for_step<'o>(
        self,
        out: Output<'o>,
        request: &Request<'_>,
    ) -> Result<Output<'o>, Output<'o>> {
        self.ask_for_step_in(out, self.scope, request)
    }

    /// Does the same, and gives the code a `copy` of the scope that is one level of recursion deeper.
    pub(super) fn ask_for_step_in<'o>(
        self,
        out: Output<'o>,
        copy: &Scope<'_>,
        request: &Request<'_>,
    ) -> Result<Output<'o>, Output<'o>> {
        At { scope: copy, ..self }.ask(out, request, |made_for| ptr::eq(made_for, self.scope))
    }

    /// Asks compiled code for the value of a step, unless a section that was entered since that code's
    /// own hides one of the step's names.
    pub(super) fn ask_for_value<'o>(
        self,
        out: Output<'o>,
        step: &Step,
        request: &Request<'_>,
    ) -> Result<Output<'o>, Output<'o>> {
        let hides = |scope: &Scope<'_>, name: &str| match name.split('.').next().unwrap_or(name) {
            first if scope.is_only_position() => first.starts_with(['-', '@']) && scope.has(first),
            first => name == "." || scope.has(first),
        };
        self.ask(out, request, |made_for| {
            let scopes = iter::successors(Some(self.scope), |scope| scope.outer);
            let mut between = scopes.take_while(|scope| !ptr::eq(*scope, made_for));
            !between.any(|scope| step.names().any(|name| hides(scope, name)))
        })
    }

    /// Asks each hook that suits, the innermost first. It gives the output back if none has the key.
    fn ask<'o>(
        self,
        mut out: Output<'o>,
        request: &Request<'_>,
        suits: impl Fn(&Scope<'_>) -> bool,
    ) -> Result<Output<'o>, Output<'o>> {
        for hooked in
            iter::successors(self.hooked, |hooked| hooked.outer).take_while(|it| suits(it.scope))
        {
            out = match (hooked.hooks)(out, self.scope, request) {
                Ok(out) => return Ok(out),
                Err(out) => out,
            };
        }
        Err(out)
    }
}
