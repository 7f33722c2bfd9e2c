import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { strayMark } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Typst',
  aliases: ['typ'],
  filenames: ['*.typ'],
  mimetypes: ['text/x-typst', 'text/vnd.typst'],
};

const name = re`[A-Za-z_${wide}][\w${wide}-]*`;
const letter = String.raw`\da-zA-Z${wide}`;
const label = re`<[\w${wide}][\w${wide}.:-]*>`;
const escape = rule(/\\(?:u\{[\da-fA-F]+\}|.)?/, Str.Escape);
const headingText = /(?:[^<#$[\]/\\`\n]|\\.|\/(?![/*]))*/;
const number = /(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/;

const keywords: WordList[] = [
  [Keyword.Constant, 'true false none auto'],
  [Operator.Word, 'and not or'],
  [Keyword, 'as break context continue else for if import in include let return set show while'],
];

const raw: Callback = ([, fence, language, code, closing], context) => {
  context.emit(Str.Backtick, fence.length);
  context.emit(Name.Label, language.length);
  context.emit(embed(language, { fallback: Str.Backtick }), code.length);
  context.emit(Str.Backtick, closing.length);
};

const emphasis = (mark: string, token: Token) =>
  rule(re`(?<![${letter}])[${mark}](?!\s)(?:[^${mark}\\\n#$\`[\]]|\\.|\n(?!\n))+[${mark}]`, token);

export default lexer({
  states: {
    root: [
      rule(re`^[ \t]*= ${headingText}`, Generic.Heading),
      rule(re`^[ \t]*={2,} ${headingText}`, Generic.Subheading),
      rule(/^[ \t]*(?:[-+/]|\d+\.)(?= )/, Punctuation),
      rule(/https?:\/\/[^\s<>[\]]*[\w/]/, Str.Other),
      include('anywhere'),
      escape,
      emphasis('*', Generic.Strong),
      emphasis('_', Generic.Emph),
      rule(re`${label}|(?<!\w)@[\w${wide}](?:[\w${wide}.:-]*[\w${wide}])?`, Name.Label),
      include('hash'),
      rule(/\$/, Punctuation, push('math')),
      rule(/[a-zA-Z\d]+|[^]/, Text),
    ],
    anywhere: [
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/(`{3,})(?!`)([\w+#-]*)(?![\w+#-])([^]*?)(\1|(?![^]))/, raw),
      rule(/`[^`]*`/, Str.Backtick),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    hash: [
      rule(/#(?:let|set|show|import|include|return)(?![\w-])/, Keyword, push('statement')),
      rule(/#(?:if|for|while)(?![\w-])/, Keyword, push('condition')),
      rule(/#context +/, Keyword, push('suffix', 'operand')),
      rule(/#(?=[^\s#])/, Punctuation, push('suffix', 'operand')),
    ],
    // After a hash, markup resumes as soon as one operand and its calls and fields end.
    operand: [
      rule(/(?=[([{])/, Text, pop),
      rule(re`${name}(?=[([])`, Name.Function, pop),
      rule(name, words(keywords, Variable), pop),
      rule(/"/, Str.Double, goto('string')),
      rule(number, Num, pop),
      otherwise(pop),
    ],
    suffix: [
      include('brackets'),
      rule(re`\.(?=[A-Za-z_])`, Punctuation, push('operand')),
      otherwise(pop),
    ],
    statement: [rule(/;|(?=[\n\]])/, Punctuation, pop), include('code')],
    condition: [
      rule(/(?<=\s)(?=[[{])|(?<![(.])(?=[[{\n\]])/, Text, goto('branch')),
      include('code'),
    ],
    branch: [include('brackets'), rule(/[ \t]*else\b/, Keyword, goto('condition')), otherwise(pop)],
    brackets: [rule(/[({]/, Punctuation, push('group')), rule(/\[/, Punctuation, push('content'))],
    group: [rule(/[)}]/, Punctuation, pop), include('code')],
    content: [
      rule(/\]/, Punctuation, pop),
      rule(/\[/, Text, push('bracketedText')),
      include('root'),
    ],
    bracketedText: [rule(/\]/, Text, pop), include('content')],
    code: [
      rule(/[^\S\n]+|\n/, Text),
      include('anywhere'),
      include('brackets'),
      rule(/"/, Str.Double, push('string')),
      rule(/\$/, Punctuation, push('math')),
      rule(label, Name.Label),
      rule(re`0x[\da-fA-F]+|0b[01]+|0o[0-7]+|${number}(?:pt|mm|cm|in|em|fr|deg|rad|%)?`, Num),
      rule(re`${name}(?=[([])`, words(keywords, Name.Function)),
      rule(re`${name}(?=:)`, words(keywords, Name.Attribute)),
      rule(name, words(keywords, Name)),
      rule(/\.\.|=>|[-+*/=!<>]=?/, Operator),
      strayMark,
    ],
    string: [rule(/"/, Str.Double, pop), escape, rule(/[^"\\]+/, Str.Double)],
    math: [
      rule(/\$/, Punctuation, pop),
      rule(/\s+/, Text),
      include('anywhere'),
      include('hash'),
      escape,
      rule(/"/, Str.Double, push('string')),
      rule(/\d+(?:\.\d+)?/, Num),
      rule(/[a-zA-Z]{2,}(?:\.[a-zA-Z]+)*/, Name.Builtin),
      rule(/[-+*/=<>!|^_&']/, Operator),
      rule(/[()[\]{},;:.]/, Punctuation),
      rule(/[^]/, Variable),
    ],
  },
});
