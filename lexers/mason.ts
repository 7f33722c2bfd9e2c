import {
  Comment,
  Text,
  Variable,
  embed,
  lexer,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'Mason',
  filenames: ['*.mi', '*.mc', '*.mas', '*.m', '*.mhtml', '*.mcomp', 'autohandler', 'dhandler'],
  mimetypes: ['text/x-mason', 'application/x-mason'],
  signature: /^<%(?:args|init|once|perl|class|flags)>$/m,
  options: parentOption,
};

const perlBlocks = /args|attr|class|cleanup|filter|flags|init|once|perl|shared/i;
const templateBlocks = /after|around|augment|before|def|filter|method|override/i;
const perl = embed('perl');

export default lexer({
  options: { parent: 'html' },
  states: {
    root: [
      rule(/(<%doc>)([^]*?)(<\/%doc>|(?![^]))/i, [Comment.Preproc, Comment, Comment.Preproc]),
      rule(/(<%text>)([^]*?)(<\/%text>|(?![^]))/i, [Comment.Preproc, Text, Comment.Preproc]),
      rule(re`<%${perlBlocks}>`, Comment.Preproc, push('block')),
      rule(re`<%${templateBlocks} [^<>\n]*>|<\/%\w+>|<\/&[^<>\n]*>`, Comment.Preproc),
      rule(/<%/, Comment.Preproc, push('substitution')),
      rule(/(<&\|?)(\s*)([\w/.][\w/.:-]*)?/, [Comment.Preproc, Text, Variable], push('call')),
      rule(/^(%)(.*)/, [Comment.Preproc, perl]),
      rule(until(/<\/?[%&]|^%/), parentText),
    ],
    block: codeUntil(/<\/%\w+>/, perl),
    substitution: codeUntil(/%>/, perl),
    call: codeUntil(/&>/, perl),
  },
});
