//! The traits behind the compound variants of a [`Value`].

use core::any::{Any, TypeId};
use core::{cmp::Ordering, fmt::Write};

use mustache_output::{Error, Escape, Output};

use super::{Access, Found, Origin, Scope, Value};

/// Takes an item and, in a map, its key. It says whether it wants more.
pub type Visit<'v> = &'v mut dyn FnMut(&Value<'_>, Option<&Value<'_>>) -> bool;

/// Passes the next item of a list to its argument.
pub type NextItem<'n> = &'n mut dyn FnMut(&mut dyn FnMut(Value<'_>));

/// A collection, in its own order.
pub trait List {
    /// How many items there are.
    fn length(&self) -> usize;
    /// Whether there is none.
    #[inline]
    fn is_empty(&self) -> bool {
        self.length() == 0
    }
    /// One item.
    fn item(&self, index: usize) -> Found<'_>;
    /// Whether it takes no longer to find one item than the next.
    fn is_indexed(&self) -> bool {
        false
    }
    /// Goes through the items.
    fn each(&self, scope: &Scope<'_>, visit: Visit<'_>);

    /// Lends `read` a function that passes on the next item each time it is called.
    fn one_by_one(&self, _: &Scope<'_>, read: &mut dyn FnMut(NextItem<'_>)) {
        let mut index = 0;
        read(&mut |take| {
            take(self.item(index).value());
            index += 1;
        });
    }

    /// Goes through the items for a section, and says of each whether it is the last. The list may
    /// be used up afterwards, unless it was [kept](Value::keep). Returns `false` if it has no such way.
    fn drain(&self, _visit: &mut dyn FnMut(&Value<'_>, bool) -> bool) -> bool {
        false
    }

    /// See [`Value::keep`].
    #[inline(always)]
    fn keep(&self) {}
}

/// A collection with keys. As a list it is its entries.
pub trait Map: List {
    /// Fills `found` if a key has this text. `scope` is the one whose context the map is.
    fn get<'a>(&'a self, key: &str, scope: &Scope<'_>, found: &mut Found<'a>);
}

/// A struct, an enum, or anything else with a fixed set of names.
pub trait Record {
    /// Fills `found` if the name is one of its own.
    fn field<'a>(&'a self, _name: &str, _: &Scope<'_>, _found: &mut Found<'a>) {}
    /// What it prints as, if it prints.
    fn text(&self) -> Option<Value<'_>>;
    /// What else it does.
    fn role(&self) -> Role<'_>;

    /// What it is made of, if it is a derived type or a tuple.
    #[inline]
    fn layout(&self) -> Option<Layout> {
        None
    }

    /// The record itself, if its type is derived and has no generics.
    fn as_any(&self) -> Option<&dyn Any> {
        None
    }

    /// What its type's own `PartialOrd`, or else its `PartialEq`, says of the other value.
    /// `None` if it lacks that trait, or cannot see the other as one of its type.
    #[inline]
    fn own_order(&self, _other: Value<'_>, _needs_order: bool) -> Option<Option<Ordering>> {
        None
    }

    /// How it is written as JSON.
    #[inline]
    fn json(&self) -> OwnJson<'_> {
        OwnJson::Members
    }

    /// A field that serde would write, although `#[template(skip)]` hides it.
    fn hidden_field(&self) -> Option<&'static str> {
        None
    }

    /// The names to suggest in place of a misspelt one.
    fn names(&self) -> &'static [&'static str] {
        &[]
    }
}

/// How a [`Record`] is written as JSON.
pub enum OwnJson<'a> {
    /// From what a template sees of it.
    Members,
    /// As this value, which is what its `Serialize` gives.
    Serialized(Value<'a>),
    /// Not at all: it has attributes that only its `Serialize` would follow, and that is out of reach.
    NeedsSerialize,
}

/// The data of a [`Record`], as opposed to its methods.
#[derive(Clone, Copy)]
pub struct Layout {
    /// The type, without its lifetimes. Two types can have one name.
    pub type_id: TypeId,
    /// The names of its fields, or of its variants in order. A flattened one starts with a dot.
    pub fields: &'static [&'static str],
    /// The variant that an enum is in.
    pub variant: Option<VariantOf>,
    /// Whether the type implements `PartialEq`.
    pub has_equality: bool,
}

