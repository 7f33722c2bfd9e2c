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
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import { introducedName } from './common/introduced-name.ts';
import { between, parentOption, parentText, tagString, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Handlebars',
  aliases: ['hbs', 'mustache', 'html+handlebars', 'htmlbars', 'html.hbs', 'html.handlebars'],
  filenames: ['*.handlebars', '*.hbs', '*.mustache'],
  mimetypes: ['text/x-handlebars', 'text/x-mustache'],
  options: parentOption,
};

const name = re`[A-Za-z_$${wide}\d][\w$?:${wide}-]*`;
const boundary = /\{\{|\}\}/;

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/\\\\/, parentText),
      rule(/\\\{\{+/, Text),
      rule(between(/\{\{~?!--/, /--~?\}\}/), Comment),
      rule(between(/\{\{~?!/, /\}\}/), Comment),
      rule(/\{\{\{\{\//, Keyword, push('tag')),
      rule(/\{\{\{\{/, Keyword, push('raw', 'tag')),
      rule(/\{\{~?\{/, Keyword, push('unescaped')),
      rule(/\{\{~?\s*else(?: +(?:if|unless))?(?![\w-])/, Keyword, push('escaped')),
      rule(/\{\{~?[#/]/, Keyword, push('escaped', 'blockName')),
      rule(/\{\{~?[\^>&*<$=]?/, Keyword, push('escaped')),
      rule(until(/\\{0,2}\{\{/), parentText),
    ],
    blockName: [
      rule(/[>*]/, Keyword, pop),
      introducedName(name, words([[Keyword, 'if unless']], Name.Namespace)),
    ],
    raw: [rule(/(?=\{\{\{\{\/)/, Text, pop), rule(until(/\{\{\{\{\//), parentText)],
    tag: [rule(/\}\}\}\}/, Keyword, pop), include('escaped')],
    unescaped: [rule(/\}~?\}\}/, Keyword, pop), include('escaped')],
    escaped: [
      rule(/~?\}\}/, Keyword, pop),
      rule(/\s+/, Text),
      rule(tagString('"', boundary), Str.Double),
      rule(tagString("'", boundary), Str.Single),
      rule(/-?\d+(?:\.\d+)?(?=[\s)~}])/, Num),
      rule(/as(?=\s+\|)/, Keyword),
      rule(re`@${name}|${name}(?==)`, Name.Attribute),
      rule(name, words([[Keyword.Constant, 'true false null undefined']], Variable)),
      rule(/(\[)([^\]\n]*)(\])/, [Punctuation, Variable, Punctuation]),
      rule(/\.+/, Variable),
      rule(/=/, Operator),
      rule(/[^\w\s]/, Punctuation),
    ],
  },
});
