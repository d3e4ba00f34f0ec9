use mustache_runtime::mustache;

fn main() {
    let _ = mustache!("{{#hosts}}{{octets}}{{/hosts}}", hosts = [std::net::Ipv4Addr::LOCALHOST]);
}
