//! Just enough of the DevTools protocol to drive a headless Chromium.

use std::io::{self, BufRead, BufReader};
use std::net::TcpStream;
use std::process::{Command, Stdio};
use std::{env, thread, time::Duration};

use serde_json::{Value, json};
use tempfile::TempDir;
use tungstenite::{WebSocket, stream::MaybeTlsStream};

use crate::Running;

const FLAGS: [&str; 8] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--remote-debugging-port=0",
];

pub struct Browser {
    socket: WebSocket<MaybeTlsStream<TcpStream>>,
    /// The page's session, once there is one.
    session: Value,
    requests: u64,
    _process: Running,
    _profile: TempDir,
}

impl Browser {
    pub fn open(url: &str) -> Self {
        let profile = TempDir::new().unwrap();
        let mut command = Command::new(env::var_os("CHROMIUM").unwrap_or("chromium".into()));
        command.args(FLAGS).arg(format!("--user-data-dir={}", profile.path().display()));
        // Chromium refuses to run as root with its sandbox on.
        #[cfg(unix)]
        if std::os::unix::fs::MetadataExt::uid(&profile.path().metadata().unwrap()) == 0 {
            command.arg("--no-sandbox");
        }
        let mut process = Running(command.stderr(Stdio::piped()).spawn().expect("Chromium starts"));

        let mut log = BufReader::new(process.0.stderr.take().unwrap());
        let mut lines = (&mut log).lines().map_while(Result::ok);
        let address =
            lines.find_map(|line| line.strip_prefix("DevTools listening on ").map(String::from));
        thread::spawn(move || io::copy(&mut log, &mut io::sink()));
        let (socket, _) = tungstenite::connect(address.expect("Chromium listens")).unwrap();

        let mut browser = Self {
            socket,
            session: Value::Null,
            requests: 0,
            _process: process,
            _profile: profile,
        };
        let target = browser.call("Target.createTarget", json!({"url": url}));
        let attached = browser.call(
            "Target.attachToTarget",
            json!({"targetId": target["targetId"], "flatten": true}),
        );
        browser.session = attached["sessionId"].clone();
        browser
    }

    /// Evaluates JavaScript until it gives something other than null or undefined.
    pub fn wait_for(&mut self, expression: &str) -> Value {
        for _ in 0..600 {
            let expression = format!("document.readyState == 'complete' ? ({expression}) : null");
            let reply = self
                .call("Runtime.evaluate", json!({"expression": expression, "returnByValue": true}));
            if !reply["result"]["value"].is_null() {
                return reply["result"]["value"].clone();
            }
            thread::sleep(Duration::from_millis(50));
        }
        panic!("no value came of `{expression}`");
    }

    /// Loads the page again, and waits for the new one.
    pub fn refresh(&mut self) {
        self.wait_for("window.isOld = true");
        self.call("Page.reload", json!({}));
        self.wait_for("window.isOld ? null : true");
    }

    /// Clicks the middle of an element with the mouse.
    pub fn click(&mut self, selector: &str) {
        let area = self.wait_for(&format!(
            "document.querySelector({selector:?})?.getBoundingClientRect().toJSON()"
        ));
        let middle = |start: &str, size: &str| {
            area[start].as_f64().unwrap() + area[size].as_f64().unwrap() / 2.0
        };
        for event in ["mousePressed", "mouseReleased"] {
            let (x, y) = (middle("x", "width"), middle("y", "height"));
            self.call(
                "Input.dispatchMouseEvent",
                json!({"type": event, "x": x, "y": y, "button": "left", "clickCount": 1}),
            );
        }
    }

    fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.requests += 1;
        let mut request = json!({"id": self.requests, "method": method, "params": parameters});
        if !self.session.is_null() {
            request["sessionId"] = self.session.clone();
        }
        self.socket.send(request.to_string().into()).unwrap();
        loop {
            let reply: Value = serde_json::from_slice(&self.socket.read().unwrap().into_data())
                .unwrap_or_default();
            if reply["id"] == self.requests {
                return reply["result"].clone();
            }
        }
    }
}
