// Logs run to many megabytes, so no rule here has a group, a callback or a long lookaround: each
// is matched by the automaton alone.
import {
  Comment,
  Generic,
  Keyword,
  Literal,
  Name,
  Num,
  Str,
  Text,
  lexer,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Log file',
  aliases: ['logs', 'accesslog'],
  filenames: [
    '*.log',
    '*[._]log.[0-9]',
    '*[._]log.[0-9][0-9]',
    'syslog',
    'syslog.[0-9]',
    'messages.[0-9]',
  ],
  mimetypes: ['text/x-log'],
};

const levels: WordList[] = [
  [
    Generic.Error,
    'ALERT CRIT CRITICAL EMERG EMERGENCY ERR ERROR FAIL FAILED FAILURE FATAL FTL PANIC SEVERE',
  ],
  [Keyword.Type, 'WARN WARNING WRN'],
  [Name.Builtin, 'CONFIG INF INFO INFORMATION LOG NOTICE OK PASS PASSED SUCCESS'],
  [Comment, 'DBG DEBUG FINE FINER FINEST TRACE TRC VERBOSE VRB'],
];
const known: WordList[] = [
  ...levels,
  [Name.Function, 'CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT'],
  [Keyword.Constant, 'false null true'],
];

/** In small letters a level is an ordinary word, unless it is set apart: `[error]`, `level=warn`. */
const smallLevels = levels.map(([token, list]) => {
  const level = list.replace(
    /\b(\w)(\w+)/g,
    (_, first: string, rest: string) => `[${first}${first.toLowerCase()}]${rest.toLowerCase()}`,
  );
  const any = `(?:${level.replaceAll(' ', '|')})`;
  return rule(
    re`(?<=[[<:|])${any}(?=[\]>|])|(?<==)${any}(?!\S)|(?<![^\s])${any}(?=:)|^${any}(?=[ [])`,
    token,
  );
});

const month = /Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec/;
const weekday = /(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? /;
const date = re`\d{4}[-/]\d\d[-/]\d\d|\d\d?/\d\d?/\d{2,4}|\d\d\.\d\d\.\d{4}|${weekday}?(?:${month} +\d\d?(?:, \d{4})?|\d\d?[-/ ]${month}[-/ ]\d{4})`;
const time = /\d\d?:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d| (?:UTC|GMT|[AP]M))?/;
const ctime = re`${weekday}${month} +\d\d? ${time} \d{4}`;
const hex = /[\da-fA-F]/;
const address = re`\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?|(?:${hex}{1,4}:){2,}:?${hex}+(?::${hex}+)*`;
const uuid = re`${hex}{8}(?:-${hex}{4}){3}-${hex}+`;
const unit = /[nuµm]?s|min|[mhd]|[kKMGT]?i?B/;

export default lexer({
  states: {
    root: [
      // Frames of Java, JavaScript, .NET, Python, Ruby and PHP.
      rule(/^[ \t]+(?:at \S|File "|from \S+:\d|\.\.\. \d+ ).*|^#\d+ [/{].*/, Generic.Traceback),
      rule(
        /Traceback \(most recent call last\):|^Caused by:|^goroutine \d+ \[.*/,
        Generic.Traceback,
      ),
      rule(/\n|[ \t]+/, Text),
      rule(re`(?:${ctime}|${date}(?:(?:[T:]| +)${time})?|${time})(?!\d)`, Literal.Date),
      rule(re`(?:${uuid}|${address})(?![\w-])`, Num),
      // A version with a suffix, of which no part is a number.
      rule(/\d+(?:\.\d+)+[-+~][\w.+~-]+/, Text),
      rule(re`(?:0x${hex}+|\d+(?:\.\d+)*${unit}?)(?![\w-])`, Num),
      rule(/[a-z]+:\/\/[^\s"'<>)\]]+/, Str.Other),
      // The keys and the level of a JSON record.
      rule(/"(?:[^"\\\n]|\\.)*"(?=:)/, Name.Attribute),
      rule(/"(?:error|fatal|ERROR|FATAL)"/, Generic.Error),
      rule(/"(?:warn|warning|WARN|WARNING)"/, Keyword.Type),
      rule(/"(?:[^"\\\n]|\\.)*"|(?<!\w)'[^'\n]*'(?!\w)/, Str),
      smallLevels,
      // The first word of a line of glog: the level's letter, the month and the day.
      rule(/^[EF]\d{4}(?= )/, Generic.Error),
      rule(/^W\d{4}(?= )/, Keyword.Type),
      rule(/(?:[a-z]\w*\.)*[A-Z][\w$]*(?:Exception|Error)(?![\w$])/, Name.Exception),
      rule(/[A-Za-z_][\w.-]*(?==)/, Name.Attribute),
      rule(/[\w$]+(?:[./@-][\w$]+)*/, words(known, Text)),
      rule(/[^]/, Text),
    ],
  },
});
