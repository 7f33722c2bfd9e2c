import {
  Comment,
  Name,
  Str,
  Text,
  embed,
  include,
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

// HEEx has expressions in braces. Plain EEx has none, so only the likeliest forms are taken.
const attributeValue = /=(?=\{)(?<=\s[:\w-]+=)(?<!(?:var|let|const) \w+=)/;
const expression = /\{(?=@\w|[a-z_]\w*[.(]|[A-Z]\w*\.\w|\w+\})(?<![$)]\{)/;
const component = /<\/?[.:][a-z]/;
const verbatimTag = /<(?:script|style)\b/;
const verbatimEnd = /<\/(?:script|style)\b/;

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      include('tags'),
      rule(verbatimTag, parentText, push('verbatim', 'verbatimAttributes')),
      rule(attributeValue, Name.Attribute, push('braces')),
      rule(re`(?=${expression})`, Text, push('braces')),
      rule(re`(?=${component})<\/?[.:][\w.]+`, Name.Tag, push('component')),
      rule(until(re`<%|${attributeValue}|${expression}|${component}|${verbatimTag}`), parentText),
    ],
    verbatimAttributes: [
      rule(/>/, parentText, pop),
      include('tags'),
      rule(attributeValue, Name.Attribute, push('braces')),
      rule(until(re`<%|>|${attributeValue}`), parentText),
    ],
    // In a script or a style sheet, braces are never HEEx's.
    verbatim: [
      rule(re`(?=${verbatimEnd})`, Text, pop),
      include('tags'),
      rule(until(re`<%|${verbatimEnd}`), parentText),
    ],
    tags: [
      rule(/<%%(?:[^%\n]*%>)?/, Text),
      rule(between(/<%!--/, /--%>/), Comment),
      rule(between(/<%#/, /%>/), Comment),
      rule(/<%[=/|]?/, Comment.Preproc, push('code')),
    ],
    code: codeUntil(/%>/, embed('elixir')),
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
