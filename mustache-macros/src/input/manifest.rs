//! Reading a `Cargo.toml`.

use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};

use mustache_compiler::__private::nearest;
use toml::de::{DeTable, DeValue};

/// A `Cargo.toml`, which Cargo has accepted.
pub(super) struct Manifest {
    pub(super) path: PathBuf,
    text: String,
}

impl Manifest {
    pub(super) fn open(folder: &Path) -> Option<Self> {
        let path = folder.join("Cargo.toml");
        Some(Self { text: fs::read_to_string(&path).ok()?, path })
    }

    /// The value under these keys, and where it starts.
    pub(super) fn get(&self, keys: &[&str]) -> Option<(&'static DeValue<'static>, usize)> {
        // Most manifests have nothing to parse them for.
        keys.iter().all(|key| self.text.contains(key)).then_some(())?;
        let (first, rest) = keys.split_first()?;
        let value = rest
            .iter()
            .try_fold(parsed(&self.text).get(*first)?, |table, key| table.get_ref().get(*key))?;
        Some((value.get_ref(), value.span().start))
    }

    pub(super) fn has(&self, keys: &[&str]) -> bool {
        self.get(keys).is_some()
    }

    /// A text, or a list of them.
    pub(super) fn texts(&self, keys: &[&str]) -> Vec<String> {
        match self.get(keys) {
            Some((DeValue::String(text), _)) => vec![text.to_string()],
            Some((DeValue::Array(items), _)) => {
                items.iter().filter_map(|item| item.get_ref().as_str()).map(String::from).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Where an offset is, for a message. The workspace's manifest goes by its whole path.
    pub(super) fn place(&self, offset: usize, package: &Path) -> String {
        let line = self.text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
        format!(" --> {}:{line}", self.path.strip_prefix(package).unwrap_or(&self.path).display())
    }

    /// The header and the offset of a table that was likely meant as `[section.metadata.mustache]`.
    pub(super) fn near_table(&self, section: &str) -> Option<(String, usize)> {
        let (metadata, _) = self.get(&[section, "metadata"])?;
        let is_near = |name: &str| {
            name.to_lowercase().contains("mustache") || nearest(name, ["mustache"]).is_some()
        };
        let name = metadata.as_table()?.keys().find(|name| is_near(name.get_ref()))?;
        Some((format!("[{section}.metadata.{}]", name.get_ref()), name.span().start))
    }
}

/// Each macro of a crate reads the same manifests, so each text is parsed once and kept.
fn parsed(text: &str) -> &'static DeTable<'static> {
    thread_local! {
        static TABLES: RefCell<Vec<(&'static str, &'static DeTable<'static>)>> = RefCell::default();
    }
    TABLES.with_borrow_mut(|tables| {
        if let Some((_, table)) = tables.iter().find(|(known, _)| *known == text) {
            return *table;
        }
        let text = &*String::from(text).leak();
        let table = &*Box::leak(Box::new(DeTable::parse_recoverable(text).0.into_inner()));
        tables.push((text, table));
        table
    })
}
