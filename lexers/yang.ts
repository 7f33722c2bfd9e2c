import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  goto,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { cComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'YANG',
  filenames: ['*.yang'],
  mimetypes: ['application/yang'],
  signature: /^[ \t]*yang-version "?1/m,
};

const statements = `action anydata anyxml argument augment base belongs-to bit case choice config
  contact container default description deviate deviation enum error-app-tag error-message extension
  feature fraction-digits grouping identity if-feature import include input key leaf leaf-list
  length list mandatory max-elements min-elements modifier module must namespace notification
  ordered-by organization output path pattern position prefix presence range reference refine
  require-instance revision revision-date rpc status submodule typedef unique units uses value when
  yang-version yin-element`;

const types = `binary bits boolean decimal64 empty enumeration identityref instance-identifier int8
  int16 int32 int64 leafref string uint8 uint16 uint32 uint64 union`;

const values = `add current delete deprecated false invert-match max min not-supported obsolete
  replace system true unbounded user`;

const name = re`[A-Za-z_${wide}][\w.${wide}-]*`;

// A statement is a keyword and at most one argument, which may be spelled like any keyword.
export default lexer({
  states: {
    root: [
      include('trivia'),
      rule(re`(${name})(:)(${name})`, [Name.Namespace, Punctuation, Name], push('argument')),
      rule(
        name,
        words(
          [
            [Keyword.Declaration, 'type', push('type')],
            [Keyword.Declaration, statements],
          ],
          Name,
        ),
        push('argument'),
      ),
      include('literals'),
    ],
    trivia: [whiteSpace, rule(re`\/\/.*|${cComment}`, Comment)],
    type: [
      include('trivia'),
      rule(name, words([[Keyword.Type, types]]), pop),
      otherwise(goto('argument')),
    ],
    argument: [
      include('trivia'),
      rule(re`(${name})(:)(?!\/)`, [Name.Namespace, Punctuation]),
      rule(/(?:\w+:|\.\.)?\/[^\s;{}]*/, Name, pop),
      rule(name, words([[Name.Constant, values]], Name), pop),
      otherwise(pop),
    ],
    literals: [
      rule(/"(?:[^"\\]|\\[^])*"?/, Str.Double),
      rule(/'[^']*'?/, Str.Single),
      rule(/\d{4}-\d\d-\d\d/, Name.Label),
      rule(/-?\d+\.\d+/, Num.Float),
      rule(/-?\d+/, Num.Integer),
      rule(/\+/, Operator),
      strayMark,
    ],
  },
});
