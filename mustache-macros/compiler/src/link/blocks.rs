//! Blocks: their defaults, their overrides, and rendering just one.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::instances::{Override, has_super};
use super::{InstanceId, Linked, Linker, Setting, Step};
use crate::error::nearest;
use crate::{Block, Error, ErrorKind, Include, Node, Opening, limits};

/// The search for the block that the `block` option names.
pub(super) struct BlockSearch<'a> {
    wanted: &'a str,
    /// The first block with that name, and where it was.
    found: Option<(Block, Setting, Vec<InstanceId>)>,
    seen: BTreeSet<String>,
}

/// What `{{>@super}}` stands for: the next override, or else the content of the block itself.
#[derive(Clone)]
pub(super) struct Replaced {
    next: Option<Rc<Override>>,
    original: Rc<(Block, Setting)>,
}

impl Replaced {
    /// What a block that stands in the override replaces: the block of its name in what the override
    /// replaces, or an override of that one which does not reach `setting`.
    fn inner(&self, name: &str, setting: &Setting) -> Option<Self> {
        let (outer, at_original) = &*self.original;
        let (block, at_block) = match &self.next {
            Some(next) => {
                let rest =
                    Self { next: next.replaced.clone(), original: Rc::clone(&self.original) };
                let Some(block) = find_block(&next.block.body, name) else {
                    return rest.inner(name, setting);
                };
                let inside = next.setting(at_original, at_original.clone());
                let replaced = rest.inner(name, &inside).or(Some(rest));
                (block, Setting { replaced, ..inside })
            }
            None => (find_block(&outer.body, name)?, at_original.clone()),
        };
        let next =
            at_block.overrides.get(name).filter(|_| !setting.overrides.contains_key(name)).cloned();
        Some(Self { next, original: Rc::new((block.clone(), at_block)) })
    }
}

impl Override {
    /// The setting inside it, given that of the block which it replaces.
    fn setting(&self, original: &Setting, around: Setting) -> Setting {
        Setting {
            tree: Rc::clone(&self.site.tree),
            included_from: self.site.included_from.clone(),
            overrides: Rc::clone(&self.overrides),
            locals: Rc::new(original.locals.in_override(&self.site)),
            ..around
        }
    }
}

fn find_block<'n>(nodes: &'n [Node], name: &str) -> Option<&'n Block> {
    nodes.iter().find_map(|node| match node {
        Node::Block(block) if block.name == name => Some(block),
        Node::Block(block) => find_block(&block.body, name),
        Node::Section(section) => find_block(&section.body, name)
            .or_else(|| find_block(&section.otherwise.as_ref()?.body, name)),
        Node::Text(_) | Node::Variable(_) | Node::Include(_) | Node::Let(_) => None,
    })
}

impl<'a> BlockSearch<'a> {
    pub(super) fn new(wanted: &'a str) -> Self {
        Self { wanted, found: None, seen: BTreeSet::new() }
    }
}

