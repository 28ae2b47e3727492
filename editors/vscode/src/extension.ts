// Starts `tigc lsp` for Tiger and ML files, and starts it again when its settings change.

import { commands, window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { execFile } from "node:child_process";
import { promisify } from "node:util";

const documentSelector = [
  { language: "tiger", scheme: "file" },
  { language: "tiger", scheme: "untitled" },
  { language: "tigc-ml", scheme: "file" },
];

const outputChannel = window.createOutputChannel("tigc");
let client: LanguageClient | undefined;
/** Starts and stops take turns, so that quick changes of a setting leave one server. */
let lastTurn = Promise.resolve();

async function offerSettings(command: string): Promise<void> {
  const message = `Cannot run "${command}". Put tigc on your PATH, or give its place in the setting tigc.path.`;
  if (await window.showErrorMessage(message, "Open the settings")) {
    await commands.executeCommand("workbench.action.openSettings", "tigc.path");
  }
}

async function start(): Promise<void> {
  const settings = workspace.getConfiguration("tigc");
  const command = settings.get<string>("path", "") || "tigc";
  const dialect = settings.get<string>("dialect", "");
  const options = { cwd: workspace.workspaceFolders?.[0]?.uri.fsPath };
  try {
    await promisify(execFile)(command, ["--version"], options);
  } catch {
    void offerSettings(command);
    return;
  }
  const args = dialect ? ["lsp", "--dialect", dialect] : ["lsp"];
  client = new LanguageClient("tigc", "tigc", { command, args, options }, { documentSelector, outputChannel });
  await client.start();
}

async function stop(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.needsStop()) await running.dispose();
}

function inTurn(work: () => Promise<void>): Promise<void> {
  lastTurn = lastTurn.then(work).catch((error: unknown) => {
    outputChannel.appendLine(String(error));
  });
  return lastTurn;
}

function restart(): Promise<void> {
  void inTurn(stop);
  return inTurn(start);
}

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    outputChannel,
    commands.registerCommand("tigc.restart", restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("tigc") && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return inTurn(stop);
}
