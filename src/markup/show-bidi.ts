// Makes bidirectional overrides visible and harmless. Pages and build mode share it.
import { BIDI_OVERRIDE } from './bidi.ts';
import type { Piece } from './colouring.ts';

export const BIDI = 'vermeil-bidi';

/** An inline block is a paragraph of its own, so an override in it reaches nothing else. */
export const BIDI_STYLE =
  'display:inline-block;min-width:1ch;outline:1px dashed;outline-offset:-1px';

export const BIDI_CSS = `
.${BIDI} { ${BIDI_STYLE} }
.${BIDI}::before { content: attr(data-character); padding: 0 0.3em; font-size: 0.8em }`;

const AROUND_OVERRIDES = new RegExp(`(${BIDI_OVERRIDE.source})`);

/** Gives each override a piece of its own, which names it. */
export const showOverrides = (pieces: Piece[]): Piece[] =>
  pieces.flatMap((piece) => {
    let next = piece.start;
    return piece.text.split(AROUND_OVERRIDES).flatMap((text, index): Piece[] => {
      const start = next;
      next += text.length;
      if (index % 2 === 0) return text || !piece.text ? [{ ...piece, start, text }] : [];
      const name = `U+${text.charCodeAt(0).toString(16).toUpperCase()}`;
      return [{ start, text, type: BIDI, attributes: [['data-character', name]] }];
    });
  });
