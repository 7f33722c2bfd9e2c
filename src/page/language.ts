// Which language a block is in. Most labels are just a name; the code for all others loads on demand.
import { parseRequest } from '../engine/request.ts';
import type { Label } from '../languages/label.ts';
import { findLanguage } from '../languages/names.ts';
import { withDeadline } from '../platform/deadline.ts';
import { guess, warmUp } from '../worker/client.ts';

/** Gives nothing unless the label is a name or an alias, with any options. */
export function readName(label: string): Label | undefined {
  const [name, options] = parseRequest(label);
  const entry = findLanguage(name);
  return entry && { name: entry.name, entry, options };
}

/** An empty label asks for a guess from the code. */
export async function languageOf(label: string, code = ''): Promise<Label> {
  const written = label || ((await guess(code)) ?? 'plaintext');
  const language =
    readName(written) ??
    (await withDeadline(import('../languages/label.ts'), 'label.js')).readLabel(written);
  warmUp(language.entry);
  return language;
}

/** Begins to load what a label will need. The block that has it reports any failure. */
export function preload(label?: string): void {
  if (label) languageOf(label).catch(() => {});
}
