//! Seeded random pages, with the tags `a` to `f` once each and sections on `on`, `off` and `items`.

use fastrand::Rng;

/// Each `§` is a value or a word, each `¶` an attribute, and each `¤` more markup.
const MARKUP: &[&str] = &[
    "§",
    "<p ¶ ¶>§¤</p>",
    "<a ¶>§</a>",
    "<img ¶ ¶>",
    "<input ¶/>",
    "<p title=§ ¶>",
    "<pre>§</pre>",
    "<pre> <b>¤</b> </pre>",
    "<p{{#items}} ¶{{/items}}>",
    "<form ¶>¤</form>",
    "<script>f(§, '§');</script>",
    "<SCRIPT type=module>r = `§${ § }`; // §\n</Script >",
    "<script>if (n < 1) /'/.test(\"<b>§\")</script>",
    "<script type=\"application/json\">{\"k\": §}</script>",
    "<style>p { color: §; background: url(/§) } /* § */</style>",
    "<style>p::after { content: '§' }</style>",
    "<title>§ <b></title>",
    "<textarea ¶>.§<a href=\"§\"></textarea>",
    "<!-- § -->",
    "<!--§-->",
    "<svg ¶><a ¶>§</a><title>§</title></svg>",
    "<noscript>¤</noscript>",
    "<template>¤</template>",
    "<iframe ¶>§</iframe>",
    "¤¤",
    "¤ ¤",
    "{{#on}}¤{{/on}}",
    "{{^on}}¤{{/on}}",
    "{{#off}}¤{{/off}}",
];

const NAMES: &[&str] = &["title", "class", "data-x", "alt", "VALUE"];
const URL_NAMES: &[&str] = &["href", "src", "HREF", "action", "hx-get", "poster"];
const URLS: &[&str] = &[
    "§",
    "/§",
    "/p/§/q",
    "/p?x=§&amp;y=§",
    "#§",
    "https://site.example/§?§",
    "https://§.site.example/",
    "mailto:§",
    "/p{{#on}}?x=§{{/on}}",
    "/p&#63;x=§",
    "p/§",
    "§/q",
    "§?x=§",
    "{{#on}}§{{/on}}{{^on}}/p/§{{/on}}",
    "{{#off}}#{{/off}}{{^off}}§{{/off}}",
    "{{#on}}/static/{{/on}}§",
    "/p{{#on}}?x={{/on}}§",
    "{{#on}}https://§{{/on}}/q",
    "/p?{{#items}}x=§&amp;{{/items}}y=§",
    "/p{{#items}}/§{{/items}}",
];
const SCRIPT_NAMES: &[&str] = &["onclick", "onLoad", "x-data", "@click", "hx-vals"];
const SCRIPTS: &[&str] = &["f(§)", "f(&quot;§&quot;, §)", "f(&#39;§&#39;)", "f(`§`)", "n &lt; §"];
const STYLES: &[&str] =
    &["color: §", "width: §px; top: §", "background: url(/p/§)", "content: &quot;§&quot;"];

/// What leaves a browser somewhere else than it seems to.
const NOISE: &[&str] = &[
    "<",
    ">",
    "\"",
    "'",
    "=",
    "/",
    "&",
    "<!--",
    "-->",
    "--!>",
    "<!",
    "<?",
    "</",
    "<p ",
    "<script>",
    "</script>",
    "<textarea>.",
    "</title>",
    "<svg>",
    "</svg>",
    "<![CDATA[",
    "]]>",
    "<style>",
    "\\",
    " ",
];

pub fn page(rng: &mut Rng) -> String {
    let (mut page, mut tags) = (String::new(), 'a'..='f');
    write("¤¤¤", 3, rng, &mut tags, &mut page);
    page
}

/// The page with more white space, wherever that does not split a Mustache tag.
pub fn spaced(page: &str, rng: &mut Rng) -> String {
    let mut spaced = String::new();
    for character in page.chars() {
        spaced.push(character);
        if matches!(character, ' ' | '>' | '"' | ';') && rng.bool() {
            spaced.push_str(pick(rng, &["  ", "\n", " \n  ", "\t", "\r\n\r\n  "]));
        }
    }
    spaced
}

fn write(
    pattern: &str,
    depth: usize,
    rng: &mut Rng,
    tags: &mut impl Iterator<Item = char>,
    page: &mut String,
) {
    for character in pattern.chars() {
        match character {
            '§' => {
                page.push_str(&tags.next().map_or("word".into(), |tag| format!("{{{{{tag}}}}}")))
            }
            '¶' => write(&attribute(rng), depth, rng, tags, page),
            '¤' if depth > 0 => write(pick(rng, MARKUP), depth - 1, rng, tags, page),
            '¤' => {}
            _ => page.push(character),
        }
        if !character.is_ascii() && rng.u8(..8) == 0 {
            page.push_str(pick(rng, NOISE));
        }
    }
}

fn attribute(rng: &mut Rng) -> String {
    let (name, value) = match rng.u8(..9) {
        0 | 1 => (pick(rng, NAMES), pick(rng, &["§", "x § y", "§§"])),
        2..=4 => (pick(rng, URL_NAMES), pick(rng, URLS)),
        8 => (pick(rng, &["given-§", "given-§-x", "{{name}}"]), "§"),
        5 => (pick(rng, SCRIPT_NAMES), pick(rng, SCRIPTS)),
        6 => ("style", pick(rng, STYLES)),
        _ => ("srcset", pick(rng, &["/p/§ 1x, /q/§ 2x", "§ 2x"])),
    };
    let (equals, quote) = (pick(rng, &["=", "=", " = ", "=\n"]), pick(rng, &["\"", "'"]));
    let attribute = format!("{name}{equals}{quote}{value}{quote}");
    if rng.u8(..5) == 0 { format!("{{{{#on}}}}{attribute}{{{{/on}}}}") } else { attribute }
}

fn pick(rng: &mut Rng, options: &[&'static str]) -> &'static str {
    options[rng.usize(..options.len())]
}
