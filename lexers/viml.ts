import {
  Comment,
  Keyword,
  Name,
  Num,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Context,
  type Emitter,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { lineAt } from './common/lines.ts';
import { bracketOpening } from './common/posix-brackets.ts';

export const meta: Meta = {
  title: 'VimL',
  aliases: ['vim', 'vimscript', 'ex', 'vimrc', 'nvim', 'vim9'],
  filenames: [
    '*.vim',
    '*.vba',
    '.vimrc',
    '.exrc',
    '.gvimrc',
    '_vimrc',
    '_exrc',
    '_gvimrc',
    'vimrc',
    'gvimrc',
  ],
  mimetypes: ['text/x-vim'],
  signature: /^vim9script\b/m,
};

/** Spells out abbreviations: `se[t]` is `se set`. */
const forms = (list: string) =>
  list.replace(/(\w+)\[(\w+)\]/g, (_, stem: string, rest: string) =>
    [stem, ...[...rest].map((_, index) => stem + rest.slice(0, index + 1))].join(' '),
  );

// Any other lower-case word that starts a command is a command too, and takes expressions.
const commands: WordList[] = [
  [Keyword, forms('fu[nction] def'), push('expression', 'functionName')],
  [Keyword, forms('if elsei[f] wh[ile] for retu[rn] ec[ho] exe[cute] th[row] let')],
  [
    Keyword,
    forms(`sil[ent] uns[ilent] vert[ical] bo[tright] to[pleft] keepj[umps] keepp[atterns] keepa[lt]
    noa[utocmd] verb[ose] export static public abstract legacy vim9[cmd] windo bufdo argdo`),
    push(),
  ],
  [Keyword, forms('se[t] setl[ocal] setg[lobal]'), push('options')],
  [
    Keyword,
    forms(`map nm[ap] vm[ap] xm[ap] smap om[ap] im[ap] lm[ap] cm[ap] tma[p] no[remap] nn[oremap]
    vn[oremap] xn[oremap] snor[emap] ono[remap] ino[remap] ln[oremap] cno[remap] tno[remap] unm[ap]
    nun[map] vu[nmap] xu[nmap] ou[nmap] iu[nmap] cu[nmap] ab[breviate] ia[bbrev] ca[bbrev]
    norea[bbrev] inorea[bbrev] cnorea[bbrev] norm[al] me[nu] am[enu] an[oremenu] nme[nu] vme[nu]
    ime[nu] noreme[nu] nnoreme[nu] vnoreme[nu] inoreme[nu] menut[ranslate] tm[enu]`),
    push('keys'),
  ],
  [Keyword, forms('hi[ghlight]'), push('colours')],
  [Keyword, forms('sy[ntax] cat[ch] mat[ch] vim[grep] sor[t]'), push('patterns')],
  [Keyword, forms('colo[rscheme] aug[roup] ru[ntime] so[urce] e[dit] filet[ype]'), push('words')],
  [Keyword, forms('au[tocmd]'), push('event')],
  [Keyword, forms('com[mand]'), push('userCommand')],
];

const attributes = `NONE bold inverse italic nocombine reverse standout strikethrough undercurl
  underdashed underdotted underdouble underline`;

const scriptLanguages: Record<string, string> = { py: 'python', lu: 'lua', ru: 'ruby', pe: 'perl' };

/** Emits the lines after this one, up to and with the one that holds only `marker`. */
function heredoc(context: Context, marker: string, body: Emitter): void {
  const { text } = context;
  context.emit(Text, 1);
  let end = context.position;
  while (end < text.length && lineAt(text, end).trim() !== marker)
    end += lineAt(text, end).length + 1;
  context.emit(body, end - context.position);
  context.emit(Name.Constant, lineAt(text, end).length);
}

const blank = rule(/[^\S\n]+/, Text);
const keyName = rule(/<(?:[A-Za-z]-)*(?:[A-Za-z][\w-]*|(?<=-)[^\s>])>/, Name.Entity);
const trailingComment = rule(/(?<=\s)(?:"[^"\n]*$|#(?:[ \t].*)?$)/, Comment);
const strings = [
  rule(/"(?:[^"\\\n]|\\.|\n[ \t]*\\)*"/, Str.Double),
  rule(/'(?:[^'\n]|''|\n[ \t]*\\)*'/, Str.Single),
];
const number = rule(/0[xz][\da-f]+|0b[01]+|0o[0-7]+|\d+(?:\.\d+(?:e[+-]?\d+)?)?/i, Num);
const lineEnd = [
  rule(/(\n[ \t]*)("\\ .*)/, [Text, Comment]),
  rule(/(\n[ \t]*)(\\)/, [Text, Str.Escape]),
  rule(/$/, Text, pop),
];
const bar = rule(/\|/, Punctuation, pop);
/** The source of a pattern for `count` stretches of text, each closed by `sign`. */
const parts = (sign: string, count: number) =>
  `[${sign}]` + String.raw`(?:[^${sign}\\\n]|\\.)*[${sign}]`.repeat(count);
const offset = /(?:[mhr][se]|lc)=/;
const collection = re`${bracketOpening}(?:[^\]\\\n]|\\.)*\]`;
/** The source of a pattern between two `sign`s, which a collection such as `[/]` may hold. */
const delimited = (sign: string) =>
  String.raw`[${sign}](?:[^${sign}\\\n[]|\\.|${collection.source})*[${sign}]`;
const pattern = (signs: string) => {
  const choices = [...signs].flatMap((sign) => [delimited(sign), parts(sign, 1)]);
  return re`(?<=[\s=])(?:${choices.join('|')})(?:(?![\w@])|(?=${offset}))`;
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/".*|#(?!\{).*/, Comment),
      rule(/[:%,;$!]|'[<>]|\.(?=,)/, Punctuation),
      rule(/\d+/, Num),
      rule(
        /((py|lu|ru|pe)(?:thon[3x]?|[3x]|a|by|rl)?)([ \t]*<<[ \t]*(?:trim\b ?)?)(\w*)$/,
        ([, command, language, operator, marker], context) => {
          context.emit(Keyword, command.length);
          context.emit(Punctuation, operator.length);
          context.emit(Name.Constant);
          heredoc(context, marker || '.', embed(scriptLanguages[language]));
        },
      ),
      rule(/(lua)( .+)/, [Keyword, embed('lua')]),
      rule(
        re`(s|substitute)(${[...'/#@+!,;'].map((sign) => parts(sign, 2)).join('|')})`,
        [Keyword, Str.Regex],
        push('words'),
      ),
      rule(re`(g!?|v|global!?|vglobal)?(${parts('/', 1)})`, [Keyword, Str.Regex]),
      // Vim9 script has assignments and calls without `let` and `call`.
      rule(
        /[a-z][a-z\d]*(?![\w#])(?=[(.[:]|->| +(?:[-+*/.]|\.\.)?= )/,
        words(commands.slice(0, 2)),
        push('expression'),
      ),
      rule(
        /[a-z][a-z\d]*(?![\w#(.[:]|->| +(?:[-+*/.]|\.\.)?= )/,
        words(commands, Keyword),
        push('expression'),
      ),
      otherwise(push('expression')),
    ],
    expression: [
      lineEnd,
      blank,
      trailingComment,
      rule(/\$"/, Str.Double, push('interpolatedDouble')),
      rule(/\$'/, Str.Single, push('interpolatedSingle')),
      strings,
      number,
      rule(/=<<(?: +(?:trim|eval))* +([^\sa-z]\S*)$/, ([match, marker], context) => {
        context.emit(Punctuation, match.length - marker.length);
        context.emit(Name.Constant);
        heredoc(context, marker, Str.Heredoc);
      }),
      rule(/[abglstvw]:[\w#]+|&(?:[lg]:)?[a-z]\w*|\$\w+|@[\w"*+/-]/, Variable),
      rule(/(?<!\.)[a-z]\w*(?=\()/, Name.Builtin),
      rule(
        /[A-Za-z_][\w#]*/,
        words(
          [
            [Keyword, 'in is isnot'],
            [Keyword.Constant, 'true false null'],
          ],
          Text,
        ),
      ),
      rule(/<[A-Za-z][\w-]*>/, Name.Entity),
      rule(/\|\||[=!]~[#?]?|[=!<>]=[#?]?/, Punctuation),
      bar,
      rule(/[!-~]/, Punctuation),
      rule(/[^]/, Text),
    ],
    interpolatedDouble: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\./, Str.Escape),
      include('field'),
      rule(/[^"\\{\n]+|\\/, Str.Double),
    ],
    interpolatedSingle: [
      rule(/'(?!')|$/, Str.Single, pop),
      include('field'),
      rule(/[^'{\n]+|''/, Str.Single),
    ],
    field: [rule(/\{\{/, Str.Escape), rule(/\{/, Str.Interpol, push('fieldExpression'))],
    fieldExpression: [rule(/\}/, Str.Interpol, pop), include('expression')],
    functionName: [
      rule(/!/, Punctuation),
      blank,
      rule(/(?:<SID>)?[\w:#.]+/, Name.Function, pop),
      otherwise(pop),
    ],
    options: [
      lineEnd,
      blank,
      bar,
      rule(/".*/, Comment),
      rule(/(?<=\s)[a-z]\w*/, Name.Builtin),
      rule(/([-+^]?=)(\d+(?!\S))?/, [Punctuation, Num]),
      trailingComment,
      rule(/[^\s|"\\=+^-]+|\\?[^\n]/, Text),
    ],
    // Quotes are keys here, and a comment cannot follow.
    keys: [lineEnd, keyName, rule(/(?<=\s)\|(?=\s)/, Punctuation, pop), rule(/[^<\n|]+|./, Text)],
    words: [
      lineEnd,
      blank,
      bar,
      trailingComment,
      strings,
      rule(/[=!,]/, Punctuation),
      rule(/\d+(?![^\s,])/, Num),
      rule(/[^\s=|,]+/, Text),
    ],
    patterns: [
      rule(pattern('/+!#@%~;:'), Str.Regex),
      rule(pattern("'"), Str.Single),
      include('words'),
    ],
    colours: [
      rule(/(?<==)#[\da-f]{6}\b/i, Num.Hex),
      rule(/(?<=[=,])\w+/, words([[Name.Builtin, attributes]])),
      include('words'),
    ],
    event: [
      rule(/[^\S\n]+|[!,]/, Text),
      rule(/[A-Z]\w*(?![\w.*])/, Name.Builtin),
      rule(/(?<=[\s!])\w+(?= +(?:Buf|File|Vim|Win|Cursor|Insert|Text|User)\w*\b)/, Text),
      rule(/[^\s"|]+/, Text, pop),
      otherwise(pop),
    ],
    userCommand: [rule(/[^\S\n]+|!|-\S+/, Text), rule(/\w+/, Name.Function, pop), otherwise(pop)],
  },
});
