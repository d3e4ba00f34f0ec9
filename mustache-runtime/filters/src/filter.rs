//! The trait of the built-ins, and how a tag applies one.

use mustache_core::typed::category::Plain;
use mustache_core::typed::{MayBeText, NoNames, Once, Printing, Tags, Untyped, leaf_kind};
use mustache_output::AfterValue;

use crate::prelude::*;
use crate::unwrap::is_blank;

/// What a filter gives.
pub type Given<'a> = Result<Value<'a>, Error>;
/// The output after a value, or else as it was.
pub type Printed<'o> = Result<AfterValue<'o>, BeforeValue<'o>>;

/// A built-in filter.
pub trait BuiltinFilter: Sized {
    /// Whether it prints serde data as that is serialized, and so needs no conversion of it.
    const TAKES_PIECES: bool = false;

    /// What it gives, which defines it.
    fn result<'a>(call: Call<'a>, room: &'a mut Room<'a, Self>) -> Given<'a>;

    /// Prints that without making it, if the filter has a way to.
    fn print_directly<'o>(_: Call<'_>, out: BeforeValue<'o>, _: Escape<'_>) -> Printed<'o> {
        Err(out)
    }

    /// Applies it to a value. If it fails, so does the render.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn apply<'a, 'v: 'a, T, K: Kind<T>, Parts>(
        input: View<'v, T, K, Parts>,
        argument: Value<'a>,
        tag: FilterTag<'a>,
        storage: &'a mut Option<Storage<'a, 'v, Self>>,
        out: &mut Output<'_>,
    ) -> View<'a, Value<'a>, Written> {
        let room = Room { text: None, deferred: None };
        let Storage { forced, room, result } =
            storage.insert(Storage { forced: Found::Nothing, room, result: Value::Null });
        let input = once(input.whole(), forced, tag);
        *result = out.check(Self::result(Call { input, argument, tag }, room), Value::Null);
        View::new(Some(result))
    }

    /// Renders a tag whose last filter it is, between two texts. If `default` follows it,
    /// the argument of that comes after its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, T, K: Kind<T>, Parts, const INLINE: bool, const COUNT: usize>(
        input: View<'_, T, K, Parts>,
        arguments: [Value<'_>; COUNT],
        tag: FilterTag<'_>,
        out: Output<'o>,
        Tags { escape, texts }: Tags<INLINE>,
        index: usize,
    ) -> Output<'o> {
        let (forced, escape) = (&mut Found::Nothing, tag.scope.escape_or_own(escape));
        let input = match input.value() {
            Value::Lazy(lazy) if Self::TAKES_PIECES && !lazy.is_call() => Value::Lazy(lazy),
            _ => once(input.whole(), forced, tag),
        };
        let call = Call { input, argument: arguments[0], tag };
        let out = out.lead(texts[index]);
        let is_direct = COUNT == 1 || starts_with_text(call.input);
        let out = match if is_direct { Self::print_directly(call, out, escape) } else { Err(out) } {
            Ok(out) => out,
            Err(mut out) => {
                let room = &mut Room { text: None, deferred: None };
                let result = &out.check(Self::result(call, room), Value::Null);
                let is_blank = COUNT > 1 && out.check(is_blank(*result, tag.scope), false);
                // A reference to the argument itself would keep the whole call in memory.
                let result = if is_blank { &{ arguments[COUNT - 1] } } else { result };
                View::<_, Written>::new(Some(result)).print_alone::<INLINE>(out, tag.scope, escape)
            }
        };
        out.text(texts[index + 2])
    }
}

/// Whether the value, or its first item, has a text. No filter prints nothing of such a value.
#[cfg_attr(not(debug_assertions), inline(always))]
fn starts_with_text(value: Value<'_>) -> bool {
    let has_text =
        |it: Value<'_>| it.is_number() || matches!(it, Value::Text(text) if !text.is_empty());
    let Value::List(list) = value.shown() else { return has_text(value.shown()) };
    list.is_indexed() && has_text(list.item(0).value().shown())
}

/// A filter looks at its input more than once, but a lambda must only be called once.
#[cfg_attr(not(debug_assertions), inline(always))]
fn once<'a, 'v>(input: Value<'v>, forced: &'a mut Found<'v>, tag: FilterTag<'_>) -> Value<'a> {
    let Value::Lazy(lazy) = input else { return input };
    forced.fill(lazy.force(tag.scope));
    forced.value()
}

/// What a tag keeps for as long as it uses the result of a filter.
pub struct Storage<'a, 'v, F> {
    /// The value of an input that was lazy.
    forced: Found<'v>,
    room: Room<'a, F>,
    result: Value<'a>,
}

impl<'a, 'v: 'a, F> Storage<'a, 'v, F> {
    /// Keeps a result that is found already.
    pub(crate) fn holding(
        found: Found<'v>,
        storage: &'a mut Option<Self>,
    ) -> View<'a, Value<'a>, Written> {
        let room = Room { text: None, deferred: None };
        let Self { forced, result, .. } =
            storage.insert(Self { forced: found, room, result: Value::Null });
        *result = forced.value();
        View::new(Some(result))
    }
}

/// What the result of a filter may borrow from. It is on the stack of the tag.
pub struct Room<'a, F> {
    pub(crate) text: Option<Batch<'static>>,
    pub(crate) deferred: Option<Deferred<'a, F>>,
}

/// A call whose result is made when it is used. It has a copy of the scope, so that the optimiser
/// can keep the original in registers.
pub struct Deferred<'a, F> {
    input: Value<'a>,
    argument: Value<'a>,
    scope: Scope<'a>,
    place: &'static str,
    filter: PhantomData<F>,
}

impl<'a, F> Deferred<'a, F> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(call: Call<'a>, storage: &'a mut Option<Self>) -> &'a Self {
        let Call { input, argument, tag } = call;
        storage.insert(Self {
            input,
            argument,
            scope: *tag.scope,
            place: tag.place,
            filter: PhantomData,
        })
    }

    pub(crate) fn call(&self) -> Call<'_> {
        Call {
            input: self.input,
            argument: self.argument,
            tag: FilterTag::new(&self.scope, self.place),
        }
    }
}

/// The kind of a filter's text, number or `bool`, which has no names.
pub struct Written;

impl<'v> Kind<Value<'v>> for Written {
    type Category = Plain<&'static str>;
    type Names = NoNames;
    type Section = Once;

    fn value<'a>(value: &'a Value<'v>) -> Value<'a> {
        *value
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn print<'o, const INLINE: bool>(value: &Value<'v>, to: Printing<'o, '_>) -> AfterValue<'o> {
        let Printing { out, escape, scope } = to;
        match *value {
            Value::Text(text) => escape.write::<INLINE>(out, text),
            Value::Null => out.relax(),
            // The call gets copies, so that the other ways can keep the originals in registers.
            value => value
                .print_scalar::<INLINE>(out, escape)
                .unwrap_or_else(|out| { value }.print(out, escape, &{ *scope })),
        }
    }
}

leaf_kind!(impl for Written);
impl Untyped for Written {}
impl MayBeText for Written {}

/// A result that may be any value, and so may have names.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unchecked<'a, 'v>(result: View<'a, Value<'v>, Written>) -> View<'a, Value<'v>, Erased> {
    View::new(result.value)
}
