// The setting `onToken`.
import { applyHook } from '../../format/token-hook.ts';
import type { Piece } from '../../markup/colouring.ts';
import type { Attach } from '../feature.ts';

export const attach: Attach = (host) => ({
  shape(pieces) {
    const { language } = host;
    const { onToken } = host.wishes;
    const { text, code, tokens } = host.surface.colouring;
    if (!onToken || !language || !tokens.count) return pieces;
    const lexedEnd = tokens.end + text.length - code.length;
    return pieces.flatMap((piece): Piece[] => {
      if (piece.start >= lexedEnd) return [piece];
      let next = piece.start;
      const parts = applyHook({ type: piece.type, text: piece.text }, onToken, language.name);
      return parts.map(({ tag, text, attributes }) => {
        const start = next;
        next += text.length;
        return { start, type: '', text, tag: tag || undefined, attributes };
      });
    });
  },
});
