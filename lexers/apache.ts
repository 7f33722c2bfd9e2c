import {
  Comment,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Apache',
  aliases: ['apacheconf', 'aconf', 'htaccess', 'httpd', 'apache2'],
  filenames: ['.htaccess', 'httpd.conf', 'apache.conf', 'apache2.conf', 'httpd-*.conf'],
  mimetypes: ['text/x-httpd-conf', 'text/x-apache-conf', 'text/x-apacheconf'],
  signature: /^<(?:VirtualHost|IfModule) [^\n>]+>$/m,
};

const values = `add all alert allow always any append authconfig crit debug denied deny double edit
  email emerg env error execcgi fileinfo followsymlinks full granted group host includes
  includesnoexec indexes info ip limit local major merge minimal minor multiviews none not notice off
  on onsuccess optional os prod productonly set setifempty symlinksifownermatch unset user valid-user
  warn`;

const continuation = rule(/\\\n/, Str.Escape);
const variable = rule(/[%$]\{[^{}\n]*\}/, Variable);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#(?:[^\\\n]|\\[^]?)*/, Comment),
      rule(/(<\/?)(\w+)/, [Punctuation, Name.Label], push('section')),
      rule(/\w+/, Name.Class, push('arguments')),
      otherwise(push('arguments')),
    ],
    section: [
      rule(/>(?=[ \t]*(?:$|[#<]))|$/, Punctuation, pop),
      continuation,
      rule(/[ \t]+/, Text),
      rule(/"(?:[^"\\\n]|\\.)*"|[^\s>\\]+|./, Str.Regex),
    ],
    // A comment cannot follow a directive.
    arguments: [
      rule(/$/, Text, pop),
      continuation,
      variable,
      rule(/(?<=\s)"/, Str.Double, push('string')),
      rule(/(?<=[\s+,-])[a-z][\w-]*(?![^\s,])/i, anyCaseWords([[Str.Symbol, values]], Text)),
      rule(/(?<=\s)\d+(?!\S)/, Num.Integer),
      rule(/[^\s%$\\+,-][^\s%$\\,]*|[^\S\n]+|./, Text),
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\["\\\n]/, Str.Escape),
      variable,
      rule(/[^"\\%$\n]+|./, Str.Double),
    ],
  },
});
