// Gets a block's tokens from the lexer, and has them painted as they come.
import type { Label } from '../languages/label.ts';
import { TokenArray } from '../markup/token-array.ts';
import { settings } from '../settings.ts';
import { lex } from '../worker/client.ts';
import type { Surface } from './surface.ts';

export async function lexSurface(
  surface: Surface,
  { entry, options }: Label,
  maxLength: number,
  signal: AbortSignal,
): Promise<void> {
  if (!entry) throw new Error('the language is unknown');
  const text = surface.colouring.code;
  const task = { text, options, maxLength, debug: settings.debug };
  for (const feature of surface.features) if (await feature.lexEnd?.(entry, task, signal)) return;

  let tokens: TokenArray;
  let fits = true;
  await lex(entry, task, ({ pairs, classes, done }, isFirst) => {
    signal.throwIfAborted();
    // The tokens still fit a text that has only grown.
    fits &&= surface.startsWith(text);
    if (!fits) return;
    if (isFirst) tokens = new TokenArray();
    const from = tokens.end;
    tokens.add(pairs, classes);
    // Older tokens stay until the new ones have caught up, so that nothing flashes.
    const shown = surface.colouring.tokens;
    if (tokens === shown) surface.paint(from);
    else if (done || tokens.end >= shown.end) surface.setTokens(tokens);
  });
}
