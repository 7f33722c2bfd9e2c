// Telling the user what went wrong, in one line.
import { showControls } from '../format/controls.ts';
import { nearest } from '../languages/nearest.ts';

export const oneLine = (text: string): string => showControls(text).replaceAll('\n', '^J');

export function report(error: unknown, subject?: string): void {
  const message = (error instanceof Error ? error.message : `${error}`).replace(/^Vermeil: /, '');
  process.stderr.write(`vermeil: ${oneLine(subject ? `${subject}: ${message}` : message)}\n`);
  process.exitCode = 1;
}

export function unknown(kind: string, name: string, known: string[]): Error {
  const hint = known.length ? `nearest: ${nearest(name, known).join(', ')}` : 'there are none';
  return new Error(`unknown ${kind} ${JSON.stringify(name)} (${hint})`);
}