impl Linker<'_> {
    pub(super) fn block(
        &mut self,
        block: &Block,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        self.count_tag(setting.site(block.span))?;
        self.check_depth("blocks", setting.blocks, limits::BLOCK_DEPTH)?;
        if let Some(search) = &mut self.search {
            search.seen.insert(block.name.clone());
            if block.name == search.wanted && search.found.is_none() {
                search.found = Some((block.clone(), setting.clone(), self.active.clone()));
                steps.push(Step::Block);
            }
        }
        self.taken.take(&block.name, setting);
        let outer = setting.replaced.as_ref().filter(|_| has_super(&block.body));
        let inner = outer.and_then(|outer| outer.inner(&block.name, setting));
        if let Some(Replaced { next: Some(_), original }) = &inner {
            self.taken.take(&block.name, &original.1);
        }
        let replaced = inner.or(setting.replaced.clone());
        let inside = Setting { blocks: setting.blocks + 1, replaced, ..setting.clone() };
        let replacement = setting.overrides.get(&block.name);
        if block.opening == Opening::FirstOnLine
            && replacement.is_none_or(|other| other.block.body.is_empty())
        {
            self.text(&block.indent, true, &setting.margin, steps)?;
        }
        match replacement {
            Some(replacement) => {
                let original = Rc::new((block.clone(), inside.clone()));
                self.replace((block.opening, &block.indent), (replacement, original), inside, steps)
            }
            None => self.nodes(&block.body, &inside, steps),
        }
    }

    /// Expands `{{>@super}}`.
    pub(super) fn include_replaced(
        &mut self,
        include: &Include,
        setting: &Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        self.count_tag(setting.site(include.span))?;
        let Some(Replaced { next, original }) = setting.replaced.clone() else {
            let error = Error::new(ErrorKind::NotFound, "`@super` is not inside an override")
                .help("it stands for what an override replaces, as in `{{<layout}}{{$head}}{{>@super}}…{{/head}}{{/layout}}`");
            self.library.report_if_strict(error, &setting.site(include.span));
            return Ok(());
        };
        let place = include
            .indent
            .as_deref()
            .map_or((Opening::MidLine, ""), |indent| (Opening::Standalone, indent));
        if let Some(next) = next {
            return self.replace(place, (&next, original), setting.clone(), steps);
        }
        let (block, Setting { tree, included_from, overrides, replaced, locals, .. }) =
            (&original.0, original.1.clone());
        self.moved(
            place,
            block,
            Setting { tree, included_from, overrides, replaced, locals, ..setting.clone() },
            steps,
        )
    }

    /// Expands an override of the `original` block.
    fn replace(
        &mut self,
        place: (Opening, &str),
        (replacement, original): (&Override, Rc<(Block, Setting)>),
        setting: Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let inside = replacement.setting(&original.1, setting);
        let replaced = Some(Replaced { next: replacement.replaced.clone(), original });
        self.moved(place, &replacement.block, Setting { replaced, ..inside }, steps)
    }

    /// Expands the content of a block, moved from its own indentation to that of another place.
    fn moved(
        &mut self,
        (opening, indent): (Opening, &str),
        block: &Block,
        setting: Setting,
        steps: &mut Vec<Step>,
    ) -> Linked {
        let inside = Setting { margin: setting.margin.nested(indent, &block.indent), ..setting };
        // The place that decides whether the content starts a line.
        let starts_line = opening != Opening::MidLine;
        let rest = match block.body.as_slice() {
            [Node::Text(first), rest @ ..] => {
                let is_moved = first.starts_line && !starts_line;
                let text = if is_moved { inside.margin.stripped(&first.text) } else { &first.text };
                if starts_line && !first.starts_line {
                    self.text("", true, &inside.margin, steps)?;
                }
                self.text(text, starts_line && first.starts_line, &inside.margin, steps)?;
                rest
            }
            all @ [_, ..] if starts_line && block.opening != Opening::Standalone => {
                self.text("", true, &inside.margin, steps)?;
                all
            }
            all => all,
        };
        self.nodes(rest, &inside, steps)
    }

    /// Starts again, with the block that was searched for as the whole template.
    pub(super) fn only_block(&mut self, search: BlockSearch<'_>) -> Linked<Vec<Step>> {
        let Some((mut block, setting, active)) = search.found else {
            return Err(unknown_block(&search));
        };
        self.functions.clear();
        self.instances.all.iter_mut().for_each(|instance| instance.is_recursive = false);
        (self.active, self.tags, self.text_bytes) = (active, 0, 0);
        if block.opening == Opening::FirstOnLine {
            block.opening = Opening::MidLine;
        }
        let mut steps = Vec::new();
        self.drops_unused = true;
        self.with_variables(&mut steps, |this, steps| {
            let setting = this.with_only_lets(setting)?;
            this.block(&block, &setting, steps)
        })?;
        Ok(steps)
    }
}

fn unknown_block(BlockSearch { wanted, seen, .. }: &BlockSearch<'_>) -> Error {
    let error =
        Error::new(ErrorKind::UnknownBlock, format!("the template has no block `{wanted}`"));
    let names: Vec<_> = seen.iter().map(String::as_str).collect();
    match nearest(wanted, names.iter().copied()) {
        Some(name) => error.help(format_args!("did you mean `{name}`?")),
        None if names.is_empty() => {
            error.help(format_args!("mark one with `{{{{${wanted}}}}}…{{{{/{wanted}}}}}`"))
        }
        None => error.help(format_args!("its blocks are `{}`", names.join("`, `"))),
    }
}
