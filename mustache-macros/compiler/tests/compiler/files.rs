//! Files as people save them.

use mustache_compiler::{ErrorKind, compile, compile_file};

use crate::{project, summary};

const TEXT: &str = "{{#a}}\r\né 😀 {{b}}\r\n{{/a}}\r\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_accepted_encoding_gives_the_same_code() {
    let marked = format!("\u{feff}{TEXT}");
    let encodings = [
        TEXT.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
    ];
    let code = encodings.map(|bytes: Vec<u8>| {
        let (_root, options) = project(&[("für alle/a b.mustache", bytes)]);
        let (main, partial) = (
            compile_file("für alle/a b.mustache", &options),
            compile("x{{>für alle/a b}}", &options),
        );
        format!("{}{}", main.unwrap(), partial.unwrap())
    });
    assert!(code.iter().all(|each| *each == code[0]) && code[0].contains("é 😀 "));
}

#[test]
fn other_encodings_are_located_errors() {
    let cases: [(Vec<u8>, _, _); 6] = [
        (b"ok\ncaf\xe9".into(), (2, 4), "byte 0xE9 is not valid UTF-8"),
        (utf16(TEXT, u16::to_le_bytes), (1, 1), "without a byte-order mark"),
        (utf16("中丁七万丈三上{{a}}", u16::to_be_bytes), (1, 1), "without a byte-order mark"),
        (b"\xff\xfe\0\0a\0\0\0".into(), (1, 1), "UTF-32"),
        (b"\xff\xfea\0\n\0\0\xd8b\0".into(), (2, 1), "surrogate"),
        (b"\xff\xfea\0b".into(), (1, 2), "ends in the middle"),
    ];
    for (bytes, (line, column), cause) in cases {
        let (_root, options) = project(&[("bad.mustache", bytes)]);
        for errors in [
            compile_file("bad.mustache", &options).unwrap_err(),
            compile("{{>bad}}", &options).unwrap_err(),
        ] {
            assert_eq!(summary(&errors), [(ErrorKind::Encoding, line, column)]);
            assert_eq!(errors[0].file(), Some("templates/bad.mustache"));
            assert!(errors[0].message().contains(cause), "{errors}");
        }
    }
}

#[test]
fn empty_files_compile_and_every_file_is_listed() {
    let (root, options) =
        project(&[("a.mustache", "{{>b}}{{>c}}"), ("b.mustache", ""), ("c.mustache", "\u{feff}")]);
    let expected =
        ["a", "b", "c"].map(|name| root.path().join(format!("templates/{name}.mustache")));
    assert!(compile_file("a.mustache", &options).unwrap().files().eq(&expected));
}

#[test]
fn a_folder_is_not_a_partial() {
    let (_root, options) = project(&[("a/b.mustache", "")]);
    assert_eq!(summary(&compile("{{>a}}", &options).unwrap_err()), [(ErrorKind::NotFound, 1, 1)]);
}
