import {
  Keyword,
  Punctuation,
  Str,
  Text,
  derive,
  include,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import hcl, { literalOpener, name } from './hcl.ts';

export const meta: Meta = {
  title: 'Terraform',
  aliases: ['tf', 'tfvars', 'opentofu', 'tofu'],
  filenames: ['*.tf', '*.tfvars', '*.tofu', '*.tftest.hcl'],
  mimetypes: ['application/x-tf', 'application/x-terraform'],
};

const blockTypes = `action check data dynamic ephemeral import locals module moved output provider
  provisioner removed resource terraform variable backend`;

export default derive(hcl, {
  states: {
    blocks: [
      rule(re`${name}(?=(?:[ \t]+${name}){0,2}[ \t]*[{"])`, words([[Keyword, blockTypes]])),
      hcl.states.blocks,
    ],
    names: [rule(/(?:var|local)(?=\.)/, Keyword.Declaration), hcl.states.names],
    template: [
      literalOpener,
      rule(/\$\{~?/, Punctuation, push('interpolation')),
      rule(/%\{~?/, Punctuation, push('interpolation', 'directive')),
    ],
    directive: [
      rule(/\s+/, Text),
      rule(/(?:if|else|endif|endfor)\b/, Keyword, pop),
      otherwise(pop),
    ],
    interpolation: [
      rule(/~?\}/, Punctuation, pop),
      rule(/\{/, Punctuation, push('interpolation')),
      // Early versions escaped the quotes in an interpolation.
      rule(/\\"[^"\n]*\\"|\\./, Str.Double),
      include('expression'),
    ],
  },
});
