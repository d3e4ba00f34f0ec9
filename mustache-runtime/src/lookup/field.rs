//! Names as types, and the traits by which a type declares its names.

/// A name of up to 16 bytes, which are the number's own: two names never share a key.
/// A longer name is a tree of pairs of keys.
pub struct Key<const BYTES: u128>;

/// A name that is a number.
pub struct Index<const N: usize>;

/// The number in the [`Key`] of a short name. The padding is a byte that UTF-8 never uses.
pub const fn key(name: &str) -> u128 {
    let mut bytes = [0xff; 16];
    let mut index = 0;
    while index < name.len() {
        bytes[index] = name.as_bytes()[index];
        index += 1;
    }
    u128::from_be_bytes(bytes)
}

/// The type has the name `K`.
///
/// `V` is a reference, an [`Owned`] value or a `Dyn`; as an associated type it could not be
/// private. `Route` is [`Direct`], or says which flattened field has the name. `A` is [`Bare`] or
/// `Dotted`.
pub trait Field<'a, K, V, Route, A> {
    /// The value, unless it is of another variant or past the end of a list.
    fn get(&'a self) -> Option<V>;
}

/// If the type has no [`Field`] for `K`, it does not have that name at run time either.
pub trait Closed<K> {}

impl<K> Closed<K> for () {}

/// Stands for a type that is not [`Closed`].
pub struct Open;

/// The route to a type's own field.
pub struct Direct;

/// A value that was computed, not borrowed.
pub struct Owned<T>(pub T);

/// Whether a name follows a dot. Only then do lists answer to `length` and to numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// `{{name}}`
    Bare,
    /// `{{value.name}}`
    Dotted,
}

/// [`Access::Bare`] as a type.
pub struct Bare;
/// [`Access::Dotted`] as a type.
pub struct Dotted;
