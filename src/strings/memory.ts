// The memory of a finished call goes to the next. Allocating it costs as much as lexing a short text.
import { fillColumns, roomFor } from '../engine/columns.ts';
import type { TokenPairs } from '../engine/job.ts';

export interface Memory {
  columns: Uint8Array;
  isAscii: boolean;
  pairs: TokenPairs;
}

const MOST_KEPT_BYTES = 1 << 20;
/** Holds the tokens of one of the HTML writer's steps. */
const PAIRS_LENGTH = 1 << 14;

let spare: Memory | undefined;

export function borrowMemory(text: string): Memory {
  const pairs = spare?.pairs ?? new Int32Array(PAIRS_LENGTH);
  const columns = roomFor(text, spare?.columns);
  spare = undefined;
  return { columns, isAscii: fillColumns(text, columns), pairs };
}

export function returnMemory(memory: Memory): void {
  if (memory.columns.length < MOST_KEPT_BYTES) spare = memory;
}
