//! The names at a place of a template.
//!
//! A template has the contexts of each page that uses it. So a request finds those uses (`walk`),
//! goes through the template to the cursor for each, and offers the names that all of them have.

mod filters;
mod offers;
mod scope;
mod templates;
mod types;
mod walk;
mod words;

use std::cell::Cell;
use std::collections::HashMap;
use std::ops::Range;

use mustache_compiler::__private::written_tags;
use mustache_compiler::{Options, TagKind};

use crate::index::{Index, Name, OpenText, Origin, Page, Value};
use offers::Cursor;
use templates::{Template, Templates};
use types::{Catalogue, Names, Types};
use walk::{Site, Walk};

/// How many tags one request passes in search of the uses of a template.
const MOST_TAGS: usize = 100_000;

/// A workspace as it is during one request.
pub(crate) struct Snapshot<'a> {
    catalogue: Catalogue<'a>,
    /// Each page, with the index of its templates.
    pages: Vec<(&'a Page, usize)>,
    templates: Vec<Templates<'a>>,
    tags_left: Cell<usize>,
}

impl<'a> Snapshot<'a> {
    pub(crate) fn new(index: &'a Index, open_text: OpenText<'a>) -> Self {
        let (mut pages, mut templates) = (Vec::new(), Vec::<Templates<'a>>::new());
        for page in index.declarations().flat_map(|declarations| &declarations.pages) {
            let shared = templates.iter().position(|it| it.fit(page)).unwrap_or(templates.len());
            if shared == templates.len() {
                templates.push(Templates::new(page, &index.variables, open_text));
            }
            pages.push((page, shared));
        }
        Self { catalogue: Catalogue::new(index), pages, templates, tags_left: Cell::new(MOST_TAGS) }
    }

    /// What may be written before a byte of a template, and the bytes that it would replace.
    pub(crate) fn completions(
        &self,
        origin: &Origin,
        offset: usize,
    ) -> Option<(Vec<Name>, Range<usize>)> {
        let uses = self.uses_of(origin);
        let cursor = typing_at(&uses.first()?.template, offset, &uses[0].site.types.page.options)?;
        let (offers, ranges): (Vec<_>, Vec<_>) =
            uses.into_iter().filter_map(|it| it.offers(&cursor)).unzip();
        let is_everywhere = |name: &Name| {
            offers.iter().all(|it| it.is_open || it.known.iter().any(|own| own.label == name.label))
        };
        let mut names = Names::default();
        for offer in &offers {
            let is_new = |name: &&Name| !names.known.iter().any(|known| known.label == name.label);
            let new = offer.known.iter().filter(is_new).filter(|name| is_everywhere(name));
            names.extend(new.cloned().collect::<Vec<_>>().into());
        }
        Some((names.known, ranges.into_iter().next()?))
    }

    /// What the word at a byte of a template means in each of its uses, and where the word is.
    pub(crate) fn meanings(
        &self,
        origin: &Origin,
        offset: usize,
    ) -> Option<(Vec<Name>, Range<usize>)> {
        let uses = self.uses_of(origin);
        let template = uses.first()?.template.clone();
        let cursor = word_at(&template, offset)?;
        let meaning = |walk: Walk<'_>| {
            let (names, range) = walk.offers(&cursor)?;
            let name =
                names.known.into_iter().find(|name| name.label == template.text[range.clone()])?;
            Some((name, range))
        };
        let (names, ranges): (Vec<_>, Vec<_>) = uses.into_iter().filter_map(meaning).unzip();
        Some((names, ranges.into_iter().next()?))
    }

    /// Each template that a page uses, with the options of the first such page.
    pub(crate) fn templates_in_use(&self) -> HashMap<Origin, &'a Options> {
        let mut all = HashMap::new();
        for (page, index) in &self.pages {
            let templates = &self.templates[*index];
            for template in
                templates.main(page).iter().flat_map(|main| templates.reached_from(main))
            {
                all.entry(template.origin.clone()).or_insert(&page.options);
            }
        }
        all
    }

    /// The start of each use of a template. One that no page uses yet has an unknown context.
    fn uses_of(&self, origin: &Origin) -> Vec<Walk<'_>> {
        let sites = self.pages.iter().map(|(page, index)| Site {
            types: Types { catalogue: &self.catalogue, page },
            templates: &self.templates[*index],
            tags_left: &self.tags_left,
        });
        let mut uses = Vec::new();
        for site in sites.clone() {
            if let Some(main) = site.templates.main(site.types.page) {
                Walk::new(site, main, site.types.page.contexts.clone()).uses_of(origin, &mut uses);
            }
        }
        if let (Origin::File(file), []) = (origin, &uses[..]) {
            let holders =
                sites.filter(|site| site.templates.folders.as_ref().is_some_and(|it| it.has(file)));
            // A `dir` that holds the file says more than the default, which holds the whole package.
            let site = holders.min_by_key(|site| site.types.page.options.dir.is_none());
            uses.extend(site.and_then(|site| {
                Some(Walk::new(site, site.templates.load(origin)?, vec![Value::Unknown]))
            }));
        }
        uses
    }
}

/// The tag that is being written before a byte, whatever follows that.
fn typing_at(template: &Template, offset: usize, options: &Options) -> Option<Cursor> {
    let before = template.text.get(..offset)?;
    let tag = written_tags(before, options).pop().filter(|tag| !tag.has_end)?;
    let may_span_lines =
        options.extended && matches!(tag.kind, TagKind::Partial | TagKind::Parent | TagKind::Let);
    (may_span_lines || !before[tag.range.start..].contains('\n'))
        .then_some(Cursor { tag, end: offset })
}

/// The word at a byte, up to its next dot. The delimiters of a tag count as its first word.
fn word_at(template: &Template, offset: usize) -> Option<Cursor> {
    let tag = template.tags.iter().find(|tag| tag.range.contains(&offset))?;
    let words = template.words(tag);
    let at_offset = words.iter().position(|word| word.range.contains(&offset));
    let index = at_offset.or((!tag.content.contains(&offset)).then_some(0))?;
    let Range { start, end } = words.get(index)?.range;
    let is_path = index > 0
        || !matches!(
            tag.kind,
            TagKind::Partial | TagKind::Parent | TagKind::Block | TagKind::Close
        );
    let from = if at_offset.is_some() { offset } else { end }.max(start);
    let dot = template.text.get(from..end)?.find('.').filter(|_| is_path);
    Some(Cursor { tag: tag.clone(), end: dot.map_or(end, |dot| from + dot) })
}
