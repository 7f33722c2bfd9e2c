import {
  Comment,
  Keyword,
  Name,
  Operator,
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
  type Rules,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import { until } from './common/templates.ts';
import { bracketedCode, spaceAfterValue, thenCode } from './common/code-extent.ts';
import { withDeeperLines } from './common/deeper-lines.ts';

export const meta: Meta = {
  title: 'Pug',
  aliases: ['jade'],
  filenames: ['*.pug', '*.jade'],
  mimetypes: ['text/x-pug', 'text/x-jade'],
};

const javascript = embed('javascript');
const name = re`[\w${wide}-]+`;
const tagName = /\w(?:[\w:-]*\w)?/;
const gap = rule(/[ \t]+/, Text);
const interpolation = rule(/[#!]\{/, bracketedCode(Str.Interpol, javascript, { stop: /\n/ }));

/** The languages of filters whose names are not theirs. */
const filters: ReadonlyMap<string, string> = new Map([
  ['babel', 'javascript'],
  ['uglify-js', 'javascript'],
  ['coffee-script', 'coffeescript'],
  ['markdown-it', 'markdown'],
  ['marked', 'markdown'],
]);

const filter: Callback = (match, context) => {
  const language = filters.get(match[1]) ?? match[1];
  withDeeperLines(Name.Decorator, embed(language, { fallback: Text }))(match, context);
};

/** Colours a dot, and the lines under it by the rules of `state`. */
const textBlock = (state: string) => withDeeperLines(Punctuation, embed('pug', { state }));

// A nested run reads the interpolated code, so that the script around it keeps its own state.
const interpolationInCode = rule(
  /[#!]\{/,
  bracketedCode(Str.Interpol, embed('pug', { state: 'code' }), { stop: /\n/ }),
);

const codeText = (language: string): Rules => [
  interpolationInCode,
  rule(until(/[#!]\{/), embed(language, { resume: true })),
];

export default lexer({
  embeds: ['javascript'],
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\/\/.*/, withDeeperLines(Comment)),
      rule(/(?:doctype\b|!!!).*/, Comment.Preproc),
      rule(/(?:extends?|include)(?=[ :])/, Keyword.Namespace, push('path')),
      rule(
        /(?:block(?: +(?:append|prepend))?|append|prepend|yield)(?= |$)/,
        Keyword,
        push('blockName'),
      ),
      rule(re`(mixin)( +)(${name})`, [Keyword, Text, Name.Function], push('call')),
      rule(re`\+ ?${name}|\+(?=#\{)`, Name.Function, push('call')),
      rule(/(?:each|for)(?= )/, Keyword, push('code')),
      rule(/(?:else if|if|unless|while|case)(?=[ (!])/, Keyword, push('code')),
      rule(/when(?= )/, thenCode(Keyword, javascript, { stop: /[:\n]/ }), push('element')),
      rule(/(?:else|default)(?![\w-])/, Keyword, push('element')),
      rule(/-[ \t]*$/, withDeeperLines(Punctuation, javascript)),
      rule(/-/, Punctuation, push('code')),
      rule(/:([\w-]+)(?::[\w-]+|\([^()\n]*\))*/, filter, push('text')),
      rule(/\|/, Punctuation, push('text')),
      rule(/(?=<)/, Text, push('text')),
      rule(/script(?=[.(])/, Name.Tag, push('script')),
      rule(/style(?=[.(])/, Name.Tag, push('style')),
      rule(tagName, Name.Tag, push('element')),
      otherwise(push('element')),
    ],
    path: [gap, rule(/:[\w-]+/, Name.Decorator), rule(/.*/, Str, pop)],
    blockName: [gap, rule(name, Name.Label, pop), otherwise(pop)],
    call: [
      rule(/ ?\((?!\s*[\w-]+=[^=>])/, bracketedCode(Punctuation, javascript), goto('element')),
      otherwise(goto('element')),
    ],
    script: [rule(/\.[ \t]*$/, textBlock('scriptText'), pop), include('element')],
    style: [rule(/\.[ \t]*$/, textBlock('styleText'), pop), include('element')],
    element: [
      rule(re`\.${name}`, Name.Class),
      rule(re`#${name}`, Name.Function),
      interpolation,
      rule(/\(/, Punctuation, push('attributes')),
      rule(/&attributes(?=\()/, Keyword, goto('call')),
      rule(/\.[ \t]*$/, textBlock('plainText'), pop),
      rule(/:(?= )|\//, Punctuation, pop),
      rule(/!?=/, Punctuation, goto('code')),
      otherwise(goto('text')),
    ],
    attributes: [
      rule(/\s+/, Text),
      rule(/\)/, Punctuation, pop),
      rule(/,/, Punctuation),
      rule(/!?=\s*/, thenCode(Operator, javascript, { stop: re`,|${spaceAfterValue}` })),
      rule(/"[^"\n]*"|'[^'\n]*'|(?:[^\s,=!()]|\([\w.-]*\))+|[!(]/, Name.Attribute),
    ],
    code: [rule(/.*/, javascript, pop)],
    text: [rule(/$/, Text, pop), include('inline')],
    scriptText: codeText('javascript'),
    styleText: codeText('css'),
    plainText: [rule(/\n/, Text), include('inline')],
    inline: [
      rule(/\\[#!][{[]/, Str.Escape),
      interpolation,
      rule(/#\[/, bracketedCode(Str.Interpol, embed('pug'), { stop: /\n/, opaque: /"[^"\n]*"/ })),
      rule(/.+?(?=\\?[#!][{[]|$)/, embed('html', { resume: true })),
    ],
  },
});
