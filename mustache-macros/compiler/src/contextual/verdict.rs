//! Agreeing on one escaper for all the states that a tag can be in.

use mustache_common::{Meaning, NamePart, ShortText};

use super::refusal::Refusal;
use super::warning::Warning;
use super::{Builtin, Lead, Place, Unencoded, Within};
use crate::link::Escaping;
use crate::plan::Mark;

/// The node of a tag in the graph.
pub(super) type TagId = usize;

/// What a render can learn from a value: on which element it gave a name, and what that means.
pub(super) type Outcome = Option<(&'static str, Meaning)>;

/// A tag that prints.
#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    pub(super) tag: TagId,
    /// Whether it is written as it is.
    pub(super) is_trusted: bool,
    /// Whether it may hold the punctuation of a URL.
    pub(super) is_encoded: bool,
    /// Whether it may be the URL of another site's script.
    pub(super) is_trusted_url: bool,
    /// The value's text, if the template spells that.
    pub(super) literal: Option<&'a str>,
    /// The text that always comes right after it.
    pub(super) following: &'a str,
}

/// How a value must be written in one state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Text,
    Attribute,
    /// An ordinary attribute, between quotes that the template has left out.
    Unquoted,
    /// An attribute such as `fill`, between such quotes.
    UnquotedPaint,
    /// By a filter that gives JSON.
    Code {
        is_in_attribute: bool,
        filter: Builtin,
    },
    /// As a path, unless more of the host follows.
    AfterHost {
        is_dotted: bool,
        within: Within,
    },
    /// As an attribute, unless the `first` value of this `content` gets [`Notice::Refresh`].
    Content {
        first: Option<TagId>,
        in_refresh: Option<Place>,
    },
    Place(Place),
}

/// What the text around a value shows about it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notice {
    /// A colon follows it.
    Colon,
    /// A slash may follow it.
    Slash,
    /// Another value follows it, at the start of a URL.
    Base,
    /// The value starts the URL of a script or a stylesheet.
    SameSite,
    /// The value, or the text around it, could give that URL a host in a way that no render checks.
    Unchecked,
    MoreOfHost,
    /// The value is not the whole `srcset`.
    MoreOfSet,
    /// The value would join a script's `-` or keyword before it.
    NeedsBlank,
    /// A script's `.method` follows it.
    Method,
    /// An operator follows it that would come before the sign of a number, as `**` would.
    BindsTightly,
    /// The value is in the name of an attribute, which goes on with `after`.
    Name {
        after: ShortText,
        is_trusted: bool,
    },
    /// The name goes on even beyond that.
    MoreOfName,
    /// The name has a value.
    Equals,
    /// The value's `meta` element is a refresh.
    Refresh,
    Warning(Warning),
    Refused(Refusal),
}

impl Notice {
    /// Whether heeding it leaves the tag right on the paths that do not have it.
    pub(super) fn is_harmless(self) -> bool {
        !self.is_danger() && !matches!(self, Self::MoreOfHost | Self::MoreOfSet | Self::Warning(_))
    }

    /// Whether a tag is only safe if it heeds it.
    pub(super) fn is_danger(self) -> bool {
        matches!(self, Self::Colon | Self::SameSite | Self::MoreOfName | Self::Refused(_))
    }
}

pub(super) type Notices = Vec<(TagId, Notice)>;

/// One verdict that is safe in place of all of these.
pub(super) fn agree(mut verdicts: Vec<Result<Verdict, Refusal>>) -> Result<Verdict, Refusal> {
    // Nothing reads a script of an unknown type, so the escaper of any other will do.
    if verdicts.iter().any(Result::is_ok) {
        verdicts.retain(|verdict| *verdict != Err(Refusal::DataBlock));
    }
    if let Some(Err(refusal)) = verdicts.first()
        && verdicts.iter().all(Result::is_err)
    {
        return Err(*refusal);
    }
    let verdicts =
        verdicts.into_iter().collect::<Result<Vec<_>, _>>().map_err(Refusal::on_some_paths)?;
    let first = verdicts.first().copied().unwrap_or(Verdict::Text);
    verdicts.into_iter().try_fold(first, Verdict::meet).ok_or(Refusal::Ambiguous)
}

impl Verdict {
    pub(super) fn without_markup(self) -> Self {
        match self {
            Self::Text | Self::Place(Place::FirstLine { .. }) => Self::Attribute,
            _ => self,
        }
    }

    pub(super) fn is_markup(self) -> bool {
        matches!(self, Self::Text | Self::Place(Place::FirstLine { is_markup: true }))
    }

    /// Whether it writes a value that is no template as the other does.
    pub(super) fn covers(self, other: Self) -> bool {
        self == other || (self, other) == (Self::Attribute, Self::Text)
    }

