// Opens the notes, slides and worksheets that the program writes, and measures them as a browser lays them out.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { launch, REGRET, scratch } from "./browser.js";

const support = (name) => fileURLToPath(new URL(`../../../../tests/support/${name}`, import.meta.url));
const GAMES = process.env.GAMES?.split(" ") ?? [
  ...["centipede", "matrix", "crossroads", "junction", "toll-road", "centipede-100", "travelers-dilemma", "weakest-link"],
  ...["lift.yaml", "awkward-names.yaml", "long-names.yaml", "../maps/clutter-1.yaml"].map(support),
];
const browser = await launch();
after(() => browser.close());

/**
 * Opens the output of a `regret` command in the browser, with no network. Any request for another file, any error and
 * any dialog is recorded as a fault.
 */
async function open(words, viewport) {
  const file = join(scratch, "handout.html");
  execFileSync(REGRET, [...words, "--force", "-o", file], { stdio: "pipe" });
  const page = await browser.newPage({ viewport, offline: true });
  const faults = [];
  page.on("request", (request) => request.url().startsWith(pathToFileURL(file).href) || faults.push(request.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  await page.goto(pathToFileURL(file).href);
  return { page, faults };
}

/**
 * Runs in the page. Returns the layout faults: labels that overlap or extend beyond their picture, and content that
 * extends beyond its area.
 */
function layoutFaults(selector) {
  const faults = [];
  const sticksOut = (inner, outer) =>
    inner.left < outer.left - 1 || inner.right > outer.right + 1 || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
  for (const root of document.querySelectorAll(selector)) {
    for (const picture of root.querySelectorAll("svg")) {
      const texts = [...picture.querySelectorAll("text")].filter((text) => text.textContent.trim());
      const boxes = texts.map((text) => text.getBoundingClientRect());
      boxes.forEach((box, index) => {
        if (sticksOut(box, picture.getBoundingClientRect())) faults.push(`${texts[index].textContent} leaves its picture`);
        // A text's box has some empty space above and below its letters.
        const slack = box.height / 5;
        const hit = boxes.slice(0, index).findIndex(
          (other) => box.left + 1 < other.right && other.left + 1 < box.right && box.top + slack < other.bottom && other.top + slack < box.bottom,
        );
        if (hit >= 0) faults.push(`${texts[index].textContent} covers ${texts[hit].textContent}`);
      });
    }
    for (const part of root.querySelectorAll("svg, table, pre, p, li, h1, h2, h3")) {
      const overflows = part.scrollWidth > part.clientWidth + 1 || (part.matches(".caption") && part.scrollHeight > part.clientHeight + 2);
      const area = part.closest(".picture") ?? root;
      if (overflows || sticksOut(part.getBoundingClientRect(), area.getBoundingClientRect())) {
        faults.push(`${part.tagName} does not fit: ${part.textContent.trim().slice(0, 50)}`);
      }
    }
  }
  return faults;
}

/**
 * Runs in the page. Returns the current slide, with the position and the size in pixels of each label in its picture.
 */
function currentSlide() {
  const slide = document.querySelector("section.current");
  const texts = [...slide.querySelectorAll("text")].map((text) => {
    const box = text.getBoundingClientRect();
    return { text: text.textContent, x: Math.round(box.left), size: text.getAttribute("font-size") * text.getScreenCTM().a };
  });
  const textSize = Number.parseFloat(getComputedStyle(slide.querySelector(".text")).fontSize);
  return { title: slide.querySelector("h2").textContent, footer: slide.querySelector("footer").textContent, texts, textSize };
}

/** Presses Page Down through a whole deck, and returns its slides. */
async function everySlide(page, faults) {
  const slides = [];
  for (let left = await page.locator("section").count(); left > 0; left--) {
    const slide = await page.evaluate(currentSlide);
    faults.push(...(await page.evaluate(layoutFaults, "section.current")).map((fault) => `${slide.footer}: ${fault}`));
    slides.push(slide);
    await page.keyboard.press("PageDown");
  }
  return slides;
}

for (const game of GAMES) {
  const name = game.split("/").at(-1);

  test(`the notes and the worksheet on ${name} fit a printed page`, async () => {
    for (const words of [["explain", game], ["practice", "--game", game, "--worksheet"]]) {
      // The text of an A4 page with margins of 2 cm is 642 pixels wide.
      const { page, faults } = await open(words, { width: 642, height: 970 });
      await page.emulateMedia({ media: "print" });
      assert.ok((await page.locator("figure").count()) > 0);
      assert.equal(await page.locator("script, img, a").count(), 0);
      assert.deepEqual([...faults, ...(await page.evaluate(layoutFaults, "body"))], []);
      await page.close();
    }
  });

  test(`the slides on ${name} fit, and can be read from afar`, async () => {
    const { page, faults } = await open(["explain", game, "--slides"], { width: 1280, height: 720 });
    const slides = await everySlide(page, faults);
    assert.deepEqual(slides.map((slide) => Number.parseInt(slide.footer, 10)), slides.map((_, index) => index + 1));
    for (const { footer, texts, textSize } of slides) {
      const smallest = Math.min(...texts.map((text) => text.size));
      if (smallest < 18 || textSize < 22) faults.push(`${footer}: text of ${textSize} pixels, and of ${smallest} in the picture`);
    }
    assert.deepEqual(faults, []);
    await page.close();
  });
}

test("the attractor grows while the nodes keep their places", async () => {
  for (const [game, player] of [["centipede", "Ann"], [support("lift.yaml"), "Robot"]]) {
    const { page, faults } = await open(["explain", game, "--slides"], { width: 1024, height: 768 });
    const titles = ["product", "attractor", "regret"].map((topic) => `Rank 1 · ${player}'s ${topic}`);
    const slides = (await everySlide(page, faults)).filter((slide) => titles.includes(slide.title));
    const places = (slide) => slide.texts.filter(({ text }) => text.includes(",")).map(({ text, x }) => `${text} at ${x}`);
    const finalPlaces = places(slides.at(-1));
    assert.deepEqual(slides.flatMap(places).filter((place) => !finalPlaces.includes(place)), []);
    const ticks = slides.map((slide) => slide.texts.filter(({ text }) => text.includes("✓")).length);
    assert.deepEqual(ticks, ticks.toSorted((first, second) => first - second));
    assert.ok(new Set(ticks).size > 3 && ticks[0] === 0 && ticks.at(-1) === finalPlaces.length, `${ticks}`);
    await page.close();
  }
});

test("keys, clicks and the address turn the slides", async () => {
  const { page } = await open(["explain", "matrix", "--slides"], { width: 1280, height: 720 });
  const number = async () => Number.parseInt((await page.evaluate(currentSlide)).footer, 10);
  const last = await page.locator("section").count();
  const presses = { ArrowLeft: 1, ArrowRight: 2, Space: 3, PageUp: 2, End: last, PageDown: last, Home: 1, ArrowDown: 2 };
  for (const [key, expected] of Object.entries(presses)) {
    await page.keyboard.press(key);
    assert.equal(await number(), expected, key);
  }
  await page.mouse.click(1200, 20);
  await page.reload();
  assert.equal(await number(), 3);
  assert.equal(await page.locator("section:visible").count(), 1);
  await page.close();
});
