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
  embed,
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
  title: 'HTTP',
  aliases: ['https'],
  filenames: ['*.http'],
  mimetypes: ['message/http'],
  signature: /(?<![^])(?:[A-Z]+ \S+ HTTP\/\d|HTTP\/[\d.]+ \d{3})/,
  options: { content: 'The language of the body. By default, its Content-Type decides.' },
};

const method = /GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE|QUERY/;
const startLine = re`HTTP/[\d.]+ \d|${method} +(?:[/*{]|https?:)|[A-Z-]+ \S+ HTTP/\d`;

const message = perRun(() => ({ type: '' }));

/** The language for a media type: its suffix or subtype, as in `ld+json` and `x-yaml`. */
const languageOf = (type: string) => /\/(?:[^\s;]*\+|x-)?([\w-]*)/.exec(type)?.[1] ?? '';

const contentType: Callback = ([, name, colon, gap, value], context) => {
  message(context).type = value.toLowerCase();
  context.emit(Name.Attribute, name.length);
  context.emit(Punctuation, colon.length);
  context.emit(Text, gap.length);
  context.emit(Str);
};

const form = lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/[&=]/, Operator),
      rule(/(?<==)[^\s&]+/, Str),
      rule(/[^\s&=]+/, Name.Attribute),
    ],
  },
});

const body: Callback = ([text], context) => {
  const { type } = message(context);
  message(context).type = '';
  const guess = /^\s*[{[]/.test(text) ? 'json' : '';
  const language = context.options.content || (type ? languageOf(type) : guess);
  const name = language.includes('/') ? languageOf(language) : language;
  context.emit(embed(name === 'www-form-urlencoded' ? form : name));
};

const comment = rule(/(?:#|\/\/).*/, Comment.Single);

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      comment,
      // Request files define variables, and may leave out GET. Documents may leave out the version.
      rule(/(@[\w.-]+)([ \t]*)(=)([ \t]*)(.*)/, [Variable, Text, Operator, Text, Str]),
      rule(/(?=https?:\/\/)/, Text, push('headers', 'request')),
      rule(/(?=[1-5]\d\d [A-Z])/, Text, push('headers', 'status')),
      rule(/(?=HTTP\/\d)/, Text, push('headers', 'status')),
      rule(/[A-Z][A-Z-]*(?= +[^\s:])/, Name.Function, push('headers', 'request')),
      otherwise(push('headers')),
    ],
    request: [
      rule(/\n[ \t]+(?=[?&])|[^\S\n]+/, Text),
      include('version'),
      rule(/\S+/, Name.Namespace),
      rule(/\n/, Text, pop),
    ],
    status: [
      rule(/[^\S\n]+/, Text),
      include('version'),
      rule(/\d+/, Num),
      rule(/\S.*/, Name.Exception),
      rule(/\n/, Text, pop),
    ],
    version: [rule(/(HTTP)(\/)(\d[\d.]*)/, [Keyword, Operator, Num])],
    headers: [
      rule(/(content-type)(:)([ \t]*)(.*)/i, contentType, push('value')),
      rule(/:?[\w!$%&'*+.^`|~-]+(?=:)/, Name.Attribute, push('value', 'colon')),
      rule(/[ \t]+(?=:?[\w-]+:)|(?:\.\.\.|…)[ \t]*\n/, Text),
      rule(/(?:#(?!##)|\/\/).*\n/, Comment.Single),
      otherwise(goto('body')),
    ],
    colon: [rule(/(:)([ \t]*)/, [Punctuation, Text], pop)],
    value: [rule(/\n[ \t]+(?![\w-]+:\s|[\s{])/, Text), rule(/[^\n]+/, Str), rule(/\n/, Text, pop)],
    body: [
      // With no Content-Type to say otherwise, this is a comment on the next message.
      rule(/\n+(?=#|\/\/)/, (_, context) => !message(context).type && context.emit(Text), pop),
      // Documents show a request and its response in one block, so a start line ends a body.
      rule(re`[^]*?(?:^(?=${startLine}|###)|(?![^]))`, body, pop),
    ],
  },
});
