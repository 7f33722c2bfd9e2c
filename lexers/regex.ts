import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
  include,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Regular expression',
  aliases: ['regexp', 'pcre'],
  filenames: ['*.regex', '*.regexp'],
};

const mode = perRun(() => ({ freeSpacing: false }));

const flags: Callback = ([, on, off = ''], context) => {
  const current = mode(context);
  current.freeSpacing = !off.includes('x') && (current.freeSpacing || on.includes('x'));
  context.emit(Keyword);
};

const comment: Callback = (_, context) => {
  if (!mode(context).freeSpacing) return false;
  context.go(push('comment'));
};

const groupName = /[^\s<>'(){}]+/;

export default lexer({
  states: {
    root: [
      rule(/\(\?#[^)]*\)?/, Comment),
      rule(/#/, comment),
      // Documents annotate patterns without turning free spacing on.
      rule(/(?<=^|\s\s)# .*/, Comment.Single),
      rule(re`(\(\?P?[<'])(?![=!])(${groupName})([>'])`, [Punctuation, Name.Label, Punctuation]),
      rule(/\(\?(?:R|[+-]?\d+|(?:&|P[=>])\w+)\)|\(\*[A-Z_]*(?:[:=][^()\n]*)?\)/, Keyword),
      rule(/\(\?(?=[\w^-])\^?([a-zA-Z]*)(-[a-zA-Z]*)?[:)]/, flags),
      rule(/(\(\?\()([\w<>'&+-]+)(\))/, [Punctuation, Name.Label, Punctuation]),
      rule(/\((?:\?(?:<?[=!]|[:>|~])?|\*[a-z_]+:)?|\)/, Punctuation),
      rule(/\[\^?/, Punctuation, push('setStart')),
      rule(/(\{)(\d+(?:,\d*)?|,\d+)(\}[?+]?)/, [Operator, Num.Integer, Operator]),
      rule(/[*+?|]/, Operator),
      rule(/[$^]|\\(?:[bB](?:\{\w+\})?|[AGKZz<>])/, Keyword),
      rule(re`\\(?:[1-9]\d?(?!\d)|g-?\d+|[gk][<'{]${groupName}[>'}])`, Name.Label),
      rule(/\./, Name.Builtin),
      include('escapes'),
      rule(/\s+/, Text),
      rule(/\w+|[^]/, Str.Regex),
    ],
    comment: [rule(/.+/, Comment.Single, pop)],
    escapes: [
      rule(/\\Q.*?(?:\\E|$)/, Str),
      rule(/\\(?:[dDhHRsSvVwWX]|N(?!\{)|[pP](?:\{[^{}\n]*\}|\w))/, Name.Builtin),
      rule(
        /\\(?:[Noqux]\{[^{}\n]*\}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|c.|.)?/,
        Str.Escape,
      ),
    ],
    setStart: [rule(/\](?=[^\][\n]*\])/, Str.Regex, goto('set')), otherwise(goto('set'))],
    set: [
      rule(/\]|$/, Punctuation, pop),
      rule(/\[(?::\^?\w+:|=[^\n=]=|\.[\w-]+\.)\]/, Name.Builtin),
      // Most dialects have no nested sets, so only a set operation opens one.
      rule(/(&&|--?)(\[\^?)(?=[^\][\n]+\][\]&-])/, [Operator, Punctuation], push('set')),
      rule(
        /(?<=\[)\[\^?(?=[^\][\n]+\](?:&&|--|\[))|(?<=\])\[\^?(?=[^\][\n]+\])/,
        Punctuation,
        push('set'),
      ),
      rule(/&&|(?<![[^])--?(?!\])/, Operator),
      include('escapes'),
      rule(/\w+|./, Str.Regex),
    ],
  },
});
