// Starts `si-lint server`, and starts it anew when the choice of command may have changed.
// The manifest keeps all of this from running in an untrusted workspace.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { findServer } from "./finding.ts";
import { onInterpreterChange, selectedInterpreter } from "./interpreter.ts";

const NAME = "si-lint";
const PYTHON = [
  { language: "python", scheme: "file" },
  { language: "python", scheme: "untitled" },
  { language: "python", notebook: "*" },
];

let client: LanguageClient | undefined;
// Restarts wait for one another, so that no two servers ever run.
let lastRestart = Promise.resolve();

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel(NAME, { log: true });
  const restart = () => {
    lastRestart = lastRestart
      .then(stop)
      .then(() => start(log))
      .catch((error: unknown) => void report(error, log));
  };
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand(`${NAME}.restart`, restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(`${NAME}.path`)) restart();
    }),
    ...(await onInterpreterChange(restart)),
  );
  restart();
}

export function deactivate(): Promise<void> {
  return lastRestart.then(stop);
}

async function start(log: vscode.LogOutputChannel): Promise<void> {
  const command = await findServer({
    setting: vscode.workspace.getConfiguration(NAME).get("path", "").trim(),
    interpreter: await selectedInterpreter(),
    folders: (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath),
  });
  log.info(`Starting ${command} server`);
  const options = { documentSelector: PYTHON, outputChannel: log };
  client = new LanguageClient(NAME, NAME, { command, args: ["server"] }, options);
  await client.start();
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A server that has crashed, or is too busy to answer, must not keep the next from starting.
  await stopping?.dispose().catch(() => undefined);
}

async function report(error: unknown, log: vscode.LogOutputChannel): Promise<void> {
  const message = error instanceof Error ? error.message : String(error);
  log.error(message);
  const [retry, settings] = ["Try Again", "Open Settings"];
  const choice = await vscode.window.showErrorMessage(message, retry, settings);
  if (choice === retry) await vscode.commands.executeCommand(`${NAME}.restart`);
  if (choice === settings) {
    await vscode.commands.executeCommand("workbench.action.openSettings", `${NAME}.path`);
  }
}
