//! On random values, each built-in gives what plain Rust gives, whatever form the value has.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt;
use std::num::{NonZero, Saturating, Wrapping};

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

#[test]
fn json_of_rows() {
    let rng = &mut Rng::with_seed(5);
    for _ in 0..100 {
        let grid: Vec<Vec<_>> = (0..rng.usize(..4))
            .map(|_| (0..rng.usize(..4)).map(|_| vec![integer(rng); rng.usize(..3)]).collect())
            .collect();
        let rows: Vec<_> = (0..rng.usize(..4))
            .map(|_| (text(rng), rng.bool().then(|| (integer(rng), [rng.bool()]))))
            .collect();
        gives!("{{a | json}}", grid, 0, json!(grid));
        let json = mustache!(template(source = "{{{a | json}}}", filters), a = &rows);
        assert_eq!(read_back(&json), json!(rows));
        gives!("{{a | json}}", rows, 0, json);
    }
}

#[test]
fn serde_data_gives_the_same_json_in_pieces_as_converted() {
    #[derive(serde::Serialize)]
    enum Tree {
        Unit,
        Leaf(String),
        Numbers(u128, f32),
        Named {
            key: char,
        },
        #[serde(untagged)]
        List(Vec<Tree>),
        #[serde(untagged)]
        Map(BTreeMap<String, Option<Tree>>),
        #[serde(untagged)]
        Struct {
            first: Box<Tree>,
            raw: Box<serde_json::value::RawValue>,
            by_number: BTreeMap<u8, ()>,
        },
    }

    fn tree(rng: &mut Rng, depth: usize) -> Tree {
        let inner = |rng: &mut Rng| tree(rng, depth - 1);
        let key = |rng: &mut Rng| if rng.bool() { text(rng) } else { "__proto__".into() };
        match rng.usize(..if depth == 0 { 4 } else { 10 }) {
            0 => Tree::Unit,
            1 => Tree::Leaf(text(rng)),
            2 => Tree::Numbers(rng.u128(..) >> rng.u32(..128), float(rng) as f32),
            3 => Tree::Named { key: rng.char(..) },
            4 | 5 => Tree::List((0..rng.usize(..4)).map(|_| inner(rng)).collect()),
            6 | 7 => Tree::Map(
                (0..rng.usize(..4)).map(|_| (key(rng), rng.bool().then(|| inner(rng)))).collect(),
            ),
            _ => Tree::Struct {
                first: inner(rng).into(),
                raw: serde_json::value::to_raw_value(&[text(rng)]).unwrap(),
                by_number: (0..rng.u8(..3)).map(|number| (number, ())).collect(),
            },
        }
    }

    let rng = &mut Rng::with_seed(6);
    for _ in 0..300 {
        let a = Serde(tree(rng, 3));
        macro_rules! both {
            ($source:literal $(, $option:ident = $value:literal)?) => {{
                // What a lambda returns is converted first.
                let converted = mustache!(template(source = $source, filters $(, $option = $value)?), a = || &a);
                assert_eq!(mustache!(template(source = $source, filters $(, $option = $value)?), a = a), converted);
                converted
            }};
        }
        read_back(&both!("{{{a | json}}}"));
        both!("{{a | json}}");
        both!(r#"<p onclick="go({{a}})"><script>go({{a}})</script>"#, escape = "contextual");
    }
}

#[test]
fn a_failure_in_the_middle_of_serde_data_fails_its_json() {
    #[derive(mustache_runtime::Template)]
    #[template(source = "{{{a | json}}}", filters)]
    struct Page {
        #[template(serde)]
        a: (u8, BTreeMap<(u8, u8), u8>),
    }

    let error = mustache_runtime::Template::try_render(&Page { a: (1, [((1, 2), 3)].into()) });
    assert!(matches!(error, Err(mustache_runtime::Error::Serialize(_))), "{error:?}");
}

#[test]
fn characters_and_wide_integers() {
    let rng = &mut Rng::with_seed(7);
    for a in ('\0'..='\u{100}').chain(['茶', '🙂']) {
        let b = rng.char('\0'..='\u{100}');
        gives!("{{a}}{{#a}}{{.}}{{/a}}", a, 0, format!("{a}{a}"));
        gives!("{{a | eq b}} {{a | lt b}}", a, b, format!("{} {}", a == b, a < b));
        gives!("{{a | upper}}", a, 0, a.to_uppercase());
    }
    assert_eq!(mustache!(template(source = r#"{{a | lt "10"}}"#, filters), a = '7'), "true");
    for _ in 0..500 {
        let (a, b) = (rng.i128(..) >> rng.u32(1..128), rng.u128(..) >> rng.u32(2..128));
        let text =
            mustache!(template(source = "{{a}} {{b}} {{a | plus b}}", filters), a = a, b = b);
        assert_eq!(text, format!("{a} {b} {}", a + b as i128));
    }
}

#[test]
fn integers_beyond_64_bits() {
    #[derive(Context, serde::Serialize)]
    struct Three<A, B, C> {
        a: A,
        b: B,
        c: C,
    }
    macro_rules! each_way {
        ($source:literal, $escape:literal, $three:expr) => {{
            let typed: &dyn Context = $three;
            let wrapped =
                Three { a: Wrapping($three.a), b: Saturating($three.b), c: NonZero::new($three.c) };
            [
                mustache!(template(source = $source, filters, escape = $escape), $three),
                mustache!(template(source = $source, filters, escape = $escape), typed),
                mustache!(template(source = $source, filters, escape = $escape), Serde($three)),
                mustache!(template(source = $source, filters, escape = $escape), wrapped),
            ]
        }};
    }
    let rng = &mut Rng::with_seed(8);
    let edges = [i128::MIN, i128::MAX, i64::MIN.into(), i128::from(i64::MIN) - 1, 1 << 64, -1, 0];
    let mut some = || match rng.bool() {
        true => edges[rng.usize(..edges.len())],
        false => rng.i128(..) >> rng.u32(..128),
    };
    for _ in 0..2000 {
        let three = &Three { a: some(), b: some(), c: some().cast_unsigned().max(1) };
        let &Three { a, b, c } = three;
        let is_less = u128::try_from(a).ok() < Some(c);
        let plain = format!("{a} {c} {} {} {is_less} {a} {c}.0", a == b, a > b);
        let all = each_way!(
            "{{a}} {{c}} {{a | eq b}} {{a | gt b}} {{a | lt c}} {{a | json}} {{c | fixed 1}}",
            "html",
            three
        );
        assert_eq!(all, [(); 4].map(|()| plain.clone()));
        let all = each_way!("<script>f({{a}})</script><a href='/{{c}}'>", "contextual", three);
        let plain = format!("<script>f({a})</script><a href='/{c}'>");
        assert_eq!(
            all.map(|text| text.replace("( ", "(").replace(" )", ")")),
            [(); 4].map(|()| plain.clone())
        );
    }
}

#[test]
fn a_float_beside_an_integer_that_it_cannot_hold() {
    for whole in
        (52..64).flat_map(|bits| [0, 1, 2, 3].map(|less| (1_u64 << bits) - less)).chain([u64::MAX])
    {
        let float = whole as f64;
        let order = (float as u128).cmp(&whole.into());
        gives!(
            "{{a | lt b}} {{a | eq b}} {{b | lt a}}",
            float,
            whole,
            format!("{} {} {}", order.is_lt(), order.is_eq(), order.is_gt())
        );
    }
}

#[test]
fn truncate_of_what_prints() {
    let rng = &mut Rng::with_seed(8);
    for _ in 0..150 {
        let (first, second, count) = (text(rng), text(rng), rng.usize(..300));
        let cut = mustache!(
            template(source = "{{{a | truncate n}}}", filters),
            a = format_args!("{first}{second}"),
            n = count
        );
        assert_eq!(cut, truncated(&(first + &second), count));
    }
}

#[test]
fn truncate_formats_a_value_once() {
    /// As with the `format` of `itertools`, a second time finds it used up.
    struct Once(Cell<String>);

    impl fmt::Display for Once {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.take().chars().try_for_each(|letter| write!(formatter, "{letter}"))
        }
    }

    for (length, count) in [(10, 4), (256, 4), (257, 4), (600, 500), (600, 600)] {
        let text: String = ('a'..='z').cycle().take(length).collect();
        let a = Once(text.clone().into());
        let cut = mustache!(template(source = "{{a | truncate n}}", filters), a = a, n = count);
        assert_eq!(cut, truncated(&text, count));
    }
}

#[test]
fn a_float_of_the_other_width_counts_as_its_text() {
    fn double(number: f64) -> f64 {
        number
    }
    fn single(number: f32) -> f32 {
        number
    }

    let rng = &mut Rng::with_seed(9);
    let edges = [0.0, -0.0, f32::NAN, f32::INFINITY, f32::MAX, 1e-45, 16383.999, 16384.002];
    for index in 0..20_000 {
        let thousandths = rng.i32(..) >> rng.u32(5..24);
        let random = [thousandths as f32 / 1e3, f32::from_bits(rng.u32(..))][index % 2];
        let a = edges.get(index).copied().unwrap_or(random);
        let halfway = f64::from(a).midpoint(a.next_up().into());
        let b = if rng.bool() { halfway } else { float(rng) };
        let text = mustache!(
            template(
                source = "{{a | double}} {{b | single}} {{a | plus b}} {{b | minus a}}",
                filters(double, single)
            ),
            a = a,
            b = b
        );
        let (wide, narrow): (f64, f32) =
            (a.to_string().parse().unwrap(), b.to_string().parse().unwrap());
        assert_eq!(text, format!("{wide} {narrow} {} {}", wide + b, b - wide));
    }
}

#[test]
fn a_type_that_prints_a_number() {
    let rng = &mut Rng::with_seed(10);
    for _ in 0..2000 {
        // An `f64` holds these exactly, and so rounds as their digits do.
        let number = f64::from(rng.i16(..) >> rng.u32(..16)) / 64.0;
        let (b, decimals) = (rng.i32(-3..3), rng.usize(..9));
        let spelling = if rng.bool() { format!("{number:.6}") } else { format!("{number:e}") };
        let text = mustache!(
            template(
                source = "{{a | fixed n}} {{a | eq b}} {{a | lt b}} {{b | lt a}} {{a | eq text}}",
                filters
            ),
            a = format_args!("{spelling}"),
            b = b,
            n = decimals,
            text = format!("{number:.6}")
        );
        let (b, is_spelt_so) = (f64::from(b), !spelling.contains('e'));
        let (same, less, more) = (number == b, number < b, b < number);
        assert_eq!(text, format!("{number:.decimals$} {same} {less} {more} {is_spelt_so}"));
    }
    for a in [1e150, 1e300, f64::MIN] {
        gives!("{{a | fixed 100}}", a, 0, format!("{a:.100}"));
    }
}

#[test]
fn a_newtype_with_a_label_counts_as_its_number() {
    #[derive(Context)]
    struct Cents(i64);

    impl fmt::Display for Cents {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(formatter, "{}c", self.0)
        }
    }

    macro_rules! numbers {
        ($a:expr, $b:expr) => {
            mustache!(
                template(
                    source = "{{a | fixed 1}} {{a | plus b}} {{b | minus a}} {{a | gt b}} {{b | eq a}} {{a | lt 0.5}}",
                    filters
                ),
                a = $a,
                b = $b
            )
        };
    }
    let rng = &mut Rng::with_seed(11);
    for _ in 0..500 {
        let (a, b) = (integer(rng) / 2, rng.bool().then(|| integer(rng) / 2));
        let plain = match b {
            Some(b) => format!("{a}.0 {} {} {} {} {}", a + b, b - a, a > b, a == b, a < 1),
            None => format!("{a}.0   false false {}", a < 1),
        };
        assert_eq!(numbers!(Cents(a), b), plain);
        assert_eq!(numbers!(Newtype(Newtype(Cents(a))), b.map(Cents)), plain);
    }
}
