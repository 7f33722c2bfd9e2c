import {
  Comment,
  Keyword,
  Name,
  Punctuation,
  Str,
  Text,
  derive,
  embed,
  goto,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Emitter,
  type Meta,
  type Rules,
} from '../src/engine/vocabulary.ts';
import { cComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';
import { until } from './common/templates.ts';
import { bracketedCode, chainedCode, thenCode } from './common/code-extent.ts';
import html from './html.ts';

export const meta: Meta = {
  title: 'Templ',
  filenames: ['*.templ'],
};

const go = embed('go');
const component = /^(?:templ|css|script) +[\w(]/;
const expression = rule(/\{/, bracketedCode(Str.Interpol, go));
const call = chainedCode(Keyword, go, re`\.${identifier}|[([]|\{(?=\}|\w+:)`);

const continuedLines = /(?:.*(?:&&|\|\|)\n){0,8}/;
const lineEnd = /(?:[ \t]+\/\/.*|[ \t]*)$/;

// A statement takes a whole line, which tells it from text that begins with the same word.
const statements = [
  rule(re`^[ \t]*(?:(?:\} *else +)?if|for|switch)\b${continuedLines}.*\{${lineEnd}`, go),
  rule(re`^[ \t]*(?:\}(?: *else *\{)?|case .*:|default:|fallthrough)${lineEnd}`, go),
];

/** A body that closes on the line of its signature. */
const oneLineBody = (content: Emitter) => rule(/(?<=\{)(.+)(\})$/, [content, Punctuation], pop);

const body = (content: Emitter): Rules => [
  oneLineBody(content),
  rule(/^\}/, Punctuation, pop),
  rule(until(/^\}/), content),
];

export default derive(html, {
  embeds: ['go', 'javascript', 'css'],
  states: {
    root: [
      rule(/^templ(?= )/, Keyword.Declaration, push('templateStart', 'signature')),
      rule(/^css(?= \w)/, Keyword.Declaration, push('styles', 'signature')),
      rule(/^script(?= \w)/, Keyword.Declaration, push('script', 'signature')),
      // An excerpt may begin inside a template.
      rule(/(?<![^])\s*(?=[<@])/, Text, push('template')),
      rule(until(component), go),
    ],
    signature: [
      rule(/[ \t]+/, Text),
      rule(identifier, Name.Function),
      rule(/[([]/, bracketedCode(Punctuation, go)),
      rule(/\{?/, Punctuation, pop),
    ],
    styles: body(embed('templ', { state: 'declarations' })),
    declarations: [expression, rule(/[^{]+/, embed('css', { resume: true }))],
    script: body(embed('javascript')),
    templateStart: [
      oneLineBody(embed('templ', { state: 'template' })),
      otherwise(goto('template')),
    ],
    template: [
      rule(/^\}/, Punctuation, pop),
      rule(re`(?=${component})`, Text, pop),
      statements,
      rule(re`^([ \t]*)(//.*|${cComment})`, [Text, Comment]),
      rule(/\{\{/, thenCode(Str.Interpol, go), push('statementEnd')),
      rule(/\{(?=[ \t]*(?:$|<[A-Za-z]))/, Punctuation),
      rule(/(\{)( *)(children\.\.\.)( *)(\})/, [Str.Interpol, Text, Keyword, Text, Str.Interpol]),
      expression,
      rule(re`(?<![^\s>])@${identifier}`, call),
      rule(/[^<&{@\n]+|[@\n]/, Text),
      include('markup'),
    ],
    statementEnd: [rule(/\}{0,2}/, Str.Interpol, pop)],
    textElements: [],
    tagContent: [statements, rule(/\n/, Text), expression, html.states.tagContent],
  },
});
