// Token pairs to HTML, through a byte buffer: `npm run bench` has this several times as fast as
// joining strings.
import type { TokenPairs } from '../engine/job.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Each type's opening tag, padded to 24 bytes, so that it can be copied in three moves. */
const OPENING = 24;
const tables = new WeakMap<readonly string[], [openings: DataView, lengths: Uint8Array]>();

function tagsFor(classes: readonly string[]): [openings: DataView, lengths: Uint8Array] {
  if (!tables.has(classes)) {
    const tags = classes.map((css) => css && `<span class="${css}">`);
    const { buffer } = encoder.encode(tags.map((tag) => tag.padEnd(OPENING)).join(''));
    tables.set(classes, [new DataView(buffer), Uint8Array.from(tags, (tag) => tag.length)]);
  }
  return tables.get(classes)!;
}

/** Up to eight bytes as one number. No ASCII text has the bits of a NaN, which would not copy. */
const packed = (text: string): number =>
  new DataView(encoder.encode(text.padEnd(8)).buffer).getFloat64(0, true);
const [CLOSING, AMP, LT, GT] = ['</span>', '&amp;', '&lt;', '&gt;'].map(packed);

const BUFFER = 1 << 16;
/** Room for one character and the tags around it. */
const SPARE = 64;
const bytes = new Uint8Array(BUFFER + SPARE);
const view = new DataView(bytes.buffer);

export function pairsToHtml(code: string, pairs: TokenPairs, classes: readonly string[]): string {
  const [openings, openingLengths] = tagsFor(classes);
  let html = '';
  let size = 0;
  let at = 0;
  for (let index = 0; index < pairs.length; index += 2) {
    const type = pairs[index];
    const end = pairs[index + 1];
    if (type) {
      const from = type * OPENING;
      view.setFloat64(size, openings.getFloat64(from, true), true);
      view.setFloat64(size + 8, openings.getFloat64(from + 8, true), true);
      view.setFloat64(size + 16, openings.getFloat64(from + 16, true), true);
      size += openingLengths[type];
    }
    while (at < end) {
      const unit = code.charCodeAt(at);
      if (unit > 127 || size >= BUFFER) {
        // Text outside ASCII bypasses the buffer, which keeps decoding fast and lone surrogates whole.
        const start = at;
        while (at < end && code.charCodeAt(at) > 127) at++;
        html += decoder.decode(bytes.subarray(0, size)) + code.slice(start, at);
        size = 0;
        continue;
      }
      at++;
      if (unit === 38 || (unit | 2) === 62) {
        view.setFloat64(size, unit === 38 ? AMP : unit === 60 ? LT : GT, true);
        size += unit === 38 ? 5 : 4;
      } else bytes[size++] = unit;
    }
    if (type) {
      view.setFloat64(size, CLOSING, true);
      size += 7;
    }
  }
  return html + decoder.decode(bytes.subarray(0, size));
}
