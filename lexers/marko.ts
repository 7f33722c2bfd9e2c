import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  embed,
  goto,
  include,
  otherwise,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';
import { bracketedCode, spaceAfterValue, thenCode, voidElement } from './common/code-extent.ts';
import { blockComment, cComment, slashComment } from './common/comments.ts';
import { anyOf, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier, wide } from './common/identifiers.ts';
import { entity } from './common/tags.ts';
import { between } from './common/templates.ts';
import html from './html.ts';

export const meta: Meta = {
  title: 'Marko',
  filenames: ['*.marko'],
  mimetypes: ['text/x-marko'],
};

const script = embed('typescript');
const coreTags =
  anyOf(`await const debug define effect else-if else for id if let lifecycle log macro
  return try while`);
const tagName = /@?[A-Za-z][\w:-]*/;
const placeholder = rule(/\$!?\{/, bracketedCode(Str.Interpol, script));

const value = thenCode(Operator, script, { stop: re`,|/>|(?<!=)>|${spaceAfterValue}` });
const conciseValue = thenCode(Operator, script, { stop: re`[,;\n]| (?=--)|${spaceAfterValue}` });
const statement = (token: Token) => thenCode(token, script, { stop: /\n(?![ \t]*[.?:|&])/ });

/** How many elements in angle brackets are open. Outside them all, a line is a concise tag. */
const elements = perRun(() => ({ open: 0 }));
const hasNoEndTag = re`^<${voidElement}$`;
const coreTag = re`^</?${coreTags}>?$`;

/** Colours a bracket of a tag, and the name after it. */
const counting =
  (change: number): Callback =>
  ([tag], context) => {
    const counter = elements(context);
    if (!hasNoEndTag.test(tag)) counter.open = Math.max(counter.open + change, 0);
    context.emit(coreTag.test(tag) ? Keyword : Name.Tag);
  };

const conciseLine: Callback = (_, context) => {
  if (elements(context).open) return false;
  context.emit(Text);
  context.go(push('conciseLine'));
};

export default derive(html, {
  embeds: ['typescript', 'css'],
  states: {
    root: [
      rule(/^[ \t]*\$(?= )/, statement(Keyword)),
      rule(/^(?:static|server|client)(?= )/, statement(Keyword)),
      rule(/^(?=(?:import|export) |class ?[{A-Z])/, statement(Text)),
      rule(/^(style)(\.\w+|)( *)(\{)([^]*?)(^\}|(?![^]))/, [
        Keyword,
        Name.Class,
        Text,
        Punctuation,
        embed('scss'),
        Punctuation,
      ]),
      rule(re`^([ \t]*)(//.*|${cComment})`, [Text, Comment]),
      rule(/^[ \t]*(?=[\w@.#-])/, conciseLine),
      include('text'),
      rule(/(?=<(?:!|script\b|style\b))/, Text, push('special')),
      rule(re`</${tagName}?>`, counting(-1)),
      rule(re`<(?:${tagName}|(?=\$\{|[.#]\w))`, counting(1), push('attributes', 'shorthand')),
      rule(/[<\n]/, Text),
    ],
    text: [rule(/\\\$/, Str.Escape), placeholder, entity, rule(/[^<&$\\\n]+|[&$\\]/, Text)],
    special: [
      rule(between(/<(?:script|style)/, /<\/(?:script|style)>/), embed('html'), pop),
      rule(re`${between(/<!--/, /-->/)}|<[^<>]*>?`, embed('html'), pop),
    ],
    conciseLine: [
      rule(/-{2,}(?!\S)/, Punctuation, pop),
      rule(re`${coreTags}(?![\w-])`, Keyword, goto('conciseAttributes', 'shorthand')),
      rule(tagName, Name.Tag, goto('conciseAttributes', 'shorthand')),
      rule(/(?=[.#])/, Text, goto('conciseAttributes', 'shorthand')),
      rule(/[^]/, Text, pop),
    ],
    shorthand: [
      placeholder,
      rule(/\.[\w-]+/, Name.Class),
      rule(/#[\w-]+/, Name.Function),
      rule(re`(/)(${identifier})`, [Punctuation, Variable]),
      otherwise(pop),
    ],
    attributes: [
      rule(/\/>/, counting(-1), pop),
      rule(/>/, Name.Tag, pop),
      rule(/(?=<)/, Text, pop),
      rule(/:?=[ \t]*|\.\.\./, value),
      include('attribute'),
    ],
    conciseAttributes: [
      rule(/$|;|--/, Punctuation, pop),
      rule(/\[/, Punctuation, push('attributeGroup')),
      rule(/[ \t]+/, Text),
      rule(/:?=[ \t]*|\.\.\./, conciseValue),
      include('attribute'),
    ],
    attributeGroup: [
      rule(/\]/, Punctuation, pop),
      rule(/:?=[ \t]*/, conciseValue),
      include('attribute'),
    ],
    attribute: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/[({]/, bracketedCode(Punctuation, script)),
      rule(/(\|)([^|]*)(\|)/, [Punctuation, script, Punctuation]),
      rule(re`[\w$@${wide}](?:[\w$.${wide}-]|:(?!=))*`, Name.Attribute),
      strayMark,
    ],
  },
});
