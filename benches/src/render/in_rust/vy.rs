//! vy.

use vy::prelude::*;

use crate::data::{Category, Order, Panel, Post, Product, Row, Setting, Team, User};

pub fn big_table(rows: &[Row]) -> String {
    table!(rows.iter().map(|row| tr!(row.cells.iter().map(|cell| td!(cell.0))))).into_string()
}

pub fn teams(year: u16, teams: &[Team]) -> String {
    let rows = teams.iter().map(|team| {
        let class = if team.champion { "champion" } else { "" };
        li!(class = class, b!(&team.name), ": ", team.score)
    });
    html!(head!(title!(year)), body!(h1!("League ", year), ul!(rows))).into_string()
}

pub fn posts(posts: &[Post]) -> String {
    main!(posts.iter().map(|post| article!(id = ("post-", post.id), p!(&post.text)))).into_string()
}

pub fn page(shop: &str, currency: &str, user: &Option<User>, categories: &[Category]) -> String {
    let head = head!(
        meta!(charset = "utf-8"),
        title!("Sortiment – ", shop),
        "\n",
        meta!(name = "viewport", content = "width=device-width, initial-scale=1"),
        link!(rel = "stylesheet", href = "/static/shop.css")
    );
    let header = header!(
        a!(class = "logo", href = "/", shop),
        user.as_ref().map(|user| a!(href = ("/users/", user.id), "Grüß dich, ", &user.name)),
        user.is_none().then_some(a!(href = "/login", "Anmelden"))
    );
    let sections = categories.iter().map(|category| {
        let products = category.products.iter().map(|it| product(it, shop, currency));
        section!(h2!(&category.title), ul!(products))
    });
    let footer = footer!("© ", shop, " · Alle Preise inklusive Mehrwertsteuer");
    let body = body!(header, "\n", main!(sections), "\n", footer);
    (PreEscaped(super::DOCTYPE), html!(lang = "de", head, "\n", body)).into_string()
}

fn product(product: &Product, shop: &str, currency: &str) -> impl IntoHtml {
    li!(
        id = ("sku-", product.sku),
        (h3!(&product.name), p!(&product.description), "\n"),
        span!(class = "price", product.price, " ", currency),
        product.badge.as_ref().map(|badge| em!(&badge.label)),
        (" ", small!(product.views, " Aufrufe"), "\n"),
        p!(product.tags.iter().map(|tag| a!(class = "tag", &tag.label))),
        product.in_stock.then_some(button!("Bei ", shop, " kaufen")),
        (!product.in_stock).then_some(s!("Ausverkauft"))
    )
}

/// It has no way to print by `Display` but through a string.
pub fn orders(orders: &[Order]) -> String {
    let rows = orders.iter().map(|order| {
        tr!(
            (td!(order.id.to_string()), td!(order.address.to_string()), td!(order.day.to_string())),
            td!(class = "status", order.status.to_string()),
            (td!(&order.country), td!(&order.city), td!(order.weight), td!(order.latitude))
        )
    });
    table!(rows).into_string()
}

pub fn settings(v: &Panel, w: &Panel, x: &Panel, y: &Panel, z: &Panel) -> String {
    form!([v, w, x, y, z].map(|panel| section!(panel.settings().map(setting)))).into_string()
}

fn setting(it: &Setting) -> impl IntoHtml {
    fieldset!(
        id = &it.key,
        (legend!(&it.title), p!(&it.help)),
        (input!(name = &it.field, value = &it.value, maxlength = it.limit), span!(&it.unit)),
        (small!("Changed ", it.changes, " times, last by ", &it.editor, " in ", it.year),)
    )
}
