// #[derive(Context)] struct Product { name: String, tags: Vec<Tag> }

const _: () = {
    use ::mustache_runtime::__private::prelude::*;
    impl __mustache::HidesNothing for Product {}
    impl __mustache::Recursive<()> for Product {}
    const _: () = {
        pub struct __Names<'__a, __At, __Outer> {
            pub n_name: __Field<'__a, String, __At>,
            pub n_tags: __Field<'__a, Vec<Tag>, __At>,
            __outer: __Outer,
            __of: __mustache::PhantomData<(&'__a Product, __At)>,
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
        for Product {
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
                            n_name: __field(&__this.name),
                            n_tags: __field(&__this.tags),
                            __outer,
                            __of,
                        }
                    }
                    __mustache::None => {
                        __Names {
                            n_name: __Field::ABSENT,
                            n_tags: __Field::ABSENT,
                            __outer,
                            __of,
                        }
                    }
                }
            }
        }
    };
    #[automatically_derived]
    impl __mustache::Derived<(), ()> for Product {
        type Form = __mustache::Struct<()>;
        const FIELDS: &'static [&'static __mustache::str] = &["name", "tags"];
        #[inline]
        fn field(
            &self,
            __name: &__mustache::str,
            __scope: &__mustache::Scope<'_>,
        ) -> __mustache::Found<'_> {
            let __this = self;
            match __name {
                "name" => {
                    __mustache::Found::Borrowed(__lookup(&__this.name).mustache_value())
                }
                "tags" => {
                    let __view = __view_of(&__this.tags);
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
                    __mustache::Found::Borrowed(__view.value())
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
                serialized: __mustache::Probe::<Self>::SERIALIZED,
                needs_serialize: false,
                ..__mustache::OwnTraits::NONE
            }
        }
    }
    #[automatically_derived]
    impl __mustache::Context for Product {
        #[inline]
        fn __value(&self) -> __mustache::Value<'_> {
            __lookup(self).mustache_value()
        }
    }
};
