import {
  Keyword,
  Name,
  Punctuation,
  derive,
  include,
  push,
  re,
  rule,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import javascript, {
  beforeMember,
  beforeName,
  builtins,
  keys,
  keywords,
  name,
  names,
} from './javascript.ts';

export const meta: Meta = {
  title: 'TypeScript',
  aliases: ['ts', 'cts', 'mts'],
  filenames: ['*.ts', '*.d.ts', '*.cts', '*.mts'],
  mimetypes: ['text/typescript', 'text/x-typescript', 'application/x-typescript'],
  interpreters: ['ts-node', 'tsx', 'deno', 'bun'],
};

const utilityTypes = `ArrayLike AsyncGenerator AsyncIterable Awaited Capitalize ConstructorParameters
  Exclude Extract Generator InstanceType Iterable Lowercase NoInfer NonNullable Omit
  OmitThisParameter Parameters Partial Pick PromiseLike Readonly ReadonlyArray ReadonlyMap
  ReadonlySet Record Required ReturnType ThisParameterType ThisType Uncapitalize Uppercase`;

const beforeType = re`${beforeName}|\s+[[({<'"\x60|\d]| -\d`;
const colon = /\??:/;

// The primitive types are not reserved, and `object` or `number` is often a variable.
const primitive = /(?:any|bigint|boolean|never|number|object|string|symbol|unknown)\b/;
const afterValueWord = /(?<=\b(?:const|let|var|return|typeof|of) |!|(?<!\[\w{1,40}) in )/;
const usedAsValue = re`${afterValueWord}|${primitive}(?:[$.(<]| \(|\?\.|\[[^\]]| [-+*%]| [=!]==?| && | \|\| | instanceof )`;
const argument = re`(?<=\(|, )${primitive}(?:\)| =>)|(?<=\()${primitive},`;
const member = re`(?<=(?<!\$)\{ ?)${primitive}(?:,| ?\})|(?<=[{,]\s{0,80})${primitive}(?: = | \})`;

export default derive(javascript, {
  states: {
    root: [javascript.states.root[0], include('nesting')],
    // Only in an object does a colon follow a key; elsewhere it begins an annotation.
    nesting: [
      rule(/\{(?<=(?:[=(,:[?|&<{]|\breturn|\bdefault) ?\{)/, Punctuation, push('object')),
      javascript.states.nesting,
    ],
    object: [keys(Name.Attribute, colon), include('braces')],
    keys: keys(Name.Other, colon),
    contextualKeywords: [
      rule(re`(?!${usedAsValue}|${argument}|${member})${primitive}(?![${wide}])`, Keyword.Reserved),
      rule(/(?:module|namespace|type)(?= is [^=])/, Name.Other),
      rule(/(?:catch|finally|try)(?= ?<)|(?:catch|delete|return|throw)(?=\?[(<])/, Name.Function),
      rule(
        /(?<=\s)(?:delete|for|import|in|switch|with)(?=\()(?=\(\s*\w+\??: |\(\): )/,
        Name.Function,
      ),
      rule(re`type(?= ${name}(?:<| =))`, Keyword.Declaration, push('className')),
      rule(re`type(?=${beforeName}| [{*])|abstract(?=${beforeMember})`, Keyword.Declaration),
      rule(re`(?:as|satisfies)(?=${beforeType})`, Keyword.Declaration),
      rule(
        re`(?:interface|enum)(?=${beforeName})`,
        Keyword.Reserved,
        push('classHead', 'className'),
      ),
      rule(re`(?:declare|module)(?=${beforeMember})|keyof(?=${beforeType})`, Keyword.Reserved),
      rule(re`(?:override|private|protected|public|readonly)(?=${beforeMember})`, Keyword),
      rule(re`(?:asserts|implements|infer|namespace|out|unique)(?=${beforeName})`, Keyword),
      rule(re`(?:is|readonly)(?=${beforeType})|global(?= \{)`, Keyword),
      javascript.states.contextualKeywords,
    ],
    names: names(keywords, `${builtins} ${utilityTypes}`),
    element: [],
  },
});
