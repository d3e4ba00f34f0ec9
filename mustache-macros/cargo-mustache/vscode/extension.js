// Starts `cargo mustache lsp` for the templates of a Rust workspace.

const { execFile } = require("node:child_process");
const { homedir } = require("node:os");
const { join } = require("node:path");
const { commands, window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const MISSING =
  "Mustache for Rust cannot find its server. Install it with `cargo install --git URL cargo-mustache`, " +
  "where URL is that of the mustache-runtime repository, or give its path in the setting `mustache.server`.";

let client;

const runs = (program) => new Promise((resolve) => execFile(program, ["--version"], (error) => resolve(!error)));

// An editor that is started from the desktop may not have Cargo's folder on its PATH.
async function findServer(program) {
  const installed = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "bin", program);
  for (const candidate of [program, installed]) {
    if (await runs(candidate)) return candidate;
  }
}

async function start() {
  const settings = workspace.getConfiguration("mustache");
  const command = await findServer(settings.get("server"));
  if (!command) {
    window.showErrorMessage(MISSING, "Try Again").then((choice) => choice && restart());
    return;
  }
  client = new LanguageClient(
    "mustache",
    "Mustache for Rust",
    { command, args: ["lsp"] },
    {
      documentSelector: settings.get("languages").map((language) => ({ scheme: "file", language })),
      initializationOptions: { arguments: settings.get("checkArguments") },
    },
  );
  await client.start();
}

async function stop() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.stop();
}

async function restart() {
  await stop();
  await start();
}

exports.activate = async (context) => {
  context.subscriptions.push(
    commands.registerCommand("mustache.restart", restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("mustache") && restart()),
  );
  await start();
};

exports.deactivate = stop;
