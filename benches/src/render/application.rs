//! The pages of `application`, a shop's back office that is written once for each engine.

use std::hint::black_box;

use crate::workloads::{Engine, Render, Workload, leak};

pub fn all() -> Vec<Workload> {
    let shop = leak(domain::sample());
    let engines = [
        (Engine::Typed, ours_pages::PAGES),
        (Engine::Askama, askama_pages::PAGES),
        (Engine::Sailfish, sailfish_pages::PAGES),
    ];
    let workload = |(index, (name, _))| {
        let renders = engines.map(|(engine, pages): (_, domain::Pages)| {
            let (_, render): (_, fn(_) -> _) = pages[index];
            (engine, Box::new(move || render(black_box(shop))) as Render)
        });
        Workload::new(name, renders.into())
    };
    ours_pages::PAGES.into_iter().enumerate().map(workload).collect()
}
