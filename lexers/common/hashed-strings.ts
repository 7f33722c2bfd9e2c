// In Swift, CUE and Pkl, the `#` marks before a string must follow its last quote, and also each
// backslash that is to start an escape or an interpolation.
import {
  Str,
  Text,
  perRun,
  pop,
  push,
  rule,
  type Callback,
  type Rules,
} from '../../src/engine/vocabulary.ts';

const openStrings = perRun(() => [] as { quotes: string; hashes: string }[]);

/** Enters `hashedString`. The pattern's groups are the marks and the quotes. */
export const openHashed: Callback = ([, hashes, quotes], context) => {
  openStrings(context).push({ quotes, hashes });
  context.emit(Str);
  context.go(push('hashedString'));
};

const sign: Callback = ([mark], context) => {
  const { quotes, hashes } = openStrings(context).at(-1)!;
  const at = (text: string) => context.text.startsWith(text, context.position);
  if (at(`\\${hashes}(`)) {
    context.emit(Str.Interpol, hashes.length + 2);
    context.go(push('interpolation'));
  } else if (at(`\\${hashes}`)) {
    const escaped = /[\w"'\\]/.test(context.text.charAt(context.position + hashes.length + 1));
    context.emit(Str.Escape, hashes.length + (escaped ? 2 : 1));
  } else if (at(quotes + hashes) || (mark === '\n' && quotes.length === 1)) {
    if (mark === '\n') context.emit(Text);
    else context.emit(Str, quotes.length + hashes.length);
    openStrings(context).pop();
    context.go(pop);
  } else context.emit(Str);
};

/** The state `hashedString`. The lexer supplies the state `interpolation`. */
export const hashedString: Rules = [rule(/["'\\\n]/, sign), rule(/[^"'\\\n]+/, Str)];
