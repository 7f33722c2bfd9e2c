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
  goto,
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
  type Token,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Markdown',
  aliases: ['md', 'mkd', 'mkdown', 'gfm', 'commonmark', 'pandoc'],
  filenames: ['*.markdown', '*.md', '*.mkd', '*.mdown', '*.mkdn', '*.qmd', '*.Rmd'],
  mimetypes: ['text/x-markdown', 'text/markdown'],
};

const html = embed('html');
const letter = String.raw`\da-zA-Z${wide}`;

/** A line break that stays in its paragraph: no blank line, list item or other block follows. */
const softBreak = /\n[ \t]*(?=[^\s#>*+|`~-])/;
const shortCode = /`[^`\n]+`/;
const within = (marks: string) => re`[^${marks}\\\`\n]|\\.|${shortCode}|${softBreak}`;

/** Text between runs of `count` marks, which may hold runs of another length. */
function emphasis(mark: string, count: number, token: Token): Rules {
  const run = `[${mark}]{${count}}`;
  const other = count === 1 ? `[${mark}]{2}` : `[${mark}]`;
  const text = within(mark);
  // An underscore inside a word is only a character, as is a star between spaces.
  const edge = mark === '_' ? `_${letter}` : mark;
  const literal = mark === '_' && count === 1 ? `(?<=[${letter}])_(?=[${letter}])|` : '';
  const inner = re`${text}|${literal}(?<![${mark}])${other}(?![${mark}])`;
  const body = re`(?![\s${mark}])${inner}+?(?<!\s)`;
  const nested = count === 2 ? `[${mark}]?` : '';
  return [rule(re`(?<![${edge}])${run}${nested}${body}${nested}${run}(?![${edge}])`, token)];
}

export const prose = /[^\\`*_~![<&\n]+/;
/** The start of a later line that can only be more of its paragraph. */
const laterLine = re`\n *(?=[A-Za-z"(${wide}])`;
const paragraph = re`^.+(?:${laterLine}.+)*`;

const label = /(?:[^[\]\\\n]|\\.)/;
const linkText = re`(?:${label}|${softBreak}|\[${label}*\])*`;
const title = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\([^()\n]*\)/;
const attribute = /\s+[\w:@.-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?/;
const listMarker = /(?:[-*+]|\d{1,8}[.)])(?=[ \t]|$)/;
const thematicBreak = /(?:(?:-[ \t]*){3,}|(?:\*[ \t]*){3,}|(?:_[ \t]*){3,})$/;

const fenceLine = /^([ \t>]*)(`{3,}|~{3,})[ \t]*$/gm;
const fenceLineOrQuoteEnd = /^([ \t]*>[ \t>]*)(`{3,}|~{3,})[ \t]*$|^(?![ \t]*>)/gm;
const quoteMargin = /^(?:[ \t]*>)* ?/;
const depthOf = (margin: string) => margin.split('>').length - 1;

/** The line that ends the block that `fence` opened, with `lead` before it on its own line. */
function fenceEnd(text: string, from: number, fence: string, lead: string) {
  const depth = depthOf(lead);
  const ends = depth ? fenceLineOrQuoteEnd : fenceLine;
  ends.lastIndex = from;
  for (let line = ends.exec(text); line; line = ends.exec(text)) {
    const [, margin, run] = line;
    if (!run) return line;
    if (run.startsWith(fence) && margin.length < lead.length + 4 && depthOf(margin) === depth)
      return line;
  }
}

/** Colours a fenced block, from its opening fence to the closing one or the end of its quote. */
const fenced: Callback = ([opening, fence, info], context) => {
  const { text, position } = context;
  const lead = text.slice(text.lastIndexOf('\n', position) + 1, position);
  const quoted = lead.includes('>');
  const [, name] = /^[\s{.]*([^\s{},:;[(]*)/.exec(info)!;
  const start = position + opening.length + 1;
  const emitCode = (length: number, resume = false) =>
    context.emit(embed(name, { fallback: Str.Backtick, resume }), length);

  const closing = fenceEnd(text, start, fence, lead);
  const code = text.slice(start, closing?.index);
  context.emit(Punctuation, fence.length);
  context.emit(Name.Label, info.length);
  context.emit(Text, 1);
  // The code is handed over whole, unless each line has a margin that its language must not see.
  if (quoted || (lead && /^(?:diff|patch)/.test(name))) {
    code.split(/^/m).forEach((line, index) => {
      const margin = quoted
        ? quoteMargin.exec(line)![0].length
        : Math.min(line.search(/[^ ]|$/), lead.length);
      context.emit(quoted ? Generic.Traceback : Text, margin);
      emitCode(line.length - margin, index > 0);
    });
  } else emitCode(code.length);
  context.emit(quoted ? Generic.Traceback : Text, closing?.[1]?.length ?? 0);
  context.emit(Punctuation, closing?.[2]?.length ?? 0);
};

export default lexer({
  states: {
    root: [
      rule(/(?<![^])---[ \t]*\n(?!\n)(?:.*\n)*?(?:---|\.\.\.)[ \t]*$/, embed('yaml')),
      rule(/(?<![^])(\+\+\+\n)((?:.*\n)*?)(\+\+\+$)/, [
        Name.Namespace,
        embed('toml'),
        Name.Namespace,
      ]),
      // A paragraph takes the indentation of its later lines, so this does not see them.
      rule(/^(?: {4}| {0,3}\t)[ \t]*\S.*/, Str.Backtick),
      rule(thematicBreak, Punctuation),
      rule(listMarker, Punctuation, push('list')),
      include('leaves'),
    ],
    // Indentation in a list is nesting, whatever its depth.
    list: [
      rule(/^(?=\S)/, Text, pop),
      rule(listMarker, Punctuation),
      rule(/(?<=[ \t])\[[ xX]\](?=[ \t])/, Keyword, push('paragraph')),
      include('leaves'),
    ],
    leaves: [
      rule(/[ \t]*\n|[^\S\n]+/, Text),
      rule(/(`{3,}(?=[^`\n]*$)|~{3,}(?!~))(.*)/, fenced),
      rule(/#(?:[ \t].*)?$/, Generic.Heading),
      rule(/#{2,6}(?:[ \t].*)?$/, Generic.Subheading),
      rule(/(?:>[ \t]*)+(?=```|~~~)/, Generic.Traceback),
      rule(/>.*/, Generic.Traceback),
      rule(/<!--[^]*?(?:-->|(?![^]))/, Comment),
      rule(/<(script|style|pre|textarea)(?![^\s>])[^]*?(?:<\/\1>|(?![^]))/i, html),
      rule(re`(\[)(\^${label}+)(\]:)`, [Punctuation, Str.Symbol, Punctuation], push('paragraph')),
      rule(
        re`(\[)(${label}+)(\]:)([ \t]*)(<[^<>\n]*>|[^\s<]\S*)(?:([ \t]+|[ \t]*\n[ \t]*)(${title}))?(?=[ \t]*$)`,
        [Punctuation, Str.Symbol, Punctuation, Text, Str.Other, Text, Name.Namespace],
      ),
      rule(re`${paragraph}\n {0,3}=+[ \t]*$`, Generic.Heading),
      rule(re`${paragraph}\n {0,3}-{2,}[ \t]*$`, Generic.Subheading),
      otherwise(push('paragraph')),
    ],
    paragraph: [rule(laterLine, Text), rule(/\n[ \t]*/, Text, pop), include('inline')],
    prose: [rule(prose, Text)],
    inline: [
      include('prose'),
      rule(/\\[!-/:-@[-`{-~]/, Str.Escape),
      rule(re`${shortCode}(?!\`)`, Str.Backtick),
      rule(re`(\`+)(?!\`)(?:.|${softBreak}){1,2000}?(?<!\`)\1(?!\`)`, Str.Backtick),
      ['*', '_'].map((mark) => [
        emphasis(mark, 3, Generic.EmphStrong),
        emphasis(mark, 2, Generic.Strong),
        emphasis(mark, 1, Generic.Emph),
      ]),
      rule(re`~~(?![\s~])${within('~')}+(?<!\s)~~`, Generic.Deleted),
      rule(re`(\[)(\^[\w-]+)(\])`, [Punctuation, Str.Symbol, Punctuation]),
      include('link'),
      rule(/<(?:[a-z][\w+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>/i, Variable),
      rule(/<!--[^]*?-->/, Comment),
      rule(re`<[a-zA-Z][\w.-]*${attribute}*\s*/?>|</[a-zA-Z][\w.-]*\s*>`, html),
      rule(/&(?:\w+|#\d+|#[xX][\da-fA-F]+);/, Name.Entity),
      rule(/`+|[^\n]/, Text),
    ],
    link: [rule(re`!?\[(?=${linkText}\](?:\(|\[${label}*\]))`, Punctuation, push('linkText'))],
    linkText: [
      rule(/\]\(/, Punctuation, goto('destination')),
      rule(re`(\]\[)(${label}*)(\])`, [Punctuation, Str.Symbol, Punctuation], pop),
      include('link'),
      rule(re`(?:[^[\]\\!]|\\.)+|\[${label}*\]|[^]`, Variable),
    ],
    destination: [
      rule(/\)|$/, Punctuation, pop),
      rule(/[^\S\n]+/, Text),
      rule(re`(?<=\s)${title}`, Name.Namespace),
      rule(/<[^<>\n]*>|(?:[^\s()\\]|\\\S|\((?:[^\s()]|\([^\s()]*\))*\))+|[(\\]/, Str.Other),
    ],
  },
});
