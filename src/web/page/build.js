// Packs the scripts, the fonts and the compiled explorer into one HTML file. `.ci/dist web` runs it.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";
import { compress } from "wawoff2";

const TARGET = "../../../target";
const MOST_BYTES = 4_000_000;

/** @param {string} entry */
function bundled(entry) {
  const alias = { "regret-wasm": `${TARGET}/web/regret.js`, "regret-host": "./host.js" };
  return buildSync({ entryPoints: [entry], alias, bundle: true, minify: true, write: false, logLevel: "error" }).outputFiles[0].text;
}

/**
 * Returns a font as WOFF2, which is a third smaller than gzip makes it. The result is copied, because the next call reuses its memory.
 * @param {string} name
 */
async function font(name) {
  return Buffer.from(await compress(readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`)));
}

/**
 * Returns the element that holds a file. Zopfli writes ordinary gzip, in fewer bytes than zlib.
 * @param {[string, string | Buffer]} entry
 */
async function holder([id, file]) {
  const gzipped = Buffer.from(await gzipAsync(Buffer.from(file), { numiterations: 1 }));
  return `<script type="text/plain" id="${id}">${gzipped.toString("base64")}</script>`;
}

const packed = {
  wasm: readFileSync(`${TARGET}/web/regret_bg.wasm`),
  relay: bundled("relay.js"),
  worker: bundled("worker.js"),
  regular: await font("DejaVuSansMono"),
  bold: await font("DejaVuSansMono-Bold"),
  braille: readFileSync("node_modules/@fontsource/cascadia-mono/files/cascadia-mono-braille-700-normal.woff2"),
};
const licensed = ["@xterm/xterm", "dejavu-fonts-ttf", "@fontsource/cascadia-mono"];
const script = bundled("page.js");

/** @type {Record<string, string>} */
const parts = {
  script,
  hash: `sha256-${createHash("sha256").update(script).digest("base64")}`,
  style: bundled("node_modules/@xterm/xterm/css/xterm.css"),
  packed: (await Promise.all(Object.entries(packed).map(holder))).join("\n"),
  licences: ["../../..", ...licensed.map((name) => `node_modules/${name}`)]
    .map((folder) => readFileSync(`${folder}/LICENSE`, "utf8"))
    .join("\n\n"),
};
const page = readFileSync("page.html", "utf8").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
const size = Buffer.byteLength(page);
if (size > MOST_BYTES) throw new Error(`the page has ${size} bytes, past its limit of ${MOST_BYTES}`);
writeFileSync(`${TARGET}/dist/regret-explorer.html`, page);
console.log(`regret-explorer.html has ${size} bytes`);
