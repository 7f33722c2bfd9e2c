import {
  Comment,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  lexer,
  perRun,
  pop,
  push,
  rule,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = { title: 'Hex dump', filenames: ['*.hexdump', '*.xxd'] };

const row = perRun(() => ({ bytes: 0 }));
const onlyBytes = /^(?:[\da-f]{2})+(?: {1,2}(?:[\da-f]{2})+)* *$/i;

const endRow: Callback = (_, context) => {
  row(context).bytes = 0;
  context.emit(Text);
};

const group: Callback = ([digits], context) => {
  row(context).bytes += digits.length / 2;
  context.emit(Num.Hex);
};

/** Text with no bars around it may look like bytes, but it has one character for each byte. */
const textColumn: Callback = ([, gap, text], context) => {
  const { bytes } = row(context);
  if (text.length > bytes || (text.length < bytes && onlyBytes.test(text))) return false;
  context.emit(Text, gap.length);
  context.emit(Str);
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?:#|\/\/|;).*|\.\.\.$/, Comment),
      // Stands for rows that repeat the last.
      rule(/\*$/, Punctuation),
      rule(
        /(?:0x[\da-f]+|[\da-f]{4}:[\da-f]{4}|[\da-f]{4,}h?|[\da-f]+(?=:))(?![^\s:|])/i,
        Name.Label,
        push('bytes'),
      ),
      rule(/(?=[\da-f]{2}(?!\S))/i, Text, push('bytes')),
      rule(/[^\n]+/, Text),
    ],
    bytes: [
      rule(/([|>])(.{0,64})([|<])$/, [Punctuation, Str, Punctuation]),
      rule(/(?<! )( {2,})([^\s|>].{0,63})$/, textColumn),
      rule(/[ \t]+/, Text),
      rule(/(?:0x)?[\da-f]{2,}(?![^\s,-])/i, group),
      rule(/[-,:]|\|(?= )/, Punctuation),
      rule(/(?:#|\/\/|;) .*/, Comment),
      rule(/[^\n]+/, Str),
      rule(/\n/, endRow, pop),
    ],
  },
});
