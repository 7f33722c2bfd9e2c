import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Str,
  Text,
  anyCaseWords,
  goto,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Callback,
  type Meta,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'Cisco IOS',
  aliases: ['cisco', 'cisco-ios'],
  filenames: ['*.cfg'],
  mimetypes: ['text/x-cisco-conf'],
};

const blank = rule(/[^\S\n]+/, Text);

const banner: Callback = ([delimiter], context) => {
  context.emit(Str.Delimiter);
  const end = context.text.indexOf(delimiter, context.position);
  context.emit(Text, (end < 0 ? context.text.length : end) - context.position);
  context.emit(Str.Delimiter, delimiter.length);
};

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/!.*/, Comment.Single),
      rule(/[\w.-]+(?:\([\w-]+\))?[#>]/, Generic.Prompt),
      rule(
        /[A-Za-z][\w-]*/,
        anyCaseWords(
          [
            [Keyword.Constant, 'no', push()],
            [
              Keyword.Type,
              'int inte inter interf interfa interfac interface',
              push('arguments', 'name'),
            ],
            [Keyword, 'banner', push('banner', 'name')],
            [Keyword, 'description remark', push('text')],
          ],
          Keyword,
        ),
        push('arguments'),
      ),
      otherwise(push('arguments')),
    ],
    arguments: [
      rule(/$/, Text, pop),
      blank,
      rule(/!(?!\S).*/, Comment.Single),
      rule(/"[^"\n]*"/, Str.Double),
      rule(/\d+(?:\.\d+)*(?:\/\d+)?(?!\S)/, Num),
      rule(/remark(?!\S)/, Keyword, goto('text')),
      rule(/\S+/, Text),
    ],
    name: [blank, rule(/[A-Za-z][\w./:-]*/, Name.Function, pop), otherwise(pop)],
    banner: [blank, rule(/\^C|\S/, banner, pop), otherwise(pop)],
    text: [rule(/.*/, Text, pop)],
  },
});
