import {
  Keyword,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  derive,
  goto,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import css, { name, nameRest, pseudoAhead } from './css.ts';

export const meta: Meta = {
  title: 'Stylus',
  aliases: ['styl'],
  filenames: ['*.styl', '*.stylus'],
  mimetypes: ['text/x-stylus'],
};

// Colons are optional, so only its name tells the selector `ul li` from the declaration `top auto`.
const elements = `a abbr address article aside audio b bdi bdo blockquote body br button canvas
  caption circle cite code col colgroup datalist dd del details dfn dialog div dl dt em embed
  fieldset figcaption figure footer form g h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img
  input ins kbd label legend li main mark menu meter nav object ol optgroup option output p path
  picture pre progress q rect rp rt ruby s samp section select small span strong sub summary sup svg
  table tbody td template textarea tfoot th thead time tr u ul var video`;

const { selector, keywords, terms } = css.states;
const variable = re`\$${nameRest}`;
const assignment = /[ \t]*[-+*/%?:]?=/;
const placeholder = /\{[\w$][^{}:;\n]*\}/;
const interpolation = rule(re`(?=${placeholder})\{`, Str.Interpol, push('interpolation'));

export default derive(css, {
  states: {
    root: [
      rule(/\s+/, Text),
      include('comments'),
      rule(re`(?=[\w-]*(?:${placeholder}[\w-]*)+:?[ \t]+[^\s.#&>+~[{])`, Text, push('property')),
      rule(re`(?=${placeholder})`, Text, push('selector')),
      rule(/[{};]|\.\.\.|…/, Punctuation),
      rule(/@extends?\b/, Keyword, push('selector')),
      rule(re`@${name}`, Keyword, push('prelude')),
      rule(re`(?:${variable}|${name})(?=${assignment})`, Variable, push('value')),
      rule(/(?=(?:if|else|unless|for|return)(?![\w-])|[\d$("'])/, Text, push('value')),
      rule(re`\+?${name}(?=\()`, Name.Function, push('value')),
      rule(re`--${nameRest}`, Variable, push('value')),
      rule(re`${name}(?!: )`, words([[Name.Tag, elements]]), push('selector')),
      rule(re`\*?${name}(?!${pseudoAhead})(?=:|[ \t]+[^\s>{,])`, Name.Label, push('value')),
      otherwise(push('selector')),
    ],
    comments: [slashComment, blockComment],
    space: [rule(/[^\S\n]+|\\\n|(?<=,)\n/, Text), include('comments')],
    end: [interpolation, rule(/[{};]|(?<!,)$/, Punctuation, pop)],
    property: [interpolation, rule(/[\w-]+/, Name.Label), otherwise(goto('value'))],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('space'), include('terms')],
    selector: [
      rule(re`&${nameRest}`, Keyword),
      rule(variable, Variable),
      rule(/\.(?=\{)|(?<=\})[\w-]+/, Name.Class),
      selector,
    ],
    terms: [
      rule(re`${variable}|@${name}`, Variable),
      rule(/url(?=\(\s*(?:["'$]|[\w-]+ \+ ))/, Name.Function),
      rule(/(?:if|unless)(?=\()/, Keyword),
      rule(/is a(?= ["'])/, Operator.Word),
      rule(/[!?:]=|&&|\|\||\.{2,3}|[%?~]|!(?! *(?:important|optional))/, Operator),
      rule(/\(/, Punctuation, push('brackets')),
      terms,
    ],
    brackets: [
      rule(/\)/, Punctuation, pop),
      rule(/\s+/, Text),
      include('comments'),
      include('terms'),
    ],
    url: [rule(/\(/, Punctuation, goto('brackets', 'address'))],
    keywords: [
      rule(
        name,
        words([
          [Keyword, 'if else unless for return'],
          [Keyword.Constant, 'true false null'],
          [Operator.Word, 'and or not in is isnt defined'],
          [Name.Pseudo, 'arguments'],
        ]),
      ),
      keywords,
    ],
  },
});
