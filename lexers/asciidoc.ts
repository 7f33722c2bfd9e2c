import {
  Comment,
  Generic,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
  Variable,
  embed,
  lexer,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Context,
  type Meta,
  type Rules,
  type Token,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'AsciiDoc',
  aliases: ['adoc', 'asciidoctor'],
  filenames: ['*.adoc', '*.asciidoc'],
  mimetypes: ['text/asciidoc', 'text/x-asciidoc'],
};

/** The language that the last attribute list gave, and the document's default for source blocks. */
const source = perRun(() => ({ next: '', usual: '' }));

const attributeList: Callback = ([list], context) => {
  const languages = source(context);
  const style = /^\[(?:source[^,\]]*(?=[,\]])|(?=,))(?:, *"?([\w+#.-]+)(?![\w=]))?/.exec(list);
  if (style) languages.next = style[1] ?? languages.usual;
  context.emit(Name.Decorator);
};

const attributeEntry: Callback = ([, name, gap, value], context) => {
  if (name === ':source-language:') source(context).usual = value.trim();
  context.emit(Name.Attribute, name.length);
  context.emit(Text, gap.length);
  context.emit(Str);
};

const callouts = /(?:<(?:\d+|\.)> ?|<!--(?:\d+|\.)--> ?)+/g;

/** The language never sees a callout, its guard or the space before them. */
function emitListing(content: string, language: string, context: Context): void {
  let done = 0;
  let resume = false;
  const emitCode = (length: number) => {
    context.emit(embed(language, { fallback: Str.Backtick, resume }), length);
    resume ||= length > 0;
  };
  for (const { 0: markers, index } of content.matchAll(callouts)) {
    const end = index + markers.length;
    if ((content[end] ?? '\n') !== '\n' || content[index - 1] === '\\') continue;
    const before = content.slice(done, index);
    const guard = /(?:\/\/|#|--|;;) ?$/.exec(before.slice(-3))?.[0] ?? '';
    const code = before.slice(0, before.length - guard.length).trimEnd();
    emitCode(code.length);
    context.emit(Text, before.length - guard.length - code.length);
    context.emit(Comment.Single, guard.length);
    context.emit(Punctuation, markers.length);
    done = end;
  }
  emitCode(content.length - done);
}

const delimited: Callback = ([, fence, info, content, closing], context) => {
  const languages = source(context);
  const language = /[^\s,]+/.exec(info)?.[0] ?? languages.next;
  languages.next = '';
  context.emit(Punctuation, fence.length);
  context.emit(Name.Label, info.length);
  if (fence[0] === '+') context.emit(embed('html'), content.length);
  else emitListing(content, language, context);
  context.emit(Punctuation, closing.length);
};

const sourceParagraph: Callback = (_, context) => {
  const languages = source(context);
  if (!languages.next) return false;
  const { text, position } = context;
  const end = text.indexOf('\n\n', position);
  emitListing(text.slice(position, end < 0 ? undefined : end), languages.next, context);
  languages.next = '';
};

const letter = String.raw`\w${wide}`;
const character = /.|\n(?![\n*.|-])/;

/** One mark formats whole words only. A doubled one works anywhere. */
const formatted = (mark: string, token: Token): Rules => [
  rule(re`[${mark}]{2}${character}+?[${mark}]{2}`, token),
  rule(
    re`(?<![${letter};:}])[${mark}](?![\s${mark}])${character}+?(?<!\s)[${mark}](?![${letter}])`,
    token,
  ),
];

const reference = /link|xref|mailto|anchor|footnote|indexterm2?/;
const macro = re`${reference}|image|icon|kbd|btn|menu|pass|stem|latexmath|asciimath`;
const bracketed = /(\[)((?:[^\]\\\n]|\\.)*)(\])/.source;
const macroParts = [Keyword, Str.Other, Punctuation, Variable, Punctuation];

export default lexer({
  states: {
    root: [
      rule(/[ \t]*\n/, Text),
      rule(/(\/{4,})\n[^]*?(?:^\1$|(?![^]))/, Comment.Multiline),
      rule(/\/\/.*/, Comment.Single),
      rule(/(-{4,}|\.{4,}|\+{4,}|```)((?<=`).*\n|\n)([^]*?)(^\1$|(?![^]))/, delimited),
      rule(/(?:={4,}|\*{4,}|_{4,}|--|[|!,:]={3,}|'{3,}|<{3,}|\+)$/, Punctuation),
      rule(/[=#] .*/, Generic.Heading),
      rule(/(?:={2,6}|#{2,6}) .*/, Generic.Subheading),
      rule(/(:!?\w[\w-]*!?:)([ \t]+|$)((?:\S(?:.*\\\n)*.*)?)/, attributeEntry),
      rule(/(?:ifn?def|ifeval|endif)::.*\]$/, Comment.Preproc),
      rule(re`(\w+::)([^\s[]*)${bracketed}$`, macroParts),
      rule(/\[\[[^[\]\n]+\]\]$/, Name.Label),
      rule(/\[(?!\[).*\]$/, attributeList),
      rule(/\.[^\s.].*/, Generic.Strong),
      rule(/(?=[^])/, sourceParagraph),
      rule(/[ \t]*(?:\*+|-|\.+|\d+\.|<(?:\d+|\.)>)(?= )(?: \[[ x*]\])?/, Punctuation, push('line')),
      rule(/(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):(?= )/, Keyword, push('line')),
      rule(/(?<=\n\n|(?<![^]))(?:[ \t].*(?:\n|$))+/, Str.Backtick),
      rule(/([^`\n]*?[^\s:;`])(:{2,4}|;;)(?!\S)/, [Name.Tag, Punctuation], push('line')),
      otherwise(push('line')),
    ],
    line: [
      rule(/\n/, Text, pop),
      rule(/\\[*_`#+^~{<[|]/, Str.Escape),
      rule(re`(${macro}:)([^\s[]*)${bracketed}`, macroParts),
      rule(/(?:https?|ftp|irc):\/\/[^\s[\]<>]+/, Str.Other, push('linkText')),
      rule(/<<[^<>\n]+>>|\[\[[^[\]\n]+\]\]/, Name.Label),
      rule(/\{[\w-]+\}/, Variable),
      rule(/\+\+\+.+?\+\+\+/, Str),
      formatted('`', Str.Backtick),
      formatted('+', Str),
      formatted('*', Generic.Strong),
      formatted('_', Generic.Emph),
      formatted('#', Generic.EmphStrong),
      rule(/&(?:\w+|#\d+|#x[\da-fA-F]+);/, Name.Entity),
      rule(/(?<!\S)(?:\||\+$)/, Punctuation),
      rule(/[a-zA-Z\d]+|[^]/, Text),
    ],
    linkText: [rule(re`${bracketed}`, [Punctuation, Variable, Punctuation], pop), otherwise(pop)],
  },
});
