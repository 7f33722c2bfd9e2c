import {
  Comment,
  Generic,
  Keyword,
  Str,
  Text,
  Variable,
  embed,
  lexer,
  re,
  rule,
  type Context,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';
import { lastLine, repl, type Entry } from './common/session.ts';

export const meta: Meta = {
  title: 'psql session',
  aliases: ['postgres-console'],
  mimetypes: ['text/x-postgresql-psql'],
};

/** `\d orders`, and psql's other commands. */
const metaCommand = lexer({
  states: {
    root: [
      rule(/\\(?:[A-Za-z_]+\+?|[!?;\\])?/, Keyword.Pseudo),
      rule(/'(?:[^'\\\n]|\\.)*'?|"[^"\n]*"?/, Str.Single),
      rule(/`[^`\n]*`?/, Str.Backtick),
      rule(/:(?:\w+|'\w+'|"\w+")/, Variable),
      rule(/[^\s\\'"`]+/, Str.Symbol),
      rule(/\s+/, Text),
    ],
  },
});

// After the database come a sign for what is open, one for the transaction, and `#` or `>`.
const database = /(?:[\w.:@/[\]-]+ )?(?:[\w.@:-]*\w)?/;
const ending = /[*!?]?[#>](?: |$)/;
const primary = re`${database}[=^]${ending}`;
const secondary = re`${database}[-('"$*@]${ending}`;

const LONGEST_STATEMENT = 60;
const terminator = /(?:;|\\g\w*)\s*(?:--.*)?$/;
const interruption = re`^(?:$|[-+─]{3}|[A-Z]+:  |${primary})`;

/** Documents leave the further prompts out. Their lines count if a semicolon comes before output. */
function continues(_next: string, entry: Entry, { text, position }: Context): boolean {
  if (terminator.test(lastLine(entry)) || /^(?:\\|$)/.test(entry.lines[0])) return false;
  for (let at = position, count = 0; count < LONGEST_STATEMENT; count++) {
    const line = lineAt(text, at);
    if (interruption.test(line)) break;
    if (terminator.test(line)) return true;
    at += line.length + 1;
  }
  return false;
}

export default repl({
  prompts: [
    [re`${primary}(?=\\)`, embed(metaCommand)],
    [primary, embed('postgresql')],
  ],
  secondary,
  continues,
  output: [
    rule(/(?:ERROR|FATAL|PANIC):.*(?:\n(?:LINE \d+:| +\^$).*)*/, Generic.Error),
    rule(/-- [A-Za-z].*/, Comment.Single),
  ],
});
