import {
  Comment,
  Name,
  Text,
  embed,
  goto,
  include,
  lexer,
  perRun,
  pop,
  push,
  re,
  rule,
  type Callback,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import { entity, tagStates, tags } from './common/tags.ts';

export const meta: Meta = {
  title: 'HTML',
  aliases: ['htm', 'xhtml', 'markup', 'html-derivative'],
  filenames: ['*.htm', '*.html', '*.xhtml', '*.hta'],
  mimetypes: ['text/html', 'application/xhtml+xml'],
  signature: /(?<![^])\s*<(?:!doctype html|html[\s>])/i,
};

const scriptTypes: [RegExp, string][] = [
  [/json|importmap|speculationrules/, 'json'],
  [/typescript/, 'typescript'],
  [/coffeescript/, 'coffeescript'],
  [/(?:java|ecma|j|live)script|babel|jsx|partytown|^(?:module)?$/, 'javascript'],
  [/handlebars|mustache/, 'handlebars'],
  [/\b(?:pug|jade)\b/, 'pug'],
  [/html|template|tmpl/, 'html'],
  [/shader|glsl/, 'glsl'],
  [/python|^m?py$/, 'python'],
];

const styleTypes = /\b(?:less|sass|scss|stylus)$/;

/** Values of `lang` that name a tool, and the language that the tool reads. */
const toolLanguages = new Map([
  ['babel', 'javascript'],
  ['buble', 'javascript'],
  ['flow', 'javascript'],
  ['pcss', 'css'],
  ['postcss', 'css'],
]);

/** The open element whose content is not markup. */
const raw = perRun(() => ({ tag: '', language: '' }));
const rawContent = embed((context) => raw(context).language);

/** Opens such an element, given its name as the first group and the default for its content. */
export const openRaw =
  (languages: Record<string, string>, token: Token = Name.Tag): Callback =>
  (match, context) => {
    const tag = match[1].toLowerCase();
    Object.assign(raw(context), { tag, language: languages[tag] ?? '' });
    context.emit(Name.Tag, 1);
    context.emit(token);
    context.go(push('rawTag'));
  };

export const scriptAndStyle = { script: 'javascript', style: 'css' };

const noteLanguage: Callback = ([, attribute, value], context) => {
  const element = raw(context);
  const wanted = value.toLowerCase();
  if (/lang/i.test(attribute)) element.language = toolLanguages.get(wanted) ?? wanted;
  else if (element.tag === 'style')
    element.language = styleTypes.exec(wanted)?.[0] ?? element.language;
  else if (element.tag === 'script' && !(wanted === 'module' && element.language)) {
    element.language = scriptTypes.find(([type]) => type.test(wanted))?.[1] ?? '';
  }
  context.emit(Name.Attribute, attribute.length);
};

const rawMarks = new Map<string, RegExp>();

function marksOf(tag: string): RegExp {
  if (!rawMarks.has(tag)) {
    const comments = tag === 'script' ? '|<!(?=--)|-->' : '';
    rawMarks.set(tag, new RegExp(`</?${tag}(?![^\\s/>])${comments}`, 'gi'));
  }
  return rawMarks.get(tag)!;
}

/** Where raw text ends. In a script, `<!--` lets a `<script>` inside keep its own end tag. */
function endOfRaw(text: string, from: number, tag: string): number {
  const marks = marksOf(tag);
  marks.lastIndex = from;
  let escaped = false;
  let nested = false;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const { 0: mark, index } = match;
    if (mark === '<!') escaped = true;
    else if (mark === '-->') {
      escaped = false;
      nested = false;
    } else if (mark[1] !== '/') nested = escaped;
    else if (nested) nested = false;
    else return index;
  }
  return text.length;
}

const rawText: Callback = (_, context) => {
  const { text, position } = context;
  const end = endOfRaw(text, position, raw(context).tag);
  context.emit(rawContent, end - position);
  if (end < text.length) context.go(pop);
};

export default lexer({
  embeds: ['javascript', 'css'],
  states: {
    root: [rule(/[^<&]+/, Text), include('markup')],
    markup: [
      entity,
      rule(/<!---?>/, Comment),
      rule(/<!--/, Comment, push('comment')),
      rule(/<!\[CDATA\[/, Comment.Preproc, push('cdata')),
      rule(/<\?[^]*?\?>/, Comment.Preproc),
      rule(/<[!?]/, Comment.Preproc, push('declaration')),
      rule(/<(script|style)(?![^\s/>])/i, openRaw(scriptAndStyle)),
      rule(/<(template)(?=\s(?:[^<>]*\s)?lang=["']?(?:pug|jade)\b)/, openRaw({})),
      include('textElements'),
      // Templates mark a named block, an argument or a component with a sign.
      tags(re`[:@.]?[A-Za-z${wide}][^\s/<>]*`),
      rule(/[<&]/, Text),
    ],
    textElements: [rule(/<(?:textarea|title)(?=[\s>])/i, Name.Tag, push('plainTag'))],
    plainTag: [rule(/>/, Name.Tag, goto('plainText')), include('tag')],
    plainText: [rule(/(?=<\/(?:textarea|title)\b)/i, Text, pop), entity, rule(/[^<&]+|[<&]/, Text)],
    declaration: [rule(/>/, Comment.Preproc, pop), rule(/[^>]+/, Comment.Preproc)],
    rawTag: [
      rule(/>/, Name.Tag, goto('rawText')),
      rule(/(?<=\s)(type|lang)\s*=\s*(?:["']|(?=\w))([-\w/+.]*)(?=[\s"';>])/i, noteLanguage),
      include('tag'),
    ],
    rawText: [rule(/[^]/, rawText)],
    ...tagStates,
    comment: [rule(/--!>/, Comment, pop), tagStates.comment],
  },
});
