//! The templates of one request, each read and scanned once.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use mustache_compiler::__private::{TemplateFolders, WrittenTag, written_tags};
use mustache_compiler::{Options, TagKind};

use super::words::{self, Word};
use crate::index::{Main, OpenText, Origin, Page};
use crate::mistake::template_text;
use crate::package::real_path;

pub(super) struct Template {
    pub(super) origin: Origin,
    pub(super) text: String,
    pub(super) tags: Vec<WrittenTag>,
    has_filters: bool,
    /// The partials that it has been asked for.
    partials: RefCell<HashMap<String, Option<Origin>>>,
}

impl Template {
    /// The words of a tag, up to a byte. The sigil after `else` is not among them.
    pub(super) fn words_before(&self, tag: &WrittenTag, end: usize) -> Vec<Word<'_>> {
        let has_sigil = tag.kind == TagKind::ElseSection
            && self.text[tag.content.start..].starts_with(['#', '?', '^']);
        let start = tag.content.start + usize::from(has_sigil);
        words::split(&self.text, start.min(end)..end, self.has_filters)
    }

    pub(super) fn words(&self, tag: &WrittenTag) -> Vec<Word<'_>> {
        self.words_before(tag, tag.content.end)
    }

    /// The first word of a tag.
    pub(super) fn name(&self, tag: &WrittenTag) -> &str {
        self.words(tag).first().map_or("", |word| word.text.trim_matches('"'))
    }

    pub(super) fn tags_of(&self, kind: TagKind) -> impl Iterator<Item = &WrittenTag> {
        self.tags.iter().filter(move |tag| tag.kind == kind)
    }

    pub(super) fn file(&self) -> Option<&Path> {
        if let Origin::File(file) = &self.origin { Some(file) } else { None }
    }
}

/// The templates of all the pages whose options find and scan them alike.
pub(super) struct Templates<'a> {
    options: &'a Options,
    /// The file of Rust that has any inline partials.
    rust_file: &'a Path,
    pub(super) folders: Option<TemplateFolders>,
    open_text: OpenText<'a>,
    loaded: RefCell<HashMap<Origin, Option<Rc<Template>>>>,
}

impl<'a> Templates<'a> {
    pub(super) fn new(
        page: &'a Page,
        variables: &[(String, OsString)],
        open_text: OpenText<'a>,
    ) -> Self {
        let variable = |name: &str| {
            let own = variables.iter().find(|(own, _)| own == name);
            own.map(|(_, value)| value.clone()).or_else(|| env::var_os(name))
        };
        let folders = TemplateFolders::new(&page.options, &variable);
        Self {
            options: &page.options,
            rust_file: &page.module.file,
            folders,
            open_text,
            loaded: RefCell::default(),
        }
    }

    /// Whether they serve another page too.
    pub(super) fn fit(&self, page: &Page) -> bool {
        let (own, other) = (self.options, &page.options);
        (&own.root, &own.dir, &own.more_dirs) == (&other.root, &other.dir, &other.more_dirs)
            && (&own.delimiters, &own.section_tags) == (&other.delimiters, &other.section_tags)
            && (own.extended, own.trim_marks, own.filters.is_some())
                == (other.extended, other.trim_marks, other.filters.is_some())
            && own.partials.is_empty()
            && other.partials.is_empty()
    }

    pub(super) fn main(&self, page: &Page) -> Option<Rc<Template>> {
        self.load(&match &page.main {
            Main::Path(path) => in_file(self.folders.as_ref()?.template(path))?,
            Main::Source(text) => {
                Origin::Inline { file: page.module.file.clone(), text: text.clone() }
            }
        })
    }

    pub(super) fn load(&self, origin: &Origin) -> Option<Rc<Template>> {
        let read = || {
            let text = match origin {
                Origin::File(file) => (self.open_text)(file).or_else(|| template_text(file))?,
                Origin::Inline { text, .. } => text.clone(),
            };
            Some(Rc::new(Template {
                origin: origin.clone(),
                tags: written_tags(&text, self.options),
                text,
                has_filters: self.options.filters.is_some() || self.options.extended,
                partials: RefCell::default(),
            }))
        };
        self.loaded.borrow_mut().entry(origin.clone()).or_insert_with(read).clone()
    }

    /// Where the partial is that a name means in a template.
    pub(super) fn origin_of(&self, name: &str, includer: &Template) -> Option<Origin> {
        let find = || match self.options.partials.get(name) {
            Some(text) => Some(Origin::Inline { file: self.rust_file.into(), text: text.clone() }),
            None => in_file(self.folders.as_ref()?.partial(name, includer.file())),
        };
        includer.partials.borrow_mut().entry(name.into()).or_insert_with(find).clone()
    }

    /// The partial or the parent of a tag.
    pub(super) fn included(&self, tag: &WrittenTag, includer: &Template) -> Option<Rc<Template>> {
        let is_include = matches!(tag.kind, TagKind::Partial | TagKind::Parent);
        self.load(&is_include.then(|| self.origin_of(includer.name(tag), includer))??)
    }

    /// A template, and all that it includes at any depth.
    pub(super) fn reached_from(&self, first: &Rc<Template>) -> Vec<Rc<Template>> {
        let (mut all, mut seen) = (vec![Rc::clone(first)], HashSet::from([Rc::as_ptr(first)]));
        let mut next = 0;
        while let Some(template) = all.get(next).cloned() {
            let included = template.tags.iter().filter_map(|tag| self.included(tag, &template));
            all.extend(included.filter(|it| seen.insert(Rc::as_ptr(it))));
            next += 1;
        }
        all
    }
}

fn in_file(path: Option<PathBuf>) -> Option<Origin> {
    real_path(&path?).map(Origin::File)
}
