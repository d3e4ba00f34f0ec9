//! Going through the tags of a template, and on into its partials, with the scope of each.

use std::cell::Cell;
use std::rc::Rc;

use mustache_compiler::__private::WrittenTag;
use mustache_compiler::TagKind;

use super::scope::Scope;
use super::templates::{Template, Templates};
use super::types::{Entering, Types};
use super::words::{Word, bindings};
use crate::index::{Location, Name, Origin, Role, Value};

/// What all the walks through one page share.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub(super) types: Types<'a>,
    pub(super) templates: &'a Templates<'a>,
    /// How many more tags may be passed. Partials that each include the next twice would take for ever.
    pub(super) tags_left: &'a Cell<usize>,
}

/// A place in a template.
#[derive(Clone)]
pub(super) struct Walk<'a> {
    pub(super) site: Site<'a>,
    pub(super) template: Rc<Template>,
    pub(super) scope: Scope,
    /// The tags that are open, the innermost last.
    pub(super) open: Vec<Open>,
    /// The templates that include this one.
    includers: Vec<Origin>,
}

#[derive(Clone)]
pub(super) struct Open {
    pub(super) tag: WrittenTag,
    /// The scope before the tag.
    outside: Scope,
    /// The last test of a chain of branches, if it is inverted. A plain `else` enters its value.
    inverted: Option<Value>,
}

impl<'a> Walk<'a> {
    /// The start of a page's own template.
    pub(super) fn new(site: Site<'a>, template: Rc<Template>, contexts: Vec<Value>) -> Self {
        Self {
            site,
            template,
            scope: Scope { contexts, ..Scope::default() },
            open: Vec::new(),
            includers: Vec::new(),
        }
    }

    /// The start of each use of a template, from here on.
    pub(super) fn uses_of(mut self, goal: &Origin, found: &mut Vec<Self>) {
        if self.template.origin == *goal {
            return found.push(self);
        }
        let (template, templates) = (Rc::clone(&self.template), self.site.templates);
        let leads_there = |tag: &&WrittenTag| {
            let included = templates.included(tag, &template);
            included
                .is_some_and(|it| templates.reached_from(&it).iter().any(|it| it.origin == *goal))
        };
        let mut passed = 0;
        for tag in template.tags.iter().filter(leads_there) {
            passed = self.pass_tags(passed, tag.range.start);
            if let Some(inside) = self.included(tag, &self.scope) {
                inside.uses_of(goal, found);
            }
        }
    }

    /// Passes the tags from the one at `first` that start before a byte, and returns the index of the next.
    pub(super) fn pass_tags(&mut self, first: usize, end: usize) -> usize {
        let template = Rc::clone(&self.template);
        let tags = template.tags[first..].iter().take_while(|tag| tag.range.start < end);
        first + tags.map(|tag| self.pass(tag)).count()
    }

    /// The start of the partial or the parent of a tag that has this scope.
    fn included(&self, tag: &WrittenTag, scope: &Scope) -> Option<Self> {
        let template = self.site.templates.included(tag, &self.template)?;
        if self.includers.contains(&template.origin) || self.site.tags_left.get() == 0 {
            return None;
        }
        let words = self.template.words(tag);
        let arguments = bindings(words.get(1..)?).into_iter();
        let locals = arguments
            .map(|(name, value)| self.local(name, scope.value(value, self.site.types)))
            .collect();
        Some(Self {
            site: self.site,
            template,
            scope: Scope { locals, ..scope.clone() },
            open: Vec::new(),
            includers: [&self.includers[..], std::slice::from_ref(&self.template.origin)].concat(),
        })
    }

    fn pass(&mut self, tag: &WrittenTag) {
        self.site.tags_left.set(self.site.tags_left.get().saturating_sub(1));
        let template = Rc::clone(&self.template);
        let words = template.words(tag);
        match tag.kind {
            TagKind::Section | TagKind::Inverted | TagKind::Test | TagKind::Parent => {
                self.open.push(Open {
                    tag: tag.clone(),
                    outside: self.scope.clone(),
                    inverted: None,
                });
                self.start_branch(tag.kind, &words);
            }
            TagKind::Block => self.start_block(tag),
            TagKind::Else | TagKind::ElseSection => self.start_other_branch(tag, &words),
            TagKind::Close => self.close(template.name(tag)),
            TagKind::Let => self.bind(&words),
            TagKind::Args => self.declare(&words),
            _ => {}
        }
    }

