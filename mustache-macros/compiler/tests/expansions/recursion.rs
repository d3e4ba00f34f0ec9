// {{>tree}}

#[allow(
    unused,
    non_camel_case_types,
    non_snake_case,
    clippy::all,
    clippy::pedantic,
    clippy::nursery
)]
pub(crate) fn render(
    context: &Page,
) -> ::core::result::Result<
    ::mustache_runtime::__private::String,
    ::mustache_runtime::Error,
> {
    use ::mustache_runtime::__private::prelude::*;
    static __SIZE: __mustache::SizeHint = __mustache::SizeHint::new();
    let __context = context;
    __SIZE
        .try_render(|mut out| {
            const __TEXT0: &[&__mustache::str] = &[
                "",
                "name",
                "",
                "",
                "name",
                "",
                "",
                "name",
                "",
            ];
            const __TAGS0: __mustache::Tags<true> = __mustache::Tags {
                escape: __mustache::Some(__mustache::Escape::Html),
                texts: __TEXT0,
            };
            static __SOURCES: [&__mustache::str; 1] = [
                "{{name}}{{#children}}{{>tree}}{{/children}}",
            ];
            static __SECTIONS: [__mustache::SectionTag<'_>; 3] = [
                __mustache::SectionTag {
                    file: &__SOURCES[0],
                    inside: (21, 30),
                    escape: __None,
                },
                __mustache::SectionTag {
                    file: &__SOURCES[0],
                    inside: (21, 30),
                    escape: __None,
                },
                __mustache::SectionTag {
                    file: &__SOURCES[0],
                    inside: (21, 30),
                    escape: __None,
                },
            ];
            #[diagnostic::on_unimplemented(
                message = "unknown name `name`: searched `{Self}`\n --> <partial tree>:1:1\n  |\n1 | {{{{name}}}}{{{{#children}}}}{{{{>tree}}}}{{{{/children}}}}\n  | ^^^^^^^^\n  = note: included from <source>:1:1\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ name: String }} }}`, with `#[template(methods(name))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName0 {}
            #[diagnostic::on_unimplemented(
                message = "cannot print `name`, which is a `{Self}`\n --> <partial tree>:1:1\n  |\n1 | {{{{name}}}}{{{{#children}}}}{{{{>tree}}}}{{{{/children}}}}\n  | ^^^^^^^^\n  = note: included from <source>:1:1\n  = help: if it is a list, a map or a struct, use it as a section: `{{{{#name}}}}…{{{{/name}}}}`; otherwise it must implement `Display`"
            )]
            trait Printable0 {}
            #[diagnostic::on_unimplemented(
                message = "unknown name `children`: searched `{Self}`\n --> <partial tree>:1:9\n  |\n1 | {{{{name}}}}{{{{#children}}}}{{{{>tree}}}}{{{{/children}}}}\n  |         ^^^^^^^^^^^^^\n  = note: included from <source>:1:1\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ children: String }} }}`, with `#[template(methods(children))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName1 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in `children`: `{Self}` does not derive `Context`\n --> <partial tree>:1:9\n  |\n1 | {{{{name}}}}{{{{#children}}}}{{{{>tree}}}}{{{{/children}}}}\n  |         ^^^^^^^^^^^^^\n  = note: included from <source>:1:1\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext1 {}
            #[diagnostic::on_unimplemented(
                message = "this tag cannot call `children`, which is a `{Self}`\n --> <partial tree>:1:9\n  |\n1 | {{{{name}}}}{{{{#children}}}}{{{{>tree}}}}{{{{/children}}}}\n  |         ^^^^^^^^^^^^^\n  = note: included from <source>:1:1\n  = help: a lambda is `Fn() -> R` or, for a section, `Fn(&str) -> R` or `Fn(Section<'_>) -> R`"
            )]
            trait Callable1 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in the context: `{Self}` does not derive `Context`\n --> <partial tree>:1:1\n  |\n1 | {{{{name}}}}{{{{#children}}}}{{{{>tree}}}}{{{{/children}}}}\n  | ^^^^^^^^\n  = note: included from <source>:1:1\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext2 {}
            struct __Warnings0(
                #[deprecated = "`children` is always true: its type has no truth of its own\n --> <partial tree>:1:9\n  |\n1 | {{name}}{{#children}}{{>tree}}{{/children}}\n  |         ^^^^^^^^^^^^^\n  = note: included from <source>:1:1\n  = help: give the template a `bool` or an `Option`, or leave the section out"]
                (),
            );
            fn __partial0<'o>(
                mut out: __mustache::Output<'o>,
                __scope: &__mustache::Scope<'_>,
            ) -> __mustache::Output<'o> {
                out = __mustache::aside(
                    out,
                    |mut out| -> _ {
                        out = __mustache::RUN_TIME_LOOKUP
                            .mustache_print(out, __scope, __TAGS0, 6)
                            .0;
                        out
                    },
                );
                out = __scope
                    .section(
                        out,
                        &["children"],
                        &__SECTIONS[2],
                        &|mut out, __scope| {
                            out = __scope
                                .descend(
                                    out,
                                    ("tree", 256),
                                    __mustache::Indent {
                                        is_further: false,
                                        blanks: "",
                                    },
                                    __mustache::None,
                                    __partial0,
                                );
                            out
                        },
                    );
                out
            }
            struct __Table<T> {
                n_children: T,
                n_name: T,
                items: T,
            }
            #[inline(always)]
            fn __table<T: __mustache::Copy>(__slot: T) -> __Table<T> {
                __Table {
                    n_children: __slot,
                    n_name: __slot,
                    items: __slot,
                }
            }
            let (__missing, __run_time) = (
                &__table(__mustache::Missing),
                &__table(__mustache::RUN_TIME_LOOKUP),
            );
            let __render = &__mustache::Render::new(true, __mustache::Escape::Html);
            let __scope = &__render.scope();
            let __cache = &__mustache::Cache::new();
            let __view = __view_of(&__context);
            if false && __leave(__any()) {
                let _: *const dyn DerivesContext2 = __view
                    .inference
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .needs_derive();
            }
            let __root = &__scope.forced(__view.value());
            let (__item, __scope) = (
                __view.root(),
                &__scope.with_root(__root.value(), __cache),
            );
            let __frame = &__item.frame(__missing, __run_time);
            let __searched = __item.searched(__mustache::NOT_SEARCHED);
            let __dot = __item.dot((), __scope);
            let __tag = __frame.n_name.mustache_print(out, __scope, __TAGS0, 0);
            out = __tag.0;
            if false && __leave(__any()) {
                let _: *const dyn KnownName0 = __tag.1.unknown(__searched);
                let _: *const dyn Printable0 = __tag
                    .1
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .mustache_refine()
                    .unprintable();
            }
            out = {
                let __place = &mut __None;
                let __view = __frame
                    .n_children
                    .mustache_enter(__place, __scope, "children");
                if false && __leave(__any()) {
                    let _: *const dyn KnownName1 = __view.inference.unknown(__searched);
                    let _: *const dyn DerivesContext1 = __view
                        .inference
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .items_need_derive();
                    let _: *const dyn Callable1 = __view.inference.uncallable();
                    __mustache::warn!(
                        __view.inference.always_entered::< __Warnings0 > (), 0
                    );
                }
                __view
                    .section(
                        out,
                        __scope,
                        &__SECTIONS,
                        0,
                        |mut out, __item, __scope| -> _ {
                            let __frame = &__item.frame(__frame, __run_time);
                            let __searched = __item.searched(__searched);
                            let __dot = __item.dot(__dot, __scope);
                            out = __scope
                                .descend(
                                    out,
                                    ("tree", 256),
                                    __mustache::Indent {
                                        is_further: false,
                                        blanks: "",
                                    },
                                    __mustache::None,
                                    |out, __scope| {
                                        __dot
                                            .recurse(
                                                out,
                                                __scope,
                                                (),
                                                |mut out, __item, __scope, (), __again0| {
                                                    let __frame = &__item.frame(__run_time, __run_time);
                                                    let (__dot, __same_context) = (
                                                        __item.dot((), __scope),
                                                        __item,
                                                    );
                                                    out = __mustache::aside(
                                                        out,
                                                        |mut out| -> _ {
                                                            let __tag = __frame
                                                                .n_name
                                                                .mustache_print(out, __scope, __TAGS0, 3);
                                                            out = __tag.0;
                                                            if false && __leave(__any()) {
                                                                __tag
                                                                    .1
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .mustache_refine()
                                                                    .settle();
                                                            }
                                                            out
                                                        },
                                                    );
                                                    out = {
                                                        let __place = &mut __None;
                                                        let __view = __frame
                                                            .n_children
                                                            .mustache_enter(__place, __scope, "children");
                                                        if false && __leave(__any()) {
                                                            __view
                                                                .inference
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .mustache_refine()
                                                                .settle();
                                                        }
                                                        __view
                                                            .section(
                                                                out,
                                                                __scope,
                                                                &__SECTIONS,
                                                                1,
                                                                |mut out, __item, __scope| -> _ {
                                                                    let __frame = &__item.frame(__frame, __run_time);
                                                                    let __dot = __item.dot(__dot, __scope);
                                                                    out = __scope
                                                                        .descend(
                                                                            out,
                                                                            ("tree", 256),
                                                                            __mustache::Indent {
                                                                                is_further: false,
                                                                                blanks: "",
                                                                            },
                                                                            __mustache::None,
                                                                            |out, __scope| {
                                                                                __mustache::NextLevel {
                                                                                    again: __again0,
                                                                                    context: __dot,
                                                                                    arguments: (),
                                                                                }
                                                                                    .mustache_recurse(
                                                                                        out,
                                                                                        __scope,
                                                                                        __scope.is_shallow(),
                                                                                        __partial0,
                                                                                    )
                                                                            },
                                                                        );
                                                                    out
                                                                },
                                                            )
                                                    };
                                                    out
                                                },
                                            )
                                    },
                                );
                            out
                        },
                    )
            };
            out
        })
}
