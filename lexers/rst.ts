import {
  Comment,
  Generic,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Context,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'reStructuredText',
  aliases: ['rest', 'restructuredtext'],
  filenames: ['*.rst', '*.rest'],
  mimetypes: ['text/x-rst', 'text/prs.fallenstein.rst'],
};

const nextLine = /\n(?:[ \t]*\n)*([ \t]*)\S[^\n]*/y;

/** The length of the lines after this one that are indented beyond `column`. */
function blockLength({ text, position }: Context, column: number): number {
  nextLine.lastIndex = position;
  let end = position;
  while ((nextLine.exec(text)?.[1].length ?? column) > column) end = nextLine.lastIndex;
  return end - position;
}

/** The column where the text of the current line starts, after any list marker. */
function textColumn({ text, position }: Context): number {
  const line = text.slice(text.lastIndexOf('\n', position - 1) + 1, position);
  return /^[ \t]*(?:(?:[-*+]|[\d#]+\.) +)?/.exec(line)![0].length;
}

const codeBlock: Callback = ([, dots, name, gap, language, options], context) => {
  const column = textColumn(context);
  context.emit(Punctuation, dots.length);
  context.emit(Keyword, name.length);
  context.emit(Text, gap.length);
  context.emit(Name.Label, language.length);
  context.emit(Name.Attribute, options.length);
  context.emit(embed(language, { fallback: Str.Backtick }), blockLength(context, column));
};

const literalBlock: Callback = (_, context) => {
  const column = textColumn(context);
  context.emit(Punctuation);
  context.emit(Str.Backtick, blockLength(context, column));
};

const formula: Callback = ([, dots, name], context) => {
  const column = textColumn(context);
  context.emit(Punctuation, dots.length);
  context.emit(Keyword, name.length);
  context.emit(Str.Backtick);
  context.emit(Str.Backtick, blockLength(context, column));
};

const comment: Callback = (_, context) => {
  const column = textColumn(context);
  context.emit(Comment);
  context.emit(Comment, blockLength(context, column));
};

const runs = [...'=-~^"\'`#*+_:.'].map((mark) => `\\${mark}{3,}`).join('|');
const adornment = re`(?:${runs}|==|--)[ \t]*$`;
const name = /[a-zA-Z\d]+(?:[-_.:+][a-zA-Z\d]+)*/;
const codeDirective = /(?:code-block|code|sourcecode|raw) ?::/;
const directiveOption = /[ \t]*\n[ \t]+:[\w-]+:(?:.*\S)?/;
const character = /.|\n[ \t]*(?=\S)/;
const interpreted = /`(?:[^`\n]|\n[ \t]*(?=\S))+`/;

// Inline markup cannot touch a letter on the outside, nor a space on the inside.
const starts = /(?<![\w*`|\\])/;
const marked = (mark: string) =>
  re`${starts}${mark}(?![\s*])${character}+?(?<![\s\\])${mark}(?![\w*])`;

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(re`^${adornment}\n.*\S[ \t]*\n${adornment}`, Generic.Heading),
      rule(re`^.+\n={2,}[ \t]*$`, Generic.Heading),
      rule(re`^.+\n${adornment}`, Generic.Subheading),
      rule(re`${adornment}|\+[-=][-=+]*\+$|=+(?: +=+)+$`, Punctuation),
      rule(re`(\.\. +)(${codeDirective})([ \t]*)(\S+|$)(${directiveOption}*)`, codeBlock),
      rule(/(\.\. +)(math ?::).*/, formula),
      rule(
        re`(\.\. +)(\|[^|\n]+\| +)?(${name} ?::)(?!\S)`,
        [Punctuation, Variable, Keyword],
        push('line'),
      ),
      rule(/(\.\. +)(_(?:`[^`\n]+`|[^:`\n]+):)(.*)/, [Punctuation, Name.Label, Str.Other]),
      rule(/(\.\. +)(\[[^\]\s]+\])/, [Punctuation, Name.Label], push('line')),
      rule(/\.\.(?=\n\n)/, Comment),
      rule(/\.\.(?:[ \t].*)?$/, comment),
      rule(/(>>>|\.\.\.)( .*)/, [Generic.Prompt, embed('python', { resume: true })]),
      rule(/:[^\s:`][^:`\n]*:(?!\S)/, Name.Attribute, push('line')),
      rule(/(?:[-*+•|]|(?:\d+|[a-z#])[.)]|\((?:\d+|[a-z#])\))(?=[ \t])/, Punctuation),
      otherwise(push('line')),
    ],
    line: [
      rule(/\n/, Text, pop),
      rule(/::[ \t]*(?=\n[ \t]*\n)/, literalBlock),
      rule(/\\./, Str.Escape),
      rule(re`${starts}\`\`(?!\s)${character}+?(?<!\s)\`\`(?!\`)`, Str.Backtick),
      rule(marked('[*]{2}'), Generic.Strong),
      rule(marked('[*]'), Generic.Emph),
      rule(re`(:${name}:)(${interpreted})`, [Keyword, Variable]),
      rule(re`${starts}(${interpreted})(:${name}:)`, [Variable, Keyword]),
      rule(re`${starts}(?:${interpreted}__?|_${interpreted}|\[[\w#*.-]+\]_)`, Name.Label),
      rule(re`${starts}${interpreted}|${marked('[|]')}`, Variable),
      rule(/(?:https?|ftp):\/\/[^\s<>]*[\w/]/, Str.Other),
      rule(/[a-zA-Z\d]+(?:[-_.][a-zA-Z\d]+)*__?(?![^\s.,;:!?)])/, Name.Label),
      rule(/\w+|[^]/, Text),
    ],
  },
});
