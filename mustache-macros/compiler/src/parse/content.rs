//! Reading the whole content of each sort of tag.

use super::filters::compared_with_itself;
use super::reader::{self, Reader};
use super::{Argument, Binding, Filter, LocalName, Parameter, helpers, quoted_input};
use crate::{Error, ErrorKind, TagKind, limits};

/// The content of a tag that prints, or that opens a section.
pub(super) struct Subject<'a> {
    pub(super) name: &'a str,
    pub(super) filters: Vec<Filter>,
    /// The name after `as`.
    pub(super) item: Option<LocalName>,
}

impl<'a> Reader<'a> {
    pub(super) fn subject(&mut self, kind: TagKind) -> Result<Subject<'a>, Error> {
        let content = self.rest;
        let name = self.take(reader::name(content, self.options).len());
        if content.starts_with('(') && self.options.extended {
            return Err(self
                .bad_tag("a tag starts with a name", content)
                .help("leave the parentheses out, as in `a | gt b`"));
        }
        if name.is_empty() {
            return Err(self.error("there is no name before this filter", content));
        }
        if self.options.extended {
            self.check_subject(name, kind)?;
        }
        let filters = self.filters()?;
        self.warnings.extend(compared_with_itself(name, &filters, self.source, self.options));
        let item = if self.is_at_as() { Some(self.item(kind)?) } else { None };
        match self.rest {
            "" => Ok(Subject { name, filters, item }),
            _ if item.is_some() => Err(self.expected(
                "the end of the tag",
                "`as` comes last, with one name: write filters before it",
            )),
            _ => {
                Err(self
                    .expected("the end of the tag", "remove this, or open a parenthesis for it"))
            }
        }
    }

    /// Checks the first word of a tag under `extended`, once it has been read.
    fn check_subject(&mut self, name: &'a str, kind: TagKind) -> Result<(), Error> {
        if name.starts_with('%') {
            return Err(self
                .bad_tag(format!("unknown tag `{name}`"), name)
                .help("there are `%let` and `%args`"));
        }
        match quoted_input(name) {
            Some(_) => self.check_for_tags(name),
            None => self.check_name(name)?,
        }
        if self.rest.is_empty() || self.rest.starts_with(['|', ')']) || self.is_at_as() {
            return Ok(());
        }
        let (next, whole) = (reader::first_word(self.rest), self.item.place(self.source));
        let (open, close) = (self.delimiters.open(), self.delimiters.close());
        let tag = |text: &str| format!("`{open}{text}{close}`");
        if kind.opens() && helpers::is_helper(name) {
            return Err(helpers::error(self.item, self.source, (open, close), self.options));
        }
        let error = Error::new(ErrorKind::BadTag, "a name has no blanks").at(whole, "");
        if !next.starts_with(|first: char| first.is_alphanumeric() || "\"@_.".contains(first)) {
            return Err(error.help(
                "there are no operators or calls: write a filter, as in `a | eq b` or `a | plus 1`",
            ));
        }
        Err(error
            .help(format!(
                "write {} for a filter, or {} for a name inside a value",
                tag(&format!("{next} | {name}")),
                tag(&format!("{name}.{next}"))
            ))
            .help(format!(
                "for a key with a blank in it, write {}",
                tag(&format!(". | get \"{name} {next}\""))
            )))
    }

    pub(super) fn is_at_as(&self) -> bool {
        self.options.extended
            && self.depth == 0
            && self.rest.split_whitespace().next() == Some("as")
    }

    /// Reads `as name`.
    fn item(&mut self, kind: TagKind) -> Result<LocalName, Error> {
        let keyword = self.word();
        let help = match kind {
            TagKind::Section if self.rest.starts_with('|') => {
                "write the name without bars, as in `as item`"
            }
            TagKind::Section => return self.local_name(),
            TagKind::Inverted => "`^` renders where there is no value to name: remove `as`",
            TagKind::Test => "`?` only tests its value: write `#` in its place, or remove `as`",
            _ => "`as` is for a section: name any other value with `%let`",
        };
        Err(self.bad_tag("`as` cannot name a value here", keyword).help(help))
    }

    fn local_name(&mut self) -> Result<LocalName, Error> {
        let name = self.word();
        if name.is_empty() {
            return Err(
                self.expected("a name", "write `name=value`, with blanks between one and the next")
            );
        }
        let is_word = name.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && name.chars().all(|it| it.is_alphanumeric() || it == '_' || it == '-');
        if !is_word || matches!(name, "true" | "false" | "none" | "as" | "else") {
            return Err(self
                .bad_tag(format!("`{name}` cannot be a local name"), name)
                .help("write a word of letters, digits, `_` and `-`, other than `true`, `false`, `none`, `as` and `else`"));
        }
        self.check_name(name)?;
        Ok(LocalName { text: name.into(), span: self.span(name) })
    }

    /// Reads the name of a partial with any star, and its arguments.
    pub(super) fn include(&mut self) -> Result<(&'a str, Vec<Binding>), Error> {
        if !self.options.extended {
            return Ok((self.take(self.rest.len()), Vec::new()));
        }
        let name = self.take(reader::first_word(self.rest).len());
        if name.is_empty() || name == "*" {
            return Err(self.expected(
                "the name of a partial",
                "to let a value choose it, write `*` and that value's name",
            ));
        }
        self.check_name(name)?;
        let arguments = self.bindings()?;
        self.check_unique(arguments.iter().map(|argument| &argument.name))?;
        Ok((name, arguments))
    }

    /// Reads `a=x b=y` to the end.
    pub(super) fn bindings(&mut self) -> Result<Vec<Binding>, Error> {
        let mut bindings = Vec::new();
        while let Some(name) = self.next_name(bindings.len())? {
            let Some(binding) = self.value_of(name.clone())? else {
                let LocalName { text, span } = name;
                return Err(Error::new(ErrorKind::BadTag, format!("`{text}` has no value"))
                    .at(self.item.place(self.source).part(span), "")
                    .help(format!("write `{text}={text}` to pass on a value of that name, or `{text}=true` for a flag")));
            };
            bindings.push(binding);
        }
        Ok(bindings)
    }

    /// Reads `a b="text"` to the end.
    pub(super) fn parameters(&mut self) -> Result<Vec<Parameter>, Error> {
        let mut parameters = Vec::new();
        while let Some(name) = self.next_name(parameters.len())? {
            let default = match self.value_of(name.clone())? {
                Some(Binding {
                    value: Argument::Name(..) | Argument::Group(_),
                    value_span,
                    ..
                }) => {
                    return Err(Error::new(ErrorKind::BadTag, "a default must be a literal")
                        .at(self.item.place(self.source).part(value_span), "")
                        .help(format!("put a text in quotes. For another value, write `{0}=none`, and then `{0} | default other`", name.text)));
                }
                binding => binding.map(|binding| binding.value),
            };
            parameters.push(Parameter { name, default });
        }
        self.check_unique(parameters.iter().map(|parameter| &parameter.name))?;
        Ok(parameters)
    }

    /// The name after `count` others, unless the tag has ended.
    fn next_name(&mut self, count: usize) -> Result<Option<LocalName>, Error> {
        match self.rest.chars().next() {
            None => Ok(None),
            Some('|') => Err(self
                .bad_tag("a value with filters needs parentheses here", &self.rest[..1])
                .help("write `name=(value | filter)`")),
            Some(_) if count == limits::LOCAL_NAMES => {
                Err(limits::too_many_names().at(self.place(self.rest), ""))
            }
            Some(_) => self.local_name().map(Some),
        }
    }

    /// Reads `=value`, if that comes next.
    fn value_of(&mut self, name: LocalName) -> Result<Option<Binding>, Error> {
        if !self.rest.starts_with('=') {
            return Ok(None);
        }
        self.take(1);
        let before = self.rest;
        let value = self.value()?;
        Ok(Some(Binding { name, value, value_span: self.span(self.since(before)) }))
    }

    fn check_unique<'n>(&self, names: impl Iterator<Item = &'n LocalName>) -> Result<(), Error> {
        let (mut seen, tag) = (Vec::<&LocalName>::new(), self.item.place(self.source));
        for name in names {
            if let Some(first) = seen.iter().find(|first| first.text == name.text) {
                return Err(Error::new(
                    ErrorKind::Argument,
                    format!("the argument `{}` is given twice", name.text),
                )
                .at(tag.part(name.span), "")
                .at(tag.part(first.span), "it is first given here")
                .help("remove one of them"));
            }
            seen.push(name);
        }
        Ok(())
    }
}
