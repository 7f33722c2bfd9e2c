import {
  Comment,
  Generic,
  Keyword,
  Literal,
  Name,
  Punctuation,
  Str,
  Text,
  embed,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Org',
  aliases: ['org-mode', 'orgmode'],
  filenames: ['*.org'],
  mimetypes: ['text/org'],
};

/** Colours a block, and hands its lines to the language that its first line names. */
const sourceBlock: Callback = ([, opener, gap, language, options, code, closer], context) => {
  context.emit(Name.Namespace, opener.length);
  context.emit(Text, gap.length);
  context.emit(Name.Label, language.length);
  context.emit(Name.Attribute, options.length);
  context.emit(embed(language, { fallback: Str }), code.length);
  context.emit(Name.Namespace, closer.length);
};

const linesUntil = (kinds: string) => re`([^]*?)(^[ \t]*#\+end_(?:${kinds})\b|(?![^]))`;

// Markup opens after a space or an opening sign, hugs its text, and takes at most two lines.
const marked = (mark: string) =>
  re`(?<![^\s\-({'"])${mark}(?!\s)(?:.+?|.+\n.+?)(?<!\s)${mark}(?![^\s\-.,;:!?')}["\\])`;

const headlineParts: Rules = [
  rule(/$/, Text, pop),
  rule(/(?<=\* )(?:TODO|NEXT|WAITING)\b/, Generic.Error),
  rule(/(?<=\* )(?:DONE|CANCELL?ED)\b/, Generic.Inserted),
  rule(/(?<=\* )COMMENT\b|\[#\w\]/, Comment.Preproc),
  rule(/(?<=[ \t]):(?:[^\s:]+:)+(?=[ \t]*$)/, Generic.Emph),
  include('objects'),
];

export default lexer({
  states: {
    root: [
      rule(/^\* /, Generic.Heading, push('heading')),
      rule(/^\*{2,} /, Generic.Subheading, push('subheading')),
      rule(/\s+/, Text),
      rule(/#(?: .*)?$/, Comment.Single),
      rule(
        re`${/(#\+begin_(?:src|export))([ \t]+|$)(\S+|$)((?:[ \t].*)?$)/i}${linesUntil('src|export')}`,
        sourceBlock,
      ),
      rule(re`${/(#\+begin_example\b.*$)/i}${linesUntil('example')}`, [
        Name.Namespace,
        Str,
        Name.Namespace,
      ]),
      rule(re`${/(#\+begin_comment\b.*$)/i}${linesUntil('comment')}`, [
        Name.Namespace,
        Comment.Multiline,
        Name.Namespace,
      ]),
      rule(/#\+(?:[^\s:]+:|(?:begin|end)_\w+)/i, Name.Namespace, push('line')),
      rule(/:[\w-]+:(?=[ \t]*$)/, Name.Namespace),
      rule(/:[^\s:]+:(?= )/, Name.Attribute, push('line')),
      rule(/:(?: .*)?$/, Str),
      rule(/\\begin\{([\w*]+)\}[^]*?(?:\\end\{\1\}|(?![^]))/, embed('tex')),
      rule(/-{5,}$/, Punctuation),
      rule(/\||\+-(?=[-+]*$)/, Str, push('row')),
      rule(/(?:[-+*]|\d+[.)])(?= )/, Keyword, push('line')),
      otherwise(push('line')),
    ],
    heading: [headlineParts, rule(/\w+|./, Generic.Heading)],
    subheading: [headlineParts, rule(/\w+|./, Generic.Subheading)],
    row: [rule(/$/, Text, pop), include('objects'), rule(/\w+|./, Str)],
    line: [
      rule(/\n/, Text, pop),
      rule(/(?:CLOCK|CLOSED|DEADLINE|SCHEDULED):/, Generic.Error),
      rule(/\[(?:[ X-]|@\w+)\](?= )/, Generic.Strong),
      rule(/::(?<= ::)(?=\s)/, Punctuation),
      rule(marked('[*]'), Generic.Strong),
      rule(re`${marked('/')}|${marked('_')}`, Generic.Emph),
      rule(marked('[+]'), Generic.Deleted),
      rule(/\\\(.*?\\\)|\\\[.*?\\\]|(?<![\w$])\$[^\s$.,;](?:[^$\n]*[^\s$.,])?\$(?!\w)/, Str.Other),
      rule(/\\(?:[A-Za-z]+|\\$)/, Name.Entity),
      include('objects'),
      rule(/\w+|[^]/, Text),
    ],
    objects: [
      rule(re`${marked('=')}|${marked('~')}`, Str),
      rule(/(\[\[)([^[\]]+)(\]\[)([^[\]]+)(\]\])/, [
        Punctuation,
        Name.Attribute,
        Punctuation,
        Name.Tag,
        Punctuation,
      ]),
      rule(/(\[\[)([^[\]\n]+)(\]\])/, [Punctuation, Name.Attribute, Punctuation]),
      rule(/https?:\/\/[^\s<>[\]()]*[\w/]/, Name.Attribute),
      rule(/[<[]\d{4}-\d\d-\d\d[^<>[\]\n]*[>\]]/, Literal.Date),
      rule(/\[(?:\d*%|\d*\/\d*)\]/, Name.Constant),
      rule(/\[fn:[\w-]*[\]:]|<<<?[^<>\n]+>>>?/, Name.Label),
      rule(/\{\{\{[^{}\n]+\}\}\}|@@[\w-]+:.*?@@/, Comment.Preproc),
    ],
  },
});
