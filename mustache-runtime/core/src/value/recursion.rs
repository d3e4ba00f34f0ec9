//! Recursive partials and fragments: their depth and their indentation.

use core::mem::MaybeUninit;

use mustache_output::{Error, Escape, Output};

use super::Scope;

/// The thread stack that recursion may use for each level that `max_depth` allows. At the default
/// depth that is 896 KB, which fits a 1 MB stack, however large a debug build makes each level.
const STACK_PER_LEVEL: usize = 3584;
const DEFAULT_MAX_DEPTH: usize = 256;

/// The interpreter takes several times that, so with it the stack grows as needed.
const GROWS_STACK: bool = cfg!(all(feature = "reload", debug_assertions));

/// One open level of recursion.
pub struct Recursion<'a> {
    depth: usize,
    /// An address on the thread's stack where recursion began.
    stack_start: usize,
    /// The level whose indentation comes before this one's.
    indented: Option<&'a Recursion<'a>>,
    blanks: &'a str,
    /// The escaper of the place where a fragment is rendered.
    pub(super) escape: Option<Escape<'a>>,
}

impl Recursion<'_> {
    fn indent<'o>(&self, mut out: Output<'o>) -> Output<'o> {
        if let Some(outer) = self.indented {
            out = outer.indent(out);
        }
        out.write(self.blanks).relax()
    }
}

/// How a recursive partial is indented.
#[derive(Clone, Copy, Default)]
pub struct Indent<'a> {
    /// Whether it is first indented as the recursive partial around it is.
    pub is_further: bool,
    /// What each of its lines then starts with.
    pub blanks: &'a str,
}

impl Scope<'_> {
    /// How many levels of recursion are open.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn depth(&self) -> usize {
        self.recursion.map_or(0, |recursion| recursion.depth)
    }

    /// Whether typed code is worth its stack here, of which a debug build takes much more for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_shallow(&self) -> bool {
        !cfg!(debug_assertions) || self.depth() < 4
    }

    /// Starts a line of a recursive partial.
    #[inline]
    pub fn indent<'o>(&self, out: Output<'o>) -> Output<'o> {
        match self.recursion {
            Some(recursion) => recursion.indent(out),
            None => out,
        }
    }

    /// Renders one more level of `partial`, unless that is too deep or the render has failed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn descend<'o>(
        &self,
        mut out: Output<'o>,
        limit: (&'static str, usize),
        indent: Indent<'_>,
        escape: Option<Escape<'_>>,
        body: impl FnOnce(Output<'o>, &Scope<'_>) -> Output<'o>,
    ) -> Output<'o> {
        match &self.deeper(&mut out, limit, indent, escape) {
            Some(recursion) => {
                let scope = &Scope { recursion: Some(recursion), ..*self };
                #[cfg(feature = "reload")]
                if GROWS_STACK {
                    return stacker::maybe_grow(256 << 10, 2 << 20, || body(out, scope));
                }
                body(out, scope)
            }
            None => out,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deeper<'a>(
        &'a self,
        out: &mut Output<'_>,
        (partial, max_depth): (&'static str, usize),
        indent: Indent<'a>,
        escape: Option<Escape<'a>>,
    ) -> Option<Recursion<'a>> {
        let (indented, blanks) = (self.recursion.filter(|_| indent.is_further), indent.blanks);
        // The address of the scope would do too, but would keep it from living in registers.
        let marker = MaybeUninit::<u8>::uninit();
        let here = marker.as_ptr().addr();
        let (depth, stack_start, escape) = match self.recursion {
            Some(outer) => (outer.depth, outer.stack_start, escape.or(outer.escape)),
            None => (0, here, escape),
        };
        let stack_allowed = || max_depth.max(DEFAULT_MAX_DEPTH).saturating_mul(STACK_PER_LEVEL);
        let is_out_of_stack =
            !GROWS_STACK && depth > 0 && stack_start.abs_diff(here) > stack_allowed();
        if out.has_failed() || depth >= max_depth || is_out_of_stack {
            out.set_error(Error::__too_deep(partial, depth));
            return None;
        }
        Some(Recursion { depth: depth + 1, stack_start, indented, blanks, escape })
    }
}
