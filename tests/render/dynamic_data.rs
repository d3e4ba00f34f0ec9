//! Maps and JSON, alone and mixed with typed data.

use std::collections::{BTreeMap, HashMap};
use std::net::Ipv4Addr;

use mustache_runtime::{Context, Error, Template, mustache};
use serde_json::json;

#[derive(Context)]
struct Port {
    number: u16,
}

#[test]
fn maps_answer_at_run_time() {
    let hosts = HashMap::from([("db".to_owned(), Ipv4Addr::LOCALHOST)]);
    let ports = BTreeMap::from([("web", vec![Port { number: 80 }])]);
    let text = mustache!(
        "{{hosts.db}}{{hosts.none}} {{#ports}}{{#web}}{{number}}/{{scheme}}{{/web}}{{/ports}}",
        hosts = hosts,
        ports = ports,
        scheme = "<"
    );
    assert_eq!(text, "127.0.0.1 80/&lt;");
}

#[test]
fn json_and_typed_data_fall_through_to_each_other() {
    let rows = json!([{"name": "own"}, {}, {"name": null}]);
    let text = mustache!(
        "{{#rows}}[{{name}}{{#port}}:{{number}}:{{name}}{{/port}}]{{/rows}}",
        rows = rows,
        name = "outer",
        port = Port { number: 1 }
    );
    assert_eq!(text, "[own:1:own][outer:1:outer][:1:]");
}

#[test]
fn json_prints_as_typed_data_does() {
    let data = json!({"n": [5.0, 0.1, -3, u64::MAX, 1e21], "list": [1, ["<", null], true], "map": {"a": 1}, "zip": "007"});
    let text = mustache!("{{#n}}{{.}} {{/n}}{{list}} [{{map}}] {{zip}}", &data);
    assert_eq!(text, "5 0.1 -3 18446744073709551615 1000000000000000000000 1,&lt;,,true [] 007");
}

#[test]
fn json_truth_and_lists() {
    let data = json!({"all": [null, false, 0, 0.0, "", [], {}, "0", [0]]});
    assert_eq!(mustache!("{{#all}}{{^.}}{{-index}}{{/.}}{{/all}}", &data), "123456");
    assert_eq!(mustache!("{{all.length}} {{all.8.0}}{{all.08}}{{all.+8}}{{all.99}}", &data), "9 0");
}

#[test]
fn json_objects_of_any_size() {
    for size in [0, 1, 12, 13, 200] {
        let map: serde_json::Map<_, _> =
            (0..size).map(|index| (format!("k{index}"), json!(index))).collect();
        let expected = ["", "0", "011", "011", "011199"]
            [[0, 1, 12, 13, 200].iter().position(|&each| each == size).unwrap()];
        assert_eq!(mustache!("{{k0}}{{k11}}{{k199}}{{k}}", &map), expected);
    }
}

#[test]
fn an_unreadable_value_found_at_run_time_is_an_error() {
    #[derive(Template)]
    #[template(source = "{{#extra}}{{lock}}{{/extra}}")]
    struct Page {
        lock: std::sync::Mutex<u8>,
        extra: serde_json::Value,
    }
    let error = Page { lock: 0.into(), extra: json!({}) }.try_render().unwrap_err();
    assert!(matches!(error, Error::Unreadable { type_name, .. } if type_name.contains("Mutex")));
}
