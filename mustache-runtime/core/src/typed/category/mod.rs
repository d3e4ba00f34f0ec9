//! Which uses of a value are mistakes.
//!
//! Only the type checker knows that `{{items}}` prints a list, and only the macro knows where that
//! tag is. So the macro declares a trait with the message, which nothing implements, and asks the
//! value's [`Category`] for a pointer to it:
//!
//! ```text
//! #[diagnostic::on_unimplemented(message = "cannot print `items` --> page.html:3:7 …")]
//! trait Printable7 {}
//! let _: *const dyn Printable7 = checks.unprintable();
//! ```
//!
//! For a string the verdict is [`Fine`], and the method returns whatever is asked for. For a list it
//! is a [`Fault`], the method returns `*const Vec<u8>`, and rustc reports that with the message.

mod sorts;

use core::marker::PhantomData;

pub use sorts::*;

/// Whether a use is a mistake.
pub trait Verdict {
    /// `Wanted` if it is not, and otherwise the type at fault.
    type Or<Wanted: ?Sized>: ?Sized;
    /// The same verdict, about another type.
    type About<T>: Verdict;
    /// The first verdict if it is a fault, and otherwise the other.
    type And<Other: Verdict>: Verdict;
}

/// No mistake.
pub struct Fine;

impl Verdict for Fine {
    type Or<Wanted: ?Sized> = Wanted;
    type About<T> = Self;
    type And<Other: Verdict> = Other;
}

/// A mistake about a `T`.
pub struct Fault<T>(PhantomData<T>);

impl<T> Verdict for Fault<T> {
    type Or<Wanted: ?Sized> = T;
    type About<U> = Fault<U>;
    type And<Other: Verdict> = Self;
}

/// What a check returns for the verdict `V`.
pub type Checked<V, Wanted> = *const <V as Verdict>::Or<Wanted>;

/// As many fields as a generated struct of warnings may have, and none of them deprecated.
#[rustfmt::skip]
pub type Quiet = (
    (), (), (), (), (), (), (), (), (), (), (), (), (), (), (), (),
    (), (), (), (), (), (), (), (), (), (), (), (), (), (), (), (),
);

/// The verdicts on one sort of value.
pub trait Category {
    /// The type that messages name.
    type Shown;
    /// On naming it, after a search of the types `Searched`.
    type Unknown<Searched>: Verdict;
    /// On printing it, or taking its text.
    type Unprintable: Verdict;
    /// On `{{value.name}}`.
    type NeedsDerive: Verdict;
    /// On names inside `{{#value}}`.
    type ItemsNeedDerive: Verdict;
    /// On any use of a function that no tag can call.
    type Uncallable: Verdict;
    /// On printing a function, even without `strict`.
    type NeedsBody: Verdict;
    /// On the filter `json`.
    type NeedsSerde: Verdict;
    /// On the filter `eq`, without the help of `PartialEq`.
    type Incomparable: Verdict;
    /// `Warnings` if a section is always true, and otherwise [`Quiet`].
    type AlwaysTrue<Warnings>;
    /// `AlwaysTrue`, unless there is an error about the names inside the section.
    type AlwaysEntered<Warnings>;
    /// `Warnings` for an enum that prints as its variant, and otherwise [`Quiet`].
    type IfEnum<Warnings>;
    /// `IfRunTime` if the name was left to run time, `Absent` if nothing has it, or else [`Quiet`].
    type Unchecked<IfRunTime, Absent>;
    /// The category of a function that returns it: `Callable`, or `Uncallable`.
    type OfLambda<Callable: Category, Uncallable: Category>: Category;
    /// Whether a tag prints it.
    const PRINTS: bool;
}

/// A value of any type, for code that never runs.
pub fn any<T>() -> T {
    unreachable!()
}

/// `!`, which stable Rust only lets one write as what a function returns.
pub type Never = <fn() -> ! as super::Gets>::Result;

/// `leave(any())` starts the code that never runs. The type checker goes on to what follows, and
/// only learns afterwards that `any` does not return. The borrow checker is spared all of it.
pub fn leave(never: Never) -> bool {
    never
}
