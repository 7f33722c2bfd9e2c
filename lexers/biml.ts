import {
  Comment,
  Name,
  Str,
  Text,
  embed,
  lexer,
  perRun,
  pop,
  push,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'BIML',
  filenames: ['*.biml'],
  signature: /^<Biml xmlns=/m,
};

const script = perRun(() => ({ language: 'csharp' }));

export default lexer({
  embeds: ['csharp'],
  states: {
    root: [
      rule(/<#\*[^]*?(?:\*#>|(?![^]))/, Comment),
      rule(/<#@/, Name.Tag, push('directive')),
      rule(/<#[=+]?/, Name.Tag, push('code')),
      rule(/[^]+?(?=<#|(?![^]))/, embed('xml', { resume: true })),
    ],
    directive: [
      rule(/#>/, Name.Tag, pop),
      rule(/language=(?="vb)/i, (_, context) => {
        script(context).language = 'vb';
        context.emit(Name.Attribute);
      }),
      rule(/"[^"\n]*"?/, Str.Double),
      rule(/[\w-]+=?|=/, Name.Attribute),
      rule(/\s+|[^]/, Text),
    ],
    code: [
      rule(/#>/, Name.Tag, pop),
      rule(
        /[^]+?(?=#>|(?![^]))/,
        embed((context) => script(context).language),
      ),
    ],
  },
});
