//! The fields of a struct or the variants of an enum, with the names that templates know them by.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, LitStr, Member, Type};

use super::case::{self, Case};
use super::{Role, Settings, TemplateLiteral, known_names, list, serde};
use crate::Problems;

pub enum Shape<'a> {
    Struct(Vec<Field<'a>>),
    /// One unnamed field, neither renamed nor flattened.
    Newtype(Field<'a>),
    Enum(Vec<Variant<'a>>),
}

/// A field that is not skipped.
pub struct Field<'a> {
    /// What templates call it.
    pub name: String,
    pub member: Member,
    pub attributes: &'a [Attribute],
    pub ty: &'a Type,
    pub flatten: bool,
    pub serde: bool,
    /// Whether `remote!` gave its type, which may then be wrong.
    pub is_listed: bool,
}

pub struct Variant<'a> {
    pub name: String,
    pub ident: &'a Ident,
    pub attributes: &'a [Attribute],
    pub skip: bool,
    /// The variant's own template and its `block`, if it has them.
    pub main: Option<TemplateLiteral>,
    pub block: Option<String>,
    /// The JSON of its brackets if they are empty, as in `Ping()`.
    pub brackets: &'static str,
    /// Whether it is declared without fields, so that a derive can make one.
    pub is_unit: bool,
    /// Whether it stands for what it holds, as serde's `untagged` has it.
    pub is_untagged: bool,
    /// Never [`Shape::Enum`].
    pub shape: Shape<'a>,
}

/// What serde's attributes mean for a whole type.
#[derive(Default)]
pub struct Serialization {
    /// Under `like_serde`: the name that serde's `tag` adds, and its text if the type is a struct.
    pub tag: Option<(String, String)>,
    /// Under `like_serde`: the name that serde's `content` adds.
    pub content: Option<String>,
    /// A field that `#[template(skip)]` hides and serde does not.
    pub hidden_field: Option<String>,
    /// Whether a template sees a field that serde skips.
    pub shows_skipped: bool,
    /// The first attribute that a template does not follow although that changes its text, and what differs.
    pub difference: Option<(Span, String)>,
}

impl Variant<'_> {
    pub fn has_template(&self) -> bool {
        self.main.is_some() || self.block.is_some()
    }
}

impl<'a> Shape<'a> {
    pub fn variants(&self) -> &[Variant<'a>] {
        if let Self::Enum(variants) = self { variants } else { &[] }
    }

    pub(super) fn mark_listed(&mut self) {
        match self {
            Self::Struct(fields) => fields.iter_mut().for_each(|field| field.is_listed = true),
            Self::Newtype(field) => field.is_listed = true,
            Self::Enum(variants) => {
                variants.iter_mut().for_each(|variant| variant.shape.mark_listed())
            }
        }
    }

    pub fn fields(&self) -> &[Field<'a>] {
        match self {
            Self::Struct(fields) => fields,
            Self::Newtype(field) => std::slice::from_ref(field),
            Self::Enum(_) => &[],
        }
    }
}

/// The names of one type.
#[derive(Default)]
pub(super) struct Names(pub(super) BTreeSet<String>);

impl Names {
    /// Whether the name was still free.
    pub(super) fn claim(&mut self, name: &str, span: Span, problems: &mut Problems) -> bool {
        let is_free = self.0.insert(name.into());
        if !is_free {
            problems.add(
                span,
                format!("the name `{name}` is used twice: `rename` or `skip` one of them"),
            );
        }
        is_free
    }
}

/// How the names of some fields or variants are spelt.
#[derive(Clone, Copy)]
struct Spelling<'s> {
    case: Case,
    /// serde's `rename_all`.
    style: Option<&'s str>,
}

/// Reads the shape of one type.
pub(super) struct Reader<'r> {
    input: &'r DeriveInput,
    role: Role,
    is_like_serde: bool,
    serialization: Serialization,
    problems: &'r mut Problems,
}

