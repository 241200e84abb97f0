// Finds a `si-lint` command whose server can start.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

export interface Places {
  setting: string;
  interpreter: string | undefined;
  folders: string[];
}

const IS_WINDOWS = process.platform === "win32";
const COMMAND = IS_WINDOWS ? "si-lint.exe" : "si-lint";
const SCRIPTS = IS_WINDOWS ? "Scripts" : "bin";
const TRIAL_MILLISECONDS = 60_000;
const NOT_INSTALLED =
  'si-lint is not installed. In its clone, run `pip install ".[lsp]"` with the selected ' +
  "interpreter or the workspace's .venv, or name the command in the setting si-lint.path.";

/** The first command that works. Otherwise throws an error whose message tells what to do. */
export async function findServer(places: Places): Promise<string> {
  const faults: string[] = [];
  for (const command of new Set(candidates(places).filter((file) => existsSync(file)))) {
    const fault = await tryServer(command);
    if (fault === undefined) return command;
    faults.push(`${command} cannot start its server: ${fault}`);
  }
  const wrongSetting = `The setting si-lint.path names ${places.setting}, which does not exist.`;
  throw new Error(faults[0] ?? (places.setting ? wrongSetting : NOT_INSTALLED));
}

function candidates({ setting, interpreter, folders }: Places): string[] {
  if (setting) {
    const named = setting
      .replace(/^~(?=[/\\])/, homedir)
      .replace(/^\$\{workspaceFolder\}(?=[/\\])/, ".");
    const files = path.basename(named) === named ? onPath(named) : inFolders(named, folders);
    return IS_WINDOWS ? files.flatMap((file) => [file, `${file}.exe`]) : files;
  }
  // On Windows the scripts lie beside a virtual environment's interpreter, but below any other.
  const besideInterpreter = interpreter
    ? [".", SCRIPTS].map((folder) => path.join(path.dirname(interpreter), folder, COMMAND))
    : [];
  const inVenv = inFolders(path.join(".venv", SCRIPTS, COMMAND), folders);
  return [...besideInterpreter, ...inVenv, ...onPath(COMMAND)];
}

function inFolders(file: string, folders: string[]): string[] {
  return path.isAbsolute(file) ? [file] : folders.map((folder) => path.join(folder, file));
}

function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.filter((folder) => path.isAbsolute(folder)).map((f) => path.join(f, name));
}

/** Why the server cannot start, such as a missing pygls. Without input, a sound one exits with 1. */
function tryServer(command: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    const options = { timeout: TRIAL_MILLISECONDS };
    const child = execFile(command, ["server"], options, (error, _output, complaints) => {
      const isSound = error?.code === 1 && !complaints.includes("Traceback");
      const cause = complaints.trim().split("\n").at(-1) || (error?.message ?? "it ends at once");
      resolve(isSound ? undefined : cause);
    });
    child.stdin?.end();
  });
}
