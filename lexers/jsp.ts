import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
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
import { identifier } from './common/identifiers.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'JSP',
  filenames: ['*.jsp', '*.jspf'],
  mimetypes: ['text/x-jsp', 'application/x-jsp'],
  options: parentOption,
};

const action = /<\/?[A-Za-z]\w*:[\w.-]+/;

const quoted = (quote: string): Rules => [
  rule(re`${quote}`, Str, pop),
  include('expressions'),
  rule(re`[^${quote}\\<$#]+|\\?[^]`, Str),
];

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(between(/<%--/, /--%>/), Comment),
      rule(/<%@\s*[\w.]*/, Name.Tag, push('attributes')),
      rule(/<jsp:(?:scriptlet|expression|declaration)>/, Name.Tag, push('element')),
      rule(action, Name.Tag, push('attributes')),
      rule(/\\[$#]/, parentText),
      include('expressions'),
      rule(until(re`<%|\\?[$#]\{|${action}`), parentText),
    ],
    expressions: [
      rule(/<%[=!]?/, Name.Tag, push('scriptlet')),
      rule(/[$#]\{/, Str.Interpol, push('expression')),
    ],
    scriptlet: codeUntil(/%>/, embed('java'), Name.Tag),
    element: codeUntil(/<\/jsp:\w+>/, embed('java'), Name.Tag),
    attributes: [
      rule(/\s+/, Text),
      rule(/[\w:.-]+|=/, Name.Attribute),
      rule(/"/, Str, push('doubleQuoted')),
      rule(/'/, Str, push('singleQuoted')),
      rule(/(?:[%/]?>)?/, Name.Tag, pop),
    ],
    doubleQuoted: quoted('"'),
    singleQuoted: quoted("'"),
    expression: [rule(/\}/, Str.Interpol, pop), include('terms')],
    braces: [rule(/\}/, Punctuation, pop), include('terms')],
    terms: [
      rule(/\s+/, Text),
      rule(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/, Str),
      rule(/\d+(?:\.\d+)?(?:e[+-]?\d+)?/i, Num),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(
        identifier,
        words(
          [
            [Keyword.Constant, 'true false null'],
            [Operator.Word, 'and div empty eq ge gt instanceof le lt mod ne not or'],
          ],
          Name,
        ),
      ),
      rule(/\{/, Punctuation, push('braces')),
      rule(/[-+*/%=!<>&|?:.]/, Operator),
      rule(/[^\w\s]/, Punctuation),
    ],
  },
});
