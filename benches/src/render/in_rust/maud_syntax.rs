//! maud, and hypertext, which has the same syntax.

/// `$html` makes markup, `$raw` makes some from a string, and `$finish` renders it.
macro_rules! templates {
    ($html:ident, $raw:expr, $finish:expr, $shown:expr) => {
        use crate::data::{Category, Order, Panel, Post, Row, Team, User};

        pub fn big_table(rows: &[Row]) -> String {
            $finish($html! {
                table { @for row in rows { tr { @for cell in &row.cells { td { (cell.0) } } } } }
            })
        }

        pub fn teams(year: u16, teams: &[Team]) -> String {
            $finish($html! {
                html {
                    head { title { (year) } }
                    body {
                        h1 { "League " (year) }
                        ul { @for team in teams {
                            li class=(if team.champion { "champion" } else { "" }) {
                                b { (team.name) } ": " (team.score)
                            }
                        } }
                    }
                }
            })
        }

        pub fn posts(posts: &[Post]) -> String {
            $finish($html! {
                main { @for post in posts { article id={ "post-" (post.id) } { p { (post.text) } } } }
            })
        }

        pub fn page(shop: &str, currency: &str, user: &Option<User>, categories: &[Category]) -> String {
            $finish($html! {
                ($raw(crate::in_rust::DOCTYPE))
                html lang="de" {
                    head {
                        meta charset="utf-8"; title { "Sortiment – " (shop) } "\n"
                        meta name="viewport" content="width=device-width, initial-scale=1";
                        link rel="stylesheet" href="/static/shop.css";
                    } "\n"
                    body {
                        header {
                            a class="logo" href="/" { (shop) }
                            @if let Some(user) = user {
                                a href={ "/users/" (user.id) } { "Grüß dich, " (user.name) }
                            } @else { a href="/login" { "Anmelden" } }
                        } "\n"
                        main { @for category in categories { section {
                            h2 { (category.title) }
                            ul { @for product in &category.products { li id={ "sku-" (product.sku) } {
                                h3 { (product.name) } p { (product.description) } "\n"
                                span class="price" { (product.price) " " (currency) }
                                @if let Some(badge) = &product.badge { em { (badge.label) } }
                                " " small { (product.views) " Aufrufe" } "\n"
                                p { @for tag in &product.tags { a class="tag" { (tag.label) } } }
                                @if product.in_stock { button { "Bei " (shop) " kaufen" } }
                                @else { s { "Ausverkauft" } }
                            } } }
                        } } } "\n"
                        footer { "© " (shop) " · Alle Preise inklusive Mehrwertsteuer" }
                    }
                }
            })
        }

        pub fn orders(orders: &[Order]) -> String {
            $finish($html! {
                table { @for order in orders { tr {
                    td { ($shown(&order.id)) } td { ($shown(&order.address)) } td { ($shown(&order.day)) }
                    td class="status" { ($shown(&order.status)) }
                    td { (order.country) } td { (order.city) } td { (order.weight) } td { (order.latitude) }
                } } }
            })
        }

        pub fn settings(v: &Panel, w: &Panel, x: &Panel, y: &Panel, z: &Panel) -> String {
            $finish($html! {
                form { @for panel in [v, w, x, y, z] { section { @for it in panel.settings() {
                    fieldset id=(it.key) {
                        legend { (it.title) } p { (it.help) }
                        input name=(it.field) value=(it.value) maxlength=(it.limit);
                        span { (it.unit) }
                        small { "Changed " (it.changes) " times, last by " (it.editor) " in " (it.year) }
                    }
                } } } }
            })
        }
    };
}

pub mod maud {
    use maud::{Markup, PreEscaped, html};

    templates!(html, PreEscaped, Markup::into_string, std::convert::identity);
}

pub mod hypertext {
    use hypertext::{Displayed, Raw, prelude::*};

    fn finish(markup: impl Renderable) -> String {
        markup.render().into_inner()
    }

    templates!(maud, Raw::<_>::dangerously_create, finish, Displayed);
}
