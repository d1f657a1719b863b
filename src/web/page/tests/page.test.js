// The tests that need Chromium's own controls: downloads, colours, permissions, and the comparison with the terminal.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, beforeEach, test } from "node:test";

import { LESSON, TRUST, eventually, generated, launch, linkTo, serve, terminal, visit } from "./browser.js";

const browser = await launch();
let context, requests, errors;
beforeEach(async () => {
  context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  [requests, errors] = [[], []];
  context.on("request", (request) => request.isNavigationRequest() || requests.push(request.url()));
  context.on("weberror", (error) => errors.push(error.error()));
});
afterEach(async () => {
  await context.close();
  assert.deepEqual([requests.filter((url) => !/^(blob|data):/.test(url)), errors], [[], []]);
});
after(() => browser.close());

for (const [fragment, command, columns, rows, keys] of [
  ["", "", 80, 24, "ArrowDown Enter n ?"],
  ["game=centipede", "centipede", 80, 24, "n n w Escape ] Tab Shift+Tab G i"],
  ["game=crossroads", "crossroads", 160, 48, "n n G M"],
  ["game=travelers-dilemma", "travelers-dilemma", 160, 48, "n ] c"],
  ["game=junction", "junction", 80, 24, "n G"],
  ["", "", 80, 24, "n e w Enter a Enter x Enter 2 Enter Enter a T Enter Enter Enter u"],
  ["game=crossroads", "crossroads", 160, 48, "E ArrowRight 5 g Escape"],
  ["lesson=2", "learn 2", 80, 24, "Enter Enter Escape"],
  ["practice=7", "practice --seed 7", 80, 24, "Enter Escape Enter"],
]) {
  test(`the same keys give the terminal's screens: ${command}`, async (t) => {
    const [tab, twin] = [await visit(context, fragment), terminal(command, columns, rows)];
    t.after(twin.close);
    await tab.fit(columns, rows);
    const agree = () => eventually(async () => assert.equal(await tab.screen(), twin.screen()));
    await agree();
    for (const key of keys.split(" ")) {
      twin.press(key);
      await tab.press(key);
      await tab.idle();
      await new Promise((resolve) => setTimeout(resolve, 60));
      await agree();
    }
  });
}

test("it runs from a static host, and follows the dark setting", async (t) => {
  const server = await serve();
  t.after(server.close);
  const tab = await visit(context, "game=centipede", server.address);
  const ink = () => tab.page.locator(".xterm-rows").evaluate((rows) => getComputedStyle(rows).color);
  // Ann's blue is colour 25 on a light page, and colour 33 on a dark one.
  const count = (colour) => tab.page.locator(`.xterm-fg-${colour}`).count();
  assert.equal(await ink(), "rgb(26, 26, 26)");
  await eventually(async () => assert.ok((await count(25)) > 0 && (await count(33)) === 0));
  await tab.page.emulateMedia({ colorScheme: "dark" });
  await eventually(async () => assert.equal(await ink(), "rgb(230, 230, 230)"));
  await eventually(async () => assert.ok((await count(33)) > 0 && (await count(25)) === 0));
  await eventually(async () => assert.match(await tab.page.locator(".xterm-accessibility-tree").textContent(), /Centipede/));
});

test("the browser keeps its shortcuts", async () => {
  const tab = await visit(context, "game=centipede");
  const isTaken = (init) =>
    tab.page.evaluate((init) => !document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { cancelable: true, ...init })), init);
  const keys = [{ key: "l", ctrlKey: true }, { key: "r", metaKey: true }, { key: "F5" }, { key: "ArrowLeft", altKey: true }];
  for (const key of keys) assert.equal(await isTaken(key), false, key.key);
  assert.equal(await isTaken({ key: "]", ctrlKey: true, altKey: true }), true);
});

