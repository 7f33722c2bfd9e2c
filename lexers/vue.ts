import {
  Keyword,
  Name,
  Operator,
  Str,
  Text,
  derive,
  embed,
  include,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { attributeName } from './common/tags.ts';
import html, { openRaw, scriptAndStyle } from './html.ts';

export const meta: Meta = {
  title: 'Vue',
  aliases: ['vuejs'],
  filenames: ['*.vue'],
  mimetypes: ['text/x-vue', 'application/x-vue'],
};

const block = openRaw(
  { ...scriptAndStyle, i18n: 'json', route: 'json', docs: 'markdown' },
  Keyword,
);

export default derive(html, {
  states: {
    root: [
      rule(/[^<&{]+/, Text),
      rule(/<(script|style)(?![^\s/>])/, block),
      rule(/^<(i18n|route|docs)(?=[\s>])/, block),
      // Any other block at the margin may hold data.
      rule(
        /^<([a-z][\w-]*)(?=\s(?:[^<>]*\s)?lang=["']?(?:json5?|ya?ml|toml|graphql|gql)\b)/,
        block,
      ),
      rule(/<(template)(?=\s(?:[^<>]*\s)?lang=["']?(?!html)\w)/, block),
      rule(
        /(<\/?)(template|script|style|i18n|route|docs)(?![^\s/>])/,
        [Name.Tag, Keyword],
        push('tag'),
      ),
      include('interpolation'),
      include('markup'),
    ],
    // Vue ends an interpolation at the first `}}`, even in a string.
    interpolation: [
      rule(/(\{\{)([^]*?)(\}\})/, [Str.Interpol, embed('javascript'), Str.Interpol]),
      rule(/\{/, Text),
    ],
    tagContent: [
      rule(re`(?<!=)${attributeName}`, Name.Attribute),
      rule(/=/, Operator),
      html.states.tagContent,
    ],
    textElements: [],
  },
});
