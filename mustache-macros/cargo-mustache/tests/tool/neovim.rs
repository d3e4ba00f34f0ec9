//! The manual's lines, in a real Neovim.

use std::path::Path;
use std::{env, fs};

use crate::project::{Project, TOOL, checkout};

const SESSION: &str = r#"
local function wait(count)
  assert(vim.wait(300000, function() return #vim.diagnostic.get(0) == count end, 50), "no diagnostics")
end
vim.cmd.edit("site/templates/page.html")
wait(1)
local found = vim.diagnostic.get(0)[1]
io.write(vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1])
vim.cmd("silent %s/titel/title/ | silent write")
wait(0)
vim.fn.search("row")
vim.lsp.buf.definition()
assert(vim.wait(60000, function() return vim.fn.expand("%:t") ~= "page.html" end, 50), "no jump")
io.write(" ", vim.fn.expand("%:t"))
"#;

#[test]
#[ignore = "needs Neovim 0.11, as `nvim` or in NVIM_BINARY; .ci/run runs it"]
fn a_tag_is_underlined_and_cleared_and_leads_to_its_partial() {
    let project = Project::new("neovim", "");
    project.write("site/src/lib.rs", "#[derive(mustache_runtime::Template)] #[template(path = \"page.html\")] pub struct Page { title: u8 }");
    project.write("site/templates/page.html", "<p>🙂 {{titel}}</p>\r\n{{>row}}\r\n");
    project.write("site/templates/row.html", "");
    let manual = fs::read_to_string(checkout().join("docs/editors.md")).unwrap();
    project.write("init.lua", manual.split("```lua").nth(1).unwrap().split("```").next().unwrap());
    project.write("session.lua", SESSION);

    let mut folders = vec![Path::new(TOOL).with_file_name("")];
    folders.extend(env::split_paths(&env::var_os("PATH").unwrap()));
    let mut neovim = project.command(env::var_os("NVIM_BINARY").unwrap_or("nvim".into()));
    neovim
        .env("PATH", env::join_paths(folders).unwrap())
        .env("XDG_STATE_HOME", project.0.join("state"));
    let output =
        neovim.args(["--headless", "-n", "-u", "init.lua", "-l", "session.lua"]).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "{{titel}} row.html", "{output:?}");
}