test("characters typed with AltGr arrive, and any alphabet's keys run commands", async () => {
  const [tab, twin] = [await visit(context, "game=centipede"), await visit(context, "game=centipede")];
  const press = (init) => tab.page.evaluate((init) => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", init)), init);
  // Hebrew, Bulgarian and Russian.
  for (const [key, code] of [["מ", "KeyN"], ["х", "KeyN"], ["ъ", "BracketRight"]]) await press({ key, code });
  await twin.press("n n ]");
  await twin.shows(/Rank 1/);
  await eventually(async () => assert.equal(await tab.screen(), await twin.screen()));
  await tab.press("/");
  await press({ key: "ą", code: "KeyA", ctrlKey: true, altKey: true });
  await press({ key: "ł", code: "KeyL", modifierAltGraph: true, altKey: true });
  await press({ key: "т", code: "KeyN" });
  await tab.shows(/> ąłт_/);
});

test("the page shows the notices of its Rust and its JavaScript", async () => {
  const tab = await visit(context);
  await tab.page.click("#licences");
  const notices = /\nratatui 0[^]*Rust standard library[^]*@xterm\/addon-fit[^]*Bitstream/;
  await eventually(async () => assert.match(await tab.page.locator("#dialog-text").inputValue(), notices));
});

test("clicks on the key bar finish a lesson, which is remembered", async () => {
  const tab = await visit(context, "lesson=1");
  for (let screen = await tab.screen(); !screen.includes("is done"); screen = await tab.screen()) {
    const bar = tab.page.locator(".xterm-rows > div:last-child span", { hasText: /show me|continue/ });
    const { x, y } = await eventually(async () => (await bar.boundingBox()) ?? assert.fail("it is being redrawn"));
    await tab.page.mouse.click(x + 25, y + 8);
    await eventually(async () => assert.notEqual(await tab.screen(), screen));
    // The widget may draw a frame in parts.
    await tab.idle();
    await new Promise((resolve) => setTimeout(resolve, 60));
  }
  const later = await visit(context);
  await later.page.click("#learn");
  await later.shows(/✓/);
});

test("a later visit resumes a lesson at the last page that was turned to", async () => {
  const tab = await visit(context, "lesson=1");
  await tab.press("Enter Escape Enter Escape Enter");
  await tab.shows(/page 4\//);
  const later = await visit(context);
  await later.page.click("#learn");
  await later.shows(/Choose a lesson/);
  await later.press("Enter");
  await later.shows(/page 4\//);
});

test("a released link opens at the step or the page that it meant", async () => {
  const cases = [
    ["game=centipede&step=29&by=steps", /Layer W1 adds \(E,0,3\)/],
    ["game=centipede&step=39&by=steps", /Ann's regret at rank 1 is 1/],
    ["lesson=4&page=6", /page 5\/5/],
  ];
  for (const [fragment, expected] of cases) await (await visit(context, fragment)).shows(expected);
});

test("an unclear table is asked about, and the answers survive a reload", async () => {
  const tab = await visit(context, `${linkTo("rye,4,9\noats,7,6", "crops.csv")}`);
  await tab.shows(/Payoffs against nature/);
  await tab.press("Enter");
  await tab.shows(/The first row holds the names/);
  await tab.press("j Enter");
  await tab.shows(/2 choices in rows/);
  await tab.page.reload();
  await tab.shows(/2 choices in rows/);
  const linked = await visit(context, `${linkTo(",a,b,c\nu,4,9,1\nd,7,6,2", "t.csv")}&opponent=nature&transpose=yes`);
  await linked.shows(/3 choices in columns/);
  const blank = await visit(context, `${linkTo("Crop,Dry,Wet\nrye,4,n/a\noats,7,6", "t.csv")}`);
  await blank.shows(/row `rye` and column `Wet`/);
});

test("a dropped file is edited, survives a mistake, and is saved and exported", async () => {
  const tab = await visit(context);
  await tab.page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "trust.yaml"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, TRUST);
  await tab.shows(/Trust/);
  await tab.press("e");
  const text = tab.page.locator("#text");
  await eventually(async () => assert.equal(await text.inputValue(), TRUST));
  await text.fill(TRUST.replace("to: B", "to: Bb"));
  await tab.shows(/unknown node `Bb`/);
  await text.fill(TRUST.replace("6, 2", "77, 2"));
  await tab.shows(/77\/2/);
  const downloaded = async (keys, name) => {
    await tab.press(keys);
    await tab.page.keyboard.type(name);
    const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.press("Enter")]);
    assert.equal(download.suggestedFilename(), name);
    return readFileSync(await download.path(), "utf8");
  };
  assert.equal(await downloaded("Escape S", "kept.yaml"), TRUST.replace("6, 2", "77, 2"));
  assert.match(await downloaded("x Enter", "trust.svg"), /<svg/);
});

test("the text pane and its download hold a change made by key, and follow another game", async () => {
  const tab = await visit(context, linkTo(TRUST));
  const downloaded = async () => {
    await tab.idle();
    const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.page.click("#download")]);
    await tab.page.locator("#text").press("Escape");
    return [download.suggestedFilename(), readFileSync(await download.path(), "utf8")];
  };
  await tab.press("e");
  await tab.page.locator("#text").fill(TRUST.replace("6, 2", "7, 2"));
  await tab.press("Escape . m 9 Enter");
  await tab.shows(/Cost changed/);
  assert.deepEqual(await downloaded(), ["g.yaml", TRUST.replace("6, 2", "7, 2").replace("3, 3", "9, 9")]);
  await tab.press("o c e n t i Enter");
  await tab.shows(/Ann and Bob take turns[^]*n next/);
  const [name, text] = await downloaded();
  assert.deepEqual([name, text.split("\n")[0]], ["centipede.yaml", "name: Centipede"]);
});

