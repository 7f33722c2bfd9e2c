import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { declared, name, numbers } from './common/jvm-syntax.ts';
import { typeName } from './common/names-by-shape.ts';

export const meta: Meta = {
  title: 'Groovy',
  aliases: ['nextflow', 'nf', 'gvy', 'jenkinsfile', 'nextflow-groovy'],
  filenames: ['*.groovy', 'Jenkinsfile', '*.Jenkinsfile', '*.nf', '*.gvy', '*.gy', '*.gsh'],
  mimetypes: ['text/x-groovy'],
  interpreters: ['groovy', 'nextflow'],
  signature: /^import groovy\.\w|^@Grab\(/m,
};

export const keywords: WordList[] = [
  [Keyword.Declaration, 'class interface enum', push('className')],
  [Keyword.Namespace, 'import package', push('path')],
  [
    Keyword,
    `as assert break case catch continue default do else finally for goto if in instanceof new
    return super switch this throw try while`,
  ],
  [
    Keyword.Declaration,
    `abstract const extends final implements native private protected public static strictfp
    synchronized threadsafe throws transient volatile`,
  ],
  [Keyword.Type, 'def boolean byte char double float int long short void'],
  [Keyword.Constant, 'true false null'],
];

const contextual = [
  rule(/(?:trait|record)(?= +[A-Z])/, Keyword.Declaration, push('className')),
  rule(/sealed(?= +[a-z])|permits(?= +[A-Z])|non-sealed\b/, Keyword.Declaration),
  rule(re`var(?= +(?!in\b|as\b)${name})`, Keyword.Type),
  rule(/yield(?= +[\w"'])|!(?:in|instanceof)\b/, Keyword),
];

const slashy = /\/(?:[^/\\]|\\\/|\\(?!\/))+\//y;

/** A slash opens a string where an operand must come next, provided that another closes it. */
const slash: Callback = (_match, context) => {
  const { text, position } = context;
  let end = position;
  while (end > 0 && ' \t\n'.includes(text[end - 1])) end--;
  const before = text.slice(Math.max(0, end - 8), end);
  const startsLine = text.slice(end, position).includes('\n') && text[position + 1] !== ' ';
  const wantsOperand = /^$|[=~(,:[{;!&|?<>*]$|[^+]\+$|[^-]-$|\b(?:return|case|in|assert|else)$/;
  slashy.lastIndex = position;
  if (!(startsLine || wantsOperand.test(before)) || !slashy.test(text)) return false;
  context.emit(Str.Regex);
  context.go(push('slashy'));
};

const splices = [dollarBrace, rule(re`\$${identifier}(?:\.${identifier})*`, Str.Interpol)];
const gString = [splices, rule(/(?:[^"\\$\n]|\\[^])+|[^]/, Str.Double)];

/** A call may go without parentheses: before a closure, a string, a named argument or a call. */
const beforeArguments = /(?=\(| \{| +["']| [a-z]\w*[:(])/;

export const namesWith = (lists: WordList[]): Rules => [
  rule(typeName, Name.Class),
  rule(re`${name}${beforeArguments}`, words(lists, Name.Function)),
  rule(name, words(lists, Name)),
];

export default lexer({
  states: {
    root: [
      rule(/\s+|\\\n/, Text),
      slashComment,
      blockComment,
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      rule(/'''(?:[^\\]|\\[^])*?(?:'''|\\?(?![^]))|'(?:[^'\\\n]|\\[^])*'?/, Str.Single),
      rule(/"""/, Str.Double, push('longString')),
      rule(/"/, Str.Double, push('string')),
      rule(/\$\//, Str, push('dollarSlashy')),
      rule(/\//, slash),
      rule(/0[0-7_]+[iIlLgG]?(?![\w.])/, Num.Oct),
      numbers(/[iIlLgG]/, /[fFdD]|(?<=[.eE+-]\d{1,20})[gG]/),
      rule(/@interface\b/, Keyword.Declaration, push('className')),
      rule(re`(?<!\.)@${name}(?:\.${name})*`, Name.Decorator),
      rule(re`(?<=[.])(?<!\.\.)${name}`, Name.Attribute),
      contextual,
      rule(re`(?<=[[(,]|\s)(?<!\? |case )(?!default:)${name}:(?!:)`, Name.Label),
      rule(/default:(?<=[[(,]\s{0,80}default:)/, Name.Label),
      include('word'),
      rule(/[-+*%&|^~<>=!?:;,]+|[()[\]{}./@#`\\…]/, Operator),
    ],
    word: namesWith(keywords),
    className: declared(Name.Class),
    path: [
      rule(/[ \t]+static\b/, Keyword.Namespace),
      declared(Name.Namespace, re`${name}(?:\.${name})*(?:\.\*)?`),
    ],
    string: [rule(/"|$/, Str.Double, pop), gString],
    longString: [rule(/"""/, Str.Double, pop), gString],
    slashy: [rule(/\//, Str.Regex, pop), splices, rule(/[^/\\$]+|\\\/|[^]/, Str.Regex)],
    dollarSlashy: [
      rule(/\/\$/, Str, pop),
      rule(/\$[$/]/, Str.Escape),
      splices,
      rule(/[^/$]+|[^]/, Str),
    ],
    ...bracedCode(Operator),
  },
});
