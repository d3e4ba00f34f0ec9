use std::time::Duration;

#[derive(mustache_runtime::Template)]
#[template(source = "{{host | minutes}}\n{{user | lt user}}\n{{#user | eq host}}{{/user}}", filters(minutes))]
struct Page {
    host: std::net::Ipv4Addr,
    user: User,
}

#[derive(mustache_runtime::Context)]
struct User {}

fn minutes(time: &Duration) -> u64 {
    time.as_secs() / 60
}

fn main() {}