    pub(super) fn heed(mut self, notice: Notice) -> Result<Self, Refusal> {
        match (notice, &mut self) {
            (Notice::Refused(reason), _) => return Err(reason),
            (Notice::Refresh, _) => return Err(Refusal::Refresh),
            (Notice::Colon, Self::Place(Place::Url { is_before_colon, .. })) => {
                *is_before_colon = true
            }
            (Notice::Colon, _) => return Err(Refusal::Scheme),
            (Notice::SameSite, Self::Place(place @ Place::Url { .. })) => {
                *place = Place::SameSite { is_before_slash: false }
            }
            (Notice::Slash, Self::Place(Place::SameSite { is_before_slash })) => {
                *is_before_slash = true
            }
            (Notice::Slash, Self::Place(Place::UrlPart { lead: lead @ Lead::AfterBase, .. })) => {
                *lead = Lead::BeforeSlash
            }
            (Notice::Base, Self::Place(Place::Url { is_base, .. })) => *is_base = true,
            (Notice::Slash, Self::Place(Place::UrlPart { lead: lead @ Lead::NoSlash, .. })) => {
                *lead = Lead::NotEmpty
            }
            (Notice::MoreOfHost, Self::AfterHost { is_dotted: true, .. }) => {
                return Err(Refusal::HostOrPath);
            }
            (Notice::MoreOfHost, &mut Self::AfterHost { within, .. }) => {
                self = Self::Place(Place::UrlPart {
                    kept: Unencoded::Nothing,
                    lead: Lead::InHost,
                    within,
                });
            }
            (Notice::MoreOfSet, Self::Place(Place::Url { within: within @ Within::Set, .. })) => {
                *within = Within::Candidate;
            }
            (
                Notice::Method,
                Self::Code { filter: filter @ (Builtin::Operand | Builtin::Grouped), .. },
            ) => *filter = Builtin::Receiver,
            (Notice::BindsTightly, Self::Code { filter: filter @ Builtin::Operand, .. }) => {
                *filter = Builtin::Grouped
            }
            (Notice::Name { after, is_trusted }, Self::Place(Place::Name(part))) => {
                *part = NamePart { after, is_trusted, ..*part };
            }
            (Notice::MoreOfName, Self::Place(Place::Name(part))) => part.is_open = true,
            (Notice::Equals, Self::Place(Place::Name(part))) => part.has_value = true,
            _ => {}
        }
        Ok(self)
    }

    pub(super) fn place(self) -> Option<Place> {
        match self {
            Self::Text | Self::Attribute | Self::Unquoted | Self::Content { .. } => None,
            Self::UnquotedPaint => Some(Place::Paint { is_in_url: false }),
            Self::Code { is_in_attribute, .. } => Some(Place::ScriptValue { is_in_attribute }),
            Self::AfterHost { within, .. } => {
                Some(Place::UrlPart { kept: Unencoded::Slashes, lead: Lead::Slash, within })
            }
            Self::Place(place) => Some(place),
        }
    }

    /// An escaper that is safe in both places, and gives the same reading where it can.
    fn meet(self, other: Self) -> Option<Self> {
        let is_html = |verdict: Self| verdict.without_markup() == Self::Attribute;
        match (self.place(), other.place()) {
            _ if self == other => Some(self),
            _ if self.is_markup() && other.is_markup() => Some(Self::Text),
            _ if is_html(self) && is_html(other) => Some(Self::Attribute),
            (Some(one), Some(other)) => meet(one, other).or(meet(other, one)).map(Self::Place),
            _ => None,
        }
    }

    /// Keeps what the filters `url` and `encoded` give from being encoded again.
    pub(super) fn for_mark(self, mark: Option<Mark>) -> Self {
        let Some(Place::UrlPart { lead, within, .. }) = self.place() else { return self };
        let kept = match mark {
            Some(Mark::Encoded) if lead != Lead::InHost => Unencoded::Punctuation,
            Some(Mark::Encoded | Mark::UrlPart) => Unencoded::Escapes,
            Some(Mark::Json | Mark::TrustedUrl) | None => return self,
        };
        Self::Place(Place::UrlPart { kept, lead, within })
    }

    pub(super) fn escaping(self) -> Escaping {
        let plain = if self == Self::Text { Escaping::Usual } else { Escaping::Attribute };
        self.place().map_or(plain, Escaping::Place)
    }

    /// The escaper for each tag of a fragment that a lambda returns here.
    pub(super) fn for_fragment(self) -> Escaping {
        match self.place() {
            _ if self.is_markup() => Escaping::Usual,
            Some(Place::Name(_) | Place::Heading | Place::FirstLine { .. }) => Escaping::Attribute,
            _ => self.escaping(),
        }
    }
}

fn meet(one: Place, other: Place) -> Option<Place> {
    let Place::UrlPart { kept, lead, within } = other else { return None };
    let (own_kept, own_lead, own_within) = match one {
        // A section that repeats a whole URL is, in all likelihood, a condition.
        Place::Url { within: own, .. }
            if matches!(lead, Lead::Relative | Lead::AfterBase | Lead::BeforeSlash)
                && (own == within || own == Within::Candidate) =>
        {
            return Some(one);
        }
        Place::Url { is_before_colon: false, within, .. } => {
            (Unencoded::Slashes, Lead::Relative, within)
        }
        Place::UrlPart { kept, lead, within } => (kept, lead, within),
        _ => return None,
    };
    let kept = kept.min(own_kept);
    let lead = match (own_lead, lead) {
        _ if own_within != within => return None,
        (Lead::Free | Lead::Relative | Lead::Slash, Lead::Slash) if kept >= Unencoded::Slashes => {
            Lead::Slash
        }
        (Lead::Free | Lead::Relative | Lead::AfterBase, Lead::AfterBase) => Lead::AfterBase,
        (Lead::Free | Lead::Relative | Lead::BeforeSlash, Lead::BeforeSlash) => Lead::BeforeSlash,
        // The same holds for a host.
        (Lead::Slash | Lead::InHost, Lead::InHost) => Lead::InHost,
        _ if own_lead.max(lead) < Lead::Slash => own_lead.max(lead),
        _ => return None,
    };
    Some(Place::UrlPart { kept, lead, within })
}
