//! What may be written at one place of a tag.

use std::ops::Range;

use mustache_compiler::__private::WrittenTag;
use mustache_compiler::TagKind;

use super::templates::Template;
use super::types::Names;
use super::walk::Walk;
use super::words::{Kind, Word, bindings, open_groups};
use crate::index::{Location, Name, Role, Value};

/// A tag, up to the end of the word that is asked about.
pub(super) struct Cursor {
    pub(super) tag: WrittenTag,
    pub(super) end: usize,
}

impl Walk<'_> {
    /// The names for a cursor, from the start of its template, and the bytes that one would replace.
    pub(super) fn offers(mut self, Cursor { tag, end }: &Cursor) -> Option<(Names, Range<usize>)> {
        self.pass_tags(0, tag.range.start);
        let template = self.template.clone();
        let mut before = template.words_before(tag, *end);
        let last = before.pop_if(|word| {
            word.range.end == *end && matches!(word.kind, Kind::Bare | Kind::Quoted)
        });
        let (typed, range) = last.map_or(("", *end..*end), |word| (word.text, word.range));
        let follows = before.last().map(|word| word.kind);
        let is_outside_groups = open_groups(&before) == 0;
        let names = match (tag.kind, follows) {
            _ if typed.starts_with('"') => return None,
            (TagKind::Comment | TagKind::Args | TagKind::Else, _) => return None,
            (TagKind::Close, None) => self.open_section(),
            (TagKind::Block, None) => self.blocks(),
            (TagKind::Close | TagKind::Block, Some(_)) => return None,
            (TagKind::Partial | TagKind::Parent, None) => match typed.strip_prefix('*') {
                Some(name) => return Some(self.values(name, *end)),
                None => self.partials(typed),
            },
            (_, Some(Kind::Pipe)) => self.site.types.filters(),
            (TagKind::Partial | TagKind::Parent, Some(kind))
                if kind != Kind::Equals && is_outside_groups =>
            {
                self.arguments(tag, &before[1..])
            }
            (TagKind::Let, _) if follows != Some(Kind::Equals) && is_outside_groups => return None,
            (TagKind::Let, _) => {
                let last_name = bindings(&before).last()?.0.range.start;
                self.bind(&template.words_before(tag, last_name));
                return Some(self.values(typed, *end));
            }
            (_, Some(Kind::Bare)) if !takes_argument(&before) => return None,
            _ => return Some(self.values(typed, *end)),
        };
        Some((names, range))
    }

    /// The names in force, or those after the last dot of `typed`.
    fn values(&self, typed: &str, end: usize) -> (Names, Range<usize>) {
        let types = self.site.types;
        match typed.rsplit_once('.') {
            Some((owner, part)) => {
                let owner =
                    self.scope.value_of_name(if owner.is_empty() { "." } else { owner }, types);
                // `.name` is no name, but `.0` is a member of the context.
                let mut names = types.names(&owner, true);
                names
                    .known
                    .retain(|name| !typed.starts_with('.') || name.label.parse::<usize>().is_ok());
                (names, end - part.len()..end)
            }
            None => (self.scope.names(types), end - typed.len()..end),
        }
    }

    fn open_section(&self) -> Names {
        Vec::from_iter(
            self.open.last().map(|open| declared_by(&open.tag, &self.template, Role::Section)),
        )
        .into()
    }

    /// The blocks of the parent, of its own parents and of their partials.
    fn blocks(&self) -> Names {
        let mut names = Names::default();
        for template in self
            .parent()
            .iter()
            .flat_map(|parent| self.site.templates.reached_from(&parent.template))
        {
            let blocks = template
                .tags_of(TagKind::Block)
                .map(|tag| declared_by(tag, &template, Role::Block));
            names.extend(blocks.collect::<Vec<_>>().into());
        }
        names
    }

    /// The partials in the folders, and `typed` if it names one in another way.
    fn partials(&self, typed: &str) -> Names {
        let templates = self.site.templates;
        let mut labels: Vec<_> = self.site.types.page.options.partials.keys().cloned().collect();
        labels
            .extend(templates.folders.iter().flat_map(|it| it.partial_names(self.template.file())));
        labels.extend((!typed.is_empty()).then(|| typed.to_owned()));
        let partial = |label: String| {
            let origin = templates.origin_of(&label, &self.template)?;
            let is_asked_for =
                origin != self.template.origin || label == typed || !self.open.is_empty();
            let location = Some(Location { origin, range: 0..0 });
            is_asked_for
                .then(|| Name { location, ..Name::new(label, Role::Partial, Value::Unknown) })
        };
        let mut names = Names::default();
        names.extend(labels.into_iter().filter_map(partial).collect::<Vec<_>>().into());
        names
    }

    /// The arguments that the partial of a tag declares, but for those that are `given` already.
    fn arguments(&self, tag: &WrittenTag, given: &[Word<'_>]) -> Names {
        let Some(partial) = self.site.templates.included(tag, &self.template) else {
            return Names::default();
        };
        let words = partial
            .tags_of(TagKind::Args)
            .next()
            .map(|args| partial.words(args))
            .unwrap_or_default();
        let given = bindings(given);
        let argument = |(name, default): (&Word<'_>, &[Word<'_>])| Name {
            detail: default
                .first()
                .map_or("required".into(), |default| format!("= {}", default.text)),
            location: Some(Location { origin: partial.origin.clone(), range: name.range.clone() }),
            ..Name::new(name.text, Role::Argument, Value::Unknown)
        };
        let missing = bindings(&words)
            .into_iter()
            .filter(|(name, _)| !given.iter().any(|(own, _)| own.text == name.text));
        missing.map(argument).collect::<Vec<_>>().into()
    }
}

/// Whether a value may follow these words, as the argument of a filter.
fn takes_argument(before: &[Word<'_>]) -> bool {
    before.iter().any(|word| word.kind == Kind::Pipe)
        && before.last().is_some_and(|word| word.text != "as")
}

/// The name that an opening tag has.
fn declared_by(tag: &WrittenTag, template: &Template, role: Role) -> Name {
    let location = Location { origin: template.origin.clone(), range: tag.range.clone() };
    Name { location: Some(location), ..Name::new(template.name(tag), role, Value::Unknown) }
}
