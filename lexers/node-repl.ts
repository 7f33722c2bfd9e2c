import {
  Comment,
  Generic,
  Keyword,
  Name,
  Text,
  embed,
  lexer,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { isWrapped, repl } from './common/session.ts';

export const meta: Meta = {
  title: 'Node.js console',
  aliases: ['nodejsrepl'],
  mimetypes: ['text/x-nodejsrepl'],
};

/** `.load a.js`, and the REPL's other commands. */
const command = lexer({ states: { root: [rule(/(\.\w+)([^]*)/, [Keyword.Pseudo, Text])] } });

// A result is shown much as it would be written. What a program prints can be anything.
const primitive = /undefined|null|true|false|NaN|-?Infinity|-?\d[\d.e+-]*n?|'.*'|".*"|`.*`/;
const opener = /(?:[A-Z]\w*(?:\(\d+\))? |\[Object: null prototype\] )?[[{]/;
const collection = re`${opener}(?:(?: .*)?[\]}]|(?: .*)?(?:\n[ \t].*)+(?:\n[\]}])?)`;

export default repl({
  prompts: [
    [/> (?=\.[a-z]+(?: |$))/, embed(command)],
    [/>(?: |$)/, embed('javascript')],
  ],
  secondary: /(?:\.{3,}|\|)(?: |$)/,
  continues: isWrapped,
  coloursOutput: true,
  output: [
    rule(/\/\/.*/, Comment.Single),
    rule(/(Uncaught\b:? ?)(\w*Error\b)?(.*)/, [Generic.Error, Name.Exception, Text]),
    rule(/[ \t]+at .*/, Generic.Traceback),
    rule(re`(?:${primitive}|${collection})$`, embed('javascript')),
  ],
});
