import {
  Comment,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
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
} from '../src/engine/vocabulary.ts';
import { bracketedCode, chainedCode, stringOrComment, voidElement } from './common/code-extent.ts';
import { anyOf } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';
import { between } from './common/templates.ts';

export const meta: Meta = {
  title: 'Razor',
  aliases: ['cshtml', 'razor-cshtml', 'cshtml-razor'],
  filenames: ['*.cshtml', '*.razor'],
};

const csharp = embed('csharp');
const html = embed('html', { resume: true });
const razor = embed('razor');

const opaque = re`"""[^]*?(?:"""|(?![^]))|@\$?"(?:[^"]|"")*"|${stringOrComment}`;
const comment = rule(between(/@\*/, /\*@/), Comment);
const statement = /(?:if|for|foreach|while|switch|lock|using)(?=\s*\()|(?:do|try)(?=\s*\{)/;
const lineDirective = anyOf(`attribute implements inherits inject layout model namespace page
  preservewhitespace rendermode typeparam using`);
const hasNoEndTag = re`^${voidElement}$`;

/** The length of the element at `from`. As in Razor, only tags of its own name are counted. */
function elementLength(text: string, from: number, name: string): number {
  const ownTags = new RegExp(`</?${name}(?![\\w.:-])(?:"[^"]*"|[^"<>])*>`, 'g');
  let depth = 0;
  ownTags.lastIndex = from;
  for (let tag = ownTags.exec(text); tag; tag = ownTags.exec(text)) {
    if (tag[0].startsWith('</')) depth--;
    else if (!tag[0].endsWith('/>') && !hasNoEndTag.test(name)) depth++;
    if (depth <= 0) return ownTags.lastIndex - from;
  }
  return text.length - from;
}

const element: Callback = ([, name], context) =>
  context.emit(razor, elementLength(context.text, context.position, name));

const link = re`[?!]?\.${identifier}|\(|\??\[`;
const implicitExpression = rule(
  re`@(?:await +)?${identifier}`,
  chainedCode(Comment.Preproc, csharp, link, { opaque }),
);

// Markup begins where a statement could, or after `@`. Anywhere else `<` is an operator.
const plainBraces = /\{[^{}<@"'\n]*\}/;
const plainCode = re`(?:${opaque}|${plainBraces}|[^{}@\n;:]|[\n;:](?![ \t]*<))+[;:]?|[@;:]`;

export default lexer({
  embeds: ['csharp', 'html'],
  states: {
    root: [include('transitions'), rule(/[^@]+|@/, html)],
    transitions: [
      comment,
      // An escape, a mail address, and a Blazor attribute.
      rule(re`@@|(?<=[\w${wide}])@(?!\()|(?<=\s)@[\w:-]+(?==["'@])`, html),
      rule(/@\(/, bracketedCode(Comment.Preproc, csharp, { opaque })),
      rule(/@\{/, Comment.Preproc, push('block')),
      rule(re`@${statement}`, Keyword, push('statement')),
      rule(/@(?:code|functions)(?=\s*\{)|@helper(?= )/, Keyword, push('statement')),
      rule(
        re`(@section)( +)(${identifier})([ \t\n]*)(\{)`,
        [Keyword, Text, Name.Label, Text, Punctuation],
        push('section'),
      ),
      rule(/(@(?:addTagHelper|removeTagHelper|tagHelperPrefix))( +)(\S.*)/, [Keyword, Text, Str]),
      rule(re`^([ \t]*)(@${lineDirective})( .*|$)`, [Text, Keyword, csharp]),
      implicitExpression,
    ],
    section: [rule(/\}/, Punctuation, pop), include('sectionText')],
    sectionBraces: [rule(/\}/, html, pop), include('sectionText')],
    sectionText: [
      include('transitions'),
      rule(/\{/, html, push('sectionBraces')),
      rule(/[^@{}]+|@/, html),
    ],
    statement: [
      rule(/\s+/, Text),
      rule(/\{/, Punctuation, goto('nextClause', 'braces')),
      rule(/\(/, bracketedCode(Punctuation, csharp, { opaque })),
      rule(/when(?= ?\()/, Keyword),
      rule(/(?<=@helper )\w+/, Name.Function),
      otherwise(pop),
    ],
    nextClause: [
      rule(
        /(\s*)((?:else if|catch|while)(?=\s*[({])|(?:else|finally)(?=\s*\{))/,
        [Text, Keyword],
        goto('statement'),
      ),
      otherwise(pop),
    ],
    block: [rule(/\}/, Comment.Preproc, pop), include('code')],
    braces: [rule(/\}/, Punctuation, pop), include('code')],
    code: [
      rule(/\s+/, Text),
      comment,
      rule(/\{/, Punctuation, push('braces')),
      rule(/(@:)(.*)/, [Comment.Preproc, razor]),
      rule(between(/<!--/, /-->/), Comment),
      rule(/<([A-Za-z][\w.:-]*)/, element),
      rule(re`@${statement}`, Keyword),
      rule(/@(?=<)/, Comment.Preproc),
      rule(/@\w+(?= ?=)/, Name),
      implicitExpression,
      rule(plainCode, csharp),
    ],
  },
});
