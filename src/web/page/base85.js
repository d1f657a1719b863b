// Encodes bytes as text in base 85, so that `build.js` can embed files in the HTML page.
//
// Base 85 takes 5 characters for 4 bytes, which makes the page 6% smaller than with base 64. The usual alphabets
// contain `<`, which could end the HTML element that holds the text. So this alphabet uses `~` instead.

const FIRST_CODE = "(".charCodeAt(0);
const [LESS_THAN, STAND_IN] = ["<", "~"].map((sign) => sign.charCodeAt(0));

/**
 * Returns the bytes as text. They are padded with zeros to a multiple of 4, so the caller must keep their length for
 * `decode`.
 * @param {Uint8Array} bytes
 */
export function encode(bytes) {
  const padded = new Uint8Array(Math.ceil(bytes.length / 4) * 4);
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  const codes = new Uint8Array((padded.length / 4) * 5).map((_, place) => {
    const digit = Math.floor(words.getUint32(Math.floor(place / 5) * 4) / 85 ** (4 - (place % 5))) % 85;
    return FIRST_CODE + digit === LESS_THAN ? STAND_IN : FIRST_CODE + digit;
  });
  return new TextDecoder().decode(codes);
}

/**
 * @param {string} text
 * @param {number} length The number of bytes that were encoded.
 */
export function decode(text, length) {
  const words = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let start = 0; start < text.length; start += 5) {
    let word = 0;
    for (let place = start; place < start + 5; place++) {
      const code = text.charCodeAt(place);
      word = word * 85 + (code === STAND_IN ? LESS_THAN : code) - FIRST_CODE;
    }
    words.setUint32((start / 5) * 4, word);
  }
  return new Uint8Array(words.buffer, 0, length);
}
