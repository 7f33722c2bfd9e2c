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
  embed,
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
  title: 'Crontab',
  aliases: ['cron'],
  filenames: ['crontab', '*.cron', '*.crontab'],
};

const calendarName = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sun|mon|tue|wed|thu|fri|sat/i;
// `?`, `L`, `W` and `#` are Quartz's, `H` is Jenkins's and `~` cronie's.
const field = re`(?:[\d*?~]|[HL](?![a-z])|LW|${calendarName})(?:[\d*?~,/#()LWH-]|${calendarName})*(?!\S)`;
const blank = rule(/[ \t]+/, Text);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/#.*/, Comment.Single),
      rule(/([A-Za-z_]\w*)([ \t]*)(=)([ \t]*)(\S.*)?/, [Variable, Text, Operator, Text, Str]),
      rule(/@every [\d.a-z]+|@\w+/, Keyword, push('job')),
      // A minus sign keeps the job out of the log.
      rule(re`-?(?=${field})`, Operator, push('schedule')),
      rule(/[^\n]+/, Text),
    ],
    schedule: [blank, rule(re`(?=${field})`, Text, push('field')), otherwise(goto('job'))],
    field: [
      rule(/\d+/, Num.Integer),
      rule(calendarName, Name.Constant),
      rule(/[*?HLW]/i, Keyword),
      rule(/[-/~#]/, Operator),
      rule(/[,()]/, Punctuation),
      otherwise(pop),
    ],
    // Only the system's tables name a user, and nothing but the name tells that from a command.
    job: [
      blank,
      rule(
        /(?:root|nobody|daemon|www-data|apache|nginx|postgres|mysql)(?=[ \t]+[^\s-])/,
        Name.Label,
        goto('command'),
      ),
      otherwise(goto('command')),
    ],
    command: [rule(/[^\n]+/, embed('shell', { state: 'command' })), otherwise(pop)],
  },
});
