// Tests the page in Chromium, Firefox and WebKit. Set BROWSERS, as in BROWSERS=webkit, to test only some of them.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { after, afterEach, before, describe, test } from "node:test";

import { Key } from "selenium-webdriver";

import { LESSON, PAGE, TRUST, eventually, generated, linkTo, serve } from "./browser.js";
import { BROWSER_NAMES, controls, startBrowser } from "./drivers.js";

const server = await serve();
after(server.close);

const CHANGE_A_COST = ". m 9 Enter";
const SLOW_TO_SOLVE = generated("corridor --nodes 2000 --max-cost 1000 --format json");
const SLOW_TO_READ = generated("tree --nodes 100000");

/** The tests that run twice: with the page opened from disk, and served over http. */
const MAIN = {
  async "it starts, solves a game, and takes clicks"(page) {
    await page.open("game=centipede");
    await page.clickOn("next rank");
    await page.shows(/Rank 1/);
    await page.press("G");
    await page.shows(/Ann pays 4 and Bob pays 2|4\/2[^]*is stable/);
  },

  async "a reload keeps the step, a changed cost and its undo, and even the latest letter"(page) {
    await page.open("game=centipede");
    await page.press(CHANGE_A_COST);
    await page.shows(/Cost changed/);
    await page.press("g n n n n");
    const header = (await page.screen()).split("\n")[0];
    await page.reload();
    await page.shows(/go 9\/9/);
    assert.match(header, /phase \d of 6.*changed/);
    assert.equal((await page.screen()).split("\n")[0], header);
    await page.press("u e");
    await page.holds("text", /^name: Centipede/);
    assert.doesNotMatch(await page.contents("text"), /9/);
    await page.type("x: [");
    await page.reload();
    await page.shows(/has mistakes/);
    await page.press("e");
    await page.holds("text", /^x: \[name: Centipede/);
  },

  async "Back and Forward follow the games, and ask before changes are left"(page) {
    await page.open();
    await page.press("c e n t i Enter n n");
    await page.go(-1);
    await page.shows(/Choose a game/);
    await page.go(1);
    await page.shows(/Centipede · Rank 1/);
    await page.press(`g ${CHANGE_A_COST}`);
    await page.go(-1);
    await page.shows(/are not saved/);
    await page.press("Enter");
    await page.reload();
    await page.shows(/go 9\/9/);
    await page.go(-1);
    await page.shows(/are not saved/);
    await page.press("ArrowDown Enter");
    await page.shows(/Choose a game/);
    await page.go(1);
    await page.shows(/changed[^]*go 9\/9/);
  },

  async "a copied link and the address hold the latest keystroke, the rank and the pins"(page) {
    await page.open("game=centipede");
    await page.press("G e");
    await page.type("# typed last\n");
    await page.click("link");
    await page.shows(/is copied/);
    await page.open((await page.clipboard()).split("#")[1]);
    await page.shows(/Finished/);
    await page.press("g . f Escape G Tab Tab Tab ArrowLeft ArrowLeft");
    await page.shows(/●[^]*written Ann\/Bob/);
    // The last row, the key bar, is not compared. It differs because a game opened from a link has nothing to undo.
    const panes = async () => (await page.screen()).split("\n").slice(0, -1).join("\n");
    const screen = await panes();
    await page.press("L");
    await page.shows(/is copied/);
    const link = await page.clipboard();
    assert.match(link, /&rank=\d.*&pins=\d/);
    await eventually(async () => assert.equal(await page.run(() => location.href), link));
    await page.open(link.split("#")[1]);
    await eventually(async () => assert.equal(await panes(), screen));
    await page.press("e");
    await page.holds("text", /^# typed last/);
  },

  async "Esc cancels long work, and keeps the game and its step"(page) {
    await page.open();
    await page.drop("long.json", SLOW_TO_SOLVE);
    await page.shows(/^ corridor-2000/);
    await page.press("n");
    await page.type("G");
    await page.holds("progress", /Working: .*done/);
    await page.type(Key.ESCAPE);
    await page.shows(/orridor.* · Rank 1[^]*Cancelled[^]*p back/);
  },

  async "Esc while a large file opens keeps the open game, with its undo"(page) {
    await page.open("game=centipede");
    await page.press(`${CHANGE_A_COST} u`);
    await page.drop("large.yaml", SLOW_TO_READ);
    await page.holds("progress", /Working/);
    await page.type(Key.ESCAPE);
    await page.shows(/Centipede[^]*Cancelled/);
    await page.press("U");
    await page.shows(/go 9\/9/);
  },

  async "a lesson's link resumes it, with its score"(page) {
    await page.open("lesson=2");
    await page.press("Enter Escape Enter");
    await page.shows(/page 3\//);
    await page.open("lesson=2");
    await page.shows(/page 3\/[^]*where you left off/);
    await page.reload();
    for (let screen = await page.screen(); !screen.includes("is done"); screen = await page.screen()) {
      await page.press(screen.includes("show me") ? "Escape" : "Enter");
      await eventually(async () => assert.notEqual(await page.screen(), screen));
    }
    await page.shows(/0 of 5 correctly/);
  },
};

/** The tests that run only over http. */
const FURTHER = {
  async "a failure to start is stated"(page) {
    for (const policy of ["worker-src 'none'", "script-src 'unsafe-inline' blob:"]) {
      await page.load("", `${server.address}strict?${encodeURIComponent(policy)}`);
      await page.holds("failure", /^The explorer could not start: \w/);
    }
  },

  async "in a sandboxed frame, a file and a link are offered as text, and nothing counts as saved"(page, driver) {
    await page.load("", `${server.address}frame?allow-scripts`);
    await driver.switchTo().frame(0);
    await page.shows(/Centipede/);
    await page.click("screen");
    await page.press("x Enter a.svg Enter");
    await page.holds("dialog-message", /If a.svg did not arrive/);
    await page.holds("dialog-text", /<svg/);
    assert.doesNotMatch(await page.screen(), /Wrote/);
    await page.click("dialog-close");
    await page.press(`Escape ${CHANGE_A_COST} S Enter`);
    await page.holds("dialog-text", /name: Centipede[^]*9, 9/);
    await page.click("dialog-close");
    await page.click("practise");
    await page.shows(/are not saved/);
    await page.press("Enter");
    await page.click("link");
    // A browser may allow the clipboard even here. Otherwise the link is shown.
    await eventually(async () => assert.match((await page.screen()) + (await page.contents("dialog-text")), /is copied|#file=centipede/));
    await driver.switchTo().defaultContent();
  },

  async "changes in a frame survive a reload of the page around it"(page, driver) {
    await page.load("", `${server.address}frame?allow-scripts allow-same-origin`);
    await driver.switchTo().frame(0);
    await page.shows(/Centipede/);
    await page.click("screen");
    await page.press(`Escape ${CHANGE_A_COST}`);
    for (let round = 0; round < 2; round++) {
      await driver.switchTo().defaultContent();
      await driver.navigate().refresh();
      await driver.switchTo().frame(0);
      await page.shows(/changed[^]*9\/9/);
    }
    await driver.switchTo().defaultContent();
  },

  async "Back returns to a game after a file of the same name, a corrected file or a pasted lesson"(page) {
    await page.open(linkTo(TRUST));
    await page.drop("g.yaml", TRUST.replace("Trust", "Second"));
    await page.shows(/^ Second/);
    await page.drop("g.yaml", `!${TRUST.replace("Trust", "Third")}`);
    await page.holds("mistakes", /./);
    await page.run(() => document.getElementById("text").setSelectionRange(0, 0));
    await page.type(Key.DELETE);
    await page.shows(/^ Third.*changed/);
    await page.run((text) => Object.assign(document.getElementById("text"), { value: text }).dispatchEvent(new Event("input")), LESSON);
    await page.shows(/Welcome/);
    for (const title of [/^ Third/, /^ Second/]) {
      await page.go(-1);
      await page.shows(/are not saved/);
      await page.run(() => document.querySelector(".xterm-helper-textarea").focus());
      await page.press("ArrowDown Enter");
      await page.shows(title);
    }
    await page.go(-1);
    await page.shows(/^ Trust/);
  },

  async "a large file opens, survives a reload, and gets no link that is too long"(page) {
    await page.open("game=centipede");
    await page.drop("large.yaml", `${TRUST}# ${randomBytes(900_000).toString("base64")}\n`);
    await page.shows(/Trust/);
    await page.press("n L");
    await page.shows(/too long for some browsers/);
    await page.reload();
    await page.shows(/Trust · Rank 1/);
    await page.go(-1);
    await page.shows(/Centipede/);
    await page.open("file=large.yaml");
    await page.shows(/does not hold its text/);
  },

  async "clicks hit their row after the screen has gained rows"(page, driver) {
    await page.open("game=centipede");
    const resize = (width, height) => () => driver.manage().window().setRect({ width, height });
    for (const change of [resize(1180, 820), resize(820, 1180), resize(1280, 800), () => page.press("e Escape"), resize(1280, 1000)]) {
      await change();
      await driver.sleep(300);
      await page.shows(/^ Centipede[^]*q quit$/);
      await page.clickOn("help");
      await page.shows(/Help/);
      await page.press("Escape");
    }
  },

  async "a file, Practice and Lessons ask before a change is left, and staying keeps it"(page) {
    await page.open("game=centipede");
    await page.press(CHANGE_A_COST);
    for (const leave of [() => page.click("practise").then(() => page.click("practise")), () => page.click("learn"), () => page.drop("t.yaml", TRUST)]) {
      await leave();
      await page.shows(/are not saved/);
      await page.press("Enter");
      await eventually(async () => assert.doesNotMatch(await page.screen(), /are not saved/));
      await page.shows(/Centipede.*changed[^]*go 9\/9/);
    }
    await page.drop("t.yaml", TRUST);
    await page.shows(/are not saved/);
    await page.press("ArrowDown Enter");
    await page.shows(/Trust/);
  },

  async "a practice score survives a reload, and is shown before a button leaves it"(page) {
    await page.open("practice=7");
    for (let screen = await page.screen(); !screen.includes("Exercise 2"); screen = await page.screen()) {
      await page.press(screen.includes("show me") ? "Escape" : "Enter");
      await eventually(async () => assert.notEqual(await page.screen(), screen));
    }
    await page.press("Escape Enter q");
    await page.shows(/1\. a matrix.*not passed[^]*2\. a matrix +0 +0 +1 +unfinished/);
    const summary = (await page.screen()).split("\n").slice(0, 10).join("\n");
    await page.press("Escape");
    await page.reload();
    for (const button of ["learn", "practise"]) {
      await page.click(button);
      await eventually(async () => assert.equal((await page.screen()).split("\n").slice(0, 10).join("\n"), summary));
      await page.press("Enter");
      await page.shows(/Enter answer/);
    }
  },

  async "a second tab does not wind back the first tab's progress"(page, driver) {
    await page.open("lesson=1");
    const first = await driver.getWindowHandle();
    // WebKit does not draw a tab that is in the background.
    await driver.switchTo().newWindow("window");
    await page.open("lesson=1");
    const second = await driver.getWindowHandle();
    await driver.switchTo().window(first);
    await page.click("games").then(() => page.press("Escape Enter Escape Enter Escape Enter"));
    await page.shows(/page 4\//);
    await driver.switchTo().window(second);
    await page.click("games").then(() => page.press("Escape Enter"));
    await page.shows(/page 2\//);
    await driver.close();
    await driver.switchTo().window(first);
    await page.open("lesson=1");
    await page.shows(/page 4\//);
  },

  async "a link to one's own lesson starts at page 1 and resumes, and a lesson with mistakes gets none"(page) {
    await page.open();
    await page.drop("week.yaml", LESSON);
    await page.shows(/Welcome/);
    await page.press("Enter L");
    await page.shows(/page 2\/[^]*is copied/);
    const link = (await page.clipboard()).split("#")[1];
    await page.press("e");
    await page.type("- ");
    await page.click("link");
    await page.shows(/No link was made, because the text has mistakes/);
    await page.click("games");
    await page.shows(/are not saved/);
    await page.run(() => localStorage.clear());
    await page.open(link);
    await page.shows(/page 1\//);
    await page.press("Enter");
    await page.open(link);
    await page.shows(/page 2\//);
    await page.open(linkTo(LESSON.replace("Welcome", "Another"), "week.yaml"));
    await page.shows(/page 1\//);
  },

  async "a bad link says what is wrong, and leaves the game open"(page) {
    await page.open("game=centipede");
    for (const [fragment, complaint] of [
      ["game=nope", /`nope`, but no built-in game[^]*toll-road/],
      ["game=centipeed", /Did\s+you\s+mean\s+`centipede`/],
      ["game=centipede&engine=x", /engine is `x`, but it must be one of growing/],
      ["what", /names nothing to open/],
      ["game=centipede&pins=99", /pins were ignored/],
    ]) {
      await page.run((fragment) => (location.hash = fragment), fragment);
      await page.shows(complaint);
      await page.shows(/^ Centipede/);
    }
  },

  async "answers take a decimal comma, Inf and a paste, and Ctrl-U clears them"(page) {
    await page.open(linkTo(LESSON));
    await page.press("Enter 2,5");
    await page.shows(/> 2,5_/);
    await page.withControl("u");
    await page.press("Inf");
    await page.shows(/> Inf_/);
    await page.withControl("u");
    await page.run(() => Object.assign(document.body.appendChild(document.createElement("input")), { value: "3" }).select());
    await page.run(() => document.querySelector("body > input").focus());
    await page.withControl("c");
    await page.run(() => document.querySelector(".xterm-helper-textarea").focus());
    await page.withControl("v");
    await page.shows(/> 3_/);
    await page.press("Enter");
    await page.shows(/Right/);
  },

  async "the top buttons type nothing into a prompt, and say why they cannot act"(page) {
    await page.open();
    for (const button of ["build", "edit"]) {
      await page.click(button);
      await page.shows(button === "build" ? /First choose a game to edit[^]*/ : /First choose a game or open a file/);
      assert.doesNotMatch(await page.screen(), /Filter:/);
    }
    await page.open("game=centipede");
    for (const [button, result] of [["link", /is copied[^]*> _/], ["build", /Edit mode/], ["games", /Choose a game/]]) {
      await page.press("/");
      await page.click(button);
      await page.shows(result);
      if (button === "link") await page.press("Escape");
    }
    await page.open("lesson=1");
    await page.click("edit");
    await page.shows(/cannot edit this game during the lesson/);
  },

  async "Tab goes through the panes and then to the buttons"(page) {
    const focus = () => page.run(() => document.activeElement.id);
    await page.open("game=centipede");
    await page.press("Tab Tab Tab");
    assert.equal(await focus(), "");
    await page.press("Tab");
    assert.equal(await focus(), "learn");
    await page.press("n");
    await page.shows(/Rank 1/);
    await page.open();
    for (const key of ["Tab", "Tab", "Enter"]) await page.press(key);
    await page.shows(/Exercise 1/);
  },

  async "the text pane numbers its lines, and jumps to a mistake"(page) {
    await page.open();
    await page.drop("broken.yaml", "#\n".repeat(200) + TRUST.replace("to: B", "to: Bb") + "#\n".repeat(200));
    await page.holds("mistakes", /Line 207: unknown node `Bb`/);
    const selected = () => page.run(() => document.activeElement.value?.substr(document.activeElement.selectionStart, 3));
    assert.equal(await selected(), "Bb}");
    await page.holds("line-numbers", /^\d{3}\n[^]*206\n207\n208/);
    await page.press("ArrowUp ArrowUp");
    await page.click("mistakes button");
    assert.equal(await selected(), "Bb}");
    await page.type(Key.RIGHT + Key.DELETE);
    await page.shows(/Trust.*\n[^]*n next/);
    assert.equal(await page.contents("mistakes"), "");
  },
};

for (const name of BROWSER_NAMES) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await startBrowser(name)));
    after(() => browser.stop());
    afterEach(() => browser.driver.executeScript(() => localStorage.clear()));
    for (const [how, address, tests] of [["from disk", PAGE, MAIN], ["over http", server.address, { ...MAIN, ...FURTHER }]]) {
      for (const [title, body] of Object.entries(tests)) {
        test(`${how}: ${title}`, async () => {
          await browser.driver.manage().window().setRect({ width: 1280, height: 800 });
          await body(controls(browser.driver, address), browser.driver);
        });
      }
    }
  });
}
