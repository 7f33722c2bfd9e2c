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
  anyCaseWords,
  lexer,
  push,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { nestedComment } from './common/comments.ts';
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'AppleScript',
  aliases: ['applescript', 'osa', 'osascript'],
  filenames: ['*.applescript', '*.scpt'],
  mimetypes: ['application/x-applescript'],
  interpreters: ['osascript'],
};

/** A pattern for any of some phrases, which commas separate. The longest is tried first. */
function phrases(list: string): RegExp {
  const all = list.split(/,\s+/).sort((a, b) => b.length - a.length);
  return new RegExp(`(?:${all.join('|')})\\b`, 'i');
}

const comparisons = phrases(`is not equal to, is equal to, is greater than or equal to,
  is less than or equal to, is not greater than, is not less than, is greater than, is less than,
  greater than or equal to, less than or equal to, greater than, less than, equal to, comes before,
  comes after, starts with, start with, begins with, begin with, ends with, end with,
  does not contain, doesn't contain, does not equal, doesn't equal, is not contained by,
  is contained by, is not in, is in, isn't, a reference to, reference to`);

const terms = phrases(`ASCII character, ASCII number, choose application, choose color, choose file,
  choose file name, choose folder, choose from list, choose URL, clipboard info, close access,
  current application, current date, default answer, default button, delay, display alert,
  display dialog, display notification, do shell script, get eof, get volume settings, info for,
  key code, list folder, load script, localized string, missing value, mount volume, open for access,
  open location, path to, POSIX file, POSIX path, quoted form, random number, run script, set eof,
  set the clipboard to, set volume, store script, system attribute, system info,
  text item delimiters, text items, text item, the clipboard, time to GMT`);

const names: WordList[] = [
  [
    Keyword,
    `about above against around at below beneath beside between by considering continue copy else end
    error exit for from get given global if ignoring in into local of on onto over prop property put
    repeat returning script set since tell the then through thru timeout times to transaction try
    until use using while with without`,
  ],
  [Operator.Word, 'and as contain contains div equal equals is mod not or'],
  [
    Name.Builtin,
    `activate after alias app applescript application back before beep beginning behind boolean
    character characters class close contents count date day days delete document duplicate eighth
    every exists false fifth file first folder fourth front hours id integer it item items its
    keystroke last launch length linefeed list log make me middle minutes month move my name ninth
    number offset open paragraph paragraphs pi quit quote read real record rest result return reverse
    round run save say second seventh sixth some space string tab tenth text third true version
    weekday weeks where whose window word words write year`,
  ],
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/(?:--|#).*/, Comment.Single),
      rule(/\(\*/, Comment.Multiline, push('comment')),
      rule(/"/, Str.Double, push('string')),
      rule(/¬/, Str.Escape),
      rule(/\u00ab[^\u00ab\u00bb\n]*\u00bb/, Name.Builtin),
      rule(/\|(?:[^|\\\n]|\\.)*\|/, Variable),
      rule(/\d+\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(comparisons, Operator.Word),
      rule(terms, Name.Builtin),
      rule(/[a-z_]\w*(?=\()/i, anyCaseWords(names, Name.Function)),
      rule(/[a-z_]\w*/i, anyCaseWords(names, Variable)),
      rule(/['’]s\b|[-+*/÷^&=≠<>≤≥]/, Operator),
      rule(/[(){}[\],:.]/, Punctuation),
      rule(/[^]/, Text),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    string: stringBody(/"/, Str.Double),
  },
});