test("a text that was downloaded with mistakes still counts as saved after a reload", async () => {
  const tab = await visit(context, linkTo(TRUST));
  await tab.press("e");
  await tab.page.locator("#text").fill(`${TRUST}!`);
  await tab.shows(/changed · the text has mistakes/);
  await tab.page.click("#download");
  await tab.shows(/^ Trust +the text has mistakes/);
  await tab.page.reload();
  await tab.shows(/^ Trust +the text has mistakes/);
});

test("a built-in game's text can be edited, and a broken file corrected", async () => {
  const tab = await visit(context, "game=centipede");
  await tab.press("e");
  await eventually(async () => assert.match(await tab.page.locator("#text").inputValue(), /name: Centipede/));
  await tab.pick("broken.yaml", TRUST.replace("start: A", "start: Z"));
  await tab.shows(/unknown node `Z`/);
  await tab.page.locator("#text").fill(TRUST);
  await tab.shows(/Trust.*step 1|Trust/);
});

for (const [fragment, keys] of [
  ["game=centipede", "n n >"],
  ["game=centipede", "d ] n"],
  ["lesson=3", "Enter"],
  [linkTo(TRUST), "n n n"],
]) {
  test(`a link holds the game and the step: ${keys}`, async () => {
    const tab = await visit(context, fragment);
    await tab.press(keys);
    await tab.idle();
    await tab.press("L");
    await tab.shows(/is copied/);
    const link = await tab.page.evaluate(() => navigator.clipboard.readText());
    await tab.press("? ?");
    const other = await visit(context, link.split("#")[1]);
    await eventually(async () => assert.equal(await other.screen(), await tab.screen()));
  });
}

test("a lecturer's lesson is opened from a file, reloads, and is handed on as a link", async () => {
  const tab = await visit(context);
  await tab.pick("week.yaml", LESSON);
  await tab.shows(/Welcome/);
  await tab.press("e");
  await tab.page.locator("#text").fill(LESSON.replace("Welcome", "Good morning"));
  await tab.shows(/Good morning/);
  await tab.press("Escape L");
  await tab.shows(/is copied/);
  const link = await tab.page.evaluate(() => navigator.clipboard.readText());
  const student = await visit(context, link.split("#")[1]);
  await student.shows(/Good morning/);
  await student.press("Enter 3 Enter");
  await student.shows(/Right/);
});

