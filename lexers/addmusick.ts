import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Context,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'AddmusicK',
  aliases: ['ramekin', 'addmusickff', 'amk', 'rmk'],
  filenames: ['*.amk', '*.rmk', '*.mml'],
  signature: /^#amk [1-4]\b/m,
};

const hashed = (list: string) => list.replace(/\w+/g, '#$&');
const directives: WordList[] = [
  [Name.Attribute, hashed('author comment game length readme title'), push('textArgument')],
  [Keyword, hashed('pack path'), push('textArgument')],
  [Keyword, hashed('instruments samples'), push('sampleList')],
  [Keyword, '#option', push('optionName')],
  [
    Keyword,
    hashed(`am4 amk amm default halvetempo instrument keyoff keyon louder off optimized pad release
    spc`),
  ],
];

const duration = /(?:=?\d+)?\.*/;
const replacements = perRun(() => ({ names: new Set<string>(), lengths: [] as number[] }));

function define(name: string, context: Context): void {
  const { names, lengths } = replacements(context);
  names.add(name);
  if (lengths.includes(name.length)) return;
  lengths.push(name.length);
  lengths.sort((one, other) => other - one);
}

// `"NAME=text"` replaces NAME wherever it stands, even amid other commands. The longest name wins.
const replacement = rule(/[^\s;"]/, (_match, context) => {
  const { names, lengths } = replacements(context);
  const { text, position } = context;
  const length = lengths.find(
    (size) => position + size <= text.length && names.has(text.slice(position, position + size)),
  );
  return length !== undefined && context.emit(Comment.Preproc, length);
});

const space = [rule(/\s+/, Text), rule(/;.*/, Comment)];
const string = /"(?:[^"\\]|\\[^])*"?/;

export default lexer({
  states: {
    root: [
      space,
      rule(
        /"([^"=\n]{1,64})=/,
        ([, name], context) => {
          context.emit(Comment.Preproc, 1);
          context.emit(Name.Class, name.length);
          context.emit(Comment.Preproc, 1);
          if (name.trim()) define(name.trim(), context);
        },
        push('replacementText'),
      ),
      rule(string, Str.Double),
      include('commands'),
    ],
    commands: [
      replacement,
      rule(/#(?:define|undef|ifn?def|if|else|endif|error)\b[^;"\n]*/i, Comment.Preproc),
      rule(/#\d/, Name.Namespace),
      // Ramekin's section markers, arpeggios and named commands.
      rule(/#\.[\w-]+/, Name.Label),
      rule(/#(?:arp|gliss)\[/, Operator.Word, push('arpeggio')),
      rule(/#echo\/\w+:[-\w,]*/, Comment.Preproc),
      rule(/#[a-z][\w/-]*(?::[-\w,]*)?/i, anyCaseWords(directives, Operator.Word)),
      rule(/\$[\da-f]{1,2}|@(?:\d+|[a-z][\w-]*)/i, Name.Tag),
      // Loops and remote code, with their labels and counts.
      rule(/\(!{0,2}[\w-]*|[\])*]\d*|\[/, Name.Namespace),
      rule(/y[LR]\d+|yC|[tvwpy_][-+]?\d+(?:,\d+)*|\\\d+/i, Name.Function),
      rule(re`${/[qn][\da-f]{1,2}|[ohiu][-+]?\d+/i}|l=?\d+\.*`, Name.Builtin),
      rule(re`(?:[a-gA-G][-+]?|\^)${duration}`, Str.Symbol),
      rule(re`[rR]${duration}`, Str),
      rule(/[-+]?\d+/, Num),
      // Commands are single letters, so this is a replacement that is defined elsewhere.
      rule(/[A-Za-z_]/, Name),
      rule(/[^\s"]/, Punctuation),
    ],
    replacementText: [
      rule(/"/, Comment.Preproc, pop),
      rule(/\s+/, Text),
      rule(/;[^"\n]*/, Comment),
      include('commands'),
    ],
    textArgument: [rule(/\s+/, Text), rule(string, Str.Double, pop), otherwise(pop)],
    optionName: [rule(/[ \t]+/, Text), rule(/\w+/, Name.Tag, pop), otherwise(pop)],
    sampleList: [
      rule(/\}/, Punctuation, pop),
      space,
      rule(string, Str.Double),
      include('commands'),
    ],
    arpeggio: [
      rule(/\]|$/, Operator.Word, pop),
      rule(/[=\d^.]+(?=:)/, Name.Function),
      rule(/[-+]?\d+/, Num),
      rule(/[^\S\n]+/, Text),
      rule(/./, Punctuation),
    ],
  },
});
