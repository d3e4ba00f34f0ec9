//! `remote!`: a marker, and for each type what `derive(Context)` would give it.

use proc_macro2::TokenStream;
use quote::quote;

use super::context;
use mustache_input::Problems;
use mustache_input::Remote;

pub(crate) fn remote(list: &Remote, problems: &mut Problems) -> TokenStream {
    let (attributes, visibility, marker) =
        (list.other_attributes(), &list.visibility, &list.marker);
    let is_documented = list.other_attributes().any(|attribute| attribute.path().is_ident("doc"));
    let docs = (!is_documented)
        .then(|| quote!(#[doc = "Stands for a list of types in the option `remote`."]));
    let items = list.items(problems).into_iter().map(|(conditions, item)| {
        let code = context(&item);
        (!code.is_empty()).then(|| quote!(#(#conditions)* #code))
    });
    quote! {
        #docs
        #(#attributes)*
        #visibility enum #marker {}

        #(#items)*
    }
}
