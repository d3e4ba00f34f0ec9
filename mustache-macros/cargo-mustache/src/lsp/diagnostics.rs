//! The mistakes of each file: those of the last check, and those of syntax in what is being typed.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::mistake::{Mistake, Place};

/// One underline.
#[derive(Clone)]
pub(super) struct Underline {
    pub(super) range: Range<usize>,
    pub(super) is_error: bool,
    /// The message, and then its notes and its help.
    pub(super) lines: Vec<String>,
    /// Each derive or macro whose template has it, in words and as a place.
    pub(super) owners: Vec<(String, Place)>,
}

impl Underline {
    pub(super) fn lines(message: &str, details: &[String]) -> Vec<String> {
        let notes = details.iter().filter_map(|line| line.trim_start().strip_prefix("= "));
        [message].into_iter().chain(notes).map(String::from).collect()
    }

    fn of(mistake: &Mistake, place: &Place) -> Self {
        let owners = mistake.owners.iter().map(|owner| {
            let name = owner.name.as_ref().map_or("this macro".into(), |name| format!("`{name}`"));
            (format!("in the template of {name}"), owner.place.clone())
        });
        let lines = Self::lines(&mistake.message, &mistake.details);
        Self {
            range: place.range.clone(),
            is_error: mistake.is_error,
            lines,
            owners: owners.collect(),
        }
    }

    fn is_same(&self, other: &Self) -> bool {
        self.lines[0] == other.lines[0]
            && self.range.start < other.range.end
            && other.range.start < self.range.end
    }
}

/// The underlines of one version of a file.
#[derive(Default)]
pub(super) struct Marked {
    pub(super) text: String,
    pub(super) underlines: Vec<Underline>,
}

impl Marked {
    /// The underlines at their places in another version, without those that the edit has touched.
    fn moved_to(&self, text: &str) -> impl Iterator<Item = Underline> {
        let (old, new) = (self.text.as_bytes(), text.as_bytes());
        let start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        let from_end = old[start..].iter().rev().zip(new[start..].iter().rev());
        let end = old.len() - from_end.take_while(|(old, new)| old == new).count();
        self.underlines.iter().filter_map(move |underline| {
            let Range { start: first, end: last } = underline.range;
            let range = match (last <= start, first >= end) {
                (true, _) => first..last,
                (_, true) => first + new.len() - old.len()..last + new.len() - old.len(),
                _ => return None,
            };
            Some(Underline { range, ..underline.clone() })
        })
    }
}

#[derive(Default)]
pub(super) struct Diagnostics {
    /// What the last check of each workspace found. Two may share a template.
    checked: HashMap<PathBuf, HashMap<PathBuf, Marked>>,
    /// The mistakes of syntax in the files that have been edited.
    typed: HashMap<PathBuf, Marked>,
}

impl Diagnostics {
    /// Notes a check, and returns each file that has or had mistakes from it.
    pub(super) fn after_check(
        &mut self,
        workspace: PathBuf,
        mistakes: &[Mistake],
    ) -> BTreeSet<PathBuf> {
        let mut found = HashMap::<_, Marked>::new();
        for mistake in mistakes {
            for place in &mistake.places {
                let marked = found.entry(place.path.clone()).or_default();
                marked.text.clone_from(&place.text);
                marked.underlines.push(Underline::of(mistake, place));
            }
        }
        let mut files: BTreeSet<_> = found.keys().cloned().collect();
        files.extend(self.checked.insert(workspace, found).unwrap_or_default().into_keys());
        files
    }

    /// Notes an edit, and returns whether the file has or had mistakes. `syntax` finds those of a text.
    pub(super) fn after_edit(
        &mut self,
        file: &Path,
        text: &str,
        syntax: &dyn Fn(&str) -> Vec<Underline>,
    ) -> bool {
        let had_any = !self.of(file).underlines.is_empty();
        // An edit elsewhere may mend one of syntax, so those of the check give way to the new ones.
        for checked in self.checked.values_mut().filter_map(|files| files.get_mut(file)) {
            let of_syntax = syntax(&checked.text);
            checked
                .underlines
                .retain(|underline| !of_syntax.iter().any(|it| it.is_same(underline)));
        }
        self.typed.insert(file.into(), Marked { text: text.into(), underlines: syntax(text) });
        had_any || !self.of(file).underlines.is_empty()
    }

    /// Forgets the edits of a file, and returns whether there were any.
    pub(super) fn after_close(&mut self, file: &Path) -> bool {
        self.typed.remove(file).is_some()
    }

    /// All the underlines of a file, in its latest text.
    pub(super) fn of(&self, file: &Path) -> Marked {
        let mut versions = self
            .typed
            .get(file)
            .into_iter()
            .chain(self.checked.values().filter_map(|files| files.get(file)))
            .peekable();
        let text = versions.peek().map(|latest| latest.text.clone()).unwrap_or_default();
        let mut underlines = Vec::<Underline>::new();
        for version in versions {
            let is_new =
                |underline: &Underline| !underlines.iter().any(|known| known.is_same(underline));
            underlines.extend(version.moved_to(&text).filter(is_new).collect::<Vec<_>>());
        }
        Marked { text, underlines }
    }
}