impl Layout {
    /// Where an enum's variant with this name is among the others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn variant_index(self, name: &str) -> Option<usize> {
        self.variant?;
        self.fields.iter().position(|variant| *variant == name)
    }
}

/// A variant of an enum.
#[derive(Clone, Copy)]
pub struct VariantOf {
    /// Where it is among the others.
    pub index: usize,
    /// Whether it has fields that a template can read.
    pub has_data: bool,
    /// The JSON of the empty brackets in `Ping()` or `Stop {}`. It is empty for any other variant.
    pub brackets: &'static str,
}

/// How a [`Record`] behaves apart from its names. One with a content has that one's names too.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    /// The record is truthy, and a section enters it.
    Struct,
    /// A struct with flattened names that are only known at run time.
    Open,
    /// A struct that is an array as JSON.
    Tuple,
    /// The record is its content.
    Transparent(Value<'a>),
    /// The record is its content, but stays the context of its section, so that `{{.}}` has its own text.
    Printed(Value<'a>),
    /// The record is truthy whatever its content is, and a section enters that once.
    Variant(Value<'a>),
}

impl<'a> Role<'a> {
    /// The value that the record wraps, if it is a wrapper.
    pub fn content(self) -> Option<Value<'a>> {
        match self {
            Self::Struct | Self::Open | Self::Tuple => None,
            Self::Transparent(content) | Self::Printed(content) | Self::Variant(content) => {
                Some(content)
            }
        }
    }
}

/// JSON, a `Serialize` value, a generic context or a function without arguments.
pub trait Lazy {
    /// The value that it stands for.
    fn force(&self, scope: &Scope<'_>) -> Found<'_>;

    /// Whether forcing it runs the user's function, which only a tag that names it may do.
    fn is_call(&self) -> bool {
        false
    }

    /// Whether it stands for a name that is not there.
    fn is_missing(&self, scope: &Scope<'_>) -> bool {
        !self.is_call()
            && match self.force(scope) {
                Found::Nothing => true,
                found => matches!(found.value(), Value::Lazy(lazy) if lazy.is_missing(scope)),
            }
    }

    /// The value that it stands for, if that takes no work.
    fn at_hand(&self) -> Option<Value<'_>> {
        None
    }

    /// The value that it stands for, if that can be kept in the origin's cache.
    fn converted<'a>(&'a self, _: Origin<'a>) -> Option<Value<'a>> {
        None
    }

    /// Passes on the value that it stands for, in pieces if that spares making it.
    fn pieces(&self, scope: &Scope<'_>, take: TakePiece<'_>) {
        take(Piece::Whole(self.force(scope).value()));
    }

    /// Looks a name up in the value that it stands for. `scope` is the one whose context it is.
    fn member<'a>(&'a self, name: &str, access: Access, scope: &Scope<'_>, found: &mut Found<'a>) {
        if access == Access::Dotted || !self.is_call() {
            self.force(scope).into_member(name, access, scope, found);
        }
    }
}

/// A piece of a value, in the order of its JSON.
pub enum Piece<'a> {
    /// A bracket, a brace or a comma, and any key of the value that follows it.
    Mark(&'static str, Option<&'a str>),
    /// A value that is not taken apart.
    Whole(Value<'a>),
}

/// Takes a [`Piece`].
pub type TakePiece<'a> = &'a dyn Fn(Piece<'_>);

/// Text that is written in pieces.
pub trait Stream {
    /// Writes the text.
    ///
    /// # Errors
    /// Those of the writer, and of the values that it is made from.
    fn write(&self, to: &mut dyn Write) -> Result<(), Error>;

    /// Whether it has a template in it that `escape` must leave as it is.
    fn has_markup(&self, _: Escape<'_>) -> bool {
        false
    }

    /// Prints a stream that has such a template.
    fn print<'o>(&self, out: Output<'o>, _: Escape<'_>) -> Output<'o> {
        out
    }
}

/// A compiled template with its data.
#[doc(hidden)]
pub trait Markup {
    /// Renders the template.
    fn write<'o>(&self, out: Output<'o>) -> Output<'o>;
    /// How its tags are escaped.
    fn escape(&self) -> Escape<'static>;
}

/// The cause of a [`Value::Failed`].
pub trait Failure {
    /// The error that the render ends with.
    fn error(&self, scope: &Scope<'_>) -> Error;
}

impl Failure for Error {
    fn error(&self, _: &Scope<'_>) -> Error {
        self.clone()
    }
}
