//! Rendering one template under `extended` from each sort of data.

/// Asserts the text from a typed value, from its JSON, through serde, as a `T: Context` and under
/// contextual escaping.
macro_rules! assert_every_way {
    ($data:expr, $source:literal $(, $name:ident = $partial:literal)* => $expected:expr) => {{
        fn unchecked(data: &impl mustache_runtime::Context) -> String {
            mustache!(template(extended, source = $source, partials($($name = $partial),*)), data)
        }
        let (data, expected) = (&$data, $expected);
        let typed = mustache!(template(extended, source = $source, partials($($name = $partial),*)), data);
        assert_eq!(typed, expected, "typed");
        let contextual = mustache!(
            template(extended, escape = "contextual", source = $source, partials($($name = $partial),*)),
            data
        );
        assert_eq!(contextual, expected, "contextual");
        assert_eq!(unchecked(data), expected, "as a Context");
        assert_eq!(unchecked(&serde_json::to_value(data).unwrap()), expected, "as JSON");
        assert_eq!(unchecked(&mustache_runtime::Serde(data)), expected, "through serde");
    }};
}
pub(crate) use assert_every_way;

use std::collections::BTreeMap;

use mustache_runtime::Context;
use serde::Serialize;

#[derive(Context, Serialize)]
pub struct Club {
    pub name: &'static str,
    pub motto: Option<&'static str>,
    pub fee: Option<u32>,
    pub is_open: bool,
    pub lead: u32,
    pub members: Vec<Member>,
    pub guests: Vec<Member>,
    pub rooms: BTreeMap<&'static str, u32>,
}

#[derive(Context, Serialize)]
pub struct Member {
    pub id: u32,
    pub name: &'static str,
    pub boats: Vec<&'static str>,
    pub pupils: Vec<Member>,
}

pub fn club() -> Club {
    let member = |id, name, boats, pupils| Member { id, name, boats, pupils };
    let pupil = member(3, "Cy", vec![], vec![member(4, "Di", vec![], vec![])]);
    Club {
        name: "R&R",
        motto: None,
        fee: Some(0),
        is_open: true,
        lead: 2,
        members: vec![
            member(1, "Al", vec!["yawl", "punt"], vec![pupil]),
            member(2, "Bé", vec![], vec![]),
        ],
        guests: vec![],
        rooms: [("bar", 20), ("hall", 80)].into(),
    }
}
