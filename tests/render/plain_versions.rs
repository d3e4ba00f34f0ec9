//! On random values, each built-in gives what plain Rust gives, whatever form the value has.

use std::collections::BTreeMap;

use fastrand::Rng;
use mustache_runtime::{Context, Serde, mustache};
use serde_json::json;
use unicode_segmentation::UnicodeSegmentation;

/// Asserts the text of a template for `a` and `b`, with `a` in each form that data can have.
macro_rules! gives {
    ($source:literal, $a:expr, $b:expr, $plain:expr) => {{
        fn hidden(data: &dyn Context) -> String {
            mustache!(template(source = $source, filters), data)
        }
        let (a, b, plain) = (&$a, &$b, $plain.to_string());
        let all = [
            mustache!(template(source = $source, filters), a = a, b = b),
            mustache!(template(source = $source, filters), a = Some(Box::new(a)), b = b),
            mustache!(template(source = $source, filters), a = || a.clone(), b = b),
            mustache!(template(source = $source, filters), a = Newtype(a), b = b),
            hidden(&Pair { a, b }),
            hidden(&json!({"a": a, "b": b})),
            hidden(&Serde(&Pair { a, b })),
        ];
        assert_eq!(all, [(); 7].map(|()| escaped(&plain)), "{} of {a:?} and {b:?}", $source);
        let unescaped = mustache!(template(source = $source, filters, escape = "none"), a = a, b = b);
        assert_eq!(unescaped, plain);
    }};
}

#[derive(Context, serde::Serialize)]
struct Pair<A, B> {
    a: A,
    b: B,
}

#[derive(Context)]
struct Newtype<T>(T);

fn escaped(text: &str) -> String {
    let entities = [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\"", "&quot;"), ("'", "&#39;")];
    entities.iter().fold(text.into(), |text, (special, entity)| text.replace(special, entity))
}

/// Most are short, and some are longer than any buffer on the stack.
fn text(rng: &mut Rng) -> String {
    const PIECES: [&str; 20] = [
        "a",
        "Tea Cups",
        "plain words ",
        "<",
        "&'\"",
        "\\",
        "\n",
        "\r\n",
        "\t\u{1}",
        "é",
        "e\u{301}",
        "ß",
        "İ",
        "ΟΔΟΣ",
        "Σ",
        "чай",
        "茶",
        "🇩🇪",
        "👩‍🔧",
        "\u{2028}",
    ];
    let most = [4, 4, 12, 60, 2000][rng.usize(..5)];
    (0..rng.usize(..most)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

fn integer(rng: &mut Rng) -> i64 {
    rng.i64(..) >> rng.u32(..64)
}

fn float(rng: &mut Rng) -> f64 {
    integer(rng) as f64 / [2_f64, 10.0][rng.usize(..2)].powi(rng.i32(0..12))
}

fn truncated(text: &str, count: usize) -> String {
    text.grapheme_indices(true)
        .nth(count)
        .map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}

fn percent_encoded(text: &str) -> String {
    let encode = |byte: u8| match byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}

/// What a script reads from JSON, which may spell a character in more than one way.
fn read_back(json: &str) -> serde_json::Value {
    assert!(!json.contains(['<', '>', '&', '\'', '\u{2028}']), "{json}");
    serde_json::from_str(json).unwrap()
}

#[test]
fn filters_of_text() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..150 {
        let a = text(rng);
        let count = rng.usize(..a.len() / 2 + 2);
        gives!("{{a | upper}}", a, 0, a.to_uppercase());
        gives!("{{a | upper | lower}}", a, 0, a.to_uppercase().to_lowercase());
        gives!("{{a | truncate b}}", a, count, truncated(&a, count));
        gives!("{{a | truncate b | upper}}", a, count, truncated(&a, count).to_uppercase());
        gives!("{{a | lower | truncate b}}", a, count, truncated(&a.to_lowercase(), count));
        gives!("{{a | lower | url}}", a, 0, percent_encoded(&a.to_lowercase()));
        gives!("{{a | url}}", a, 0, percent_encoded(&a));
        gives!(
            "{{a | upper | default b}}",
            a,
            "<",
            if a.is_empty() { "<".into() } else { a.to_uppercase() }
        );
        gives!("{{a | indent b}}", a, 3, a.split_inclusive('\n').collect::<Vec<_>>().join("   "));
    }
}

#[test]
fn join() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..100 {
        let texts: Vec<_> = (0..rng.usize(..6)).map(|_| text(rng)).collect();
        let numbers: Vec<_> = (0..rng.usize(..200)).map(|_| integer(rng)).collect();
        let (between, count) = (truncated(&text(rng), 2), rng.usize(..300));
        let digits: Vec<_> = numbers.iter().map(i64::to_string).collect();
        gives!("{{a | join b}}", texts, between, texts.join(&between));
        gives!("{{a | join b}}", numbers, between, digits.join(&between));
        gives!(r#"{{a | join ", "}}"#, texts, 0, texts.join(", "));
        gives!("{{a | join b | lower}}", texts, between, texts.join(&between).to_lowercase());
        gives!(
            r#"{{a | join "<" | truncate b}}"#,
            numbers,
            count,
            truncated(&digits.join("<"), count)
        );
    }
}

#[test]
fn json() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..100 {
        let texts: Vec<_> = (0..rng.usize(..6)).map(|_| text(rng)).collect();
        let numbers: Vec<_> =
            (0..rng.usize(..400)).map(|_| rng.bool().then(|| integer(rng))).collect();
        let map: BTreeMap<_, _> =
            (0..rng.usize(..4)).map(|_| (text(rng), (rng.bool(), texts.clone()))).collect();
        macro_rules! check {
            ($($a:ident),*) => {$(
                let json = mustache!(template(source = "{{{a | json}}}", filters), a = &$a);
                assert_eq!(read_back(&json), json!($a));
                gives!("{{a | json}}", $a, 0, json);
                gives!("{{a | json | upper}}", $a, 0, json.to_uppercase());
            )*};
        }
        check!(texts, numbers, map);
    }
}

#[test]
fn filters_of_numbers() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..2000 {
        let (whole, other, fraction, decimals) =
            (integer(rng), rng.u64(..) >> rng.u32(..64), float(rng), rng.usize(..9));
        gives!("{{a | fixed b}}", fraction, decimals, format!("{fraction:.decimals$}"));
        gives!("{{a | fixed 2}}", whole, 0, format!("{whole}.00"));
        gives!("{{a | plus b}}", whole, other, i128::from(whole) + i128::from(other));
        gives!("{{a | minus b}}", whole, other, i128::from(whole) - i128::from(other));
        gives!("{{a | plus b}}", fraction, whole, fraction + whole as f64);
        gives!("{{a | lt b}}", whole, other, i128::from(whole) < i128::from(other));
        gives!("{{a | gt 0.5}}", fraction, 0, fraction > 0.5);

        let (a, b) = (fraction as f32, float(rng) as f32);
        assert_eq!(
            mustache!(template(source = "{{a | minus b}}", filters), a = a, b = Serde(b)),
            (a - b).to_string()
        );
    }
}
