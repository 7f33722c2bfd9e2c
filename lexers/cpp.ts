import {
  Comment,
  Keyword,
  Name,
  Operator,
  Punctuation,
  Text,
  derive,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { declaredName } from './common/curly-syntax.ts';
import { typeName } from './common/names-by-shape.ts';
import c, { keywords as cKeywords, name, namesWith } from './c.ts';

export const meta: Meta = {
  title: 'C++',
  aliases: ['c++', 'cc', 'cxx', 'hpp', 'hxx', 'h++', 'arduino', 'ino'],
  filenames: [
    '*.cpp',
    '*.hpp',
    '*.c++',
    '*.h++',
    '*.cc',
    '*.hh',
    '*.cxx',
    '*.hxx',
    '*.pde',
    '*.ino',
    '*.tpp',
    '*.h',
    '*.ipp',
    '*.inl',
    '*.cppm',
    '*.ixx',
  ],
  mimetypes: ['text/x-c++hdr', 'text/x-c++src'],
  signature: /^(?:#include <(?:iostream|vector|string|memory|algorithm)>|using namespace std;)/m,
};

export const keywords: WordList[] = [
  [Keyword, 'class concept enum typename', push('typeName')],
  [Keyword, 'new', push('createdType')],
  [
    Keyword,
    `catch co_await co_return co_yield const_cast consteval constinit contract_assert decltype
    delete dynamic_cast explicit export friend mutable namespace noexcept operator private
    protected public reinterpret_cast requires static_cast template this throw try typeid using
    virtual`,
  ],
  [Operator.Word, 'and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq'],
  [Name, 'restrict'],
  ...cKeywords,
];

export const softKeywords: Rules = [
  rule(
    /(?<=\)(?:[^;=(){},.]{0,80}|[\w &]{0,40}->[^;=(){}]{0,80}>) )(?:final|override)\b|final(?=\s*(?:\{|:(?!:)))/,
    Keyword,
  ),
  rule(/(?<=^[ \t]*(?:export )?)(import)( +)(<[^>\n]*>)/, [Keyword, Text, Comment.PreprocFile]),
  rule(/(?<=^[ \t]*(?:export )?)(?:import|module)(?= +[\w":]|;)/, Keyword),
];

const section = /default|private|protected|public/;

export default derive(c, {
  states: {
    dialect: softKeywords,
    names: [
      rule(re`(?<=^[ \t]*)(?!${section}:)(${name})(:)$`, [Name.Label, Punctuation]),
      rule(re`${name}(?=::)`, words(keywords, Name.Class)),
      rule(re`${name}(?=<[\w :,*&<>]+>\()`, words(keywords, Name.Function)),
      rule(re`${name}(?=<[\w :,*&]+[<>])`, words(keywords, Name.Class)),
      namesWith(keywords),
    ],
    createdType: declaredName(Name.Class, typeName),
    typeName: [
      rule(/[ \t]+/, Text),
      rule(/(?:class|struct)\b/, Keyword),
      // A macro that exports the class.
      rule(re`[A-Z][A-Z\d_]+(?= (?!final\b)\w+(?:[ \t\n]*(?:\{|:(?!:))| final\b))`, Name),
      c.states.typeName,
    ],
  },
});
