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
                message = "unknown name `price`: searched `{Self}`\n --> <source>:1:1\n  |\n1 | {{{{price | money currency | upper}}}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead"
            )]
            trait KnownName0 {}
            #[diagnostic::on_unimplemented(
                message = "unknown name `currency`: searched `{Self}`\n --> <source>:1:17\n  |\n1 | {{{{price | money currency | upper}}}}\n  |                 ^^^^^^^^\n  = help: a name is a field, or one of the `methods`; `strict = false` renders it as nothing instead"
            )]
            trait KnownName1 {}
            #[diagnostic::on_unimplemented(
                message = "filter `money` cannot take `price`: the value and the parameter are `{Self}`\n --> <source>:1:1\n  |\n1 | {{{{price | money currency | upper}}}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: a parameter is `&str`, a reference to the value, the value's own type if that is `Clone`, a `FromStr` type, or an `Option` of one. A name in JSON or a map has only its text"
            )]
            trait Fitting2 {}
            #[diagnostic::on_unimplemented(
                message = "filter `money` cannot take `currency`: the value and the parameter are `{Self}`\n --> <source>:1:17\n  |\n1 | {{{{price | money currency | upper}}}}\n  |                 ^^^^^^^^\n  = help: a parameter is `&str`, a reference to the value, the value's own type if that is `Clone`, a `FromStr` type, or an `Option` of one. A name in JSON or a map has only its text"
            )]
            trait Fitting3 {}
            #[diagnostic::on_unimplemented(
                message = "filter `money` cannot take a value and 1 argument: it is a `{Self}`\n --> <source>:1:11\n  |\n1 | {{{{price | money currency | upper}}}}\n  |           ^^^^^\n  = help: a filter is a function of the value, and then of each argument"
            )]
            trait Callable4 {}
            #[diagnostic::on_unimplemented(
                message = "this filter cannot take `money`, which is a `{Self}`\n --> <source>:1:11\n  |\n1 | {{{{price | money currency | upper}}}}\n  |           ^^^^^\n  = help: it takes text, a number or anything else that implements `Display`"
            )]
            trait Printable5 {}
            #[diagnostic::on_unimplemented(
                message = "cannot look up names in the context: `{Self}` does not derive `Context`\n --> <source>:1:1\n  |\n1 | {{{{price | money currency | upper}}}}\n  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n  = help: add `#[derive(Context)]` to the type, `#[template(serde)]` to the field, or the bound `Context` to a generic parameter"
            )]
            trait DerivesContext6 {}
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
            if false {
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
            let __root = &__scope.settle(__view.value());
            let (__item, __scope) = (
                __view.root(),
                &__scope.with_root(__root.value(), __cache),
            );
            let __frame = &__item.frame(__missing, __run_time);
            let __searched = __item.searched(());
            out = {
                let __place = &mut __None;
                let __view = __frame.n_price.mustache_view(__place, __scope, "price");
                if false {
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
                    let _: *const dyn KnownName0 = __view.inference.unknown(__searched);
                }
                let __tag = __mustache::FilterTag {
                    scope: __scope,
                    text: __TEXT0[3],
                };
                let __value0 = __view;
                let __place = &mut __None;
                let __view = __frame
                    .n_currency
                    .mustache_view(__place, __scope, "currency");
                if false {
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
                    let _: *const dyn KnownName1 = __view.inference.unknown(__searched);
                }
                let __value1 = __view;
                let __function = &money;
                let __call = __mustache::signature::<_, 2>(__function).mustache_choose();
                let __rule0 = __call.parameters().0.taking(__value0).mustache_choose();
                let __kept = &mut __mustache::None;
                let __parameter0 = __rule0
                    .finish(
                        match __rule0.read(__value0, __kept, __tag, &mut out) {
                            __mustache::Some(__read) => __mustache::Some(__read),
                            _ => __mustache::None,
                        },
                        __value0,
                        __tag,
                        &mut out,
                    );
                let __rule1 = __call.parameters().1.taking(__value1).mustache_choose();
                let __kept = &mut __mustache::None;
                let __parameter1 = __rule1
                    .finish(
                        match __rule1.read(__value1, __kept, __tag, &mut out) {
                            __mustache::Some(__read) => __mustache::Some(__read),
                            _ => __mustache::None,
                        },
                        __value1,
                        __tag,
                        &mut out,
                    );
                let __result = __call
                    .call(__function, (__parameter0, __parameter1), __tag, &mut out);
                let __result = __mustache::result(&__result)
                    .mustache_choose()
                    .keep(__result);
                let __view = __mustache::view(__mustache::Option::as_ref(&__result));
                if false {
                    let _: *const dyn Callable4 = __call.mustache_verdict();
                    let _: *const dyn Fitting2 = __rule0.mustache_verdict();
                    let _: *const dyn Fitting3 = __rule1.mustache_verdict();
                }
                if false {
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
                __tag.check_result(__view.value(), &mut out);
                let __value0 = __view;
                let __filter = &__mustache::Applied::new(
                    __mustache::Builtin::Upper,
                    __value0.whole(),
                    __mustache::Value::Null,
                    __tag,
                );
                let __view = __filter;
                __view.print(out, __scope, __TAGS0, 0)
            };
            out
        })
}