test("a stranger's link stays text, and inside the limits", async () => {
  const name = JSON.stringify("<img src=x onerror=alert(1)>\u001b[2J");
  const tab = await visit(context, linkTo(TRUST.replace("Trust", name), "<b>.yaml"));
  await tab.shows(/<img src=x/);
  await tab.press("e");
  await eventually(async () => assert.equal(await tab.page.locator("#name").textContent(), "<b>.yaml"));
  assert.equal(await tab.page.locator("img, b").count(), 0);
  for (const [fragment, complaint] of [
    [linkTo(" ".repeat(50e6)), /over 4 MiB/],
    [linkTo(TRUST).slice(0, -9), /link is incomplete/],
    ["lesson=99", /must be from 1 to/],
    ["lesson=1&page=0", /must be from 1 to/],
    ["game=nothing", /no built-in game has that name.*\s+.*centipede/],
  ]) {
    await (await visit(context, fragment)).shows(complaint);
  }
});

test("keys work while a changed game is being solved", async () => {
  const tab = await visit(context);
  await tab.pick("long.json", generated("corridor --nodes 2000 --max-cost 1000 --format json"));
  await tab.shows(/^ corridor-2000/);
  for (const key of [".", "m", "7", "Enter"]) await tab.page.keyboard.press(key);
  await tab.shows(/changed · solving/);
  await tab.page.keyboard.press("?");
  await tab.shows(/changed · solving[^]*Help/);
});

test("after a panic the game comes back, with its changes and its step", async () => {
  const tab = await visit(context, linkTo(TRUST));
  await tab.press(". m 9 Enter");
  await tab.shows(/Cost changed/);
  // No game is known to cause a crash, so the test makes the worker's reply fail instead.
  await tab.page.workers().at(-1).evaluate(() => {
    const post = postMessage;
    globalThis.postMessage = (news) => (news.kind === "frame" ? post(null.ansi) : post(news));
  });
  await tab.press("w");
  await tab.shows(/changed[^]*9\/9[^]*The explorer failed/);
  assert.match(await tab.screen(), /Finished/);
  await tab.press("u e");
  await eventually(async () => assert.equal(await tab.page.locator("#text").inputValue(), TRUST));
});

test("a link to homework asks for a student's number, and draws what the terminal draws", async (t) => {
  const lecturer = await visit(context, "game=travelers-dilemma");
  await lecturer.press("H");
  await lecturer.page.keyboard.type("penalty=3..40");
  await lecturer.press("Enter");
  await lecturer.shows(/Solve this game on paper/);
  await lecturer.press("L");
  const link = await eventually(async () => {
    const copied = await lecturer.page.evaluate(() => navigator.clipboard.readText());
    assert.match(copied, /practice=ask&draw=penalty/);
    return copied;
  });

  const student = await visit(context, link.split("#")[1]);
  const twin = terminal("practice --game travelers-dilemma --draw penalty=3..40 --seed 1234", 80, 24);
  t.after(twin.close);
  await student.fit(80, 24);
  await student.shows(/Type your student number/);
  await student.press("1 2 3 4 Enter");
  await student.shows(/Exercise 1 of seed 1234/);
  await eventually(async () => assert.equal(await student.screen(), twin.screen()));
  await student.press("Enter");
  await student.shows(/page 2/);
  await student.idle();
  await student.page.reload();
  await student.shows(/seed 1234.*page 2/);
});

test("a link can set a parameter, and says when its homework is impossible", async () => {
  await (await visit(context, "game=travelers-dilemma&set=penalty=5")).shows(/penalty\s+of\s+5/);
  await (await visit(context, "game=centipede&practice=1&draw=x=1..2")).shows(/no parameter `x`/);
});
