//! The `content` of a `meta` element, in case it is a refresh such as `5; url=/next`.

use mustache_common::Purpose;

use super::characters::is_blank;
use super::url::Url;
use super::verdict::{Notices, Value, Verdict};
use super::{Place, Within};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Refresh {
    Delay,
    /// With how much of `url=` has come.
    Keyword(usize),
    Url(Url),
    /// The `content` is something else.
    Other,
}

impl Refresh {
    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        *self = match (*self, character) {
            (Self::Url(mut url), _) => {
                url.step(character, notices);
                Self::Url(url)
            }
            (Self::Delay, '0'..='9' | '.') => Self::Delay,
            (Self::Delay | Self::Keyword(0), ';' | ',') => Self::Keyword(0),
            (Self::Delay, _) if is_blank(character) => Self::Keyword(0),
            (Self::Keyword(0 | 3 | 4), _) if is_blank(character) => *self,
            (Self::Keyword(4), _) => {
                *self = Self::Url(Url::new(Purpose::Code, Within::Attribute));
                if !matches!(character, '"' | '\'') {
                    self.step(character, notices);
                }
                *self
            }
            (Self::Keyword(done), _)
                if "url="[done..].starts_with(character.to_ascii_lowercase()) =>
            {
                Self::Keyword(done + 1)
            }
            _ => Self::Other,
        }
    }

    /// How a value must be written here, if it can be.
    pub(super) fn place(self) -> Option<Place> {
        match self {
            Self::Delay => Some(Place::Delay),
            Self::Url(url) => url.verdict().ok().and_then(Verdict::place),
            Self::Keyword(_) | Self::Other => None,
        }
    }

    pub(super) fn after_value(self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        match self {
            Self::Delay => vec![self],
            Self::Url(url) => url.after_value(value, notices).into_iter().map(Self::Url).collect(),
            Self::Keyword(_) | Self::Other => vec![Self::Other],
        }
    }
}
