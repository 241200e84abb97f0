// One run of VS Code, since starting it is slow. Each test goes on from the one before.

import assert from "node:assert/strict";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { Editor, HERE, until, which, write } from "./editor.ts";

const home = mkdtempSync(`${tmpdir()}/si-lint-vscode-`);
const project = `${home}/pump`;
const starts = `${home}/starts`;
const commands = {
  setting: `${project}/tools/my lint`,
  interpreter: `${home}/selected/bin/si-lint`,
  venv: `${project}/.venv/bin/si-lint`,
  path: `${home}/bin/si-lint`,
};
const CELLS = [
  "%matplotlib inline\nfrom typing import Annotated\nfrom drive import shaft_power",
  'rate: Annotated[float, "Hz"] = 50.0',
  "%%time\nshaft_power(12.0, rate)",
];

// Each runs the real si-lint, and notes that it was the one chosen.
for (const [place, file] of Object.entries(commands)) {
  write(file, `#!/bin/sh\necho ${place} >>'${starts}'\nexec '${which("si-lint")}' "$@"\n`, 0o755);
}
cpSync(`${HERE}/project`, project, { recursive: true });
const cells = CELLS.map((source) => ({ cell_type: "code", source, metadata: {}, outputs: [] }));
const metadata = { language_info: { name: "python" } };
write(`${project}/trial.ipynb`, JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 4 }));

const editor = await Editor.open(home, project);
const { page } = editor;
after(async () => {
  await editor.close();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

let hasFailed = false;

/** After a failure, the later steps would only wait in vain. */
function step(name: string, body: () => Promise<void>): void {
  void test(name, async (context) => {
    if (hasFailed) {
      context.skip();
      return;
    }
    try {
      await body();
    } catch (error) {
      hasFailed = true;
      await page.screenshot({ path: `${HERE}/../dist/failure.png` });
      context.diagnostic("the screen is saved as dist/failure.png");
      throw error;
    }
  });
}

function setPath(value: string): void {
  write(`${project}/.vscode/settings.json`, JSON.stringify({ "si-lint.path": value }));
}

/** A command is started twice: once on trial, and once to serve. */
async function startsFrom(place: string, cause: () => unknown): Promise<void> {
  write(starts, "");
  await cause();
  const started = () => readFileSync(starts, "utf8").split("\n").slice(0, -1);
  await until(`a start from ${place}`, () => started().length >= 2);
  assert.deepEqual(started(), [place, place]);
  await editor.lists("SIL102");
}

async function applyFirstFix(): Promise<void> {
  await page.locator(".markers-panel .marker-code").first().dblclick();
  await page.locator(".monaco-editor.focused").first().waitFor();
  // The key does nothing until the editor has settled at the problem.
  await until("the list of fixes", async () => {
    await page.keyboard.press("Control+Period");
    await sleep(2_000);
    return page.locator(".action-widget .monaco-list-row.action").first().isVisible();
  });
  await page.keyboard.press("Enter");
}

step("nothing starts in an untrusted workspace", async () => {
  await editor.show("drive.py");
  await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  await page.locator(".statusbar-item", { hasText: "Python" }).waitFor();
  await editor.run("View: Focus Problems");
  await sleep(10_000);
  assert.equal(existsSync(starts), false);
});

step("once it is trusted, the server in .venv shows the finding and the hints", async () => {
  await startsFrom("venv", async () => {
    await editor.run("Workspaces: Manage Workspace Trust");
    await page.getByRole("button", { name: /^Trust\b/ }).first().click();
    await page.getByText("You trust this folder").first().waitFor();
    await editor.run("View: Close Editor");
  });
  await editor.show("drive.py");
  await page.locator(".view-line", { hasText: /power.*\[W\]/ }).waitFor();
  await page.locator(".markers-panel").getByText("declared rad/s here").waitFor();
});

step("a hover tells the finding and the unit", async () => {
  await editor.run("View: Toggle Primary Side Bar Visibility");
  await editor.run("View: Toggle Panel Visibility");
  await editor.goTo(12, 34);
  await editor.run("Show or Focus Hover");
  const hover = page.locator(".monaco-hover", { hasText: "rad/s is expected" });
  await hover.filter({ hasText: /speed:\srpm/ }).waitFor();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await editor.run("View: Toggle Primary Side Bar Visibility");
  await editor.run("View: Focus Problems");
});

step("the setting comes first, then the selected interpreter, .venv and PATH", async () => {
  await startsFrom("interpreter", () => editor.run("Select the test's interpreter"));
  await startsFrom("setting", () => {
    setPath("tools/my lint");
  });
  rmSync(commands.interpreter);
  rmSync(commands.venv);
  await startsFrom("path", () => {
    setPath("");
  });
});

step("a quick fix clears the finding", async () => {
  await applyFirstFix();
  await editor.lists();
  await page.locator(".view-line", { hasText: "math.pi" }).waitFor();
});

step("a notebook's cells are one module, and a fix reaches two of them", async () => {
  await editor.show("trial.ipynb");
  await editor.lists("SIL201");
  await applyFirstFix();
  await editor.lists();
  await editor.run("File: Save All Files");
  const saved = () => readFileSync(`${project}/trial.ipynb`, "utf8");
  await until("the saved fix", () => /import math.*%%time.*2 \* math\.pi \* rate/s.test(saved()));
});

step("a missing or broken server is explained", async () => {
  write(commands.path, "#!/bin/sh\necho 'the language server needs pygls' >&2\nexit 2\n");
  await editor.run("si-lint: Restart Server");
  await editor.says("cannot start its server: the language server needs pygls");
  rmSync(commands.path);
  await editor.run("si-lint: Restart Server");
  await editor.says('pip install ".[lsp]"');
  setPath("no/such/command");
  await editor.says("names no/such/command, which does not exist");
});
