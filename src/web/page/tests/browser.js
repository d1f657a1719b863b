// Drives the built page in headless Chromium, and the program in tmux.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

export const PAGE = new URL("../../../../target/dist/regret-explorer.html", import.meta.url).href;
export const REGRET = process.env.REGRET ?? fileURLToPath(new URL("../../../../target/debug/regret", import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), "regret-page-"));

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath });
}

/** Waits until a check passes, and fails as it last did. */
export async function eventually(check) {
  for (const deadline = Date.now() + 20_000; ; await sleep(30)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const trimmed = (rows) => rows.map((row) => row.replaceAll("\u00a0", " ").trimEnd()).join("\n");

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
        // While an earlier key is still at work, Esc would cancel it.
        if (key === "Escape") await tab.idle();
        await page.keyboard.press(key);
      }
    },
    pick: (name, text) => page.locator("#picker").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) }),
    /** Sizes the window so that the screen has these cells. */
    async fit(columns, rows) {
      const box = await page.locator(".xterm-screen").boundingBox();
      const high = box.height / (await page.locator(".xterm-rows > div").count());
      const wide = await page.evaluate(() => {
        const pen = new OffscreenCanvas(1, 1).getContext("2d");
        pen.font = "16px Regret";
        return pen.measureText("W").width;
      });
      await page.setViewportSize({ width: Math.ceil((columns + 0.6) * wide), height: Math.ceil(box.y + (rows + 0.6) * high) });
      await sleep(200);
    },
  };
  await tab.shows(/quit|Esc/);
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
