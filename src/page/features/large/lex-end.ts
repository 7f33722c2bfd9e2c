// Colours what is appended to a long text without lexing all of it again.
//
// A lexer's state cannot be saved, so it starts afresh on a line a little before the old end. If it
// then gives the known tokens for those lines, its state is very likely the true one. The whole
// text is lexed once the stream pauses, which corrects any wrong guess.
import type { Task } from '../../../engine/job.ts';
import type { Entry } from '../../../languages/names.ts';
import { TokenArray } from '../../../markup/token-array.ts';
import { lex } from '../../../worker/client.ts';
import type { Host } from '../../feature.ts';

/** How many characters before the old end the first try starts, and how much further each next. */
const FIRST_REACH = 1024;
const GROWTH = 8;

const lineStart = (text: string, at: number) => (at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0);

/** Whether `fresh`, which starts at `from`, has the same tokens as `known` up to `to`. */
function agree(known: TokenArray, fresh: TokenArray, from: number, to: number): boolean {
  for (let old = known.indexAt(from), index = 0; index < fresh.count; old++, index++) {
    const end = Math.min(known.endAt(old), to);
    const isSame =
      known.typeAt(old) === fresh.typeAt(index) && end === Math.min(from + fresh.endAt(index), to);
    if (!isSame || end === to) return isSame;
  }
  return false;
}

export async function lexEnd(
  { surface }: Host,
  entry: Entry,
  task: Task,
  signal: AbortSignal,
): Promise<boolean> {
  const { text } = task;
  const known = surface.colouring.tokens;
  // What follows can change the tokens of the last line that is known.
  const settled = lineStart(text, known.end - 1);
  for (let reach = FIRST_REACH; text.length <= task.maxLength; reach *= GROWTH) {
    const from = lineStart(text, settled - reach);
    if (!from) break;
    const fresh = new TokenArray();
    await lex(entry, { ...task, text: text.slice(from) }, ({ pairs, classes }, isFirst) => {
      signal.throwIfAborted();
      if (isFirst) fresh.count = 0;
      fresh.add(pairs, classes);
    });
    if (!surface.startsWith(text)) return true;
    if (!agree(known, fresh, from, settled)) continue;
    known.count = known.indexAt(from);
    known.add(fresh.pairs, undefined, from);
    surface.paint(settled);
    return true;
  }
  return false;
}
