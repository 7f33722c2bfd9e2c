import {
  Comment,
  Keyword,
  Punctuation,
  Text,
  embed,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { bracketedCode } from './common/code-extent.ts';
import { anyOf } from './common/curly-syntax.ts';
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Blade',
  filenames: ['*.blade.php'],
  options: parentOption,
};

const php = embed('php?start_inline=1');

// Applications add directives of their own, so any name before a parenthesis is one. These may
// also stand alone, or apart from their parenthesis.
const directives = anyOf(`append auth aware break can canany cannot case checked choice class
  component componentFirst context continue csrf dd default disabled dump each else elseauth elsecan
  elsecanany elsecannot elseguest elseif empty env error extends extendsFirst fluxAppearance
  fluxScripts for foreach forelse fragment guest hasSection hasStack if include includeFirst
  includeIf includeUnless includeWhen inertia inertiaHead inject isset js json lang livewire
  livewireScripts livewireStyles method once overwrite parent php prepend prependOnce production
  props push pushIf pushOnce readonly required routes script section sectionMissing selected session
  show slot stack stop style switch unless unset use vite viteReactRefresh while yield`);

const directive = re`(?<![\w@])@(?:(?:${directives}|end\w+)(?![\w=.:/-])|\w+(?:::\w+)?(?=\())`;
const opener = re`@?\{\{|@?\{!!|@@\w|@verbatim\b|${directive}|<\?(?:php\b|=)`;

export default lexer({
  options: { parent: 'html' },
  embeds: ['php'],
  states: {
    root: [
      rule(between(/\{\{--/, /--\}\}/), Comment),
      rule(/@\{\{|@\{!!|@@\w+/, parentText),
      rule(/\{\{\{?/, Comment.Preproc, push('echo')),
      rule(/\{!!/, Comment.Preproc, push('rawEcho')),
      rule(/<\?(?:php\b|=)/, Comment.Preproc, push('phpTag')),
      rule(/(?<!\w)@php\b(?! ?\()/, Keyword, push('phpBlock')),
      rule(/@verbatim\b/, Keyword, push('verbatim')),
      rule(directive, Keyword, push('arguments')),
      rule(until(opener), parentText),
    ],
    arguments: [
      rule(/[ \t]+(?=\()/, Text),
      rule(/\(/, bracketedCode(Punctuation, php), pop),
      otherwise(pop),
    ],
    echo: codeUntil(/\}\}\}?/, php),
    rawEcho: codeUntil(/!!\}/, php),
    phpTag: codeUntil(/\?>/, php),
    phpBlock: codeUntil(/@endphp\b/, php, Keyword),
    verbatim: codeUntil(/@endverbatim\b/, parentText, Keyword),
  },
});
