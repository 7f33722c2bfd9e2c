import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';
import { between, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'FreeMarker',
  aliases: ['ftlh'],
  filenames: ['*.ftlh', '*.ftlx'],
  mimetypes: ['text/x-freemarker'],
  options: parentOption,
};

const comment = rule(between(/[<[]#--/, /--[>\]]/), Comment);
const name = re`[A-Za-z_$${wide}](?:[\w$@${wide}]|\\[-.:#])*`;
const interpolation = /[$#]\{/;
const literalEnd = /[<[]\/#no[pP]arse/;

/** The rules that open and close a tag in one of the two kinds of brackets. */
const tagsIn = (bracket: string, state: string): Rules => [
  rule(re`(${bracket})(#no[pP]arse)\b`, [Comment.Preproc, Keyword], push('literal', state)),
  rule(
    re`(${bracket})(#macro|#function)( +)(${name})`,
    [Comment.Preproc, Keyword, Text, Name.Function],
    push(state),
  ),
  rule(re`(${bracket}/?)(#[A-Za-z_]+)`, [Comment.Preproc, Keyword], push(state)),
  rule(
    re`(${bracket}/?)(@(?:${name}(?:\.${name})*)?)`,
    [Comment.Preproc, Name.Function],
    push(state),
  ),
];

const insideString = [
  rule(interpolation, Str.Interpol, push('stringInterpolation')),
  rule(/\\(?:x[\da-fA-F]{1,4}|[^])/, Str.Escape),
];

const quoted = (quote: string, token: Token): Rules => [
  rule(re`${quote}`, token, pop),
  insideString,
  rule(re`[^${quote}\\$#]+|[^]`, token),
];

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      comment,
      tagsIn('<', 'angleTag'),
      tagsIn('\\[', 'squareTag'),
      rule(interpolation, Comment.Preproc, push('interpolation')),
      rule(/\[=/, Comment.Preproc, push('squareTag')),
      rule(until(re`[<[]/?[#@]|\[=|${interpolation}`), parentText),
    ],
    literal: [rule(re`(?=${literalEnd})`, Text, pop), rule(until(literalEnd), parentText)],
    angleTag: [rule(/\/?>/, Comment.Preproc, pop), include('expression')],
    squareTag: [rule(/\/?\]/, Comment.Preproc, pop), include('expression')],
    interpolation: [rule(/\}/, Comment.Preproc, pop), include('expression')],
    stringInterpolation: [rule(/\}/, Str.Interpol, pop), include('expression')],
    // Only inside brackets is `>` an operator.
    brackets: [rule(/[)\]}]/, Punctuation, pop), include('expression')],
    expression: [
      whiteSpace,
      comment,
      rule(/r(?:"[^"]*"|'[^']*')/, Str),
      rule(/"/, Str.Double, push('doubleQuoted')),
      rule(/'/, Str.Single, push('singleQuoted')),
      rule(/\d+\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`(?<=[^?]\?)${name}`, Name.Builtin),
      rule(re`${name}(?=\()`, Name.Function),
      rule(re`(?<=[^.]\.)${name}`, Variable),
      rule(
        name,
        words(
          [
            [Keyword.Constant, 'true false'],
            [Keyword, 'as in using'],
            [Operator.Word, 'gt gte lt lte'],
          ],
          Variable,
        ),
      ),
      rule(/->|&(?:[gl]t|amp);|\.\.[.<!*]?|[-+*/%=!<>&|?]/, Operator),
      rule(/[([{]/, Punctuation, push('brackets')),
      strayMark,
    ],
    doubleQuoted: quoted('"', Str.Double),
    singleQuoted: quoted("'", Str.Single),
  },
});
