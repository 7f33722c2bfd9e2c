import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  goto,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'YAML',
  aliases: ['yml'],
  filenames: ['*.yaml', '*.yml', '.clang-format', '.clang-tidy', '.clangd', 'CITATION.cff'],
  mimetypes: ['text/x-yaml', 'text/yaml', 'application/yaml', 'application/x-yaml'],
  signature: /(?<![^])%YAML \d/,
};

const blockWord = /(?:[^ \t\n:]|:(?![ \t\n]|$))+/;
const flowWord = /(?:[^ \t\n:,[\]{}]|:(?![ \t\n,[\]{}]|$))+/;
const phrase = (word: RegExp) => re`${word}(?:[ \t]+(?!#)${word})*`;

const quotedKey = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'/;
const constant = /true|True|TRUE|false|False|FALSE|null|Null|NULL|~/;
const decimal = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/;
const special = /\.(?:inf|Inf|INF|nan|NaN|NAN)/;
const number = re`[-+]?(?:0x[\da-fA-F]+|0o[0-7]+|${decimal}|${special})`;

/**
 * A plain scalar is a key when it is not a value. Asking that way round needs only one character
 * of lookahead, where looking for a colon and a space needs two.
 */
function plainScalars(word: RegExp, token: Token, end: RegExp, continuation = ''): Rules {
  const plain = phrase(word);
  const spacedEnd = re`(?=[ \t]+(?:#|${end}))`;
  return [
    rule(re`${constant}${end}`, Keyword.Constant),
    rule(re`${number}${end}`, Num),
    rule(re`${plain}${end}${continuation}`, token),
    rule(re`${constant}${spacedEnd}`, Keyword.Constant),
    rule(re`${number}${spacedEnd}`, Num),
    rule(re`${plain}${spacedEnd}`, token),
    rule(plain, Name.Attribute),
  ];
}

// The later lines of a plain scalar may start with what would otherwise open another kind of node,
// but a template's tag there is a line of its own.
const laterLines = re`(?:\n+ +(?![ \t\n#?-]|\{[{%])${phrase(blockWord)}$)*`.source;

/** The least indentation that the open block scalar allows, and the one that its text has. */
const block = perRun(() => ({ least: 0, indent: -1 }));

/** The column of the key or dash that owns a value, given the text before it on its line. */
function ownerColumn(before: string): number {
  const [lead] = /^ *(?:[-?:] +)*/.exec(before)!;
  if (/:\s/.test(before.slice(lead.length))) return lead.length;
  if (lead.trim()) return lead.trimEnd().length - 1;
  return lead ? 0 : -1;
}

const blockHeader: Callback = ([, header, gap], context) => {
  const { text, position } = context;
  const lineStart = text.lastIndexOf('\n', position) + 1;
  const before = text.slice(lineStart, position);
  // A template tag may have cut the start of the line off.
  const owner = !lineStart && /^\S?:/.test(before) ? 0 : ownerColumn(before);
  const stated = /\d/.exec(header);
  const scalar = block(context);
  scalar.least = owner + 1;
  scalar.indent = stated ? Math.max(owner, 0) + +stated[0] : -1;
  context.emit(Punctuation.Indicator, header.length);
  context.emit(Text, gap.length);
  context.emit(Comment.Single);
};

const blockLine: Callback = ([, spaces, line], context) => {
  // The rest of a line that a template tag interrupted.
  if (spaces === undefined) return context.emit(Str);
  const scalar = block(context);
  if (line && scalar.indent < 0) scalar.indent = Math.max(spaces.length, scalar.least);
  const ended = spaces.length < scalar.indent || (!spaces && /^(?:---|\.\.\.)(?!\S)/.test(line));
  if (line && ended) context.go(pop);
  else context.emit(line ? Str : Text);
};

/** The states inside quotes. The first line break tells a stray quote from a real one. */
function quoted(name: string, quote: string, content: RegExp, escape: RegExp) {
  const structure = /\s*(?:[\w./-]+:\s|- |---|#)/;
  const closing = re`(?:${content}|${escape})*${quote}[ \t]*(?:[,:\]}#]|$)`;
  const inside = [
    rule(escape, Str.Escape),
    rule(re`${quote}`, Str, pop),
    rule(re`(?:(?!\n)${content})+|[^]`, Str),
  ];
  return {
    [name]: [
      rule(re`\n(?=${structure})(?!${closing})`, Text, pop),
      rule(/\n/, Str, goto(`${name}Folded`)),
      inside,
    ],
    [`${name}Folded`]: [rule(/^(?=(?:---|\.\.\.)$)/, Text, pop), inside],
  };
}

export default lexer({
  states: {
    root: [
      rule(/^(?:---|\.\.\.)(?!\S)/, Name.Namespace),
      rule(/^%[A-Z]+(?= )/, Name.Tag, push('directive')),
      rule(/[-?:](?![^ \t\n])/, Punctuation.Indicator),
      rule(/(?<!\S)([|>](?:[-+]\d?|\d[-+]?)?)([ \t]*)(?:#.*)?$/, blockHeader, push('blockScalar')),
      include('node'),
      plainScalars(blockWord, Str, /$/, laterLines),
    ],
    node: [
      rule(/[ \t\n]+/, Text),
      rule(/(?<![^\s,[{"'])#.*/, Comment.Single),
      rule(re`${quotedKey}(?=:)`, Name.Attribute),
      rule(re`(${quotedKey})([ \t]+)(:)(?!\S)`, [Name.Attribute, Text, Punctuation.Indicator]),
      rule(/"[^"\\\n]*"|'[^'\n]*'(?!')/, Str),
      rule(/(?<![^\s,:[{])"/, Str, push('double')),
      rule(/(?<![^\s,:[{])'/, Str, push('single')),
      rule(/[[{]/, Punctuation.Indicator, push('flow')),
      rule(re`&${flowWord}`, Name.Label),
      rule(re`\*${flowWord}`, Variable),
      rule(/!(?:<[^\s>]*>|[^\s,[\]{}]*)/, Keyword.Type),
    ],
    flow: [
      rule(/[\]}]/, Punctuation.Indicator, pop),
      // Neither can stand in a flow collection, so its bracket was never closed.
      rule(/^(?=---$)|(?=- )(?<=^ *)/, Text, pop),
      // A stray quote took the closing bracket with the rest of its line.
      rule(/^(?<=[\]}]\n)/, Text, pop),
      rule(/,|[?:](?![^ \t\n,[\]{}])|(?<=["'\]}]):/, Punctuation.Indicator),
      include('node'),
      plainScalars(flowWord, Variable, /(?=[\n,[\]{}]|$)/),
    ],
    directive: [
      rule(/[ \t]+/, Text),
      rule(/\d+\.\d+/, Num),
      rule(/[^\s#]\S*/, Keyword.Type),
      otherwise(pop),
    ],
    blockScalar: [rule(/\n(?:[ \t]*\n)*( *)([^ \n][^\n]*|(?![^]))|[^\n]+/, blockLine)],
    ...quoted('double', '"', /[^"\\]/, /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^xuU])/),
    ...quoted('single', "'", /[^']/, /''/),
  },
});
