//! Finding the overrides that no block takes.

use std::collections::{BTreeSet, HashSet};
use std::rc::Rc;

use super::Site;
use crate::error::nearest;
use crate::{Error, ErrorKind, Include, Span, Tree, limits};

/// The overrides that the linker has met, and the blocks.
#[derive(Default)]
pub(super) struct Taken {
    overrides: Vec<(String, Site)>,
    seen: HashSet<(*const Tree, Span)>,
    blocks: BTreeSet<String>,
}

impl Taken {
    pub(super) fn offer(&mut self, parent: &Include, site: &Site) {
        for block in &parent.overrides {
            if self.seen.insert((Rc::as_ptr(&site.tree), block.span)) {
                self.overrides.push((block.name.clone(), site.part(block.span)));
            }
        }
    }

    pub(super) fn take(&mut self, block: &str) {
        if !self.blocks.contains(block) {
            self.blocks.insert(block.into());
        }
    }

    pub(super) fn warnings(&self) -> impl Iterator<Item = Error> {
        let unused = self.overrides.iter().filter(|(name, _)| !self.blocks.contains(name));
        unused.take(limits::ERRORS).map(|(name, site)| {
            let message = format!("no block takes the override `{name}`");
            let warning =
                Error::new(ErrorKind::UnusedOverride, message).with(|report| site.locate(report));
            match nearest(name, self.blocks.iter().map(String::as_str)) {
                Some(near) => warning.help(format_args!("did you mean `{near}`?")),
                None => warning.help("remove it, or give the parent a block of that name"),
            }
        })
    }
}
