//! Turning a template into a response.

use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Response};
use mustache_runtime::{Template, mustache};

/// The page, or else its error: in full in development, and only in the log in a release.
pub fn page(template: impl Template) -> Response {
    let error = match template.try_render() {
        Ok(html) => return Html(html).into_response(),
        Err(error) => error.to_string(),
    };
    eprintln!("{error}");
    let details = cfg!(debug_assertions).then_some(error);
    // It is in this file, so that no edit to a template can break it.
    let html = mustache!(
        r#"<!doctype html><meta charset="utf-8"><title>Error</title>
        <link rel="icon" href="data:,">
        <body style="margin: 3rem; font: 16px/1.5 system-ui; background: #faf7f2; color: #292524">
        <h1>This page could not be rendered</h1>
        {{#details}}
        <pre style="padding: 1.5rem; overflow: auto; border-left: 4px solid #c2410c; background: #fff">{{.}}</pre>
        <p>Save the template and refresh.</p>
        {{/details}}"#,
        details = details
    );
    (StatusCode::INTERNAL_SERVER_ERROR, Html(html)).into_response()
}
