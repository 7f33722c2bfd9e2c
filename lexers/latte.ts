import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { anyOf, escapeSequence, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import { between, parentOption, parentText, tagString, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Latte',
  filenames: ['*.latte'],
  options: parentOption,
};

const tagNames = anyOf(`block breakIf cache capture case contentType continueIf control debugbreak
  default define do dump else elseif elseifset embed exitIf extends first for foreach form
  formContainer formContext formPrint formClassPrint if ifchanged ifCurrent ifset import include
  includeblock input inputError iterateWhile l label last layout link parameters php plink r rollback
  sandbox sep skipIf snippet snippetArea spaceless switch syntax templatePrint templateType trace
  translate try var varPrint varType while`);

// A space or a quote after it keeps a brace from opening a tag, as scripts and styles need.
const open = /\{(?![\s'"{}])/;
const attribute = /(?<=\s)n:[\w:-]+/;
const literalEnd = /\{\/syntax\}/;
const className = re`\\?(?:${identifier}\\)*${identifier}`;

const interpolated: Rules = [
  rule(re`\{\$[^{}"\n]*\}|\$${identifier}`, Str.Interpol),
  rule(escapeSequence, Str.Escape),
  rule(/[^\\${]+|./, Str.Double),
];

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(between(/\{\*/, /\*\}/), Comment),
      rule(/(\{)(syntax off)(\})/, [Comment.Preproc, Keyword, Comment.Preproc], push('literal')),
      rule(re`(\{)(/\w*|${tagNames}\b|[a-z]\w*(?=[ }]))`, [Comment.Preproc, Keyword], push('tag')),
      rule(re`${open}[=_]?`, Comment.Preproc, push('tag')),
      rule(
        /(?<=\s)(n:syntax)(=)("off"|'off'|off\b)/,
        [Keyword, Operator, Str],
        push('literalElement'),
      ),
      rule(re`(${attribute})(=)(")`, [Keyword, Operator, Str], push('doubleQuotedValue')),
      rule(re`(${attribute})(=)(')`, [Keyword, Operator, Str], push('singleQuotedValue')),
      rule(re`(${attribute})(=)(\{)`, [Keyword, Operator, Comment.Preproc], push('tag')),
      rule(re`(${attribute})(=)`, [Keyword, Operator], push('bareValue')),
      rule(re`${attribute}(?![\w:=-])`, Keyword),
      rule(until(re`${open}|${attribute}`), parentText),
    ],
    literal: [rule(re`(?=${literalEnd})`, Text, pop), rule(until(literalEnd), parentText)],
    tag: [rule(/\/?\}/, Comment.Preproc, pop), include('expression')],
    // The attribute is meant for scripts and styles, which hold no other element.
    literalElement: [rule(until(/<\//), parentText, pop)],
    doubleQuotedValue: [rule(/"/, Str, pop), include('expression')],
    singleQuotedValue: [rule(/'/, Str, pop), include('expression')],
    bareValue: [rule(/(?=\s|\/?>)/, Text, pop), rule(/->/, Operator), include('expression')],
    braces: [rule(/\}/, Punctuation, pop), include('expression')],
    expression: [
      whiteSpace,
      blockComment,
      rule(tagString('"', /\}/), embed('latte', { state: 'string' })),
      rule(tagString("'", /\}/), Str.Single),
      rule(re`\$${identifier}`, Variable),
      numbers({ binary: false, octal: false }),
      rule(re`(?<=[^|]\|)${identifier}|${identifier}(?=\()`, Name.Function),
      rule(re`(?<=->)${identifier}`, Name),
      rule(re`${className}(?=::)|(?<=\binstanceof )${className}`, Name.Class),
      rule(
        identifier,
        words(
          [
            [Keyword.Constant, 'true false null TRUE FALSE NULL'],
            [Operator.Word, 'and or xor in instanceof'],
            [Keyword, 'as clone fn from function match new with'],
          ],
          Name,
        ),
      ),
      rule(/\{/, Punctuation, push('braces')),
      rule(/[-+*/%=!<>&|?.^~]/, Operator),
      strayMark,
    ],
    string: interpolated,
  },
});
