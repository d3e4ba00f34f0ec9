//! Rendering a template whose files have changed since it was compiled. It is a part of
//! [`mustache-runtime`](https://docs.rs/mustache-runtime), behind its feature `reload`. It may use
//! all the other parts, and is the only one that uses the compiler.
//!
//! The compiler's own stages turn the files into a program. The interpreter only walks that, and
//! leaves all that a tag does to the values, filters and escapers that compiled code uses.

#![forbid(unsafe_code)]

mod at;
mod builtins;
pub mod by_text;
mod checks;
mod filters;
mod hooks;
mod interpreter;
mod locals;

use std::collections::{HashMap, HashSet};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::{cell::RefCell, ptr, rc::Rc};

use mustache_compiler::__private::Snapshot;
pub use mustache_compiler::__private::{MainTemplate, Watched};
pub use mustache_compiler::Escape as EscapeOption;

use at::At;
use hooks::Hooks;
pub use hooks::hooks;
use interpreter::Interpreter;
use mustache_core::value::{Found, Scope, Value};
use mustache_filters::FilterTag;
use mustache_output::{Error, Output};

/// One of the user's filters, called with the text of its values. It passes its result on.
type TextFilter<'a> = &'a dyn for<'o> Fn(
    Output<'o>,
    &[Found<'_>],
    FilterTag<'_>,
    &dyn for<'p> Fn(Output<'p>, Result<Value<'_>, Error>) -> Output<'p>,
) -> Output<'o>;

std::thread_local! {
    /// The last look at each template. A program cannot be shared between threads.
    static SNAPSHOTS: RefCell<HashMap<*const Watched, Rc<Snapshot>>> = RefCell::default();
}

/// Keeps code that is only for this feature.
#[macro_export]
macro_rules! if_reloading {
    ($($code:tt)*) => {{ $($code)* }};
}

/// Renders a template if its files are no longer what was compiled.
///
/// `scope` is inside the context `root`, and `filters` are in the order of their names. One that may
/// be generic is `None`, since only a tag can give it its types.
///
/// # Errors
/// It gives the output back if the compiled code is still right.
pub fn render_edited<'o>(
    watched: &'static Watched,
    out: Output<'o>,
    (root, scope): (Value<'_>, &Scope<'_>),
    filters: &[Option<TextFilter<'_>>],
    hooks: Option<Hooks<'_>>,
) -> Result<Output<'o>, Output<'o>> {
    let snapshot = &*match look(watched) {
        Ok(snapshot) => snapshot,
        Err(error) => return Ok(out.fail(error)),
    };
    let Some(program) = &snapshot.program else { return Err(out) };
    let sources = program.trees.iter().map(|tree| lasting(tree.source.text())).collect();
    let interpreter = Interpreter { watched, snapshot, program, filters, sources };
    Ok(At::new(scope, !checks::is_open(root))
        .with_hooks(hooks, |at| interpreter.steps(out, &program.main, at)))
}

fn look(watched: &'static Watched) -> Result<Rc<Snapshot>, Error> {
    let key = ptr::from_ref(watched);
    // A thread that is ending has no snapshots, and looks anew each time.
    let known = SNAPSHOTS.try_with(|all| all.borrow().get(&key).cloned()).ok().flatten();
    if let Some(known) = known.filter(|known| known.is_current()) {
        return Ok(known);
    }
    let snapshot = Rc::new(watched.look().map_err(|it| Error::Template(it.to_string().into()))?);
    _ = SNAPSHOTS.try_with(|all| all.borrow_mut().insert(key, Rc::clone(&snapshot)));
    Ok(snapshot)
}

/// A copy that lasts, as the text in compiled code does. Each distinct text is kept once.
fn lasting(text: &str) -> &'static str {
    static TEXTS: LazyLock<Mutex<HashSet<&'static str>>> = LazyLock::new(Mutex::default);
    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    texts.get(text).copied().unwrap_or_else(|| {
        let text = &*Box::leak(Box::from(text));
        texts.insert(text);
        text
    })
}
