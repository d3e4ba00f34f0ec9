//! What one section puts on the stack.

use core::marker::PhantomData;

use super::{Access, Open, Owned, Position};
use crate::value::nature::Nature;
use crate::value::{Dyn, Kind, Object};

/// Describes one level of the stack, without its lifetime.
pub trait Frame {
    /// What the stack holds.
    type Held<'a>: Copy
    where
        Self: 'a;
    /// The type in which names are looked up at compile time.
    type Subject;
    /// See [`Nature::Names`].
    type Names;
    /// Whether there always is a subject.
    type Presence: Presence;
    /// [`Position`] for an item of a typed list, otherwise `()`.
    type Place;

    /// The value in which names are looked up at compile time.
    fn subject<'a>(held: Self::Held<'a>) -> Option<&'a Self::Subject>
    where
        Self: 'a;

    /// The context with its type hidden, unless the section pushed none.
    fn object<'a>(held: Self::Held<'a>) -> Option<&'a dyn Object>
    where
        Self: 'a;

    /// Where the context is in its list.
    fn position<'a>(held: Self::Held<'a>) -> Option<Position>
    where
        Self: 'a;

    /// Looks a name up in the context at run time.
    #[inline(always)]
    fn lookup<'a>(held: Self::Held<'a>, name: &str) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        Self::object(held)?.lookup(name, Access::Bare)
    }
}

/// A `T` of the kind `M`, with its [`Position`] if `P` is that.
pub struct Typed<T, M, P>(PhantomData<(T, M, P)>);

impl<T, M: Kind<T>, P: Place> Frame for Typed<T, M, P> {
    type Held<'a>
        = (&'a T, P)
    where
        Self: 'a;
    type Subject = M::Subject;
    type Names = <M::Nature as Nature>::Names;
    type Presence = M::Presence;
    type Place = P;

    #[inline(always)]
    fn subject<'a>((value, _): (&'a T, P)) -> Option<&'a M::Subject>
    where
        Self: 'a,
    {
        M::subject(value)
    }

    #[inline(always)]
    fn object<'a>((value, _): (&'a T, P)) -> Option<&'a dyn Object>
    where
        Self: 'a,
    {
        Some(M::erase(value))
    }

    #[inline(always)]
    fn position<'a>((_, place): (&'a T, P)) -> Option<Position>
    where
        Self: 'a,
    {
        place.position()
    }

    #[inline(always)]
    fn lookup<'a>((value, _): (&'a T, P), name: &str) -> Option<Dyn<'a>>
    where
        Self: 'a,
    {
        M::lookup(value, name, Access::Bare)
    }
}

/// The frames that hold no typed value.
macro_rules! untyped_frame {
    ($frame:ident holds $held:ty, names $names:ty, |$name:pat_param| ($object:expr, $position:expr)) => {
        impl Frame for $frame {
            type Held<'a> = $held;
            type Subject = ();
            type Names = $names;
            type Presence = Always;
            type Place = ();

            #[inline(always)]
            fn subject<'a>(_: Self::Held<'a>) -> Option<&'a ()>
            where
                Self: 'a,
            {
                None
            }

            #[inline(always)]
            fn object<'a>($name: Self::Held<'a>) -> Option<&'a dyn Object>
            where
                Self: 'a,
            {
                $object
            }

            #[inline(always)]
            fn position<'a>($name: Self::Held<'a>) -> Option<Position>
            where
                Self: 'a,
            {
                $position
            }
        }
    };
}

/// A section that pushes no context: one over a `bool` or a lambda.
pub struct Condition;

untyped_frame!(Condition holds (), names (), |()| (None, None));

/// A section over a value whose type is hidden.
pub struct Erased;

untyped_frame!(Erased holds Entry<'a>, names Open, |entry| (entry.value, entry.position));

/// What an [`Erased`] frame holds.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub(crate) value: Option<&'a dyn Object>,
    pub(crate) position: Option<Position>,
}

/// Whether a kind's subject is [`Always`] there, or only [`Sometimes`].
pub trait Presence {
    /// What a search finds in a frame whose subject has the field.
    type Found<'a, V>;

    /// Takes the field, or searches at run time if its absence must let outer contexts answer.
    fn find<'a, V>(
        field: impl FnOnce() -> Option<V>,
        lookup: impl FnOnce() -> Option<Dyn<'a>>,
    ) -> Option<Self::Found<'a, V>>;
}

/// The subject is always there.
pub struct Always;
/// The subject is in an `Option`.
pub struct Sometimes;

impl Presence for Always {
    type Found<'a, V> = V;

    #[inline(always)]
    fn find<'a, V>(
        field: impl FnOnce() -> Option<V>,
        _: impl FnOnce() -> Option<Dyn<'a>>,
    ) -> Option<V> {
        field()
    }
}

impl Presence for Sometimes {
    type Found<'a, V> = Owned<Dyn<'a>>;

    #[inline(always)]
    fn find<'a, V>(
        _: impl FnOnce() -> Option<V>,
        lookup: impl FnOnce() -> Option<Dyn<'a>>,
    ) -> Option<Owned<Dyn<'a>>> {
        lookup().map(Owned)
    }
}

/// [`Position`] or `()`.
pub trait Place: Copy {
    fn position(self) -> Option<Position>;
}

impl Place for () {
    #[inline(always)]
    fn position(self) -> Option<Position> {
        None
    }
}

impl Place for Position {
    #[inline(always)]
    fn position(self) -> Option<Position> {
        Some(self)
    }
}
