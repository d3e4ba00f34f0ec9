// Hello, {{name}}!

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
            const __TEXT0: &[&__mustache::str] = &["Hello, ", "name", "!"];
            const __TAGS0: __mustache::Tags<true> = __mustache::Tags {
                escape: __mustache::Some(__mustache::Escape::Html),
                texts: __TEXT0,
            };
            #[diagnostic::on_unimplemented(
                message = "unknown name `name`: searched `{Self}`\n --> <source>:1:8\n  |\n1 | Hello, {{{{name}}}}!\n  |        ^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ name: String }} }}`, with `#[template(methods(name))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName0 {}
            #[diagnostic::on_unimplemented(
                message = "cannot print `name`, which is a `{Self}`\n --> <source>:1:8\n  |\n1 | Hello, {{{{name}}}}!\n  |        ^^^^^^^^\n  = help: if it is a list, a map or a struct, use it as a section: `{{{{#name}}}}…{{{{/name}}}}`; otherwise it must implement `Display`"
            )]
            trait Printable0 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in the context: `{Self}` does not derive `Context`\n --> <source>:1:8\n  |\n1 | Hello, {{{{name}}}}!\n  |        ^^^^^^^^\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext1 {}
            struct __Table<T> {
                n_name: T,
                items: T,
            }
            #[inline(always)]
            fn __table<T: __mustache::Copy>(__slot: T) -> __Table<T> {
                __Table {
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
            out
        })
}
