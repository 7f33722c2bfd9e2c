import { BIDI_OVERRIDE } from '../markup/bidi.ts';

/** What a terminal obeys, or lets reorder the text, where it should only show it. */
export const UNSHOWABLE = new RegExp(`[^\\P{Cc}\\t\\n]|${BIDI_OVERRIDE.source}`, 'gu');

/** Spells those out: `^[` for escape, `<9B>` in the C1 set, `<U+202E>` for an override. */
export const showControls = (text: string): string =>
  text.replace(UNSHOWABLE, (control) => {
    const code = control.charCodeAt(0);
    if (code < 0x80) return `^${String.fromCharCode(code ^ 0x40)}`;
    return `<${code > 0xff ? 'U+' : ''}${code.toString(16).toUpperCase()}>`;
  });
