import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  goto,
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
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, lineString, numbers, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { wide } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'Solidity',
  aliases: ['sol'],
  filenames: ['*.sol'],
  mimetypes: ['text/x-solidity'],
  signature: /^pragma solidity /m,
};

const constants: WordList = [Keyword.Constant, 'true false'];

const keywords: WordList[] = [
  [Keyword.Declaration, 'contract enum interface library struct', push('typeName')],
  [Keyword.Declaration, 'event function modifier', push('functionName')],
  [Keyword.Declaration, 'constructor'],
  [Keyword.Namespace, 'import'],
  [Keyword, 'assembly', push('assemblyHead')],
  [Keyword, 'pragma', push('pragma')],
  [
    Keyword,
    `abstract anonymous as break calldata catch constant continue delete do else emit external for
    if immutable indexed internal is memory new override payable private public pure return returns
    storage throw try type unchecked using var view virtual while`,
  ],
  constants,
  [Keyword.Type, 'address bool byte mapping string'],
  [
    Name.Builtin,
    `abi addmod assert blobhash block blockhash ecrecover gasleft keccak256 msg mulmod require
    revert ripemd160 selfdestruct sha256 super this tx`,
  ],
];

const yulKeywords: WordList[] = [
  [Keyword, 'break case continue default for function if leave let switch'],
  constants,
];

const name = re`[A-Za-z_$${wide}][\w$${wide}]*`;
const unit = /wei|gwei|ether|seconds|minutes|hours|days|weeks/;

export default lexer({
  states: {
    root: [
      include('trivia'),
      rule(/(?:u?int\d*|bytes\d*|u?fixed(?:\d+x\d+)?)(?![\w$])/, Keyword.Type),
      rule(re`(?<=[\d)] )${unit}\b`, Keyword),
      rule(/error(?= +\w+ *\()/, Keyword.Declaration, push('functionName')),
      rule(
        /(?<![.\w]|function )(?:fallback|receive)(?= *\([^()]*\)\s*(?:external|payable))/,
        Keyword.Declaration,
      ),
      rule(/from(?= *["'])|global(?=;)|(?:revert|transient)(?= +\w)/, Keyword),
      rule(/layout(?= at\b)|(?<=layout )at\b/, Keyword),
      rule(/\.(?=[a-z])/, Punctuation, push('member')),
      rule(re`${name}(?=\()`, words(keywords, Name.Function)),
      rule(name, words(keywords, Name)),
      include('signs'),
    ],
    trivia: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/(?:hex|unicode)(?=["'])/, Str.Affix),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      numbers({ leadingPoint: true, binary: false, octal: false }),
    ],
    signs: [rule(/:=|[-+*%&|^~!<>=?]+|\/=?/, Operator), strayMark],
    member: [rule(re`${name}(?=\()`, Name.Function, pop), rule(name, Name, pop)],
    typeName: declaredName(Name.Class, name),
    functionName: declaredName(Name.Function, name),
    pragma: [
      rule(/(?=;)|$/, Text, pop),
      rule(/\d+(?:\.[\dx*]+)*/, Num),
      include('trivia'),
      rule(name, Name),
      include('signs'),
    ],
    assemblyHead: [
      rule(/\{/, Punctuation, goto('assembly')),
      rule(/[()]/, Punctuation),
      include('trivia'),
      otherwise(pop),
    ],
    assembly: [
      rule(/\{/, Punctuation, push('assembly')),
      rule(/\}/, Punctuation, pop),
      include('trivia'),
      rule(re`${name}(?=\()`, words(yulKeywords, Name.Function)),
      rule(name, words(yulKeywords, Name)),
      include('signs'),
    ],
    double: lineString('"', Str.Double),
    single: lineString("'", Str.Single),
  },
});
