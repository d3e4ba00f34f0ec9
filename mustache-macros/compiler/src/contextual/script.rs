//! Enough JavaScript to know strings, comments, patterns and template literals.

use std::mem;

use super::Place;
use super::refusal::Refusal;
use super::verdict::{Notice, Notices, TagId, Verdict};
use super::word::Word;

/// The words before a condition, and then the others that an operand follows.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "if", "while", "for", "with",
    "return", "typeof", "instanceof", "in", "of", "new", "delete", "void", "throw", "case", "do",
    "else", "yield", "await",
];

#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Script {
    state: State,
    /// The last token outside comments.
    last: Token,
    /// The open brackets, from the outermost one that changes how text is read after it closes.
    brackets: Vec<Bracket>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    Code,
    Word(Word),
    /// After a `/` in code.
    Slash,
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

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Token {
    /// What an operand follows, so that a `/` starts a pattern.
    #[default]
    Operator,
    Operand,
    Dot,
    /// `if` and its like.
    Condition,
    /// A `}`, which may end a statement or an operand.
    Brace,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Condition,
    Substitution,
    Plain,
}

fn is_of_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$' | '\\')
}

fn ends_line(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

impl Script {
    pub(super) fn step(&mut self, character: char) {
        self.state = match (self.state, character) {
            (State::Word(mut word), _) if is_of_word(character) => {
                word.push_exactly(character, KEYWORDS);
                State::Word(word)
            }
            (State::Word(word), _) => {
                self.last = match KEYWORDS.iter().position(|keyword| *keyword == word.text()) {
                    Some(0..4) => Token::Condition,
                    // As in `for await (`.
                    Some(_) if self.last == Token::Condition => Token::Condition,
                    Some(_) => Token::Operator,
                    None => Token::Operand,
                };
                self.code(character)
            }
            (State::Slash, '/') => State::LineComment,
            (State::Slash, '*') => State::BlockComment(false),
            (State::Slash, _) => {
                self.end_slash();
                return self.step(character);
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
            '+' | '-' => return State::Sign(character),
            '"' | '\'' | '`' => return State::Text(character),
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
            '(' | '{' if !self.brackets.is_empty() => self.brackets.push(Bracket::Plain),
            ')' | '}' => match self.brackets.pop() {
                Some(Bracket::Substitution) => return State::Text('`'),
                Some(Bracket::Condition) => {}
                _ => self.last = if character == ')' { Token::Operand } else { Token::Brace },
            },
            ']' => self.last = Token::Operand,
            '.' => self.last = Token::Dot,
            _ => {}
        }
        State::Code
    }

    /// Settles what a `/` was that starts no comment.
    fn end_slash(&mut self) {
        self.state = match mem::take(&mut self.last) {
            Token::Operand => State::Code,
            Token::Operator | Token::Condition => State::Pattern(false),
            Token::Brace | Token::Dot => State::Lost(Refusal::Slash),
        };
    }

    /// Reads `<!--`, but for its last character.
    pub(super) fn start_comment(&mut self) {
        if matches!(self.state, State::Code | State::Sign(_)) {
            self.state = State::LineComment;
        }
    }

    /// The script with the token before a value ended.
    fn settled(&self) -> Self {
        let mut script = self.clone();
        match script.state {
            State::Slash => script.end_slash(),
            State::Word(_) | State::Sign(_) => script.step(' '),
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
            _ => Ok(Verdict::Code { is_in_attribute }),
        }
    }

    pub(super) fn pass_operand(&mut self) {
        *self = self.settled();
        if self.state == State::Code {
            self.last = Token::Operand;
        }
    }

    pub(super) fn after_value(&self, tag: TagId, notices: &mut Notices) -> Vec<Self> {
        notices.extend((self.state == State::Sign('-')).then_some((tag, Notice::AfterMinus)));
        let mut script = self.clone();
        script.pass_operand();
        // Unless the value is empty, the character before it has lost its meaning.
        let state = match script.state {
            State::Dollar => State::Text('`'),
            State::BlockComment(_) => State::BlockComment(false),
            state => state,
        };
        vec![Self { state, ..script.clone() }, script]
    }
}
