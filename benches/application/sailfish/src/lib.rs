//! The application's pages for Sailfish.

mod encode;

use domain::{
    Channel, Decimal, Figure, Listing, Note, Order, Pages, Product, Sale, Session, Settings, Status,
};
use encode::{query, segments, to_json};
use sailfish::Template;

#[derive(Template)]
#[template(path = "notes.stpl")]
struct NotesPage<'a> {
    notes: &'a [Note],
}

#[derive(Template)]
#[template(path = "settings.stpl")]
struct SettingsPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    settings: &'a Settings,
}

#[derive(Template)]
#[template(path = "order.stpl")]
struct OrderPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    order: &'a Order,
}

#[derive(Template)]
#[template(path = "overview.stpl")]
struct OverviewPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    figures: &'a [Figure],
    sales: &'a [Sale],
    orders: &'a [Order],
    listing: &'a Listing,
}

#[derive(Template)]
#[template(path = "products.stpl")]
struct ProductsPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    products: &'a [Product],
    listing: &'a Listing,
}

#[derive(Template)]
#[template(path = "orders.stpl")]
struct OrdersPage<'a> {
    session: &'a Session,
    title: &'a str,
    path: &'a str,
    orders: &'a [Order],
    listing: &'a Listing,
}

pub const PAGES: Pages = [
    ("notes", |shop| NotesPage { notes: &shop.orders[0].notes[..4] }.render().unwrap()),
    ("settings", |shop| {
        SettingsPage {
            session: &shop.session,
            title: "Settings",
            path: "/settings",
            settings: &shop.settings,
        }
        .render()
        .unwrap()
    }),
    ("order", |shop| {
        OrderPage {
            session: &shop.session,
            title: "An order",
            path: "/orders",
            order: &shop.orders[0],
        }
        .render()
        .unwrap()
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
        .unwrap()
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
        .unwrap()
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
        .unwrap()
    }),
];
