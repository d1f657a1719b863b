// Compares how long the page and the terminal program take for the same key. Set REGRET to the path of a release build.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { REGRET, eventually, launch, scratch, terminal, visit } from "./browser.js";

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
async function timed(screen, press) {
  const start = performance.now();
  await press("G");
  await eventually(async () => assert.match(await screen(), /Finished: stable/));
  return performance.now() - start;
}

const browser = await launch();
for (const game of ["corridor --nodes 1500", "grid --nodes 1500 --max-cost 1000", "tree --nodes 300000"]) {
  const [text, file] = [execFileSync(REGRET, `generate ${game} --format json`.split(" "), { maxBuffer: 1e9 }), join(scratch, "g.json")];
  writeFileSync(file, text);
  const [onPage, native] = [[], []];
  for (let run = 0; run < 3; run++) {
    const [tab, twin] = [await visit(await browser.newContext()), terminal(file, 80, 24)];
    await tab.fit(80, 24);
    await tab.pick("g.json", text);
    // The start page has an Arena pane too, so only the game's name shows that the file has been read.
    await tab.shows(new RegExp(JSON.parse(text).name));
    await tab.idle();
    while (!/Arena/.test(twin.screen()));
    onPage.push(await timed(tab.screen, tab.press));
    native.push(await timed(twin.screen, twin.press));
    twin.close();
    await tab.page.close();
  }
  const [page, program] = [onPage, native].map(median);
  console.log(`${game}: ${page.toFixed()} ms against ${program.toFixed()} ms: ${(page / program).toFixed(2)} (target 3)`);
}
await browser.close();
