//! Reading a name, of which only a few matter.

/// The letters so far while they start a known name, and otherwise just that they do not. That
/// keeps the states few, however sections put names together.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Word(&'static str);

impl Word {
    pub(super) const OTHER: Self = Self("\0");

    /// Adds a character, in any case. A known name that ends with `*` stands for all that start so.
    pub(super) fn push(&mut self, character: char, known: &[&'static str]) {
        self.push_exactly(character.to_ascii_lowercase(), known);
    }

    pub(super) fn push_exactly(&mut self, character: char, known: &[&'static str]) {
        if *self == Self::OTHER || self.0.ends_with('*') {
            return;
        }
        let (length, mut longer) = (self.0.len(), Self::OTHER);
        for name in known {
            let bytes = name.as_bytes();
            if bytes.len() <= length {
                continue;
            }
            if bytes[length] == b'*' && name.starts_with(self.0) {
                longer = Self(name);
            } else if bytes[length] as char == character && name.starts_with(self.0) {
                return *self = Self(&name[..=length]);
            }
        }
        // Letters that led towards a longer name may have passed the end of a pattern.
        let covers =
            |name: &&&str| name.strip_suffix('*').is_some_and(|start| self.0.starts_with(start));
        if longer == Self::OTHER && length > 0 {
            longer = known.iter().find(covers).map_or(Self::OTHER, |name| Self(name));
        }
        *self = longer;
    }

    pub(super) fn text(self) -> &'static str {
        self.0
    }

    pub(super) fn is_empty(self) -> bool {
        self.0.is_empty()
    }
}
