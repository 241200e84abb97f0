// A real VS Code with the built extension, served by code-server and driven through Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

import { chromium, type Page } from "playwright-core";

export const HERE = path.dirname(fileURLToPath(import.meta.url));
const PATIENCE_MILLISECONDS = 120_000;
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "security.workspace.trust.startupPrompt": "never",
  "workbench.editor.useModal": "off",
  "chat.disableAIFeatures": true,
  "editor.hover.above": false,
  "editor.scrollBeyondLastLine": false,
  "editor.minimap.enabled": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "files.autoSave": "off",
};

export function which(command: string): string {
  return execFileSync("sh", ["-c", 'command -v "$0"', command], { encoding: "utf8" }).trim();
}

export function write(file: string, text: string, mode = 0o644): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}

export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`waited in vain for ${what}`);
    await sleep(200);
  }
}

export class Editor {
  readonly page: Page;
  readonly close: () => Promise<void>;

  private constructor(page: Page, close: () => Promise<void>) {
    this.page = page;
    this.close = close;
  }

  /** Everything that VS Code keeps goes into `home`, and its PATH starts with `home`/bin. */
  static async open(home: string, folder: string): Promise<Editor> {
    const PATH = `${home}/bin:/usr/bin:/bin`;
    write(`${home}/.profile`, `export PATH='${PATH}'\n`);
    write(`${home}/data/User/settings.json`, JSON.stringify(SETTINGS));
    cpSync(`${HERE}/python-extension`, `${home}/extensions/ms-python.python-0.0.0`, {
      recursive: true,
    });
    const env = { HOME: home, PATH, SHELL: "/bin/sh", EXTENSIONS_GALLERY: "{}" };
    const common = [
      `${HERE}/node_modules/code-server/out/node/entry.js`,
      ...["--user-data-dir", `${home}/data`, "--extensions-dir", `${home}/extensions`],
      ...["--disable-telemetry", "--disable-update-check"],
    ];
    const install = ["--install-extension", `${HERE}/../si-lint.vsix`];
    execFileSync(process.execPath, [...common, ...install], { env });

    const browser = await chromium.launch({
      executablePath: which("chromium"),
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const serve = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"];
    const server = spawn(process.execPath, [...common, ...serve], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const ended = once(server, "exit");
    const close = async () => {
      await browser.close();
      // Its whole group, which holds the extension host and si-lint.
      if (server.pid !== undefined && server.exitCode === null) process.kill(-server.pid, "SIGKILL");
      await ended;
    };
    try {
      let output = "";
      server.stdout.on("data", (data: Buffer) => (output += data.toString()));
      const address = () => /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0] ?? "";
      await until("code-server", () => address() !== "");
      const page = await browser.newPage({ viewport: { width: 940, height: 520 } });
      page.setDefaultTimeout(PATIENCE_MILLISECONDS);
      await page.goto(`${address()}/?folder=${encodeURIComponent(folder)}`);
      await page.locator(".explorer-item").first().waitFor();
      return new Editor(page, close);
    } catch (error) {
      await close();
      throw error;
    }
  }

  async run(command: string): Promise<void> {
    await this.pick(`>${command}`, command);
  }

  async show(file: string): Promise<void> {
    await this.page.locator(".explorer-item", { hasText: file }).dblclick();
    await this.page.locator(".tab.active", { hasText: file }).waitFor();
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.pick(`:${String(line)}:${String(column)}`, String(line));
  }

  /** Waits until the Problems panel lists these codes and no others. */
  async lists(...codes: string[]): Promise<void> {
    await until(`the problems [${codes.join()}]`, async () => {
      const rows = await this.page.locator(".markers-panel .monaco-list-row").allTextContents();
      return (rows.join().match(/SIL\d+/g) ?? []).join() === codes.join();
    });
  }

  async says(message: string): Promise<void> {
    await this.page.locator(".notification-list-item", { hasText: message }).first().waitFor();
  }

  private async pick(typed: string, label: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(typed);
    await this.page.locator(".quick-input-list-entry", { hasText: label }).first().click();
  }
}
