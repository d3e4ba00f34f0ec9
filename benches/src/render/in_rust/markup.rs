//! markup.

use crate::data::{Category, Order, Panel, Post, Row, Team, User};

/// Defines a template, and a function that renders it.
macro_rules! template {
    (fn $function:ident($($field:ident: $type:ty),*) { $($body:tt)* }) => {
        pub fn $function<'a>($($field: $type),*) -> String {
            markup::define! { Page<'a>($($field: $type),*) { $($body)* } }
            Page { $($field),* }.to_string()
        }
    };
}

template! {
    fn big_table(rows: &'a [Row]) {
        table { @for row in *rows { tr { @for cell in &row.cells { td { @cell.0 } } } } }
    }
}

template! {
    fn teams(year: u16, teams: &'a [Team]) {
        html {
            head { title { @year } }
            body {
                h1 { "League " @year }
                ul { @for team in *teams {
                    li[class = if team.champion { "champion" } else { "" }] {
                        b { @team.name } ": " @team.score
                    }
                } }
            }
        }
    }
}

template! {
    fn posts(posts: &'a [Post]) {
        main { @for post in *posts { article[id = ("post-", post.id)] { p { @post.text } } } }
    }
}

template! {
    fn page(shop: &'a str, currency: &'a str, user: &'a Option<User>, categories: &'a [Category]) {
        @markup::raw(super::DOCTYPE)
        html[lang = "de"] {
            head {
                meta[charset = "utf-8"]; title { "Sortiment – " @shop } "\n"
                meta[name = "viewport", content = "width=device-width, initial-scale=1"];
                link[rel = "stylesheet", href = "/static/shop.css"];
            } "\n"
            body {
                header {
                    a[class = "logo", href = "/"] { @shop }
                    @if let Some(user) = user {
                        a[href = ("/users/", user.id)] { "Grüß dich, " @user.name }
                    } else { a[href = "/login"] { "Anmelden" } }
                } "\n"
                main { @for category in *categories { section {
                    h2 { @category.title }
                    ul { @for product in &category.products { li[id = ("sku-", product.sku)] {
                        h3 { @product.name } p { @product.description } "\n"
                        span[class = "price"] { @product.price " " @currency }
                        @if let Some(badge) = &product.badge { em { @badge.label } }
                        " " small { @product.views " Aufrufe" } "\n"
                        p { @for tag in &product.tags { a[class = "tag"] { @tag.label } } }
                        @if product.in_stock { button { "Bei " @shop " kaufen" } }
                        else { s { "Ausverkauft" } }
                    } } }
                } } } "\n"
                footer { "© " @shop " · Alle Preise inklusive Mehrwertsteuer" }
            }
        }
    }
}

template! {
    fn orders(orders: &'a [Order]) {
        table { @for order in *orders { tr {
            td { @format_args!("{}", order.id) } td { @format_args!("{}", order.address) }
            td { @format_args!("{}", order.day) }
            td[class = "status"] { @format_args!("{}", order.status) }
            td { @order.country } td { @order.city } td { @order.weight } td { @order.latitude }
        } } }
    }
}

template! {
    fn settings(v: &'a Panel, w: &'a Panel, x: &'a Panel, y: &'a Panel, z: &'a Panel) {
        form { @for panel in [v, w, x, y, z] { section { @for it in panel.settings() {
            fieldset[id = &it.key] {
                legend { @it.title } p { @it.help }
                input[name = &it.field, value = &it.value, maxlength = it.limit];
                span { @it.unit }
                small { "Changed " @it.changes " times, last by " @it.editor " in " @it.year }
            }
        } } } }
    }
}
