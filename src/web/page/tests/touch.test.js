// Tests the page on phones, tablets and projectors, as Chromium emulates them.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import { TRUST, eventually, launch, linkTo, visit } from "./browser.js";

const PHONE = { viewport: { width: 390, height: 664 }, screen: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const TABLET = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

const browser = await launch();
after(() => browser.close());

async function on(device, fragment) {
  const tab = await visit(await browser.newContext(device), fragment);
  const button = (name) => tab.page.locator("#touch-bar").getByRole("button", { name }).first();
  const fontSize = () => tab.page.locator(".xterm-rows").evaluate((rows) => parseFloat(getComputedStyle(rows).fontSize));
  /** Taps a button and then waits, so that two taps in a row do not count as a double tap. */
  const tap = (name) => button(name).tap().then(() => tab.page.waitForTimeout(500));
  return { ...tab, button, fontSize, tap };
}

async function assertInWindow(page, selector) {
  const { width, height } = page.viewportSize();
  const parts = await page.locator(selector).filter({ visible: true }).all();
  assert.notEqual(parts.length, 0);
  for (const part of parts) {
    const box = await part.boundingBox();
    assert.ok(box.x >= 0 && box.x + box.width <= width && box.y + box.height <= height, await part.evaluate((part) => part.outerHTML));
  }
}

test("on a phone the text is readable, and both kinds of question are answered with large buttons", async () => {
  const tab = await on(PHONE, "lesson=1&page=2");
  assert.ok((await tab.fontSize()) >= 14);
  for (const button of await tab.page.locator("button").filter({ visible: true }).all()) {
    const { width, height } = await button.boundingBox();
    assert.ok(width >= 44 && height >= 44);
  }
  await assertInWindow(tab.page, "nav button");
  await tab.tap(/^5$/);
  await tab.tap("answer");
  await tab.shows(/Right/);
  const ticking = await on(PHONE, "lesson=1&page=7");
  await ticking.tap(/^2 /);
  assert.equal(await ticking.button(/^2 /).getAttribute("aria-pressed"), "true");
  await ticking.tap("answer");
  await ticking.shows(/Right/);
});

test("a double tap does not skip the feedback", async () => {
  const tab = await on(TABLET, "lesson=1&page=2");
  await tab.tap(/^5$/);
  const { x, y } = await tab.page.locator(".xterm-rows > div:last-child span", { hasText: "Enter" }).boundingBox();
  for (let count = 0; count < 2; count++) await tab.page.touchscreen.tap(x + 20, y + 8);
  await tab.page.waitForTimeout(600);
  await tab.shows(/page 2\/[^]*Right/);
  await tab.page.touchscreen.tap(x + 20, y + 8);
  await tab.shows(/page 3\//);
});

test("the keys that lessons ask for can be tapped", async () => {
  for (const [fragment, name, result] of [["lesson=6&page=5", "v play", /As Ann/], ["lesson=8&page=6", "i strategies", /next rank/], ["lesson=10&page=4", "V vary", /range/]]) {
    const tab = await on(PHONE, fragment);
    await tab.tap(name);
    await tab.shows(result);
  }
});

test("a swipe scrolls the help, and a tap presses one of its rows", async () => {
  const tab = await on(PHONE, "game=centipede");
  await tab.tap("help");
  await tab.shows(/STEPS/);
  const session = await tab.page.context().newCDPSession(tab.page);
  for (const [type, y] of [["touchStart", 400], ["touchMove", 350], ["touchMove", 300], ["touchMove", 250], ["touchEnd"]]) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 200, y }] : [] });
    await tab.page.waitForTimeout(60);
  }
  await eventually(async () => assert.doesNotMatch(await tab.screen(), /STEPS|previous phase/));
  const { y, height } = await tab.page.locator(".xterm-rows > div", { hasText: /last\sstep/ }).boundingBox();
  await tab.page.touchscreen.tap(150, y + height / 2);
  await tab.shows(/Finished/);
});

test("on a phone the text pane has the whole width, and lists its mistakes", async () => {
  const tab = await on(PHONE, linkTo(TRUST));
  await tab.page.tap("#menu");
  await tab.page.tap("#edit");
  await tab.page.locator("#text").fill(TRUST.replace("start: A", "start: Z"));
  await tab.page.locator("#mistakes button", { hasText: "Line 2" }).waitFor();
  assert.ok((await tab.page.locator("#text").boundingBox()).width > 340);
  await assertInWindow(tab.page, "#editor button");
  await tab.page.tap("#practise");
  await tab.shows(/are not saved/);
  assert.equal(await tab.page.locator("#editor").isVisible(), false);
});

test("on a phone a matrix's numbers can be typed, and held sideways it shows the whole number pad", async () => {
  const tab = await on(PHONE, "game=matrix");
  await tab.page.tap("#menu");
  await tab.page.tap("#build");
  await tab.tap("type here");
  await tab.tap("Show the keyboard");
  assert.equal(await tab.page.locator("textarea:focus").getAttribute("inputmode"), "text");
  const sideways = await on({ ...PHONE, viewport: { width: 750, height: 340 } }, "lesson=1&page=2");
  await sideways.shows(/taxi/);
  await assertInWindow(sideways.page, "#touch-bar button:nth-child(-n + 16)");
});

test("zooming a projector's window keeps the text's size and every button, and A+ is remembered", async () => {
  const tab = await on({ viewport: { width: 1024, height: 768 } }, "game=centipede");
  // Zooming in makes the window smaller, in the page's own pixels.
  for (const zoom of [1.25, 1.5, 2, 1]) {
    await tab.page.setViewportSize({ width: Math.floor(1024 / zoom), height: Math.floor(768 / zoom) });
    await tab.page.waitForTimeout(200);
    await tab.shows(/^ Centi[^]*q quit$/);
    assert.equal(await tab.fontSize(), 16);
    await assertInWindow(tab.page, "nav button");
  }
  await tab.page.click("#larger");
  await tab.page.click("#larger");
  await tab.page.reload();
  await tab.shows(/^ Centi/);
  assert.equal(await tab.fontSize(), 20);
});