impl Reader<'_> {
    pub(super) fn read<'a>(
        input: &'a DeriveInput,
        (role, settings): (Role, &Settings),
        names: &mut Names,
        problems: &mut Problems,
    ) -> (Shape<'a>, Serialization) {
        let is_like_serde = settings.like_serde == Some(true);
        let mut reader =
            Reader { input, role, is_like_serde, serialization: <_>::default(), problems };
        let own = serde::Attributes::read(&input.attrs);
        let spelling = Spelling { case: settings.case, style: own.rename_all.as_deref() };
        let shape = match &input.data {
            Data::Struct(data) => match reader.fields(&data.fields, spelling, names) {
                Shape::Struct(mut fields)
                    if is_like_serde && own.transparent && fields.len() == 1 =>
                {
                    Shape::Newtype(fields.remove(0))
                }
                shape => shape,
            },
            Data::Enum(data) => {
                if own.tag.is_some() {
                    reader.differs(&own, "serde gives the variant's name under a `tag`".into());
                }
                let variant = |variant| reader.variant(variant, (&own, spelling), names);
                Shape::Enum(data.variants.iter().map(variant).collect())
            }
            Data::Union(data) => {
                reader
                    .problems
                    .add(data.union_token.span, "a template cannot read a union: use an enum");
                Shape::Struct(Vec::new())
            }
        };
        for name in own.tag.iter().chain(&own.content) {
            if is_like_serde {
                names.claim(name, input.ident.span(), reader.problems);
                known_names::add(name);
            } else {
                known_names::add_serde_name(name);
            }
        }
        if is_like_serde {
            let text = own.rename.unwrap_or_else(|| input.ident.unraw().to_string());
            reader.serialization.tag = own.tag.map(|tag| (tag, text));
            reader.serialization.content = own.content;
        }
        (shape, reader.serialization)
    }

    fn differs(&mut self, attributes: &serde::Attributes, what: String) {
        let span = attributes.span.unwrap_or_else(|| self.input.ident.span());
        self.serialization.difference.get_or_insert((span, what));
    }

    fn fields<'a>(
        &mut self,
        fields: &'a syn::Fields,
        spelling: Spelling<'_>,
        names: &mut Names,
    ) -> Shape<'a> {
        let read = |(field, member)| self.field(field, member, spelling, names);
        let mut read: Vec<_> = fields.iter().zip(fields.members()).filter_map(read).collect();
        match &read[..] {
            [Field { member: Member::Unnamed(_), name, flatten: false, .. }]
                if fields.len() == 1 && name == "0" =>
            {
                Shape::Newtype(read.remove(0))
            }
            _ => Shape::Struct(read),
        }
    }

    fn field<'a>(
        &mut self,
        field: &'a syn::Field,
        member: Member,
        spelling: Spelling<'_>,
        names: &mut Names,
    ) -> Option<Field<'a>> {
        let theirs = serde::Attributes::read(&field.attrs);
        let (declared, name, serde_name) = match &member {
            Member::Named(ident) => {
                let declared = ident.unraw().to_string();
                let styled = spelling.style.map(|style| serde::field_name(&declared, style));
                (declared.clone(), (spelling.case)(&declared), theirs.rename.clone().or(styled))
            }
            Member::Unnamed(index) => (index.index.to_string(), index.index.to_string(), None),
        };
        let name = serde_name.clone().filter(|_| self.is_like_serde).unwrap_or(name);
        let span = field.ident.as_ref().map_or_else(|| field.ty.span(), Ident::span);
        let (flatten, mut skip, mut is_renamed) =
            (self.is_like_serde && theirs.flatten, self.is_like_serde && theirs.skip, false);
        let mut read = Field {
            name,
            member,
            attributes: &field.attrs,
            ty: &field.ty,
            flatten,
            serde: false,
            is_listed: false,
        };
        let (known, problems) = (["rename", "skip", "flatten", "serde"], &mut *self.problems);
        list::read(list::in_attributes(&field.attrs, problems), &known, problems, |key, input| {
            match key.to_string().as_str() {
                "rename" => (read.name, is_renamed) = (list::value::<LitStr>(input)?.value(), true),
                "skip" => skip = list::flag(input)?,
                "flatten" => read.flatten = list::flag(input)?,
                _ => read.serde = list::flag(input)?,
            }
            Ok(())
        });
        if read.serde && !cfg!(feature = "serde") {
            read.serde = false;
            problems
                .add(span, "`#[template(serde)]` needs the `serde` feature of `mustache-runtime`");
        }
        if read.flatten && is_renamed {
            problems.add(
                span,
                "a flattened field has no name of its own: remove `rename` or `flatten`",
            );
        }
        if skip {
            self.serialization.hidden_field =
                self.serialization.hidden_field.take().or((!theirs.skip).then_some(declared));
            return None;
        }
        self.serialization.shows_skipped |= theirs.skip;
        if theirs.flatten && !read.flatten {
            self.differs(&theirs, format!("serde flattens `{declared}`"));
        } else if theirs.skip && matches!(self.input.data, Data::Enum(_)) {
            self.differs(&theirs, format!("serde skips `{declared}`, which `json` would write"));
        }
        serde_name
            .iter()
            .filter(|name| **name != read.name)
            .for_each(|name| known_names::add_serde_name(name));
        let is_named = !read.flatten && names.claim(&read.name, span, self.problems);
        if is_named {
            known_names::add(&read.name);
        }
        (is_named || read.flatten).then_some(read)
    }

    fn variant<'a>(
        &mut self,
        variant: &'a syn::Variant,
        (of_enum, spelling): (&serde::Attributes, Spelling<'_>),
        names: &mut Names,
    ) -> Variant<'a> {
        let (theirs, declared) =
            (serde::Attributes::read(&variant.attrs), variant.ident.unraw().to_string());
        let serde_name = theirs
            .rename
            .clone()
            .or(spelling.style.map(|style| serde::variant_name(&declared, style)));
        let mut name = serde_name
            .clone()
            .filter(|_| self.is_like_serde)
            .unwrap_or_else(|| (spelling.case)(&declared));
        let (mut skip, mut case) = (self.is_like_serde && theirs.skip, case::UNCHANGED);
        let (mut main, mut block, role, problems) = (None, None, self.role, &mut *self.problems);
        let known = ["rename", "rename_all", "skip", "path", "source", "block"];
        // The other derive may have attributes on the variants too.
        let lists = match list::attribute_name(&self.input.attrs) {
            name @ "mustache" => list::in_named(&variant.attrs, name, problems),
            _ => list::in_attributes(&variant.attrs, problems),
        };
        list::read(lists, &known, problems, |key, input| {
            let fail = |message: &str| Err(syn::Error::new(key.span(), message));
            match key.to_string().as_str() {
                "rename" => name = list::value::<LitStr>(input)?.value(),
                "rename_all" => case = case::read(input)?,
                "skip" => skip = list::flag(input)?,
                name if role == Role::Context => {
                    return fail(&format!("`{name}` needs `derive(Template)`"));
                }
                "block" => block = Some(list::value::<LitStr>(input)?.value()),
                _ if main.is_some() => return fail("give either `path` or `source`, not both"),
                "path" => main = Some(TemplateLiteral::Path(list::value(input)?)),
                _ => main = Some(TemplateLiteral::Source(list::value(input)?)),
            }
            Ok(())
        });
        let is_untagged = of_enum.untagged || theirs.untagged;
        let at = if theirs.span.is_some() { &theirs } else { of_enum };
        match serde_name.filter(|serde_name| *serde_name != name) {
            _ if is_untagged => self.differs(at, format!("serde leaves `{declared}` untagged")),
            Some(serde_name) => {
                known_names::add_serde_name(&serde_name);
                self.differs(at, format!("serde calls `{name}` `{serde_name}`"));
            }
            None if theirs.skip && !skip => self.differs(at, format!("serde skips `{declared}`")),
            None => {}
        }
        if skip && !theirs.skip && !variant.fields.is_empty() {
            self.serialization.hidden_field.get_or_insert(declared);
        }
        let skip = skip || !names.claim(&name, variant.ident.span(), self.problems);
        known_names::add(&name);
        let style = theirs.rename_all.as_deref().or(of_enum.rename_all_fields.as_deref());
        let brackets = match &variant.fields {
            syn::Fields::Named(_) if variant.fields.is_empty() => "{}",
            syn::Fields::Unnamed(_) if variant.fields.is_empty() => "[]",
            _ => "",
        };
        Variant {
            name,
            ident: &variant.ident,
            attributes: &variant.attrs,
            skip,
            main,
            block,
            brackets,
            is_unit: variant.fields.is_empty(),
            is_untagged: is_untagged && self.is_like_serde,
            shape: self.fields(&variant.fields, Spelling { case, style }, &mut Names::default()),
        }
    }
}
