//! The option `response`. The code is compiled against the user's own version of the framework.

use mustache_compiler::Escape;
use proc_macro2::TokenStream;
use quote::quote;

use mustache_input::{Framework, Item};

pub(super) fn implementation(
    Item { ident, generics, settings, .. }: &Item<'_>,
) -> Option<TokenStream> {
    let framework = settings.response?;
    let content_type = settings.content_type.as_deref().unwrap_or(match settings.options.escape {
        Escape::Html | Escape::Contextual => "text/html; charset=utf-8",
        Escape::Json => "application/json",
        _ if settings.is_xml() => "application/xml",
        _ => "text/plain; charset=utf-8",
    });
    let (generics, arguments, bounds) = generics.split_for_impl();
    let parts = |status: TokenStream| {
        quote! {
            let __shows_errors = ::core::cfg!(debug_assertions);
            let (__is_ok, __type, __body) = __mustache::respond(&self, #content_type, __shows_errors);
            let __status = if __is_ok { #status::OK } else { #status::INTERNAL_SERVER_ERROR };
        }
    };
    Some(match framework {
        Framework::Axum => {
            let parts = parts(quote!(::axum::http::StatusCode));
            quote! {
                #[automatically_derived]
                impl #generics ::axum::response::IntoResponse for #ident #arguments #bounds {
                    fn into_response(self) -> ::axum::response::Response {
                        #parts
                        let __headers = [(::axum::http::header::CONTENT_TYPE, __type)];
                        ::axum::response::IntoResponse::into_response((__status, __headers, __body))
                    }
                }
            }
        }
        Framework::ActixWeb => {
            let parts = parts(quote!(::actix_web::http::StatusCode));
            quote! {
                #[automatically_derived]
                impl #generics ::actix_web::Responder for #ident #arguments #bounds {
                    type Body = ::actix_web::body::BoxBody;

                    fn respond_to(self, _: &::actix_web::HttpRequest) -> ::actix_web::HttpResponse {
                        #parts
                        ::actix_web::HttpResponse::build(__status).content_type(__type).body(__body)
                    }
                }
            }
        }
    })
}
