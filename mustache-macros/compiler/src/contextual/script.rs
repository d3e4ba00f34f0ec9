//! Enough JavaScript to know strings, comments, patterns and template literals.

use std::mem;

use mustache_common::Purpose;

use super::refusal::Refusal;
use super::url::Url;
use super::verdict::{Notice, Notices, TagId, Value, Verdict};
use super::warning::Warning;
use super::word::Word;
use super::{Builtin, Place, Within};

/// The words before a condition, and then the others that an operand follows.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "if", "while", "for", "with",
    "return", "typeof", "instanceof", "in", "of", "new", "delete", "void", "throw", "case", "do",
    "else", "yield", "await", "default", "extends", "break", "continue", "debugger",
    "import", "from", "importScripts", "Worker", "SharedWorker",
];

/// How many of the last of those come before the URL of a script.
const LOADERS: usize = 5;

/// What a script is as a whole.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Dialect {
    Statements,
    Expression,
    Json,
    /// JSON whose strings are the URLs of scripts.
    ImportMap,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Script {
    dialect: Dialect,
    state: State,
    /// Whether the line has had a token, after which `-->` starts no comment.
    has_token: bool,
    /// Whether a `/` has been read that may mean something else.
    is_unsure: bool,
    /// The string that is being read, if it is the URL of a script.
    source: Option<Url>,
    /// The value just before, and the last character since: a blank, or the start of an operator.
    value: Option<(TagId, Option<char>)>,
    /// The last token outside comments.
    last: Token,
    /// The open brackets, from the outermost one that changes how text is read after it closes.
    brackets: Vec<Bracket>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
enum State {
    #[default]
    Code,
    Word(Word),
    /// After a `/` in code.
    Slash,
    /// After so much of the start of a comment as [`OLD_COMMENTS`] has.
    OldComment(Word),
    /// After a `+` or `-`, with which the same again would make one operator.
    Sign(char),
    /// In a string or a template literal, with its quote.
    Text(char),
    /// After a `$` in a template literal.
    Dollar,
    /// In a pattern, and whether that is inside brackets.
    Pattern(bool),
    TextEscape(char),
    PatternEscape(bool),
    LineComment,
    /// With whether the last character was `*`.
    BlockComment(bool),
    Lost(Refusal),
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
enum Token {
    /// There is none yet.
    Start,
    /// `import` and its like, and any `(` after it.
    Loader,
    /// `yield` or `await`, which can be variables too.
    Doubtful,
    /// What an operand follows, so that a `/` starts a pattern.
    #[default]
    Operator,
    Operand,
    /// What the name of a property follows.
    Dot,
    /// The first two dots of a spread.
    Dots,
    /// `if` and its like.
    Condition,
    /// A `}`, which may end a statement or an operand.
    Brace,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Bracket {
    Condition,
    Substitution,
    Plain,
}

/// What else makes a comment of the rest of a line. The last two only do so at its start.
const OLD_COMMENTS: &[&str] = &["<!--", "-->", "#!"];

fn is_of_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '\\')
}

fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

impl Script {
    pub(super) fn new(dialect: Dialect) -> Self {
        let (state, has_token, is_unsure, source, value, brackets) = Default::default();
        Self { dialect, state, has_token, is_unsure, source, value, last: Token::Start, brackets }
    }

    pub(super) fn step(&mut self, character: char, notices: &mut Notices) {
        if let Some((tag, since)) = self.value.take() {
            let is_name = is_of_word(character) && !character.is_ascii_digit();
            let mut notify = |notice| notices.push((tag, notice));
            match (since, character) {
                (None, _) if is_of_word(character) => notify(Notice::Warning(Warning::JoinsName)),
                (Some('.'), _) if is_name => notify(Notice::Method),
                (None | Some(' '), '[') | (Some(' ' | '?'), '.') | (Some('*'), '*') => {
                    notify(Notice::BindsTightly)
                }
                (None | Some(' '), '.' | '*' | '?') => self.value = Some((tag, Some(character))),
                (None | Some(' '), _) if character.is_whitespace() => {
                    self.value = Some((tag, Some(' ')))
                }
                _ => {}
            }
        }
        self.source.iter_mut().for_each(|url| url.step(character, &mut Notices::new()));
        self.read(character);
        let is_in_string =
            matches!(self.state, State::Text(_) | State::TextEscape(_) | State::Dollar);
        self.source = self.source.filter(|url| is_in_string && url.is_open());
        self.has_token &= !ends_line(character) || is_in_string;
    }

    fn read(&mut self, character: char) {
        self.state = match (self.state, character) {
            (State::OldComment(mut word), _) => {
                let before = word.text();
                word.push_exactly(character, OLD_COMMENTS);
                if word == Word::OTHER {
                    // The characters were operators after all.
                    (self.state, self.has_token) = (State::Code, true);
                    self.last = match before {
                        "#" => Token::Dot,
                        _ if before.starts_with('-') => self.last,
                        _ => Token::Operator,
                    };
                    if before.ends_with('-') && before != "--" {
                        self.state = State::Sign('-');
                    }
                    return self.read(character);
                }
                if OLD_COMMENTS.contains(&word.text()) {
                    State::LineComment
                } else {
                    State::OldComment(word)
                }
            }
            (State::Word(mut word), _) if is_of_word(character) => {
                word.push_exactly(character, KEYWORDS);
                State::Word(word)
            }
            (State::Word(word), _) => {
                self.last = match KEYWORDS.iter().position(|keyword| *keyword == word.text()) {
                    Some(0..4) => Token::Condition,
                    Some(index) if index >= KEYWORDS.len() - LOADERS => Token::Loader,
                    // `of` is only a keyword after the variable of a loop.
                    Some(_)
                        if word.text() == "of"
                            && !matches!(self.last, Token::Operand | Token::Brace) =>
                    {
                        Token::Operand
                    }
                    // As in `for await (`.
                    Some(_) if self.last == Token::Condition => Token::Condition,
                    Some(_) if matches!(word.text(), "yield" | "await") => Token::Doubtful,
                    Some(_) => Token::Operator,
                    None => Token::Operand,
                };
                self.code(character)
            }
            (State::Slash, '/') => State::LineComment,
            (State::Slash, '*') => State::BlockComment(false),
            (State::Slash, _) => {
                self.end_slash();
                return self.read(character);
            }
            (State::Sign(sign), _) if sign == character => State::Code,
            (State::Sign(_), _) => {
                self.last = Token::Operator;
                self.code(character)
            }
            (State::Code, _) => self.code(character),
            (State::Dollar, '{') => {
                self.brackets.push(Bracket::Substitution);
                self.last = Token::Operator;
                State::Code
            }
            (State::Dollar, _) => self.text('`', character),
            (State::Text(quote), _) => self.text(quote, character),
            (State::TextEscape(quote), _) => State::Text(quote),
            (State::Pattern(is_in_class), '\\') => State::PatternEscape(is_in_class),
            (State::Pattern(false), '/') => {
                self.last = Token::Operand;
                State::Code
            }
            (State::Pattern(_), '[') => State::Pattern(true),
            (State::Pattern(_), ']') => State::Pattern(false),
            (State::PatternEscape(is_in_class), _) => State::Pattern(is_in_class),
            (State::LineComment, _) if ends_line(character) => State::Code,
            (State::BlockComment(true), '/') => State::Code,
            (State::BlockComment(_), _) => State::BlockComment(character == '*'),
            (state, _) => state,
        };
    }

    fn text(&mut self, quote: char, character: char) -> State {
        match character {
            '\\' => State::TextEscape(quote),
            '$' if quote == '`' => State::Dollar,
            _ if character == quote => {
                self.last = Token::Operand;
                State::Code
            }
            _ => State::Text(quote),
        }
    }

    fn code(&mut self, character: char) -> State {
        match character {
            _ if character.is_whitespace() => return State::Code,
            '/' => return State::Slash,
            _ => {}
        }
        let starts_line = !mem::replace(&mut self.has_token, true);
        match character {
            '<' | '-' | '#' if character == '<' || starts_line => {
                let mut word = Word::default();
                word.push_exactly(character, OLD_COMMENTS);
                return State::OldComment(word);
            }
            '+' | '-' => return State::Sign(character),
            '"' | '\'' | '`' => {
                self.source = self.loads().then(|| Url::new(Purpose::Code, Within::Attribute));
                return State::Text(character);
            }
            _ if is_of_word(character) => {
                let mut word = if self.last == Token::Dot { Word::OTHER } else { Word::default() };
                word.push_exactly(character, KEYWORDS);
                return State::Word(word);
            }
            _ => {}
        }
        let before = mem::take(&mut self.last);
        match character {
            '(' if before == Token::Condition => self.brackets.push(Bracket::Condition),
            '(' if before == Token::Loader => {
                self.last = Token::Loader;
                self.brackets.extend((!self.brackets.is_empty()).then_some(Bracket::Plain));
            }
            '(' | '{' if !self.brackets.is_empty() => self.brackets.push(Bracket::Plain),
            ')' | '}' => match self.brackets.pop() {
                Some(Bracket::Substitution) => return State::Text('`'),
                Some(Bracket::Condition) => {}
                _ => self.last = if character == ')' { Token::Operand } else { Token::Brace },
            },
            ']' => self.last = Token::Operand,
            '.' if before == Token::Dot => self.last = Token::Dots,
            '.' | '#' if before != Token::Dots => self.last = Token::Dot,
            _ => {}
        }
        State::Code
    }

    /// Settles what a `/` was that starts no comment.
    fn end_slash(&mut self) {
        self.has_token = true;
        self.is_unsure |= self.last == Token::Doubtful;
        self.state = match mem::take(&mut self.last) {
            Token::Operand | Token::Loader => State::Code,
            Token::Start | Token::Operator | Token::Condition | Token::Doubtful => {
                State::Pattern(false)
            }
            Token::Brace | Token::Dot | Token::Dots => State::Lost(Refusal::Slash),
        };
    }

    /// The script with the token before a value ended.
    fn settled(&self) -> Self {
        let mut script = self.clone();
        match script.state {
            State::Slash => script.end_slash(),
            State::Word(_) | State::Sign(_) | State::OldComment(_) => script.read(' '),
            _ => {}
        }
        script
    }

    pub(super) fn verdict(&self, is_in_attribute: bool) -> Result<Verdict, Refusal> {
        match self.settled().state {
            State::Text(_) | State::Dollar => Ok(Verdict::Place(Place::ScriptString)),
            State::Pattern(false) => Ok(Verdict::Place(Place::Pattern)),
            State::LineComment | State::BlockComment(_) => Ok(Verdict::Place(Place::ScriptString)),
            State::TextEscape(_) | State::PatternEscape(_) => Err(Refusal::Backslash),
            State::Pattern(true) => Err(Refusal::CharacterClass),
            State::Lost(reason) => Err(reason),
            _ => {
                let is_json = matches!(self.dialect, Dialect::Json | Dialect::ImportMap);
                Ok(Verdict::Code {
                    is_in_attribute,
                    filter: if is_json { Builtin::Json } else { Builtin::Operand },
                })
            }
        }
    }

    /// Whether a string here would be the URL of a script.
    fn loads(&self) -> bool {
        self.last == Token::Loader || self.dialect == Dialect::ImportMap
    }

    /// What the text before a value here shows about it.
    fn notices(&self) -> [Option<Notice>; 5] {
        let settled = self.settled();
        let is_code = settled.state == State::Code;
        let (is_word, is_minus) = match self.state {
            State::OldComment(word) => (false, word.text().ends_with('-')),
            state => (matches!(state, State::Word(_)), state == State::Sign('-')),
        };
        let is_keyword = is_word && settled.last != Token::Operand;
        let is_first =
            is_code && settled.last == Token::Start && self.dialect == Dialect::Statements;
        let warn = |is_due: bool, warning| is_due.then_some(Notice::Warning(warning));
        [
            (is_minus || is_keyword).then_some(Notice::NeedsBlank),
            warn(
                (is_word && !is_keyword) || (is_code && settled.last == Token::Dot),
                Warning::JoinsName,
            ),
            warn(is_first, Warning::Statement),
            warn(self.source.is_some() || (is_code && settled.loads()), Warning::Source),
            warn(settled.is_unsure, Warning::Slash),
        ]
    }

    pub(super) fn pass_operand(&mut self) {
        *self = self.settled();
        if self.state == State::Code {
            (self.last, self.has_token) = (Token::Operand, true);
        }
        self.value = None;
    }

    pub(super) fn after_value(
        &self,
        Value { tag, .. }: Value<'_>,
        notices: &mut Notices,
    ) -> Vec<Self> {
        notices.extend(self.notices().into_iter().flatten().map(|notice| (tag, notice)));
        let mut script = self.clone();
        script.pass_operand();
        script.value = (script.state == State::Code).then_some((tag, None));
        // Unless the value is empty, the character before it has lost its meaning.
        let state = match script.state {
            State::Dollar => State::Text('`'),
            State::BlockComment(_) => State::BlockComment(false),
            state => state,
        };
        vec![Self { state, ..script.clone() }, script]
    }
}