    fn start_branch(&mut self, kind: TagKind, words: &[Word<'_>]) {
        let (words, item_name) = match words {
            [value @ .., Word { text: "as", .. }, name] => (value, Some(name)),
            _ => (words, None),
        };
        let types = self.site.types;
        if let Some(open) = self.open.last_mut() {
            open.inverted = (kind == TagKind::Inverted).then(|| self.scope.value(words, types));
        }
        if kind != TagKind::Section {
            return;
        }
        let map = words.first().and_then(|word| word.text.strip_suffix("@entries"));
        if let Some(map) = map {
            let map = map.strip_suffix('.').unwrap_or(".");
            self.scope.key = Some(types.key(&self.scope.value_of_name(map, types)));
        }
        self.enter(&self.scope.value(words, types), item_name);
    }

    fn enter(&mut self, value: &Value, item_name: Option<&Word<'_>>) {
        let entering = self.site.types.entering(value);
        self.scope.is_in_list |= matches!(entering, Entering::Each(_));
        match (entering, item_name) {
            (Entering::Once(item) | Entering::Each(item), Some(name)) => {
                self.scope.locals.push(self.local(name, item))
            }
            (Entering::Nothing, Some(name)) => {
                self.scope.locals.push(self.local(name, value.clone()))
            }
            (Entering::Once(item) | Entering::Each(item), None) => self.scope.contexts.push(item),
            (Entering::Nothing, None) => {}
        }
    }

    fn start_other_branch(&mut self, tag: &WrittenTag, words: &[Word<'_>]) {
        let Some(open) = self.open.last() else { return };
        self.scope = open.outside.clone();
        match (self.template.text[tag.content.clone()].chars().next(), open.inverted.clone()) {
            (None, Some(value)) => self.enter(&value, None),
            (Some('#'), _) => self.start_branch(TagKind::Section, words),
            (Some('^'), _) => self.start_branch(TagKind::Inverted, words),
            _ => self.start_branch(TagKind::Test, words),
        }
    }

    /// An override keeps its own local names, and has the contexts of the block that it overrides.
    fn start_block(&mut self, tag: &WrittenTag) {
        let parent =
            self.parent().and_then(|parent| parent.scope_of_block(self.template.name(tag)));
        self.open.push(Open { tag: tag.clone(), outside: self.scope.clone(), inverted: None });
        if let Some(scope) = parent {
            self.scope = Scope { locals: self.scope.locals.clone(), ..scope };
        }
    }

    /// The start of the parent whose tag this place is directly in.
    pub(super) fn parent(&self) -> Option<Self> {
        let open = self.open.last().filter(|open| open.tag.kind == TagKind::Parent)?;
        self.included(&open.tag, &open.outside)
    }

    fn scope_of_block(mut self, name: &str) -> Option<Scope> {
        let (template, templates) = (Rc::clone(&self.template), self.site.templates);
        let has_block =
            |it: &Rc<Template>| it.tags_of(TagKind::Block).any(|tag| it.name(tag) == name);
        for tag in &template.tags {
            let included = templates.included(tag, &template);
            if included.is_some_and(|it| templates.reached_from(&it).iter().any(has_block)) {
                return self.included(tag, &self.scope)?.scope_of_block(name);
            }
            self.pass(tag);
            if tag.kind == TagKind::Block && template.name(tag) == name {
                return Some(self.scope);
            }
        }
        None
    }

    /// Closes the innermost tag of that name, with any that were left open inside it.
    fn close(&mut self, name: &str) {
        let named = self.open.iter().rposition(|open| self.template.name(&open.tag) == name);
        let index = named.unwrap_or(self.open.len().saturating_sub(1));
        if let Some(open) = self.open.drain(index..).next() {
            self.scope = open.outside;
        }
    }

    /// Gives the names of `%let` their values, in order.
    pub(super) fn bind(&mut self, words: &[Word<'_>]) {
        for (name, value) in bindings(words) {
            let value = self.scope.value(value, self.site.types);
            self.scope.locals.push(self.local(name, value));
        }
    }

    /// Gives each name of `%args` its argument, or the page's own field, or else its default.
    fn declare(&mut self, words: &[Word<'_>]) {
        let mut given = std::mem::take(&mut self.scope.locals);
        if self.includers.is_empty() {
            given = self.scope.names(self.site.types).known;
        }
        for (name, default) in bindings(words) {
            let value = match given.iter().find(|argument| argument.label == name.text) {
                Some(argument) => argument.value.clone(),
                None => self.scope.value(default, self.site.types),
            };
            self.scope.locals.push(self.local(name, value));
        }
    }

    fn local(&self, name: &Word<'_>, value: Value) -> Name {
        let location = Location { origin: self.template.origin.clone(), range: name.range.clone() };
        Name { location: Some(location), ..Name::new(name.text, Role::Local, value) }
    }
}
