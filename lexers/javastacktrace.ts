import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Java stack trace',
  aliases: ['stacktrace'],
  signature: /^Exception in thread "[^"\n]*" [\w.$]+/m,
};

const qualifier = /(?:[a-z_][\w$]*\.)+/;
const throwable = /(?:[A-Z][\w$]*)?(?:Exception|Error|Throwable|Failure)(?![\w$.])/;
/** A class loader and a module, as in `app//` and `java.base@21/`. */
const origin = /[\w.@-]+\/(?:\/|[\w.@-]+\/)?(?!0x)/;
const member = /[^\s.()]+/;
const lineEnd = rule(/$/, Text, pop);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/at(?= +[^\s(]+\()/, Keyword, push('frame')),
      rule(/(?:Caused by|Suppressed|Wrapped by):/, Keyword, push('thrown')),
      rule(/(Exception in thread)( )("[^"\n]*")/, [Keyword, Text, Str.Double], push('thrown')),
      rule(/\.\.\.(?: \d+ (?:more|common frames omitted))?/, Comment),
      // A thread dump names each thread, its state and its locks.
      rule(/^"[^"\n]*"/, Str.Double),
      rule(/(java\.lang\.Thread\.State:)( )(\w+)/, [Keyword, Text, Name.Constant]),
      rule(/<0x[\da-f]+>/, Num.Hex),
      rule(re`(?=${qualifier}${throwable}|${throwable}:)`, Text, push('thrown')),
      rule(/[\w$.]+|[^]/, Text),
    ],
    thrown: [
      rule(/ +/, Text),
      rule(qualifier, Name.Namespace),
      rule(/[\w$]+/, Name.Exception, goto('message')),
      otherwise(pop),
    ],
    message: [rule(/:/, Punctuation), rule(/.+/, Generic.Error, pop), otherwise(pop)],
    frame: [
      rule(/ +/, Text),
      rule(/\(/, Punctuation, goto('source')),
      rule(re`(?<= )${origin}`, Name.Label),
      rule(re`${member}(?=\()`, Name.Function),
      rule(re`(${member})(\.)(?=${member}\()`, [Name.Class, Punctuation]),
      rule(re`${member}\.?|[.)]`, Name.Namespace),
    ],
    source: [
      lineEnd,
      // Logback adds the archive that the class came from.
      rule(/(\))( ~?\[.*)?/, [Punctuation, Comment], pop),
      rule(/:/, Punctuation),
      rule(/(?<=:)\d+/, Num.Integer),
      rule(/Native Method|Unknown Source/, Keyword.Pseudo),
      rule(/[^:)\n]+/, Str),
    ],
  },
});
