//! Follows `docs/guide.md` in a folder outside the checkout.
//!
//! The paragraph before a block says what to do with it. A `text` block is part of what the last
//! command printed, or of the page that its paragraph names.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::{env, fs};

const ADDRESS: &str = "127.0.0.1:3000";

struct Reader {
    folder: PathBuf,
    output: String,
    /// The running server, and its address.
    server: Option<(Child, String)>,
}

#[test]
fn each_step_gives_what_it_says() {
    let outside = tempfile::TempDir::new().unwrap();
    let mut reader = Reader { folder: outside.path().into(), output: String::new(), server: None };
    let pieces: Vec<_> = include_str!("../../../docs/guide.md").split("```").collect();
    let mut compared = 0;
    for pair in pieces.chunks_exact(2) {
        let (language, block) = pair[1].split_once('\n').unwrap();
        let paragraph = pair[0].trim().rsplit("\n\n").next().unwrap();
        let named = paragraph.rsplit('`').nth(1).unwrap_or_default();
        match language {
            "sh" => block.lines().for_each(|command| reader.run(command)),
            "text" => {
                let text = named
                    .split_once(ADDRESS)
                    .map_or_else(|| reader.output.clone(), |(_, path)| reader.open(path));
                assert!(text.contains(block), "expected\n{block}\nin\n{text}");
                compared += 1;
            }
            _ => reader.write(named, block),
        }
    }
    assert!(compared >= 6);
}

impl Reader {
    fn write(&self, file: &str, text: &str) {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let before =
            if file == "Cargo.toml" { fs::read_to_string(&path).unwrap() } else { String::new() };
        // Any free port will do, and that of the guide may be taken.
        fs::write(path, before + &text.replace(ADDRESS, "127.0.0.1:0")).unwrap();
    }

    fn run(&mut self, line: &str) {
        if let Some(folder) = line.strip_prefix("cd ") {
            return self.folder.push(folder);
        }
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
        let words = line
            .split(' ')
            .skip(1)
            .map(|word| word.replace("../mustache/", &format!("{}/", checkout.display())));
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .args(words)
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", env!("CARGO_TARGET_TMPDIR"));
        if line.contains("--features reload") {
            let mut server = cargo.stdout(Stdio::piped()).spawn().unwrap();
            let url = BufReader::new(server.stdout.take().unwrap()).lines().next();
            let address = url.and_then(Result::ok).unwrap_or_default().replace("http://", "");
            return self.server = Some((server, address));
        }
        let output = cargo.output().unwrap();
        self.output = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.success(), line != "cargo check", "{line}\n{}", self.output);
    }

    fn open(&self, path: &str) -> String {
        let (mut stream, mut page) =
            (TcpStream::connect(&self.server.as_ref().unwrap().1).unwrap(), String::new());
        write!(stream, "GET {path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
            .unwrap();
        stream.read_to_string(&mut page).unwrap();
        page
    }
}

impl Drop for Reader {
    fn drop(&mut self) {
        if let Some((server, _)) = &mut self.server {
            _ = (server.kill(), server.wait());
        }
    }
}
