//! What templates render, through the real macros. Each test has its template, data and text.

mod comparisons;
mod context_types;
mod contextual;
mod dynamic_data;
mod enums;
mod escaping;
mod files;
mod filters;
mod inheritance;
mod lambdas;
mod lookup;
mod methods;
mod ordinary_data;
mod partials;
mod quick_ways;
mod real_pages;
mod remote;
mod same_site;
mod serialize;
mod shorthands;
mod syntax;
mod template_methods;
mod trim_marks;
mod typed_filters;
mod values;
