//! Character references in attributes, which a browser decodes before it reads a script or a URL.

use super::word::Word;

/// The named references that stand for ASCII.
#[rustfmt::skip]
const NAMES: [&str; 46] = [
    "Tab", "NewLine", "excl", "quot", "QUOT", "num", "dollar", "percnt", "amp", "AMP", "apos",
    "lpar", "rpar", "ast", "midast", "plus", "comma", "period", "sol", "colon", "semi", "lt", "LT",
    "nvlt", "equals", "bne", "gt", "GT", "nvgt", "quest", "commat", "lsqb", "lbrack", "bsol", "rsqb",
    "rbrack", "Hat", "lowbar", "UnderBar", "grave", "DiacriticalGrave", "lcub", "lbrace", "verbar",
    "rcub", "rbrace",
];
/// What each stands for.
const CHARACTERS: &[u8; 46] = b"\t\n!\"\"#$%&&'()**+,./:;<<<==>>>?@[[\\]]^__``{{|}}";
/// The references that need no `;`.
const LEGACY: [&str; 8] = ["amp", "AMP", "lt", "LT", "gt", "GT", "quot", "QUOT"];
/// Stands for any letter outside ASCII.
const LETTER: char = 'é';

/// The part of a reference that has been read.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Reference {
    #[default]
    None,
    Name(Word),
    /// A numeric reference: its radix, and its value once it has a digit.
    Number(u32, Option<u32>),
}

impl Reference {
    /// Takes a character of the attribute, and passes on what it decodes to.
    pub(super) fn read(&mut self, character: char, to: &mut impl FnMut(char)) {
        match (*self, character) {
            (Self::None, '&') => *self = Self::Name(Word::default()),
            (Self::None, _) => to(character),
            (Self::Name(name), '#') if name.is_empty() => *self = Self::Number(10, None),
            (Self::Name(mut name), _) if character.is_ascii_alphanumeric() => {
                name.push_exactly(character, &NAMES);
                *self = Self::Name(name);
            }
            (Self::Number(10, None), 'x' | 'X') => *self = Self::Number(16, None),
            (Self::Number(radix, value), _) if character.is_digit(radix) => {
                let value = value.unwrap_or(0) * radix + character.to_digit(radix).unwrap_or(0);
                *self = Self::Number(radix, Some(value.min(0x11_0000)));
            }
            _ => {
                if !self.finish(character, to) || character != ';' {
                    self.read(character, to);
                }
            }
        }
    }

    /// Ends the reference before `next`. Returns whether it was one.
    pub(super) fn finish(&mut self, next: char, to: &mut impl FnMut(char)) -> bool {
        let (decoded, text) = match std::mem::take(self) {
            Self::None => return false,
            Self::Number(_, None) => (None, "#"),
            Self::Number(_, Some(value)) => (char::from_u32(value).or(Some(LETTER)), ""),
            Self::Name(Word::OTHER) => ((next == ';').then_some(LETTER), "x"),
            Self::Name(name) => {
                let is_whole = next == ';' || (next != '=' && LEGACY.contains(&name.text()));
                let index = NAMES.iter().position(|known| *known == name.text() && is_whole);
                (index.map(|index| CHARACTERS[index].into()), name.text())
            }
        };
        match decoded {
            Some(character) => to(character),
            None => "&".chars().chain(text.chars()).for_each(to),
        }
        decoded.is_some()
    }
}
