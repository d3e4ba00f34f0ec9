//! The tokenizer of the HTML standard, as far as it decides where a value is.

mod content;

use std::mem;

use content::Content;

use super::Place;
use super::attribute::Attribute;
use super::characters::{ends_name, is_blank};
use super::element::Element;
use super::name::{Name, rest_of_name};
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, Outcome, TagId, Value, Verdict};
use super::word::Word;

/// How a browser has read a page up to some point.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Page {
    state: State,
    /// The tag that is being read, or whose content is not markup.
    element: Element,
    /// How many `svg` and `math` elements are open.
    foreign: u8,
    /// How many `pre` elements are open.
    pre: u8,
    /// In `noscript`, as much of its end tag as has come. With scripts on, nothing else is markup.
    noscript: Option<Word>,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
enum State {
    #[default]
    Text,
    /// At the start of `pre`, where a browser drops a line feed.
    FirstLine,
    /// After `<` or `</`.
    TagOpen,
    TagName,
    /// Between attributes, and whether that is after a `/`.
    InTag(bool),
    Name(Name),
    AfterName(Name),
    BeforeValue(Name),
    /// After a value that gets quotes of its own, and whether a `/` has come since.
    Unquoted(TagId, bool),
    Value(Box<Attribute>),
    /// After `<!`, with what may start a comment or a CDATA section.
    Declaration(Word),
    /// A doctype, or what else a `>` ends.
    Bogus,
    /// With whether it starts with `[`, as those for Outlook do.
    Comment(CommentEnd, bool),
    /// With how many `]` have come.
    Cdata(u8),
    Content(Box<Content>),
    /// In a document of JSON, which only `minify` reads: after a quote or a backslash of a string.
    Json(Option<char>),
    Lost(Refusal),
}

/// How near a comment is to its end.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum CommentEnd {
    Start,
    StartDash,
    Far,
    Dash,
    Dashes,
    Bang,
}

impl Page {
    pub(super) fn lost(reason: Refusal) -> Self {
        Self { state: State::Lost(reason), ..Self::default() }
    }

    pub(super) fn json() -> Self {
        Self { state: State::Json(None), ..Self::default() }
    }

