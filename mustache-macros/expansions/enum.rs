// #[derive(Context)] enum Status { Active, Strikes(u8) }

const _: () = {
    use ::mustache_runtime::__private::prelude::*;
    impl __mustache::Recursive<()> for Status {}
    const _: () = {
        pub struct __Names<'__a, __At, __Outer> {
            pub n_Active: __mustache::Slot<__mustache::ByValue<__mustache::bool>, __At>,
            pub n_Strikes: __mustache::Slot<
                __mustache::ByValue<__mustache::Payload<'__a, u8>>,
                __At,
            >,
            __outer: __Outer,
            __of: __mustache::PhantomData<(&'__a Status, __At)>,
        }
        #[automatically_derived]
        impl<'__a, __At, __Outer> __mustache::Deref for __Names<'__a, __At, __Outer> {
            type Target = __Outer;
            #[inline(always)]
            fn deref(&self) -> &__Outer {
                &self.__outer
            }
        }
        #[automatically_derived]
        impl<
            '__a,
            __At,
            __Outer,
        > __mustache::HasFrame<'__a, (), __At, __Outer, __mustache::AllNames>
        for Status {
            type Names = __Names<'__a, __At, __Outer>;
            #[inline(always)]
            fn own_frame(
                __this: __mustache::Option<&'__a Self>,
                __outer: __Outer,
            ) -> __Names<'__a, __At, __Outer> {
                let __of = __mustache::PhantomData;
                match __this {
                    __mustache::Some(__this) => {
                        __Names {
                            n_Active: __mustache::Slot(
                                __mustache::ByValue(
                                    __mustache::Some(
                                        __mustache::matches!(* __this, Self::Active { .. }),
                                    ),
                                ),
                                __mustache::PhantomData,
                            ),
                            n_Strikes: __mustache::Slot(
                                __mustache::ByValue(
                                    match __this {
                                        Self::Strikes { 0: __field0, .. } => {
                                            __mustache::Some(__mustache::Payload(__field0))
                                        }
                                        _ => __mustache::None,
                                    },
                                ),
                                __mustache::PhantomData,
                            ),
                            __outer,
                            __of,
                        }
                    }
                    __mustache::None => {
                        __Names {
                            n_Active: __mustache::Slot(
                                __mustache::ByValue(__mustache::None),
                                __mustache::PhantomData,
                            ),
                            n_Strikes: __mustache::Slot(
                                __mustache::ByValue(__mustache::None),
                                __mustache::PhantomData,
                            ),
                            __outer,
                            __of,
                        }
                    }
                }
            }
        }
    };
    #[automatically_derived]
    impl __mustache::Derived<(), ()> for Status {
        type Form = __mustache::Enum<()>;
        const FIELDS: &'static [&'static __mustache::str] = &["Active", "Strikes"];
        #[inline]
        fn field(
            &self,
            __name: &__mustache::str,
            __scope: &__mustache::Scope<'_>,
        ) -> __mustache::Found<'_> {
            let __this = self;
            match __name {
                "Active" => {
                    __mustache::Found::Borrowed(
                        __mustache::Value::Bool(
                            __mustache::matches!(* __this, Self::Active { .. }),
                        ),
                    )
                }
                "Strikes" => {
                    match match __this {
                        Self::Strikes { 0: __field0, .. } => {
                            __mustache::Some(__mustache::Payload(__field0))
                        }
                        _ => __mustache::None,
                    } {
                        __mustache::Some(__value) => {
                            let __view = __view_of(&__value);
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
                            __view.inference.owned(__value)
                        }
                        __mustache::None => {
                            __mustache::Found::Borrowed(__mustache::Value::Null)
                        }
                    }
                }
                _ => __mustache::Found::Nothing,
            }
        }
        #[inline(always)]
        fn own_traits() -> __mustache::OwnTraits<Self> {
            __mustache::OwnTraits {
                equality: __mustache::Probe::<Self>::EQUALITY,
                order: __mustache::Probe::<Self>::ORDER,
                parse: __mustache::Probe::<Self>::PARSE,
                casts: __mustache::Casts::OF_STATIC,
                unit_variant: |__index| match __index {
                    0usize => __Some(Self::Active {}),
                    _ => __None,
                },
                ..__mustache::OwnTraits::NONE
            }
        }
        #[inline]
        fn variant(&self) -> __mustache::Option<__mustache::VariantOf> {
            match *self {
                Self::Active { .. } => {
                    __mustache::Some(__mustache::VariantOf {
                        index: 0usize,
                        has_data: false,
                        brackets: "",
                    })
                }
                Self::Strikes { .. } => {
                    __mustache::Some(__mustache::VariantOf {
                        index: 1usize,
                        has_data: true,
                        brackets: "",
                    })
                }
            }
        }
    }
    #[automatically_derived]
    impl __mustache::Context for Status {
        #[inline]
        fn __value(&self) -> __mustache::Value<'_> {
            __lookup(self).mustache_value()
        }
    }
};
