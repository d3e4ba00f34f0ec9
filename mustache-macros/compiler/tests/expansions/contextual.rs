// <img src="{{#is_local}}/static/{{/is_local}}{{file}}">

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
                "<img src=\"",
                "",
                "/static/",
                "",
                "file",
                "",
                "",
                "file",
                "",
                "\">",
            ];
            const __TAGS0: __mustache::Tags<true> = __mustache::Tags {
                escape: __mustache::Some(
                    __mustache::Escape::Place(
                        &__mustache::Place::Url {
                            schemes: &[],
                            purpose: __mustache::Purpose::Image,
                            is_before_colon: false,
                            is_base: false,
                            within: __mustache::Within::Attribute,
                        },
                    ),
                ),
                texts: __TEXT0,
            };
            const __TAGS1: __mustache::Tags<true> = __mustache::Tags {
                escape: __mustache::Some(
                    __mustache::Escape::Place(
                        &__mustache::Place::UrlPart {
                            kept: __mustache::Unencoded::Slashes,
                            lead: __mustache::Lead::Free,
                            within: __mustache::Within::Attribute,
                        },
                    ),
                ),
                texts: __TEXT0,
            };
            static __SOURCES: [&__mustache::str; 1] = [
                "<img src=\"{{#is_local}}/static/{{/is_local}}{{file}}\">",
            ];
            static __SECTIONS: [__mustache::SectionTag<'_>; 1] = [
                __mustache::SectionTag {
                    file: &__SOURCES[0],
                    inside: (23, 31),
                    escape: __mustache::Some(
                        __mustache::Escape::Place(
                            &__mustache::Place::Url {
                                schemes: &[],
                                purpose: __mustache::Purpose::Image,
                                is_before_colon: false,
                                is_base: false,
                                within: __mustache::Within::Attribute,
                            },
                        ),
                    ),
                },
            ];
            #[diagnostic::on_unimplemented(
                message = "unknown name `is_local`: searched `{Self}`\n --> <source>:1:11\n  |\n1 | <img src=\"{{{{#is_local}}}}/static/{{{{/is_local}}}}{{{{file}}}}\">\n  |           ^^^^^^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ is_local: String }} }}`, with `#[template(methods(is_local))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName0 {}
            #[diagnostic::on_unimplemented(
                message = "this tag cannot call `is_local`, which is a `{Self}`\n --> <source>:1:11\n  |\n1 | <img src=\"{{{{#is_local}}}}/static/{{{{/is_local}}}}{{{{file}}}}\">\n  |           ^^^^^^^^^^^^^\n  = help: a lambda is `Fn() -> R` or, for a section, `Fn(&str) -> R` or `Fn(Section<'_>) -> R`"
            )]
            trait Callable0 {}
            #[diagnostic::on_unimplemented(
                message = "unknown name `file`: searched `{Self}`\n --> <source>:1:45\n  |\n1 | <img src=\"{{{{#is_local}}}}/static/{{{{/is_local}}}}{{{{file}}}}\">\n  |                                             ^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ file: String }} }}`, with `#[template(methods(file))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName1 {}
            #[diagnostic::on_unimplemented(
                message = "cannot print `file`, which is a `{Self}`\n --> <source>:1:45\n  |\n1 | <img src=\"{{{{#is_local}}}}/static/{{{{/is_local}}}}{{{{file}}}}\">\n  |                                             ^^^^^^^^\n  = help: if it is a list, a map or a struct, use it as a section: `{{{{#file}}}}…{{{{/file}}}}`; otherwise it must implement `Display`"
            )]
            trait Printable1 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in the context: `{Self}` does not derive `Context`\n --> <source>:1:11\n  |\n1 | <img src=\"{{{{#is_local}}}}/static/{{{{/is_local}}}}{{{{file}}}}\">\n  |           ^^^^^^^^^^^^^\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext2 {}
            struct __Warnings0(
                #[deprecated = "`is_local` is always true: its type has no truth of its own\n --> <source>:1:11\n  |\n1 | <img src=\"{{#is_local}}/static/{{/is_local}}{{file}}\">\n  |           ^^^^^^^^^^^^^\n  = help: give the template a `bool` or an `Option`, or leave the section out"]
                (),
            );
            struct __Table<T> {
                n_file: T,
                n_is_local: T,
                items: T,
            }
            #[inline(always)]
            fn __table<T: __mustache::Copy>(__slot: T) -> __Table<T> {
                __Table {
                    n_file: __slot,
                    n_is_local: __slot,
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
            __scope
                .track(
                    &mut out,
                    &[
                        __mustache::Move {
                            from: __mustache::None,
                            name: __mustache::None,
                            to: 1,
                        },
                    ],
                    __TEXT0[0],
                );
            out = out.piece(__TEXT0, 1);
            out = {
                let __place = &mut __None;
                let __view = __frame
                    .n_is_local
                    .mustache_enter(__place, __scope, "is_local");
                if false && __leave(__any()) {
                    let _: *const dyn KnownName0 = __view.inference.unknown(__searched);
                    let _: *const dyn Callable0 = __view
                        .inference
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .mustache_refine()
                        .settle()
                        .uncallable();
                    __mustache::warn!(
                        __view.inference.always_true::< __Warnings0 > (), 0
                    );
                }
                __view
                    .section(
                        out,
                        __scope,
                        &__SECTIONS,
                        0,
                        |mut out, __item, __scope| -> _ {
                            __scope
                                .track(
                                    &mut out,
                                    &[
                                        __mustache::Move {
                                            from: __mustache::None,
                                            name: __mustache::None,
                                            to: 3,
                                        },
                                    ],
                                    __TEXT0[2],
                                );
                            out = out.piece(__TEXT0, 3);
                            out
                        },
                    )
            };
            if __scope.is_in(&[1]) {
                #[cfg(debug_assertions)] out.at_tag("`{{file}}` at <source>:1:45");
                let __tag = __frame.n_file.mustache_print(out, __scope, __TAGS0, 4);
                out = __tag.0;
                if false && __leave(__any()) {
                    let _: *const dyn KnownName1 = __tag.1.unknown(__searched);
                    let _: *const dyn Printable1 = __tag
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
            }
            if __scope.is_in(&[3]) {
                #[cfg(debug_assertions)] out.at_tag("`{{file}}` at <source>:1:45");
                let __tag = __frame.n_file.mustache_print(out, __scope, __TAGS1, 7);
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
            }
            out = out.piece(__TEXT0, 10);
            out
        })
}
