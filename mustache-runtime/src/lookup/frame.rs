//! What one section puts on the stack.

use core::marker::PhantomData;

use super::{Access, Open, Position};
use crate::value::nature::Nature;
use crate::value::{Dyn, Kind, Object, fill};

/// The content of one level of the stack.
///
/// One struct serves every sort of [`Frame`], which leaves the parts that it has no use for empty.
/// The stack's type then needs no bounds, which rustc would prove again for each tag.
pub struct Top<'a, T> {
    pub(crate) value: &'a T,
    pub(crate) object: Option<&'a dyn Object>,
    pub(crate) position: Option<&'a Position>,
}

impl<'a, T> Top<'a, T> {
    #[inline(always)]
    pub(crate) fn of(value: &'a T) -> Self {
        Self { value, object: None, position: None }
    }
}

/// How to read a [`Top`] of `T`.
pub trait Frame<T> {
    /// The type in which names are looked up at compile time.
    type Subject;
    /// See [`Nature::Names`].
    type Names;
    /// See [`Kind::Presence`].
    type Presence;
    /// [`Position`] for an item of a typed list, otherwise `()`.
    type Place;

    /// The value in which names are looked up at compile time.
    #[inline(always)]
    fn subject(_value: &T) -> Option<&Self::Subject> {
        None
    }

    /// The context with its type hidden, unless the section pushed none.
    #[inline(always)]
    fn object<'a>(top: &Top<'a, T>) -> Option<&'a dyn Object>
    where
        Self: 'a,
    {
        top.object
    }

    /// Looks a name up in the context at run time.
    #[inline(always)]
    fn lookup<'a>(top: &Top<'a, T>, name: &str, found: &mut Option<Dyn<'a>>)
    where
        Self: 'a,
    {
        if let Some(object) = top.object {
            object.lookup(name, Access::Bare, found);
        }
    }
}

/// A value of the kind `M`, which is an item of a list if `P` is [`Position`].
pub struct Typed<M, P = ()>(PhantomData<(M, P)>);

impl<T, M: Kind<T>, P> Frame<T> for Typed<M, P> {
    type Subject = M::Subject;
    type Names = <M::Nature as Nature>::Names;
    type Presence = M::Presence;
    type Place = P;

    #[inline(always)]
    fn subject(value: &T) -> Option<&M::Subject> {
        M::subject(value)
    }

    #[inline(always)]
    fn object<'a>(top: &Top<'a, T>) -> Option<&'a dyn Object>
    where
        Self: 'a,
    {
        Some(M::erase(top.value))
    }

    #[inline(always)]
    fn lookup<'a>(top: &Top<'a, T>, name: &str, found: &mut Option<Dyn<'a>>)
    where
        Self: 'a,
    {
        fill(found, M::lookup(top.value, name, Access::Bare));
    }
}

/// A section that pushes no context: one over a `bool` or a lambda.
pub struct Condition;

impl Frame<()> for Condition {
    type Subject = ();
    type Names = ();
    type Presence = Always;
    type Place = ();
}

/// A section over a value whose type is hidden.
pub struct Erased;

impl Frame<()> for Erased {
    type Subject = ();
    type Names = Open;
    type Presence = Always;
    type Place = ();
}

/// The [`Kind::Presence`] of a subject that is always there.
pub struct Always;
/// The [`Kind::Presence`] of a subject in an `Option`.
pub struct Sometimes;
