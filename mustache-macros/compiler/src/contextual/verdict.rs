//! Agreeing on one escaper for all the states that a tag can be in.

use super::refusal::Refusal;
use super::{Kept, Lead, Place, Within};
use crate::link::Escaping;

/// The number of an escaped tag or a section.
pub(super) type TagId = usize;

/// How a value must be written in one state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Text,
    Attribute,
    /// As JSON.
    Code {
        is_in_attribute: bool,
    },
    /// As a path, unless more of the host follows.
    AfterHost {
        is_dotted: bool,
        within: Within,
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
    MoreOfHost,
    /// It is not the whole `srcset`.
    MoreOfSet,
    /// It follows a script's `-`, which its own sign must not join.
    AfterMinus,
    Refused(Refusal),
}

pub(super) type Notices = Vec<(TagId, Notice)>;

#[derive(Default)]
pub(super) struct Findings {
    pub(super) verdicts: Vec<Result<Verdict, Refusal>>,
    pub(super) notices: Vec<Notice>,
}

impl Findings {
    pub(super) fn agreed(mut self) -> Result<Verdict, Refusal> {
        // Nothing reads a script of an unknown type, so the escaper of any other will do.
        if self.verdicts.iter().any(Result::is_ok) {
            self.verdicts.retain(|verdict| *verdict != Err(Refusal::DataBlock));
        }
        if let Some(Err(refusal)) = self.verdicts.first()
            && self.verdicts.iter().all(Result::is_err)
        {
            return Err(*refusal);
        }
        let mut agreed = None;
        for verdict in self.verdicts {
            let verdict = verdict.map_err(Refusal::on_some_paths)?;
            let verdict =
                self.notices.iter().try_fold(verdict, |verdict, notice| verdict.heed(*notice))?;
            agreed = Some(
                agreed
                    .map_or(Some(verdict), |other| verdict.meet(other))
                    .ok_or(Refusal::Ambiguous)?,
            );
        }
        Ok(agreed.unwrap_or(Verdict::Text))
    }
}

impl Verdict {
    pub(super) fn without_markup(self) -> Self {
        if self == Self::Text { Self::Attribute } else { self }
    }

    fn heed(mut self, notice: Notice) -> Result<Self, Refusal> {
        match (notice, &mut self) {
            (Notice::Refused(reason), _) => return Err(reason),
            (Notice::Colon, Self::Place(Place::Url { is_before_colon, .. })) => {
                *is_before_colon = true
            }
            (Notice::Colon, _) => return Err(Refusal::Scheme),
            (Notice::Slash, Self::Place(Place::UrlPart { lead: lead @ Lead::NoSlash, .. })) => {
                *lead = Lead::NotEmpty
            }
            (Notice::MoreOfHost, Self::AfterHost { is_dotted: true, .. }) => {
                return Err(Refusal::HostOrPath);
            }
            (Notice::MoreOfHost, &mut Self::AfterHost { within, .. }) => {
                self =
                    Self::Place(Place::UrlPart { kept: Kept::Nothing, lead: Lead::InHost, within });
            }
            (Notice::MoreOfSet, Self::Place(Place::Url { within: within @ Within::Set, .. })) => {
                *within = Within::Candidate;
            }
            _ => {}
        }
        Ok(self)
    }

    fn place(self) -> Option<Place> {
        match self {
            Self::Text | Self::Attribute => None,
            Self::Code { is_in_attribute } => Some(Place::ScriptValue { is_in_attribute }),
            Self::AfterHost { within, .. } => {
                Some(Place::UrlPart { kept: Kept::Slashes, lead: Lead::Slash, within })
            }
            Self::Place(place) => Some(place),
        }
    }

    /// An escaper that is safe in both places, and gives the same reading where it can.
    fn meet(self, other: Self) -> Option<Self> {
        match (self.place(), other.place()) {
            _ if self == other => Some(self),
            (None, None) => Some(Self::Attribute),
            (Some(one), Some(other)) => meet(one, other).or(meet(other, one)).map(Self::Place),
            _ => None,
        }
    }

    /// Keeps what the filters `url` and `encoded` give from being encoded again.
    pub(super) fn after_filter(self, last: Option<&str>) -> Self {
        let Some(Place::UrlPart { lead, within, .. }) = self.place() else { return self };
        let kept = match last {
            Some("encoded") if lead != Lead::InHost => Kept::Punctuation,
            Some("encoded" | "url") => Kept::Escapes,
            _ => return self,
        };
        Self::Place(Place::UrlPart { kept, lead, within })
    }

    pub(super) fn escaping(self) -> Escaping {
        let plain = if self == Self::Text { Escaping::Usual } else { Escaping::Attribute };
        self.place().map_or(plain, Escaping::Place)
    }
}

fn meet(one: Place, other: Place) -> Option<Place> {
    let Place::UrlPart { kept, lead, within } = other else { return None };
    let (own_kept, own_lead, own_within) = match one {
        // A section that repeats a whole URL is, in all likelihood, a condition.
        Place::Url { within: own, .. }
            if lead == Lead::Relative && (own == within || own == Within::Candidate) =>
        {
            return Some(one);
        }
        Place::Url { is_before_colon: false, within, .. } => {
            (Kept::Slashes, Lead::Relative, within)
        }
        Place::UrlPart { kept, lead, within } => (kept, lead, within),
        _ => return None,
    };
    let kept = kept.min(own_kept);
    let lead = match (own_lead, lead) {
        _ if own_within != within => return None,
        (Lead::Free | Lead::Relative | Lead::Slash, Lead::Slash) if kept == Kept::Slashes => {
            Lead::Slash
        }
        // The same holds for a host.
        (Lead::Slash | Lead::InHost, Lead::InHost) => Lead::InHost,
        _ if own_lead.max(lead) < Lead::Slash => own_lead.max(lead),
        _ => return None,
    };
    Some(Place::UrlPart { kept, lead, within })
}
