import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  goto,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  words,
  type Callback,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { bracedCode, dollarBrace } from './common/braced-code.ts';
import { nestedComment, slashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { declared, numbers } from './common/jvm-syntax.ts';
import { wideLetters, wideSigns } from './common/letters-and-signs.ts';

export const meta: Meta = {
  title: 'Scala',
  aliases: ['sbt', 'scala3'],
  filenames: ['*.scala', '*.sbt', '*.mill'],
  mimetypes: ['text/x-scala', 'application/x-scala'],
  interpreters: ['scala', 'scala-cli', 'amm'],
  signature: /^import scala\.\w|^\/\/> using |^object \w+ extends App\b/m,
};

const keywords: WordList[] = [
  [Keyword, 'class object trait enum', push('className')],
  [Keyword, 'type', push('typeName')],
  [Keyword, 'def', push('functionName')],
  [Keyword, 'package', push('packageName')],
  [Keyword, 'import export', push('path')],
  [
    Keyword,
    `abstract case catch do else extends final finally for forSome given if implicit lazy macro
    match new override private protected return sealed super then this throw try val var while
    with yield`,
  ],
  [Keyword.Constant, 'true false null'],
];

const basicTypes = `Any AnyRef AnyVal Boolean Byte Char Double Float Int Long Nothing Null Short
  String Unit`;
const modified = `case class def given implicit if infix inline lazy object opaque override
  private protected sealed abstract final trait transparent type val var enum`.replace(/\s+/g, '|');

const sign = re`[-+*%&|^~<>=!?:#@\\${wideSigns}]`;
// The start of a comment ends an operator.
const operator = re`(?:${sign}|\/(?![/*]))+`;
const tail = re`[\w$${wideLetters}]*(?:(?<=_)${operator})?`;
const name = re`_(?![\w$])|[A-Za-z_$${wideLetters}]${tail}|\x60[^\x60\n]+\x60`;
const typeName = re`[A-Z][\w$${wideLetters}]*`;

const splices = [
  rule(/\$[$"]/, Str.Escape),
  dollarBrace,
  rule(re`\$${identifier}`, Str.Interpol),
  rule(/[^"\\$\n]+|[^]/, Str),
];

const softKeywords = [
  rule(
    re`(?:inline|opaque|open|transparent|infix|into|erased|tracked)(?= +(?:${modified})\b)`,
    Keyword,
  ),
  rule(
    /inline(?= +\w+(?::| match))|extension(?= *\[| +\(|\(\w+:)|derives(?= +(?:[a-z]\w*\.)*[A-Z])/,
    Keyword,
  ),
  rule(/(?<=\(|\/\/> )using(?= +[\w(]|\n +\w+:)|as(?= +\w+ *(?:[,}]|$))/, Keyword),
  rule(/^([ \t]*)(end)( +)([\w$]+|`[^`\n]+`)(?=[ \t]*(?:$|\/\/))/, [
    Text,
    Keyword,
    Text,
    words([[Keyword, 'if while for match try new this val given extension']], Name),
  ]),
];

const xmlName = /[A-Za-z_][\w:.-]*/;
const closedTags = perRun(() => ({ text: '', tags: new Set<string>() }));

/** An XML literal needs its end, which tells it from `a <b` and from a `<placeholder>`. */
const xmlLiteral: Callback = ([opening], context) => {
  const { text, position } = context;
  const closed = closedTags(context);
  if (closed.text !== text) {
    Object.assign(closed, { text, tags: new Set(text.match(/<\/[\w:.-]+/g)) });
  }
  const isEmpty = /^<[^<>]*\/>/.test(text.slice(position, position + 200));
  if (!isEmpty && !closed.tags.has(`</${opening.slice(1)}`)) return false;
  context.emit(Name.Tag);
  context.go(push('xmlTag'));
};

const xmlSplice = rule(/\{/, Str.Interpol, push('interpolation'));

export default lexer({
  states: {
    root: [
      rule(/(?<![^])#!.*/, Comment.Hashbang),
      softKeywords,
      rule(/[^\S\n]+|\n/, Text),
      slashComment,
      rule(/\/\*/, Comment.Multiline, push('comment')),
      rule(/"""[^]*?(?:"{3,}|(?![^]))|"(?:[^"\\\n]|\\.)*"?/, Str),
      rule(re`(?!(?:case|else|then|yield|return)")${identifier}"""`, Str, push('longInterpolated')),
      rule(re`(?!(?:case|else|then|yield|return)")${identifier}"`, Str, push('interpolated')),
      rule(/'(?:[^\\\n]|\\u+[\da-fA-F]{4}|\\[0-7]{2,3}|\\.)'/, Str.Char),
      rule(re`(?<!\w)'${identifier}`, Str.Symbol),
      rule(re`(?<![^\s({])<${xmlName}`, xmlLiteral),
      numbers(/[lL]/, /[fFdD]/),
      rule(re`(?<!\w)@${identifier}(?:\.${identifier})*`, Name.Decorator),
      rule(re`(?<=\.)${typeName}`, Name.Class),
      rule(re`(?<=\.)${name}(?=\()`, words([[Keyword, 'this']], Name.Function)),
      rule(re`(?<=\.)${name}`, words([[Keyword, 'match super this type given']], Name.Property)),
      rule(typeName, words([[Keyword.Type, basicTypes]], Name.Class)),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      rule(operator, words([[Keyword, ': => <- <: >: ?=> =>> ⇒ ←']], Operator)),
      rule(/[()[\]{},;.'`]/, Operator),
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    interpolated: [rule(/"|$/, Str, pop), rule(/\\[^$\n]/, Str), splices],
    longInterpolated: [rule(/"{3,}/, Str, pop), splices],
    xmlTag: [
      rule(/\/>/, Name.Tag, pop),
      rule(/>/, Name.Tag, goto('xmlContent')),
      rule(/[\s=]+/, Text),
      rule(xmlName, Name.Attribute),
      rule(/"[^"]*"|'[^']*'/, Str),
      xmlSplice,
      otherwise(pop),
    ],
    xmlContent: [
      rule(re`<\/${xmlName} *>`, Name.Tag, pop),
      rule(re`<${xmlName}`, Name.Tag, push('xmlTag')),
      rule(/<!--[^]*?(?:-->|(?![^]))/, Comment.Multiline),
      rule(/<!\[CDATA\[[^]*?(?:\]\]>|(?![^]))|\{\{|[^<{]+|</, Text),
      xmlSplice,
    ],
    className: declared(Name.Class, re`${name}|${operator}`),
    typeName: declared(Keyword.Type, name),
    functionName: declared(Name.Function, re`${name}|${operator}`),
    packageName: [rule(/(?= +object\b)/, Text, pop), include('path')],
    path: [
      rule(/[ \t]+/, Text),
      rule(re`(${name})(\.)`, [Name.Namespace, Operator]),
      rule(typeName, Name.Class, pop),
      rule(name, words([[Keyword, 'given']], Name.Namespace), pop),
      otherwise(pop),
    ],
    ...bracedCode(Operator),
  },
});
