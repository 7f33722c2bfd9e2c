import {
  Comment,
  Name,
  Str,
  Text,
  embed,
  lexer,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'EEx',
  aliases: ['leex', 'heex', 'html+eex'],
  filenames: ['*.eex', '*.leex', '*.heex'],
  options: parentOption,
};

const inBraces = /(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*/;
const elixir = embed('elixir');

// HEEx has expressions in braces. Only the forms that scripts and styles lack are taken for them.
const attributeValue = /=(?=\{)(?<=\s[:\w-]+=)(?<!(?:var|let|const) \w+=)/;
const expression = /\{(?=@\w|[a-z_]\w*[.(]|[A-Z]\w*\.\w|\w+\})(?<![$)]\{)/;
const component = /<\/?[.:][a-z]/;

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/<%%(?:[^%\n]*%>)?/, Text),
      rule(between(/<%!--/, /--%>/), Comment),
      rule(between(/<%#/, /%>/), Comment),
      rule(/<%[=/|]?/, Comment.Preproc, push('code')),
      rule(attributeValue, Name.Attribute, push('braces')),
      rule(re`(?=${expression})`, Text, push('braces')),
      rule(re`(?=${component})<\/?[.:][\w.]+`, Name.Tag, push('component')),
      rule(until(re`<%|${attributeValue}|${expression}|${component}`), parentText),
    ],
    code: codeUntil(/%>/, 'elixir'),
    braces: [
      rule(re`(\{)(${inBraces})(\})`, [Comment.Preproc, elixir, Comment.Preproc], pop),
      rule(/\{/, Text, pop),
    ],
    component: [
      rule(/\s+/, Text),
      rule(/[:@\w-]+=?/, Name.Attribute),
      rule(/"[^"]*"|'[^']*'/, Str),
      rule(/(?=\{)/, Text, push('braces')),
      rule(/(?:\/?>)?/, Name.Tag, pop),
    ],
  },
});
