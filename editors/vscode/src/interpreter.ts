// The interpreter that is selected in Microsoft's Python extension, if that is installed.

import type { PythonExtension } from "@vscode/python-extension";
import * as vscode from "vscode";

type Environments = PythonExtension["environments"];

async function environments(): Promise<Environments | undefined> {
  const extension = vscode.extensions.getExtension<Partial<PythonExtension>>("ms-python.python");
  try {
    return (await extension?.activate())?.environments;
  } catch {
    return undefined; // VS Code has told of its failure, and the other places are still of use
  }
}

export async function selectedInterpreter(): Promise<string | undefined> {
  const api = await environments();
  if (!api) return undefined;
  const selected = api.getActiveEnvironmentPath(vscode.workspace.workspaceFolders?.[0]);
  const resolved = await api.resolveEnvironment(selected).catch(() => undefined);
  return resolved?.executable.uri?.fsPath;
}

export async function onInterpreterChange(listener: () => void): Promise<vscode.Disposable[]> {
  const api = await environments();
  return api ? [api.onDidChangeActiveEnvironmentPath(listener)] : [];
}
