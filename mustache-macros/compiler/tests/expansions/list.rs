// {{#products}}<li>{{name}} at {{shop}}</li>{{^}}None{{/products}}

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
                "<li>",
                "name",
                "",
                " at ",
                "shop",
                "</li>",
                "None",
            ];
            const __TAGS0: __mustache::Tags<true> = __mustache::Tags {
                escape: __mustache::Some(__mustache::Escape::Html),
                texts: __TEXT0,
            };
            static __SOURCES: [&__mustache::str; 1] = [
                "{{#products}}<li>{{name}} at {{shop}}</li>{{^}}None{{/products}}",
            ];
            static __SECTIONS: [__mustache::SectionTag<'_>; 1] = [
                __mustache::SectionTag {
                    file: &__SOURCES[0],
                    inside: (13, 42),
                    escape: __None,
                },
            ];
            #[diagnostic::on_unimplemented(
                message = "unknown name `products`: searched `{Self}`\n --> <source>:1:1\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  | ^^^^^^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ products: String }} }}`, with `#[template(methods(products))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName0 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in `products`: `{Self}` does not derive `Context`\n --> <source>:1:1\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  | ^^^^^^^^^^^^^\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext0 {}
            #[diagnostic::on_unimplemented(
                message = "this tag cannot call `products`, which is a `{Self}`\n --> <source>:1:1\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  | ^^^^^^^^^^^^^\n  = help: a lambda is `Fn() -> R` or, for a section, `Fn(&str) -> R` or `Fn(Section<'_>) -> R`"
            )]
            trait Callable0 {}
            #[diagnostic::on_unimplemented(
                message = "unknown name `name`: searched `{Self}`\n --> <source>:1:18\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  |                  ^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ name: String }} }}`, with `#[template(methods(name))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName1 {}
            #[diagnostic::on_unimplemented(
                message = "cannot print `name`, which is a `{Self}`\n --> <source>:1:18\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  |                  ^^^^^^^^\n  = help: if it is a list, a map or a struct, use it as a section: `{{{{#name}}}}…{{{{/name}}}}`; otherwise it must implement `Display`"
            )]
            trait Printable1 {}
            #[diagnostic::on_unimplemented(
                message = "unknown name `shop`: searched `{Self}`\n --> <source>:1:30\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  |                              ^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ shop: String }} }}`, with `#[template(methods(shop))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName2 {}
            #[diagnostic::on_unimplemented(
                message = "cannot print `shop`, which is a `{Self}`\n --> <source>:1:30\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  |                              ^^^^^^^^\n  = help: if it is a list, a map or a struct, use it as a section: `{{{{#shop}}}}…{{{{/shop}}}}`; otherwise it must implement `Display`"
            )]
            trait Printable2 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in the context: `{Self}` does not derive `Context`\n --> <source>:1:1\n  |\n1 | {{{{#products}}}}<li>{{{{name}}}} at {{{{shop}}}}</li>{{{{^}}}}None{{{{/products}}}}\n  | ^^^^^^^^^^^^^\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext3 {}
            struct __Warnings0(
                #[deprecated = "`products` is always true: its type has no truth of its own\n --> <source>:1:1\n  |\n1 | {{#products}}<li>{{name}} at {{shop}}</li>{{^}}None{{/products}}\n  | ^^^^^^^^^^^^^\n  = help: give the template a `bool` or an `Option`, or leave the section out"]
                (),
            );
            struct __Table<T> {
                n_name: T,
                n_products: T,
                n_shop: T,
                items: T,
            }
            #[inline(always)]
            fn __table<T: __mustache::Copy>(__slot: T) -> __Table<T> {
                __Table {
                    n_name: __slot,
                    n_products: __slot,
                    n_shop: __slot,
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
                let _: *const dyn DerivesContext3 = __view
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
            {
                let __otherwise = &__mustache::Cell::new(true);
                out = {
                    let __place = &mut __None;
                    let __view = __frame
                        .n_products
                        .mustache_enter(__place, __scope, "products");
                    if false && __leave(__any()) {
                        let _: *const dyn KnownName0 = __view
                            .inference
                            .unknown(__searched);
                        let _: *const dyn DerivesContext0 = __view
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
                        let _: *const dyn Callable0 = __view.inference.uncallable();
                        __mustache::warn!(
                            __view.inference.always_entered::< __Warnings0 > (), 0
                        );
                    }
                    __otherwise.set(!__view.is_lambda());
                    __view
                        .section(
                            out,
                            __scope,
                            &__SECTIONS,
                            0,
                            |mut out, __item, __scope| -> _ {
                                let __frame = &__item.frame(__frame, __run_time);
                                let __searched = __item.searched(__searched);
                                __otherwise.set(false);
                                let __tag = __frame
                                    .n_name
                                    .mustache_print(out, __scope, __TAGS0, 0);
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
                                let __tag = __frame
                                    .n_shop
                                    .mustache_print(out, __scope, __TAGS0, 3);
                                out = __tag.0;
                                if false && __leave(__any()) {
                                    let _: *const dyn KnownName2 = __tag.1.unknown(__searched);
                                    let _: *const dyn Printable2 = __tag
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
                            },
                        )
                };
                if __otherwise.get() {
                    out = out.piece(__TEXT0, 6);
                }
            }
            out
        })
}
