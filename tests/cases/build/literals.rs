//! Random literals, each of which must give what the same value gives as a field.

use fastrand::Rng;

const CASES: usize = 24;
const PIECES: [&str; 14] =
    ["<", ">", "&", "'", "\"", "\\", "/", " ", "\n", "é", "7", "}}", "</script>", "javascript:"];
/// A literal that is no text, and the same value in Rust.
const OTHERS: [(&str, &str); 7] = [
    ("0", "0"),
    ("7", "7"),
    ("-0.5", "-0.5"),
    ("0.25", "0.25"),
    ("true", "true"),
    ("false", "false"),
    ("none", "None::<&str>"),
];
/// What a partial does with its arguments `x` and `y`.
const USES: [&str; 12] = [
    "{{x}}",
    "{{#x}}{{.}}{{else}}-{{/x}}",
    "{{#x as z}}{{z}}{{/x}}",
    "{{x | not}} {{x | and y}} {{x | or y | not}} {{x | present}}",
    "{{x | eq y}} {{x | ne x}}",
    "{{x | default y}}",
    "{{x | concat y | present}} {{x | concat y}}",
    r#"<a title="{{x}}" id={{y}}>"#,
    r#"<a href="{{x}}"><a href="/{{x}}?q={{y}}">"#,
    r#"<a onclick="f({{x}})" style="color: {{y}}">"#,
    r#"<script>f({{x}}, "{{y}}")</script>"#,
    "<textarea>{{x}}</textarea>",
];

pub fn tests(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    (0..CASES).map(|index| test(index, &mut rng)).collect()
}

fn test(index: usize, rng: &mut Rng) -> String {
    let ((x, first), (y, second)) = (literal(rng), literal(rng));
    let escape = ["html", "contextual", "json", "none"][index % 4];
    let partial: String = USES.into_iter().filter(|_| rng.bool()).collect();
    let source = format!("{{{{>p x={x} y={y}}}}}¦{{{{>p x=first y=second}}}}");
    format!(
        "#[test] fn case_{index}() {{
            let text = mustache_runtime::mustache!(
                template(extended, escape = {escape:?}, source = {source:?}, partials(p = {partial:?})),
                first = {first}, second = {second}
            );
            let (of_literals, of_fields) = text.split_once('¦').unwrap();
            assert_eq!(of_literals, of_fields);
        }}\n"
    )
}

/// A literal as a template spells it, and as Rust does.
fn literal(rng: &mut Rng) -> (String, String) {
    if rng.bool() {
        let (ours, rust) = OTHERS[rng.usize(..OTHERS.len())];
        return (ours.into(), rust.into());
    }
    let text: String = (0..rng.usize(..4)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
    (format!("{text:?}"), format!("{text:?}"))
}
