//! Finding the overrides that no block takes, and those that reach further than they seem to.

use std::collections::{BTreeSet, HashSet};
use std::rc::Rc;

use super::{Setting, Site};
use crate::error::nearest;
use crate::{Error, ErrorKind, Include, Node, Span, Tree, limits};

/// The overrides that the linker has met, and the blocks.
#[derive(Default)]
pub(super) struct Taken {
    overrides: Vec<(String, Site)>,
    seen: HashSet<(*const Tree, Span)>,
    /// The overrides that a block takes, or that one from further out replaces.
    used: HashSet<(*const Tree, Span)>,
    blocks: BTreeSet<String>,
    leaks: Vec<Error>,
}

impl Taken {
    pub(super) fn offer(&mut self, parent: &Include, site: &Site, setting: &Setting) {
        for block in &parent.overrides {
            if setting.overrides.contains_key(&block.name) {
                self.used.insert((Rc::as_ptr(&site.tree), block.span));
            }
            if self.seen.insert((Rc::as_ptr(&site.tree), block.span)) {
                self.overrides.push((block.name.clone(), site.part(block.span)));
            }
        }
    }

    /// Warns where a page's `{{$title}}` would replace the one that its layout gives to a button.
    ///
    /// A layout that only extends another passes its overrides on by design. So a component is a
    /// parent tag that has other content beside it or around it.
    pub(super) fn find_leaks(&mut self, parent: &Include, site: &Site, setting: &Setting) {
        let is_all = |node: &Node| match node {
            Node::Include(include) => include.span == parent.span,
            Node::Text(text) => text.text.trim().is_empty(),
            Node::Let(_) => true,
            _ => false,
        };
        if parent.overrides.is_empty() || site.tree.nodes.iter().all(is_all) {
            return;
        }
        for block in &parent.overrides {
            let Some(outer) = setting.overrides.get(&block.name) else { continue };
            let is_new = |other: &Error| {
                (other.file(), other.span())
                    != (Some(outer.site.tree.source.name()), Some(outer.block.span))
            };
            // A recursive parent meets its own override.
            let is_own = Rc::ptr_eq(&outer.site.tree, &site.tree) && outer.block.span == block.span;
            if !is_own && self.leaks.len() < limits::ERRORS && self.leaks.iter().all(is_new) {
                let message = format!(
                    "the override `{}` also replaces what the layout gives to `{}`",
                    block.name, parent.name
                );
                self.leaks.push(
                    Error::new(ErrorKind::LeakedOverride, message)
                        .with(|report| outer.site.part(outer.block.span).locate(report))
                        .at(site.part(block.span).place(), "this is not rendered")
                        .help(format_args!("give the block of `{}` another name", parent.name)),
                );
            }
        }
    }

    pub(super) fn take(&mut self, block: &str, setting: &Setting) {
        if let Some(own) = setting.overrides.get(block) {
            self.used.insert((Rc::as_ptr(&own.site.tree), own.block.span));
        }
        if !self.blocks.contains(block) {
            self.blocks.insert(block.into());
        }
    }

    pub(super) fn warnings(&self) -> impl Iterator<Item = Error> {
        let unused = self
            .overrides
            .iter()
            .filter(|(_, site)| !self.used.contains(&(Rc::as_ptr(&site.tree), site.span)));
        unused
            .take(limits::ERRORS)
            .map(|(name, site)| {
                let message = format!("no block takes the override `{name}`");
                let warning = Error::new(ErrorKind::UnusedOverride, message)
                    .with(|report| site.locate(report));
                match nearest(name, self.blocks.iter().map(String::as_str)) {
                    _ if self.blocks.contains(name) => warning.help(
                        "it does not reach a block inside another override of its parent tag, and of two with one name the last wins",
                    ),
                    Some(near) => warning.help(format_args!("did you mean `{near}`?")),
                    None => warning.help("remove it, or give the parent a block of that name"),
                }
            })
            .chain(self.leaks.iter().cloned())
    }
}
