// Starts Chromium, Firefox or WebKit under WebDriver. WebKit has no headless mode, so the tests run under xvfb-run.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";

import { Builder, Key } from "selenium-webdriver";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

import { eventually, scratch, trimmed } from "./browser.js";

const found = (name) => execFileSync("which", [name], { encoding: "utf8" }).trim();

/** For each browser: its WebDriver server, and the capabilities to ask of it. */
const BROWSERS = {
  chromium: () => {
    const quiet = ["--disable-gpu", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
    const args = ["--headless", ...quiet, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
    return ["chromedriver", { browserName: "chrome", "goog:chromeOptions": { binary: found("chromium"), args } }];
  },
  firefox: () => ["geckodriver", { browserName: "firefox", "moz:firefoxOptions": { binary: found("firefox-esr"), args: ["-headless"] } }],
  webkit: () => ["WebKitWebDriver", { browserName: "MiniBrowser" }],
};

export const BROWSER_NAMES = process.env.BROWSERS?.split(",") ?? Object.keys(BROWSERS);

export async function startBrowser(name) {
  const [[command, capabilities], port] = [BROWSERS[name](), await findFreePort("127.0.0.1")];
  // A separate home folder keeps the browser's settings and downloads away from the user's own.
  const home = mkdtempSync(join(scratch, `${name}-`));
  const server = spawn(command, [`--port=${port}`], { stdio: "ignore", env: { ...process.env, HOME: home } });
  const address = `http://127.0.0.1:${port}`;
  try {
    await eventually(() => fetch(`${address}/status`));
    const driver = await new Builder().usingServer(address).withCapabilities(capabilities).build();
    return { driver, stop: () => driver.quit().finally(() => server.kill()) };
  } catch (error) {
    server.kill();
    throw error;
  }
}

const KEYS = { Enter: Key.RETURN, Escape: Key.ESCAPE, Tab: Key.TAB, ArrowUp: Key.UP, ArrowDown: Key.DOWN, ArrowLeft: Key.LEFT, Space: " " };

/** Returns helper functions that operate the page in the driver's current window or frame. */
export function controls(driver, address) {
  const run = (script, ...values) => driver.executeScript(script, ...values);
  const page = {
    run,
    screen: async () => trimmed(await run(() => [...document.querySelectorAll(".xterm-rows > div")].map((row) => row.textContent))),
    shows: (pattern) => eventually(async () => assert.match(await page.screen(), pattern)),
    /** Waits until an element's text, or a text area's value, matches. */
    holds: (id, pattern) => eventually(async () => assert.match(await page.contents(id), pattern)),
    contents: (id) =>
      run((id) => {
        const found = document.getElementById(id);
        return found.checkVisibility() ? found.value || found.innerText : "";
      }, id),
    /** Waits until the explorer has no input left, and its screen is drawn. */
    async idle() {
      await eventually(async () => assert.equal(await run(() => document.body.ariaBusy), "false"));
      await driver.executeAsyncScript((done) => setTimeout(() => requestAnimationFrame(() => requestAnimationFrame(() => done())), 10));
    },
    async load(fragment = "", base = address) {
      await driver.get("about:blank");
      await driver.get(`${base}#${fragment}`);
    },
    async open(fragment, base) {
      await page.load(fragment, base);
      await page.shows(/quit|Esc/);
    },
    async reload() {
      await page.idle();
      await driver.navigate().refresh();
      await page.shows(/quit|Esc/);
    },
    go: (steps) => run((steps) => history.go(steps), steps),
    async press(keys) {
      for (const key of keys.split(" ")) {
        // Esc must wait, because it would cancel an earlier key that is still being handled.
        if (key === "Escape") await page.idle();
        await page.type(KEYS[key] ?? key);
      }
      await page.idle();
    },
    type: (text) => driver.actions().sendKeys(text).perform(),
    withControl: (key) => driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform(),
    click: (id) => driver.findElement({ css: `#${id}` }).click(),
    /** Clicks in the middle of the screen's row that has these words. */
    async clickOn(words) {
      const { x, y } = await run((words) => {
        const spans = [...document.querySelectorAll(".xterm-rows span")];
        const box = spans.findLast((span) => span.textContent.replaceAll("\u00a0", " ").includes(words)).getBoundingClientRect();
        return { x: Math.round(box.x + 12), y: Math.round(box.y + box.height / 2) };
      }, words);
      await driver.actions().move({ x, y, duration: 0 }).click().perform();
    },
    drop: (name, text) =>
      run((name, text) => {
        const event = Object.assign(new Event("drop", { bubbles: true }), { dataTransfer: { files: [new File([text], name)] } });
        document.body.dispatchEvent(event);
      }, name, text),
    /** Returns the clipboard's text, by pasting it as a user would. */
    async clipboard() {
      await run(() => document.body.appendChild(Object.assign(document.createElement("input"), { id: "pasted" })).focus());
      await page.withControl("v");
      await page.holds("pasted", /./);
      const text = await page.contents("pasted");
      await run(() => (document.getElementById("pasted").remove(), document.querySelector(".xterm-helper-textarea").focus()));
      return text;
    },
  };
  return page;
}
