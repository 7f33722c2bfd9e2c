import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  include,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'PlantUML',
  aliases: ['puml', 'plant-uml'],
  filenames: ['*.puml', '*.plantuml', '*.pu', '*.iuml', '*.wsd'],
  signature: /^@startuml\b/m,
};

const keywords: WordList[] = [
  [Keyword, 'title caption header footer alt else opt loop par critical group', push('label')],
  [
    Keyword.Declaration,
    `abstract action actor agent annotation artifact boundary card circle class cloud collections
    component control database diamond entity enum exception file folder frame hexagon interface
    json label map metaclass namespace node object package participant person port portin portout
    protocol queue record rectangle stack state storage struct usecase`,
  ],
  [
    Keyword,
    `activate again as autonumber backward bottom box break case create deactivate destroy detach
    direction elseif end endif endswitch endwhile extends fork hide hnote if implements is kill
    left legend newpage not note of on over partition ref remove repeat return right rnote scale
    show skinparam split start stop switch then to together top while`,
  ],
];

const shaft = /[-.=]+(?:\[[^\]\n]*\][-.=]*|(?:up|down|left|right|[udlr])[-.=]+)?/;
const tail = /<[<|]?|[*+#]|\b[ox]|[|}][|o]/;
const head = /\|>|>>?(?:[ox]\b)?|[*+#]|[|o][|{]|[ox]\b|\\\\?|\/\/?/;

export default lexer({
  states: {
    root: [
      rule(/^[ \t]*'.*/, Comment.Single),
      rule(/\/'[^]*?(?:'\/|(?![^]))/, Comment.Multiline),
      rule(/@(?:start|end)[a-z]+/, Keyword.Namespace),
      rule(/^[ \t]*!(?:include\w*|import|theme|pragma) .*|![a-z]+/, Comment.Preproc),
      rule(/^[ \t]*==.*==$/, Generic.Subheading),
      // With no colon or quote on its first line, a note runs to its end marker.
      rule(/^(?=[ \t]*(?:[hr]?note|legend)\b[^:"\n]*$)/, Text, push('note', 'noteHeading')),
      rule(/^([ \t]*)(:)([^:\n]*)(:)(?=[^;\n]*$)/, [Text, Punctuation, Str, Punctuation]),
      rule(/^[ \t]*:/, Punctuation, push('activity')),
      include('statement'),
    ],
    statement: [
      rule(/[^\S\n]+|\n/, Text),
      rule(/"[^"\n]*"?/, Str.Double),
      rule(/<<[^<>\n]+>>|\{(?:static|abstract|field|method)\}/, Name.Decorator),
      rule(re`(?<![-.])${tail}?${shaft}${head}?`, Operator),
      rule(/(?<=\s)#\w+/, Name.Constant),
      rule(re`[$%]${identifier}`, Variable),
      rule(/:(?!:)(?<!::)/, Punctuation, push('label')),
      rule(/\d+(?:\.\d+)?/, Num),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(identifier, words(keywords, Name)),
      rule(/[^]/, Punctuation),
    ],
    label: [rule(/[ \t]+/, Text), rule(/\S.*/, Str, pop), otherwise(pop)],
    activity: [rule(/;[ \t]*$|(?=\n@end)/, Punctuation, pop), rule(/[^;\n]+|[^]/, Str)],
    noteHeading: [rule(/\n/, Text, pop), include('statement')],
    note: [
      rule(/^[ \t]*(?:end ?(?:[hr]?note|legend)\b|(?=@end))/, Keyword, pop),
      rule(/[^\n]+|\n/, Str),
    ],
  },
});
