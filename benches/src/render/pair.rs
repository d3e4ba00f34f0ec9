//! A workload of one page, in our language and in Sailfish's.

use crate::workloads::{Engine, Workload};

/// Defines both templates over the same fields.
macro_rules! page {
    ($name:expr, $sailfish:literal, $ours:literal, [$($option:tt)*], { $($field:ident: $type:ty = $value:expr),* }) => {{
        #[derive(mustache_runtime::Template)]
        #[template(source = $ours, $($option)*)]
        struct Ours { $($field: $type),* }

        #[derive(sailfish::Template)]
        #[template(path = $sailfish)]
        #[allow(dead_code, reason = "a field may be there for one engine only")]
        struct Sailfish { $($field: $type),* }

        let (ours, sailfish) = (Ours { $($field: $value),* }, Sailfish { $($field: $value),* });
        $crate::pair::pair($name, move || mustache_runtime::Template::render(std::hint::black_box(&ours)), move || sailfish::Template::render(std::hint::black_box(&sailfish)).unwrap())
    }};
}
pub(crate) use page;

pub fn pair(
    name: &'static str,
    ours: impl Fn() -> String + 'static,
    sailfish: impl Fn() -> String + 'static,
) -> Workload {
    Workload::new(
        name,
        vec![(Engine::Typed, Box::new(ours)), (Engine::Sailfish, Box::new(sailfish))],
    )
}
