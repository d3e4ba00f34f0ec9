//! The parts of a URL, and the URLs of a `srcset`.

use mustache_common::Purpose;

use super::characters::is_blank;
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, TagId, Value, Verdict};
use super::word::Word;
use super::{Lead, Place, Unencoded, Within};

#[rustfmt::skip]
const SCHEMES: &[&str] = &[
    "javascript", "js", "vbscript", "data", "mailto", "tel", "sms", "http", "https", "ftp", "ws", "wss", "file",
];
/// The words of a media type whose documents can hold scripts.
const ACTIVE: &[&str] = &["html", "xml", "xsl", "javascript"];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Url {
    part: Part,
    purpose: Purpose,
    within: Within,
    /// The value just before, whose escaper depends on what follows it.
    value: Option<TagId>,
    /// The value that starts it, for as long as a host could still follow.
    first: Option<TagId>,
    /// Whether it starts with a trusted value, which may be the first slash of a host.
    is_unknown: bool,
    /// Whether a value may start it although it loads code, since the render checks that.
    is_checked: bool,
    /// Whether it starts with a value that may name any site, so that no render checks what text adds to the host.
    is_from_anywhere: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    Start,
    /// Letters that a colon would make a scheme.
    Scheme(Word),
    /// The start of a URL that has a value in it, and could still be a scheme.
    Open(TagId),
    /// After values alone, of which the last has this number.
    Base(TagId),
    /// After `mailto:` or `tel:`.
    Address,
    /// After htmx's `js:`.
    Script,
    /// After a scheme that needs no host.
    AfterScheme,
    /// After a `/` that one more would make the start of a host.
    Root,
    /// After a value there.
    AfterRoot,
    Host(Host),
    Path,
    Query,
    /// The start of a `data:` URL.
    MediaType(Word),
    /// The rest of a `srcset`'s URL after a comma, which a blank would make a separator.
    Comma(bool),
    /// The size after a URL of a `srcset`.
    Descriptor,
    Refused(Refusal),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Host {
    is_empty: bool,
    /// Whether it has a dot or a value, so that it may be all there is.
    is_dotted: bool,
    /// Whether it ends with `.`, `-`, `:` or `@`, so that more must follow.
    is_open: bool,
}

const NO_HOST: Part = Part::Host(Host { is_empty: true, is_dotted: false, is_open: true });

impl Url {
    pub(super) fn new(purpose: Purpose, within: Within) -> Self {
        Self {
            part: Part::Start,
            purpose,
            within,
            value: None,
            first: None,
            is_unknown: false,
            is_checked: false,
            is_from_anywhere: false,
        }
    }

    /// The `src` of a script.
    pub(super) fn of_script() -> Self {
        Self { is_checked: true, ..Self::new(Purpose::Code, Within::Attribute) }
    }

    pub(super) fn pass_trusted(&mut self, notices: &mut Notices) {
        self.is_unknown |= self.part == Part::Start;
        if let Part::Base(_) = self.part {
            notices.extend(self.first.map(|first| (first, Notice::Unchecked)));
        }
    }

    pub(super) fn is_in_origin(&self) -> bool {
        match self.part {
            Part::Host(host) => host.is_open || !host.is_dotted,
            part => {
                matches!(
                    part,
                    Part::Start
                        | Part::Open(_)
                        | Part::Base(_)
                        | Part::AfterScheme
                        | Part::Address
                        | Part::MediaType(_)
                )
            }
        }
    }

    /// Whether a value that is not encoded could still choose the site.
    pub(super) fn is_open(&self) -> bool {
        matches!(self.part, Part::Root | Part::Host(_) | Part::Scheme(_)) || self.is_in_origin()
    }

    /// Whether nothing of it has been read.
    pub(super) fn is_empty(&self) -> bool {
        self.part == Part::Start && !self.is_unknown
    }

    /// Whether it is the `src` of a script.
    pub(super) fn is_checked(&self) -> bool {
        self.is_checked
    }

    pub(super) fn is_script(&self) -> bool {
        self.part == Part::Script
    }

    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        let is_set = matches!(self.within, Within::Set | Within::Candidate);
        // A browser drops these from anywhere in a URL.
        if !is_set && matches!(character, '\t' | '\n' | '\r') {
            return;
        }
        let value = self.value.take();
        if is_set {
            notices.extend(value.map(|tag| (tag, Notice::MoreOfSet)));
        }
        // After an empty value these would start the URL anew.
        if let (Part::Root, '/' | '\\') | (Part::Base(_), '\0'..=' ') = (self.part, character) {
            notices.extend(self.first.map(|first| (first, Notice::Unchecked)));
        }
        let follows_values = matches!(self.part, Part::Base(_));
        self.part = match (self.part, character) {
            (Part::Start, '\0'..=' ') => Part::Start,
            (Part::Start | Part::Descriptor, ',') if is_set => Part::Start,
            (Part::Comma(_), _) if is_blank(character) => Part::Start,
            (Part::Descriptor, _) => Part::Descriptor,
            _ if is_set && is_blank(character) => Part::Descriptor,
            (part, ',') if is_set => Part::Comma(matches!(part, Part::Query | Part::Comma(true))),
            _ => self.next_part(character, value, notices),
        };
        let is_root = follows_values && self.part == Part::Root;
        notices.extend(value.filter(|_| is_root).map(|tag| (tag, Notice::Slash)));
        let may_get_host = is_root || matches!(self.part, Part::Open(_));
        self.first = self.first.filter(|_| may_get_host && !self.is_from_anywhere);
        self.is_unknown &= self.part == Part::Start;
    }

    fn next_part(&self, character: char, value: Option<TagId>, notices: &mut Notices) -> Part {
        let mut notify = |notice| notices.extend(value.map(|tag| (tag, notice)));
        let is_of_scheme =
            character.is_ascii_alphanumeric() || matches!(character, '+' | '-' | '.');
        let scheme = |mut name: Word| {
            name.push(character, SCHEMES);
            Part::Scheme(name)
        };
        match (self.part, character) {
            (Part::Refused(reason), _) => Part::Refused(reason),
            (Part::MediaType(word), _) => self.media_type(word, character),
            (Part::Query | Part::Comma(true), _) | (_, '?' | '#') => Part::Query,
            (Part::Start, _) if character.is_ascii_alphabetic() => scheme(Word::default()),
            (Part::Scheme(name), _) if is_of_scheme => scheme(name),
            (Part::Scheme(name), ':') => match name.text() {
                "javascript" | "js" if self.purpose == Purpose::Request => Part::Script,
                "js" => Part::AfterScheme,
                "mailto" | "tel" | "sms" => Part::Address,
                "javascript" | "vbscript" => Part::Refused(Refusal::ScriptUrl),
                "data" => Part::MediaType(Word::default()),
                known if SCHEMES.contains(&known) => NO_HOST,
                _ => Part::AfterScheme,
            },
            (Part::Address, _) if !matches!(character, '/' | '\\') => Part::Address,
            (Part::Open(tag) | Part::Base(tag), _) if is_of_scheme => Part::Open(tag),
            (Part::Open(tag) | Part::Base(tag), ':') => {
                notices
                    .push((tag, value.map_or(Notice::Refused(Refusal::Scheme), |_| Notice::Colon)));
                Part::AfterScheme
            }
            (
                Part::Start | Part::Open(_) | Part::Base(_) | Part::AfterScheme | Part::Address,
                '/' | '\\',
            ) => Part::Root,
            (Part::Root | NO_HOST, '/' | '\\') => NO_HOST,
            (Part::AfterRoot, '/' | '\\') => {
                notify(Notice::Slash);
                Part::Path
            }
            (Part::Host(host), _) if !matches!(character, '/' | '\\') => {
                notify(Notice::MoreOfHost);
                let is_open = matches!(character, '.' | '-' | ':' | '@');
                let is_dotted = host.is_dotted || matches!(character, '.' | ':');
                Part::Host(Host { is_empty: false, is_dotted, is_open })
            }
            _ => Part::Path,
        }
    }

    fn media_type(&self, mut word: Word, character: char) -> Part {
        if character.is_ascii_alphanumeric() {
            word.push(character, ACTIVE);
            return Part::MediaType(word);
        }
        let is_active = self.purpose != Purpose::Image && ACTIVE.contains(&word.text());
        match character {
            _ if is_active || self.purpose == Purpose::Code => Part::Refused(Refusal::Document),
            ',' => Part::Path,
            _ => Part::MediaType(Word::default()),
        }
    }

    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        let within = self.within;
        let part = |kept, lead| Ok(Verdict::Place(Place::UrlPart { kept, lead, within }));
        match self.part {
            Part::Refused(reason) => Err(reason),
            _ if self.purpose == Purpose::Code && !self.is_checked && self.is_in_origin() => {
                Err(Refusal::Origin)
            }
            Part::Start => {
                let (purpose, is_before_colon, is_base) = (self.purpose, false, false);
                Ok(Verdict::Place(Place::Url {
                    schemes: &[],
                    purpose,
                    is_before_colon,
                    is_base,
                    within,
                }))
            }
            Part::Scheme(_) | Part::Open(_) | Part::AfterScheme => {
                part(Unencoded::Slashes, Lead::Relative)
            }
            Part::Script => Err(Refusal::ScriptUrl),
            Part::Base(_) => part(Unencoded::Slashes, Lead::AfterBase),
            Part::Address => part(Unencoded::Address, Lead::Relative),
            Part::Root => part(Unencoded::Slashes, Lead::NoSlash),
            Part::Host(Host { is_open: true, .. }) => part(Unencoded::Nothing, Lead::InHost),
            Part::Host(Host { is_dotted, .. }) => Ok(Verdict::AfterHost { is_dotted, within }),
            Part::MediaType(_) if self.purpose != Purpose::Image => Err(Refusal::Document),
            Part::MediaType(_) => part(Unencoded::Address, Lead::Free),
            Part::AfterRoot | Part::Path => part(Unencoded::Slashes, Lead::Free),
            Part::Query | Part::Descriptor => part(Unencoded::Nothing, Lead::Free),
            Part::Comma(is_query) => {
                part(if is_query { Unencoded::Nothing } else { Unencoded::Slashes }, Lead::Relative)
            }
        }
    }

    pub(super) fn after_value(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        let is_set = matches!(self.within, Within::Set | Within::Candidate);
        let notice = if self.part == Part::AfterRoot {
            Some(Notice::Slash)
        } else {
            is_set.then_some(Notice::MoreOfSet)
        };
        notices.extend(self.value.zip(notice));
        let Value { tag, is_encoded, is_trusted_url, .. } = value;
        if let Part::Base(base) = self.part {
            notices.push((base, Notice::Base));
        }
        let is_first = self.is_empty();
        if self.is_in_origin() && !value.is_trusted_url {
            notices.extend(self.is_checked.then_some((tag, Notice::SameSite)));
            notices.extend((!is_first && self.first.is_none()).then_some((tag, Notice::Unchecked)));
        }
        let first = self.first.filter(|_| self.part != Part::Root).or(is_first.then_some(tag));
        let (part, value) = match self.part {
            Part::Start | Part::Base(_) => (Part::Base(tag), Some(tag)),
            Part::Scheme(_) | Part::Open(_) => (Part::Open(tag), Some(tag)),
            Part::Root => (Part::AfterRoot, Some(tag)),
            Part::Host(_) => {
                (Part::Host(Host { is_empty: false, is_dotted: true, is_open: false }), Some(tag))
            }
            Part::AfterRoot => (Part::Path, None),
            part => (part, None),
        };
        let is_from_anywhere = self.is_from_anywhere || is_trusted_url;
        let mut urls =
            vec![Self { part, value, first, is_unknown: false, is_from_anywhere, ..*self }];
        if is_encoded && !matches!(self.part, Part::Host(Host { is_open: true, .. })) {
            urls.push(Self {
                part: Part::Query,
                value: None,
                first: None,
                is_unknown: false,
                ..*self
            });
        }
        urls
    }
}
