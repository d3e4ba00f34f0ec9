// {{price | money currency | upper}}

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
                "price",
                "",
                "`{{price | money currency | upper}}` at <source>:1:1",
            ];
            const __TAGS0: __mustache::Tags<true> = __mustache::Tags {
                escape: __mustache::Some(__mustache::Escape::Html),
                texts: __TEXT0,
            };
            #[diagnostic::on_unimplemented(
                message = "unknown name `price`: searched `{Self}`\n --> <source>:1:1\n  |\n1 | {{{{price | money currency | upper}}}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ price: String }} }}`, with `#[template(methods(price))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName0 {}
            #[diagnostic::on_unimplemented(
                message = "unknown name `currency`: searched `{Self}`\n --> <source>:1:17\n  |\n1 | {{{{price | money currency | upper}}}}\n  |                 ^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead\n  = help: a type that only prints needs `#[derive(Context)]`. For another crate's, write `remote! {{ Types; struct path::Type {{ currency: String }} }}`, with `#[template(methods(currency))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait KnownName1 {}
            #[diagnostic::on_unimplemented(
                message = "filter `money` cannot take a value and 1 argument: it is a `{Self}`\n --> <source>:1:11\n  |\n1 | {{{{price | money currency | upper}}}}\n  |           ^^^^^\n  = help: a filter is a function of the value, and then of each argument"
            )]
            trait Callable2 {}
            #[diagnostic::on_unimplemented(
                message = "filter `money` cannot take `price`: the value and the parameter are `{Self}`\n --> <source>:1:1\n  |\n1 | {{{{price | money currency | upper}}}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: a parameter is `&str`, a reference to the value, the value's own type if that is `Clone`, a `FromStr` type, or an `Option` of one. A name in JSON or a map has only its text"
            )]
            trait Fitting3 {}
            #[diagnostic::on_unimplemented(
                message = "filter `money` cannot take `currency`: the value and the parameter are `{Self}`\n --> <source>:1:17\n  |\n1 | {{{{price | money currency | upper}}}}\n  |                 ^^^^^^^^\n  = help: a parameter is `&str`, a reference to the value, the value's own type if that is `Clone`, a `FromStr` type, or an `Option` of one. A name in JSON or a map has only its text"
            )]
            trait Fitting4 {}
            #[diagnostic::on_unimplemented(
                message = "this filter cannot take `money`, which is a `{Self}`\n --> <source>:1:11\n  |\n1 | {{{{price | money currency | upper}}}}\n  |           ^^^^^\n  = help: it takes text, a number or anything else that implements `Display`"
            )]
            trait Printable5 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in the context: `{Self}` does not derive `Context`\n --> <source>:1:1\n  |\n1 | {{{{price | money currency | upper}}}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter\n  = help: for another crate's type, write `remote! {{ Types; struct path::Type {{ field: String }} }}`, with `#[template(methods(field))]` above `struct` for a method, and give the template `remote = Types`"
            )]
            trait DerivesContext6 {}
            struct __Warnings0(
                #[deprecated = "`money` gets `price` by parsing its text, which may fail\n --> <source>:1:1\n  |\n1 | {{price | money currency | upper}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: derive `Clone` for its type, or have the filter take a reference"]
                (),
                #[deprecated = "`money` gets `currency` by parsing its text, which may fail\n --> <source>:1:17\n  |\n1 | {{price | money currency | upper}}\n  |                 ^^^^^^^^\n  = help: derive `Clone` for its type, or have the filter take a reference"]
                (),
            );
            struct __Table<T> {
                n_currency: T,
                n_price: T,
                items: T,
            }
            #[inline(always)]
            fn __table<T: __mustache::Copy>(__slot: T) -> __Table<T> {
                __Table {
                    n_currency: __slot,
                    n_price: __slot,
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
                let _: *const dyn DerivesContext6 = __view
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
            out = {
                let __place = &mut __None;
                let __view = __frame.n_price.mustache_view(__place, __scope, "price");
                if false && __leave(__any()) {
                    let _: *const dyn KnownName0 = __view.inference.unknown(__searched);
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
                let __tag = __FilterTag::new(__scope, __TEXT0[3]);
                let __value0 = __view;
                let __place = &mut __None;
                let __view = __frame
                    .n_currency
                    .mustache_view(__place, __scope, "currency");
                if false && __leave(__any()) {
                    let _: *const dyn KnownName1 = __view.inference.unknown(__searched);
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
                let __value1 = __view;
                let __function = &money;
                let (__callee, (__type0, __type1, ..), __arity) = __Arity::<
                    _,
                    2,
                >(__function)
                    .mustache_signature();
                let __storage = &mut __None;
                let (__read0, __finish0, __rule0) = __tag
                    .read(__type0, __value0, __storage, &mut out);
                let __storage = &mut __None;
                let (__read1, __finish1, __rule1) = __tag
                    .read(__type1, __value1, __storage, &mut out);
                if false && __leave(__any()) {
                    let _: *const dyn Callable2 = (&__arity).strict();
                    let __chosen = &__rule0.mustache_choose();
                    let _: *const dyn Fitting3 = __chosen.strict();
                    __mustache::warn!(__chosen.doubt::< __Warnings0 > (), 0);
                    let __chosen = &__rule1.mustache_choose();
                    let _: *const dyn Fitting4 = __chosen.strict();
                    __mustache::warn!(__chosen.doubt::< __Warnings0 > (), 1);
                }
                let __result = &mut __None;
                let (__view, __rule) = __tag
                    .call(
                        __mustache::Whole,
                        __callee,
                        (
                            __finish0(
                                match __read0 {
                                    __Some(__read) => __Some(__read),
                                    _ => __None,
                                },
                            ),
                            __finish1(
                                match __read1 {
                                    __Some(__read) => __Some(__read),
                                    _ => __None,
                                },
                            ),
                        ),
                        __result,
                        &mut out,
                    );
                if false && __leave(__any()) {
                    __rule.mustache_choose();
                    let _: *const dyn Printable5 = __view
                        .inference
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
                let __value0 = __view;
                <__mustache::builtin::Upper as __Filter>::print(
                    __value0,
                    [__mustache::Value::Null],
                    __tag,
                    out,
                    __TAGS0,
                    0,
                )
            };
            out
        })
}
