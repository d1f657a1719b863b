// Builds the web page as one HTML file that contains the scripts, the fonts and the compiled explorer. `.ci/dist web`
// runs this script with Node.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";
import { compress } from "wawoff2";

import { encode } from "./base85.js";

const TARGET = "../../../target";
const MOST_BYTES = 4_000_000;

/**
 * Returns a script or a style sheet with all its imports, as minified text.
 * @param {string} entry
 */
function bundled(entry) {
  const alias = { "regret-wasm": `${TARGET}/web/regret.js`, "regret-host": "./worker/host.js" };
  return buildSync({ entryPoints: [entry], alias, bundle: true, minify: true, write: false, logLevel: "error" }).outputFiles[0].text;
}

/**
 * Returns a font in the WOFF2 format, which is a third smaller than the gzipped font. The result is copied, because the
 * next call of `compress` reuses its memory.
 * @param {string} name
 */
async function font(name) {
  return Buffer.from(await compress(readFileSync(`node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`)));
}

/**
 * Returns the HTML element that holds one file, gzipped and in base 85. Zopfli writes ordinary gzip, but in fewer bytes
 * than zlib.
 * @param {[string, string | Buffer]} entry
 */
async function holder([id, file]) {
  const gzipped = Buffer.from(await gzipAsync(Buffer.from(file), { numiterations: 1 }));
  return `<script type="text/plain" id="${id}" data-bytes="${gzipped.length}">${encode(gzipped)}</script>`;
}

/** Returns the licence notices of the Rust code, followed by those of every npm package in the page. */
function notices() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const rule = "=".repeat(80);
  const ofPackage = (/** @type {[string, string]} */ [name, version]) =>
    `${rule}\n${name} ${version}\n${rule}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`;
  return [readFileSync("../../../assets/NOTICES.txt", "utf8"), ...Object.entries(dependencies).map(ofPackage)].join("\n");
}

const [loader, main] = [bundled("loader.js"), bundled("page.js")];
const packed = {
  main,
  wasm: readFileSync(`${TARGET}/web/regret_bg.wasm`),
  relay: bundled("worker/relay.js"),
  worker: bundled("worker/worker.js"),
  regular: await font("DejaVuSansMono"),
  bold: await font("DejaVuSansMono-Bold"),
  braille: readFileSync("node_modules/@fontsource/cascadia-mono/files/cascadia-mono-braille-700-normal.woff2"),
  notices: notices(),
};

/** @type {Record<string, string>} */
const parts = {
  loader,
  hashes: [loader, main].map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`).join(" "),
  style: bundled("node_modules/@xterm/xterm/css/xterm.css") + bundled("page.css"),
  packed: (await Promise.all(Object.entries(packed).map(holder))).join("\n"),
};
const page = readFileSync("page.html", "utf8").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
const size = Buffer.byteLength(page);
if (size > MOST_BYTES) throw new Error(`the page has ${size} bytes, past its limit of ${MOST_BYTES}`);
writeFileSync(`${TARGET}/dist/regret-explorer.html`, page);
console.log(`regret-explorer.html has ${size} bytes`);
