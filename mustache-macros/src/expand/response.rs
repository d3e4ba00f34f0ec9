//! The option `response`. The code is compiled against the user's own version of the framework.

use mustache_compiler::Escape;
use mustache_input::{Framework, Item};
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse_quote;

/// One framework's trait for responses.
struct Adapter {
    name: TokenStream,
    items: TokenStream,
}

pub(super) fn implementation(
    Item { ty, generics, settings, .. }: &Item<'_>,
) -> Option<TokenStream> {
    let framework = settings.response?;
    let content_type = settings.content_type.as_deref().unwrap_or(match settings.options.escape {
        Escape::Html | Escape::Contextual => "text/html; charset=utf-8",
        Escape::Json => "application/json",
        _ if settings.is_xml() => "application/xml",
        _ => "text/plain; charset=utf-8",
    });
    let render = quote! {
        let (__is_ok, __type, __body) = __mustache::respond(&self, #content_type, ::core::cfg!(debug_assertions));
    };
    let Adapter { name, items } = match framework {
        Framework::Axum => axum(&render),
        Framework::ActixWeb => actix_web(&render),
        Framework::Rocket => rocket(&render),
        Framework::Poem => poem(&render),
        Framework::Salvo => salvo(&render),
        Framework::Warp => warp(&render),
    };
    let mut generics = (*generics).clone();
    match framework {
        Framework::Rocket => generics.params.insert(0, parse_quote!('__request)),
        // With the lifetime, a template that is not `Send` only lacks the trait, and still compiles.
        Framework::Poem | Framework::Warp => {
            generics
                .make_where_clause()
                .predicates
                .push(parse_quote!(for<'__any> Self: ::core::marker::Send));
        }
        Framework::Axum | Framework::ActixWeb | Framework::Salvo => {}
    }
    let (generics, _, bounds) = generics.split_for_impl();
    Some(quote! {
        #[automatically_derived]
        impl #generics #name for #ty #bounds { #items }
    })
}

/// The status of the render, as a `StatusCode` of the module `http` of a crate.
fn status(framework: &TokenStream) -> TokenStream {
    let code = quote!(#framework::http::StatusCode);
    quote!(if __is_ok { #code::OK } else { #code::INTERNAL_SERVER_ERROR })
}

fn axum(render: &TokenStream) -> Adapter {
    let (name, status) = (quote!(::axum::response::IntoResponse), status(&quote!(::axum)));
    let items = quote! {
        fn into_response(self) -> ::axum::response::Response {
            #render
            #name::into_response((#status, [(::axum::http::header::CONTENT_TYPE, __type)], __body))
        }
    };
    Adapter { name, items }
}

fn actix_web(render: &TokenStream) -> Adapter {
    let status = status(&quote!(::actix_web));
    let items = quote! {
        type Body = ::actix_web::body::BoxBody;

        fn respond_to(self, _: &::actix_web::HttpRequest) -> ::actix_web::HttpResponse {
            #render
            ::actix_web::HttpResponse::build(#status).content_type(__type).body(__body)
        }
    };
    Adapter { name: quote!(::actix_web::Responder), items }
}

fn rocket(render: &TokenStream) -> Adapter {
    let items = quote! {
        fn respond_to(self, __request: &'__request ::rocket::Request<'_>) -> ::rocket::response::Result<'static> {
            #render
            let mut __response = ::rocket::response::Responder::respond_to(__body, __request)?;
            __response.set_raw_header("content-type", __type);
            if !__is_ok {
                __response.set_status(::rocket::http::Status::InternalServerError);
            }
            __mustache::Result::Ok(__response)
        }
    };
    Adapter { name: quote!(::rocket::response::Responder<'__request, 'static>), items }
}

fn poem(render: &TokenStream) -> Adapter {
    let status = status(&quote!(::poem));
    let items = quote! {
        fn into_response(self) -> ::poem::Response {
            #render
            ::poem::Response::builder().status(#status).content_type(__type).body(__body)
        }
    };
    Adapter { name: quote!(::poem::IntoResponse), items }
}

/// A status that the handler has set stays, unless the render fails.
fn salvo(render: &TokenStream) -> Adapter {
    let items = quote! {
        fn render(self, __response: &mut ::salvo::Response) {
            #render
            if !__is_ok {
                __response.status_code(::salvo::http::StatusCode::INTERNAL_SERVER_ERROR);
            }
            let __type = ::salvo::http::HeaderValue::from_static(__type);
            __response.headers_mut().insert(::salvo::http::header::CONTENT_TYPE, __type);
            __response.body(__body);
        }
    };
    Adapter { name: quote!(::salvo::Scribe), items }
}

fn warp(render: &TokenStream) -> Adapter {
    let (name, status) = (quote!(::warp::Reply), status(&quote!(::warp)));
    let items = quote! {
        fn into_response(self) -> ::warp::reply::Response {
            #render
            let __typed = ::warp::reply::with_header(__body, "content-type", __type);
            #name::into_response(::warp::reply::with_status(__typed, #status))
        }
    };
    Adapter { name, items }
}
