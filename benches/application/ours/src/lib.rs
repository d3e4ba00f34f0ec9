//! The application's pages in Mustache.

mod types;

use domain::{Figure, Listing, Note, Order, Pages, Product, Sale, Session, Settings};
use mustache_runtime::Template;

#[derive(Template)]
#[template(path = "notes.html")]
struct NotesPage<'a> {
    notes: &'a [Note],
}

#[derive(Template)]
#[template(path = "settings.html")]
struct SettingsPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    settings: &'a Settings,
}

#[derive(Template)]
#[template(path = "order.html")]
struct OrderPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    order: &'a Order,
}

#[derive(Template)]
#[template(path = "overview.html")]
struct OverviewPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    figures: &'a [Figure],
    #[template(serde)]
    sales: &'a [Sale],
    orders: &'a [Order],
    listing: &'a Listing,
}

#[derive(Template)]
#[template(path = "products.html")]
struct ProductsPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    products: &'a [Product],
    listing: &'a Listing,
}

#[derive(Template)]
#[template(path = "orders.html")]
struct OrdersPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    orders: &'a [Order],
    listing: &'a Listing,
}

pub const PAGES: Pages = [
    ("notes", |shop| NotesPage { notes: &shop.orders[0].notes[..4] }.render()),
    ("settings", |shop| {
        SettingsPage {
            session: &shop.session,
            title: "Settings",
            path: "/settings",
            settings: &shop.settings,
        }
        .render()
    }),
    ("order", |shop| {
        OrderPage {
            session: &shop.session,
            title: "An order",
            path: "/orders",
            order: &shop.orders[0],
        }
        .render()
    }),
    ("overview", |shop| {
        OverviewPage {
            session: &shop.session,
            title: "Overview",
            path: "/",
            figures: &shop.figures,
            sales: &shop.sales,
            orders: &shop.orders[..10],
            listing: &shop.listing,
        }
        .render()
    }),
    ("products", |shop| {
        ProductsPage {
            session: &shop.session,
            title: "Products",
            path: "/products",
            products: &shop.products,
            listing: &shop.listing,
        }
        .render()
    }),
    ("orders", |shop| {
        OrdersPage {
            session: &shop.session,
            title: "Orders",
            path: "/orders",
            orders: &shop.orders,
            listing: &shop.listing,
        }
        .render()
    }),
];
