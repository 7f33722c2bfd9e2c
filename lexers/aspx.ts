import {
  Comment,
  Keyword,
  Name,
  Str,
  Text,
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
import { between, codeUntil, parentOption, parentText, until } from './common/templates.ts';

export const meta: Meta = {
  title: 'ASP.NET Web Forms',
  aliases: ['aspnet', 'aspx-cs'],
  filenames: ['*.aspx', '*.ascx', '*.asax', '*.ashx', '*.asmx', '*.master'],
  options: parentOption,
};

const page = perRun(() => ({ language: 'csharp' }));
const code = embed((context) => page(context).language);

const noteLanguage: Callback = ([value], context) => {
  page(context).language = /vb/i.test(value) ? 'vb' : 'csharp';
  context.emit(Str);
};

const serverScript = /<script(?=\s[^<>]*\brunat=["']?server)/i;

export default lexer({
  options: { parent: 'html' },
  embeds: ['csharp'],
  states: {
    root: [
      rule(between(/<%--/, /--%>/), Comment),
      rule(/(<%@)(\s*)(\w+\b(?!=)|)/, [Comment.Preproc, Text, Keyword], push('directive')),
      rule(/<%\$/, Comment.Preproc, push('resource')),
      rule(/<%(?:#:?|[=:])?/, Comment.Preproc, push('code')),
      rule(serverScript, Name.Tag, push('scriptTag')),
      rule(until(re`<%|${serverScript}`), parentText),
    ],
    directive: [rule(/%>/, Comment.Preproc, pop), include('attributes')],
    scriptTag: [
      rule(/\/>/, Name.Tag, pop),
      rule(/>/, Name.Tag, goto('script')),
      include('attributes'),
    ],
    attributes: [
      rule(/\s+/, Text),
      rule(/(?<=language=)"[\w#]+"/i, noteLanguage),
      rule(/"[^"\n]*"|'[^'\n]*'|(?<==)[\w#.]+/, Str),
      rule(/[\w:.-]+=?|=/, Name.Attribute),
      otherwise(pop),
    ],
    resource: codeUntil(/%>/, embed('plaintext')),
    code: codeUntil(/%>/, code),
    script: codeUntil(/<\/script\s*>/i, code, Name.Tag),
  },
});