    pub(super) fn read(&mut self, text: &str, notices: &mut Notices) {
        let mut characters = text.chars();
        loop {
            // Most text changes nothing.
            let sought = match &self.state {
                _ if self.noscript.is_some() => None,
                State::Text => Some('<'),
                State::Value(attribute) => attribute.only_end(),
                _ => None,
            };
            if let Some(sought) = sought {
                let rest = characters.as_str();
                characters = rest[rest.find(sought).unwrap_or(rest.len())..].chars();
            }
            let Some(character) = characters.next() else { return };
            self.step(character, notices);
        }
    }

    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        if self.noscript.is_some() {
            self.step_in_noscript(character);
        }
        self.state = match (mem::take(&mut self.state), character) {
            (State::Text | State::FirstLine, '<') => State::TagOpen,
            (State::FirstLine, _) => State::Text,
            (State::Json(None), '"') | (State::Json(Some('\\')), _) => State::Json(Some('"')),
            (State::Json(Some(_)), '\\') => State::Json(Some('\\')),
            (State::Json(_), '"') => State::Json(None),
            (State::Unquoted(tag, false), '/') => State::Unquoted(tag, true),
            (State::Unquoted(tag, has_slash), _) => {
                let is_whole = character == '>' || (is_blank(character) && !has_slash);
                notices.extend((!is_whole).then_some((tag, Notice::Refused(Refusal::Unquoted))));
                self.in_tag(State::InTag(has_slash), character, notices)
            }
            (State::TagOpen, '/') if !self.element.is_end => {
                self.element.is_end = true;
                State::TagOpen
            }
            (State::TagOpen, _) => self.open(character),
            (State::Value(mut attribute), _) => {
                match attribute.step(character, &mut self.element, notices) {
                    true => State::Value(attribute),
                    false if character == '>' => self.close(false, notices),
                    false => State::InTag(false),
                }
            }
            (State::Content(mut content), _) => {
                match content.step(character, &self.element, notices) {
                    Ok(true) => State::Content(content),
                    Ok(false) => {
                        self.element = Element::end_tag();
                        self.in_tag(State::InTag(false), character, notices)
                    }
                    Err(reason) => State::Lost(reason),
                }
            }
            (State::Declaration(word), _) => self.declare(word, character),
            (State::Comment(end, is_conditional), _) => {
                let is_conditional = is_conditional || (end, character) == (CommentEnd::Start, '[');
                end.step(character).map_or(State::Text, |end| State::Comment(end, is_conditional))
            }
            (State::Bogus | State::Cdata(2), '>') => State::Text,
            (State::Cdata(_), '>') if self.foreign == 0 => State::Text,
            // A `>` would end the section if some tag had left the SVG.
            (State::Cdata(_), '>') => State::Lost(Refusal::Foreign),
            (State::Cdata(count), _) => {
                State::Cdata(if character == ']' { 2.min(count + 1) } else { 0 })
            }
            (state @ (State::Text | State::Bogus | State::Json(_) | State::Lost(_)), _) => state,
            (state, _) => self.in_tag(state, character, notices),
        };
    }

    /// Makes sure that the element ends at one place, whether scripts are on or off.
    fn step_in_noscript(&mut self, character: char) {
        const END: &str = "</noscript";
        let mut end = self.noscript.take().filter(|_| character != '<').unwrap_or_default();
        if end.text() != END || !ends_name(character) {
            end.push(character, &[END]);
            self.noscript = Some(if end == Word::OTHER { Word::default() } else { end });
        } else if self.state != State::TagName {
            self.state = State::Lost(Refusal::Noscript);
        }
    }

    fn open(&mut self, character: char) -> State {
        if character.is_ascii_alphabetic() {
            self.element.push(character);
            return State::TagName;
        }
        match (mem::take(&mut self.element).is_end, character) {
            (true, '>') => State::Text,
            (true, _) | (false, '?') => State::Bogus,
            (false, '!') => State::Declaration(Word::default()),
            (false, '<') => State::TagOpen,
            (false, _) => State::Text,
        }
    }

    fn in_tag(&mut self, state: State, character: char, notices: &mut Notices) -> State {
        // An attribute without a value is an empty one, and a browser ignores a second of its name.
        let ends_attribute = match &state {
            State::Name(_) => matches!(character, '/' | '>'),
            _ => character != '=' && !is_blank(character),
        };
        if let (State::Name(name) | State::AfterName(name), true) = (&state, ends_attribute) {
            self.element.has_switch |=
                name.text().is_some() && name.text() == self.element.switch();
        }
        let element = self.element.name();
        match (state, character) {
            (state, '>') => self.close(state == State::InTag(true), notices),
            (State::BeforeValue(name), _) if is_blank(character) => State::BeforeValue(name),
            (State::BeforeValue(name), '"' | '\'') => self.value(name, Some(character)),
            (State::BeforeValue(name), _) => {
                self.state = self.value(name, None);
                self.step(character, notices);
                mem::take(&mut self.state)
            }
            (State::Name(name) | State::AfterName(name), '=') => {
                name.take_value(notices);
                State::BeforeValue(name)
            }
            (State::Name(name) | State::AfterName(name), _) if is_blank(character) => {
                State::AfterName(name)
            }
            (_, '/') => State::InTag(true),
            _ if is_blank(character) => State::InTag(false),
            (State::TagName, _) => {
                self.element.push(character);
                State::TagName
            }
            (State::Name(name), _) => State::Name(name.push(character, element, notices)),
            _ => State::Name(Name::default().push(character, element, notices)),
        }
    }

    fn value(&mut self, name: Name, quote: Option<char>) -> State {
        State::Value(Box::new(Attribute::new(name, quote, &self.element)))
    }

    /// Ends a tag.
    fn close(&mut self, is_self_closing: bool, notices: &mut Notices) -> State {
        let element = mem::take(&mut self.element);
        element.check(notices);
        let is_pre = matches!(element.name(), "pre" | "listing");
        let is_root = matches!(element.name(), "svg" | "math");
        if element.is_end {
            self.foreign = self.foreign.saturating_sub(is_root.into());
            self.pre = self.pre.saturating_sub(is_pre.into());
        } else if is_self_closing && (is_root || self.foreign > 0) {
        } else if is_root {
            self.foreign = 3.min(self.foreign + 1);
        } else if is_pre {
            self.pre = 3.min(self.pre + 1);
            return State::FirstLine;
        } else if element.name() == "noscript" {
            self.noscript = Some(Word::default());
        } else if let Some(content) = Content::of(&element, self.foreign > 0) {
            self.element = element.bare();
            return State::Content(Box::new(content));
        }
        State::Text
    }

    fn declare(&self, mut word: Word, character: char) -> State {
        word.push_exactly(character, &["--", "[CDATA["]);
        match word.text() {
            "--" => State::Comment(CommentEnd::Start, false),
            "[CDATA[" => State::Cdata(0),
            _ if character == '>' => State::Text,
            _ if word == Word::OTHER => State::Bogus,
            _ => State::Declaration(word),
        }
    }

    /// Whether a run of white space here means no more than one blank.
    pub(super) fn folds_blanks(&self) -> bool {
        match &self.state {
            State::Value(attribute) => !attribute.is_quoted(),
            State::Content(_) => self.element.name() == "title" && self.pre == 0,
            State::Cdata(_) | State::Lost(_) | State::Bogus | State::Json(Some(_)) => false,
            State::Text | State::FirstLine | State::TagOpen | State::Comment(..) => self.pre == 0,
            _ => true,
        }
    }

    /// How a value must be written here.
    pub(super) fn verdict(&self) -> Result<Verdict, Refusal> {
        match &self.state {
            _ if self.noscript.is_some_and(|end| !end.is_empty()) => Err(Refusal::TagName),
            State::Text => Ok(Verdict::Text),
            State::Bogus | State::Json(_) => Ok(Verdict::Attribute),
            State::FirstLine => Ok(Verdict::Place(Place::FirstLine { is_markup: true })),
            &State::Comment(_, is_conditional) => {
                Ok(Verdict::Place(Place::Comment { is_conditional }))
            }
            State::Value(attribute) => attribute.verdict(&self.element),
            State::TagName if self.element.name() == "h" => Ok(Verdict::Place(Place::Heading)),
            State::Content(content) => content.verdict(),
            State::TagOpen | State::TagName | State::Declaration(_) => Err(Refusal::TagName),
            State::InTag(_) | State::AfterName(_) => Name::default().verdict(self.element.name()),
            State::Name(name) => name.verdict(self.element.name()),
            State::BeforeValue(name) => {
                Attribute::new(*name, None, &self.element).unquoted_verdict()
            }
            State::Unquoted(..) => Err(Refusal::Unquoted),
            State::Cdata(_) => Err(Refusal::Cdata),
            State::Lost(reason) => Err(*reason),
        }
    }

    /// The states that a value can leave.
    pub(super) fn after_value(
        &self,
        value: Value<'_>,
        notices: &mut Notices,
    ) -> Vec<(Outcome, Self)> {
        let name = match self.state {
            State::InTag(_) | State::AfterName(_) => Some(Name::default()),
            State::Name(name) if name != Name::Misread => Some(name),
            _ => None,
        };
        // A trusted value is whole attributes, unless the template goes on with the name or its `=`.
        let rest = rest_of_name(value.following);
        let is_name = value.following[rest.len()..].starts_with('=')
            && (name != Some(Name::default()) || !rest.starts_with(char::is_alphabetic));
        if let Some(name) = name.filter(|_| is_name || !value.is_trusted) {
            let (element, mut page) = (self.element.name(), self.clone());
            // A letter ends any attribute before it.
            page.in_tag(self.state.clone(), 'q', &mut Notices::new());
            let with = |name: Name| {
                (
                    Some((element, name.meaning(element))),
                    Self { state: State::Name(name), ..page.clone() },
                )
            };
            return name.after_value(value, element, notices).into_iter().map(with).collect();
        }
        let pages = if value.is_trusted {
            vec![self.after_trusted(notices)]
        } else {
            self.after_escaped(value, notices)
        };
        pages.into_iter().map(|page| (None, page)).collect()
    }

    fn after_escaped(&self, value: Value<'_>, notices: &mut Notices) -> Vec<Self> {
        let with = |state| Self { state, ..self.clone() };
        match &self.state {
            &State::Comment(_, is_conditional) => {
                vec![self.clone(), with(State::Comment(CommentEnd::Far, is_conditional))]
            }
            State::BeforeValue(_) if self.verdict().is_ok() => {
                vec![with(State::Unquoted(value.tag, false))]
            }
            State::TagName if self.verdict().is_ok() => {
                let mut page = self.clone();
                page.element.push('2');
                vec![page]
            }
            State::Content(content) => {
                let contents = content.after_value(value, notices).into_iter();
                contents.map(|content| with(State::Content(Box::new(content)))).collect()
            }
            State::Value(attribute) => {
                let mut element = self.element.clone();
                let attributes = attribute.after_value(value, &mut element, notices).into_iter();
                let page = |attribute| Self {
                    element: element.clone(),
                    ..with(State::Value(Box::new(attribute)))
                };
                attributes.map(page).collect()
            }
            // If it is refused, going on as if it were a word spares the later tags an error.
            _ => vec![self.after_trusted(notices)],
        }
    }

    fn after_trusted(&self, notices: &mut Notices) -> Self {
        let mut page = self.clone();
        page.pass_trusted(notices);
        page
    }

    /// Passes a value that is trusted to leave the place as it was, but for being a whole word.
    fn pass_trusted(&mut self, notices: &mut Notices) {
        match &mut self.state {
            State::TagOpen | State::BeforeValue(_) => self.step('q', &mut Notices::new()),
            State::FirstLine => self.state = State::Text,
            State::Value(attribute) => attribute.language.pass_trusted(notices),
            State::Content(content) => content.pass_trusted(notices),
            _ => {}
        }
    }
}

impl CommentEnd {
    /// `None` once the comment has ended.
    fn step(self, character: char) -> Option<Self> {
        Some(match (self, character) {
            (Self::Far | Self::Dash, '>') => Self::Far,
            (_, '>') => return None,
            (Self::Start, '-') => Self::StartDash,
            (Self::Far | Self::Bang, '-') => Self::Dash,
            (_, '-') => Self::Dashes,
            (Self::Dashes, '!') => Self::Bang,
            _ => Self::Far,
        })
    }
}
