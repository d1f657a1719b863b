// Test helpers that control the built page in headless Chromium, and the terminal program in tmux.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";

import { chromium } from "playwright-core";

export const PAGE = new URL("../../../../target/dist/regret-explorer.html", import.meta.url).href;
export const REGRET = process.env.REGRET ?? fileURLToPath(new URL("../../../../target/debug/regret", import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), "regret-page-"));

export const TRUST = `name: Trust # mine
start: A
targets: [T]
nodes: {A: 1, B: 2}
edges:
  - {from: A, to: T, cost: [3, 3]}
  - {from: A, to: B}
  - {from: B, to: T, cost: [1, 1]}
  - {from: B, to: T, cost: [6, 2]}
`;
export const LESSON = "title: Week one\npages:\n  - {game: toll-road, say: Welcome}\n  - task: {find: risk, after: [walk]}\n";
export const linkTo = (text, file = "g.yaml") => `${new URLSearchParams({ file, data: deflateRawSync(text).toString("base64url") })}`;
export const generated = (words) => execFileSync(REGRET, ["generate", ...words.split(" ")], { encoding: "utf8", maxBuffer: 1e9 });

/** Serves the page. `/frame?SANDBOX` puts it in a frame with that sandbox, and `/strict?POLICY` adds that security policy. */
export async function serve() {
  const server = createServer((request, reply) => {
    const [path, query] = decodeURIComponent(request.url).split("?");
    if (path === "/strict") reply.setHeader("content-security-policy", query);
    const frame = `<!doctype html><iframe sandbox="${query}" src="/#game=centipede" width="950" height="600"></iframe>`;
    reply.setHeader("content-type", "text/html").end(path === "/frame" ? frame : readFileSync(new URL(PAGE)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { address: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath });
}

/** Repeats a check until it passes. If the time runs out, throws the check's last error. */
export async function eventually(check) {
  for (const deadline = Date.now() + 20_000; ; await sleep(30)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const trimmed = (rows) => rows.map((row) => row.replaceAll("\u00a0", " ").trimEnd()).join("\n");

export async function visit(context, fragment = "", address = PAGE) {
  const page = await context.newPage();
  await page.goto(`${address}#${fragment}`);
  const tab = {
    page,
    screen: async () => trimmed(await page.locator(".xterm-rows > div").allTextContents()),
    shows: (pattern) => eventually(async () => assert.match(await tab.screen(), pattern)),
    idle: () => page.locator("body[aria-busy=false]").waitFor(),
    async press(keys) {
      for (const key of keys.split(" ")) {
        // Esc must wait, because it would cancel an earlier key that is still being handled.
        if (key === "Escape") await tab.idle();
        await page.keyboard.press(key);
      }
    },
    pick: (name, text) => page.locator("#picker").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) }),
    /** Resizes the window so that the explorer's screen has this many columns and rows. */
    async fit(columns, rows) {
      const high = (await page.locator(".xterm-rows > div").first().boundingBox()).height;
      const wide = await page.evaluate(() => {
        const pen = new OffscreenCanvas(1, 1).getContext("2d");
        pen.font = "16px Regret";
        return pen.measureText("W").width;
      });
      const width = Math.ceil((columns + 0.6) * wide);
      // The buttons above the screen may take more rows at this width.
      await page.setViewportSize({ width, height: 700 });
      const top = (await page.locator("#screen").boundingBox()).y;
      await page.setViewportSize({ width, height: Math.ceil(top + (rows + 0.6) * high) });
      await sleep(200);
    },
  };
  await tab.shows(/quit|Esc/);
  await tab.idle();
  return tab;
}

const TMUX_KEYS = { ArrowDown: "Down", ArrowRight: "Right", "Shift+Tab": "BTab" };

export function terminal(command, columns, rows) {
  const env = { ...process.env, LC_ALL: "C.UTF-8", XDG_STATE_HOME: scratch };
  const socket = join(mkdtempSync(join(scratch, "tmux-")), "socket");
  const tmux = (...words) => execFileSync("tmux", ["-S", socket, "-f", "/dev/null", ...words], { env, encoding: "utf8" });
  tmux("new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, `COLORTERM=truecolor '${REGRET}' ${command}`);
  return {
    screen: () => trimmed(tmux("capture-pane", "-p").split("\n").slice(0, rows)),
    press: (key) => tmux("send-keys", TMUX_KEYS[key] ?? key),
    close: () => tmux("kill-server"),
  };
}
