// The byte buffer that HTML is written to: `npm run bench` has this several times as fast as
// joining strings. Tags and text move eight bytes at a time, as doubles, and what is written past
// their end is overwritten by what follows. None of them has the bits of a NaN, which may not copy.
// `| 0` spares the checks for overflow.

const EIGHT = new DataView(new ArrayBuffer(8));

/** Up to eight characters of ASCII as a double. */
export function packed(text: string): number {
  for (let at = 0; at < 8; at++) EIGHT.setUint8(at, text.charCodeAt(at) || 0);
  return EIGHT.getFloat64(0, true);
}

const OPENING = packed('<span cl');
const CLOSING = packed('</span>');

/** For each type, the rest of its opening tag in two doubles, and the tag's length. */
interface Tags {
  rests: Float64Array;
  lengths: Uint8Array;
}
const tables = new WeakMap<readonly string[], Tags>();

function tagsFor(classes: readonly string[]): Tags {
  const tags = classes.map((css) => `<span class="${css}">`);
  const rests = tags.flatMap((tag) => [tag.slice(8, 16), tag.slice(16)]);
  return {
    rests: Float64Array.from(rests, packed),
    lengths: Uint8Array.from(tags, (tag) => tag.length),
  };
}

// The tags in use are copied into constants, which V8 reads with fewer checks.
const MOST_TYPES = 256;
const RESTS = new Float64Array(MOST_TYPES * 2);
const LENGTHS = new Uint8Array(MOST_TYPES);
let classesInUse: readonly string[] | undefined;

/** Sets the classes that `open` writes. */
export function useClasses(classes: readonly string[]): void {
  if (classes === classesInUse) return;
  if (!tables.has(classes)) tables.set(classes, tagsFor(classes));
  const { rests, lengths } = tables.get(classes)!;
  RESTS.set(rests);
  LENGTHS.set(lengths);
  classesInUse = classes;
}

/** Most results fit, and so are not copied again to be joined. */
export const BUFFER = 1 << 21;
/** The characters lexed in one step, and the most that are written between two checks for room. */
export const STRETCH = 1 << 12;
const bytes = new Uint8Array(BUFFER + STRETCH * 32);
export const output = new DataView(bytes.buffer);

const decoder = new TextDecoder();
/** Node's own decoders are the faster, since they need not check the bytes. */
const NodeBuffer = globalThis.process?.versions?.node ? globalThis.Buffer : undefined;
const nodeBytes = NodeBuffer?.from(bytes.buffer);

export const decodeAscii = (size: number): string =>
  nodeBytes ? nodeBytes.toString('latin1', 0, size) : decoder.decode(bytes.subarray(0, size));

let units = new Uint16Array(0);

/** Decodes the buffer with units outside ASCII put in. `wide` has an offset, then a unit, for each. */
export function decodeWide(size: number, wide: readonly number[]): string {
  if (units.length < size) units = new Uint16Array(Math.min(size * 2, bytes.length));
  units.set(bytes.subarray(0, size));
  for (let index = 0; index < wide.length; index += 2) units[wide[index]] = wide[index + 1];
  if (NodeBuffer) return NodeBuffer.from(units.buffer).toString('utf16le', 0, size * 2);
  const used = units.subarray(0, size);
  const text = new TextDecoder('utf-16le', { ignoreBOM: true }).decode(used);
  // A TextDecoder replaces lone surrogates.
  if (!text.includes('\ufffd')) return text;
  return Array.from(used, (unit) => String.fromCharCode(unit)).join('');
}

// Each of these writes at `size`, and returns the new size.

export function open(type: number, size: number): number {
  output.setFloat64(size, OPENING, true);
  output.setFloat64((size + 8) | 0, RESTS[type << 1], true);
  output.setFloat64((size + 16) | 0, RESTS[(type << 1) | 1], true);
  return (size + LENGTHS[type]) | 0;
}

export function copy(input: DataView, at: number, length: number, size: number): number {
  output.setFloat64(size, input.getFloat64(at, true), true);
  for (let done = 8; done < length; done = (done + 8) | 0) {
    output.setFloat64((size + done) | 0, input.getFloat64((at + done) | 0, true), true);
  }
  return (size + length) | 0;
}

export function put(eight: number, length: number, size: number): number {
  output.setFloat64(size, eight, true);
  return (size + length) | 0;
}

export const close = (size: number): number => put(CLOSING, '</span>'.length, size);
