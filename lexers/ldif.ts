import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  anyCaseWords,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { whiteSpace } from './common/curly-syntax.ts';

export const meta: Meta = {
  title: 'LDIF',
  filenames: ['*.ldif'],
  mimetypes: ['text/x-ldif'],
};

// A line that begins with a space continues the one before.
const rest = /.*(?:\n .*)*/;

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(re`#${rest}`, Comment.Single),
      rule(/-$/, Punctuation),
      rule(
        /[A-Za-z\d][\w.-]*(?=[:;])/,
        anyCaseWords(
          [
            [Keyword, 'dn newrdn newsuperior', push('name')],
            [Keyword, 'changetype', push('change')],
            [Keyword, 'add delete replace increment', push('target')],
            [Keyword, 'version control deleteoldrdn'],
          ],
          Name.Attribute,
        ),
        push('value'),
      ),
      rule(/.+/, Text),
    ],
    value: [
      rule(/;[\w-]+/, Name.Decorator),
      rule(re`(::|:<)(${rest})`, [Punctuation, Str.Other], pop),
      rule(/(:)( +)(\d+)$(?!\n )/, [Punctuation, Text, Num.Integer], pop),
      rule(re`(:)( ?)(${rest})`, [Punctuation, Text, Str], pop),
      otherwise(pop),
    ],
    change: [rule(/(:)( *)(\w+)/, [Punctuation, Text, Keyword], pop), include('value')],
    target: [rule(/(:)( *)([\w;.-]+)/, [Punctuation, Text, Name.Attribute], pop), include('value')],
    name: [rule(/:(?![:<])/, Punctuation, goto('components')), include('value')],
    components: [
      rule(/ +|\n /, Text),
      rule(/([\w.-]+)(=)/, [Name.Attribute, Operator]),
      rule(/[,+]/, Punctuation),
      rule(/\\(?:[\da-fA-F]{2}|.?)/, Str.Escape),
      rule(/[^,+\\\n]+/, Str),
      otherwise(pop),
    ],
  },
});
