//! Running a page in a browser.

use std::env;
use std::ffi::OsStr;
use std::path::Path;
use std::process::Command;

/// What the page's `<output>` has once its scripts are done. The browser keeps its files in `folder`.
pub fn report(page: &OsStr, folder: &Path) -> String {
    let output = Command::new(env::var_os("CHROMIUM").unwrap_or("chromium".into()))
        // The sandbox refuses to run as root. No name resolves, so pages only reach loopback.
        .args(["--headless", "--no-sandbox", "--disable-gpu", "--virtual-time-budget=600000"])
        .arg("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
        .arg(format!("--user-data-dir={}", folder.display()))
        .args(["--dump-dom".as_ref(), page])
        .output()
        .expect("Chromium starts");
    let dom = String::from_utf8_lossy(&output.stdout);
    let report = dom.split_once("<output>").and_then(|(_, rest)| rest.split_once("</output>"));
    let report = report.map_or(&*dom, |(report, _)| report);
    println!("{report}");
    report.into()
}
