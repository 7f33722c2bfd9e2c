// From a file's bytes to clean text.
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const REASONS: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'is a directory',
  EACCES: 'permission denied',
};

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** Code is mostly ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedEncoding(bytes: Buffer): string {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (!byte) zeros[index % 2]++;
  if (bytes.length % 2 || Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return 'utf-8';
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

/** TextDecoder has no UTF-32. This throws on a stray byte or a value beyond Unicode. */
function decodeUtf32(bytes: Buffer, encoding: string): string {
  const read = encoding === 'utf-32le' ? 'readUInt32LE' : 'readUInt32BE';
  const units = Buffer.allocUnsafe(bytes.length);
  let size = 0;
  for (let at = 4; at < bytes.length; at += 4) {
    size += units.write(String.fromCodePoint(bytes[read](at)), size, 'utf16le');
  }
  return units.toString('utf16le', 0, size);
}

function decodeAs(bytes: Buffer, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, some versions of Node read windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A NUL, or more control characters than a log with colours and page breaks would have. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\x01-\x06\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return text.includes('\0') || controls > Math.max(4, sample.length / 20);
}

export function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw new Error(
      `unknown encoding "${encoding}" (try windows-1252, shift_jis, gbk or utf-16le)`,
    );
  }
}

/** A byte-order mark outranks `declared`, so that one flag serves a mixed set of files. */
function decode(bytes: Buffer, declared?: string): string {
  const encoding = markedEncoding(bytes) ?? declared ?? unmarkedEncoding(bytes);
  const wide = encoding.startsWith('utf-32');
  let text: string;
  let valid = true;
  try {
    text = wide ? decodeUtf32(bytes, encoding) : decodeAs(bytes, encoding, true);
  } catch {
    text = decodeAs(bytes, wide ? 'utf-8' : encoding, false);
    valid = false;
  }
  if (isBinary(text)) throw new Error('is binary, not text');
  text = text.replace(/\r\n?/g, '\n');
  if (valid) return text;
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  throw new Error(
    `line ${line} is not valid ${encoding.toUpperCase()}; name the encoding, as in --encoding windows-1252`,
  );
}

/** The text of a file, or of standard input for `-`, with no byte-order mark and `\n` line ends. */
export async function readInput(file: string, encoding?: string): Promise<string> {
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error) => {
    throw new Error(REASONS[error.code] ?? error.message, { cause: error });
  });
  return decode(bytes, encoding);
}
