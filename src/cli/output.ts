// Writing a text as it is lexed, in memory that does not grow with the output.
import { once } from 'node:events';
import type { TextToken } from '../engine/token-list.ts';
import type { Printer } from '../format/printer.ts';
import { tokenBatches } from '../strings/strings.ts';

/** The characters lexed and written in one step. */
const STEP = 1 << 14;
/** A token longer than this, such as all of a plain log, is written as several. */
const LONGEST_TOKEN = 1 << 18;

export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Cuts at line ends where there are any, and never inside a character. */
function* piecesOf({ type, text }: TextToken): Iterable<TextToken> {
  let start = 0;
  while (text.length - start > LONGEST_TOKEN) {
    const window = text.slice(start, start + LONGEST_TOKEN);
    const piece =
      window.slice(0, window.lastIndexOf('\n') + 1) || window.replace(/[\ud800-\udbff]$/, '');
    yield { type, text: piece };
    start += piece.length;
  }
  yield { type, text: text.slice(start) };
}

/** The output for one text, in parts. */
export async function* formatted(
  code: string,
  language: string,
  printer: Printer,
): AsyncIterable<string> {
  let head = printer.head;
  for await (const batch of tokenBatches(code, language, STEP, { maxLength: Infinity })) {
    // A lexer that fails to load has printed nothing.
    yield* head;
    head = [];
    if (batch.every(({ text }) => text.length <= LONGEST_TOKEN)) yield printer.print(batch);
    else
      for (const token of batch) for (const piece of piecesOf(token)) yield printer.print([piece]);
  }
  yield printer.end();
}
