import {
  Keyword,
  Name,
  Operator,
  derive,
  include,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { wide } from './common/identifiers.ts';
import { typeName } from './common/names-by-shape.ts';
import javascript, {
  beforeMember,
  beforeName,
  builtins,
  keywords,
  looseKey,
  name,
  names,
} from './javascript.ts';

export const meta: Meta = {
  title: 'TypeScript',
  aliases: ['ts', 'cts', 'mts', 'angular-ts', 'ts-tags', 'lit', 'vue-vine'],
  filenames: ['*.ts', '*.d.ts', '*.cts', '*.mts'],
  mimetypes: ['text/typescript', 'text/x-typescript', 'application/x-typescript'],
  interpreters: ['ts-node', 'tsx', 'deno', 'bun'],
};

const utilityTypes = `ArrayLike AsyncGenerator AsyncIterable Awaited Capitalize ConstructorParameters
  Exclude Extract Generator InstanceType Iterable Lowercase NoInfer NonNullable Omit
  OmitThisParameter Parameters Partial Pick PromiseLike Readonly ReadonlyArray ReadonlyMap
  ReadonlySet Record Required ReturnType ThisParameterType ThisType Uncapitalize Uppercase`;

const beforeType = re`${beforeName}|\s+[[({<'"\x60|\d]| -\d`;
const typeArguments = /<(?:[\w$ ,.|&'"[\]<>]+>[(\x60]|\{)/;
const genericCall = re`[a-z_$][\w$${wide}]*(?=${typeArguments})`;

// The primitive types are not reserved, and `object` or `number` is often a variable.
const primitive = /(?:any|bigint|boolean|never|number|object|string|symbol|unknown)\b/;
const afterValueWord = /(?<=\b(?:const|let|var|return|typeof|of) |!|(?<!\[\w{1,40}) in )/;
const usedAsValue = re`${afterValueWord}|${primitive}(?:[$.(<+]| \(|\?\.|\[[^\]]| [-+*%]| [=!]==?| && | \|\| | instanceof )`;
const assigned = re`(?<=^[ \t]*)${primitive} = `;
const argument = re`(?<=\(|, )${primitive}(?:\)| =>)|(?<=\()${primitive},`;

const openAngle = rule(/(?<=\w)<(?![<=])/, Operator, push('angles'));

export default derive(javascript, {
  states: {
    // Outside an object a colon begins an annotation.
    keys: looseKey(Name.Other, /\??:/),
    properties: [
      rule(re`(?<=\.)${genericCall}`, Name.Function),
      rule(re`(?<=\.)(?:${typeName}(?!\()|[A-Z]+(?=<))`, Name.Class),
      javascript.states.properties,
    ],
    // The commas between type arguments do not end a member.
    memberRest: [openAngle, javascript.states.memberRest],
    angles: [
      rule(/>|(?=[;)\]}])/, Operator, pop),
      rule(/=>/, Operator),
      openAngle,
      include('bracketing'),
    ],
    modifiers: [
      rule(re`(?:override|private|protected|public|readonly)(?=${beforeMember})`, Keyword),
      rule(re`abstract(?=${beforeMember})`, Keyword.Declaration),
      rule(re`declare(?=${beforeMember})`, Keyword.Reserved),
      javascript.states.modifiers,
    ],
    contextualKeywords: [
      rule(
        re`(?!${usedAsValue}|${argument}|${assigned})${primitive}(?![${wide}])`,
        Keyword.Reserved,
      ),
      rule(/(?:module|namespace|type)(?= is [^=])/, Name.Other),
      rule(re`type(?= ${name}(?:<| =))`, Keyword.Declaration, push('className')),
      rule(re`type(?=${beforeName}| [{*])`, Keyword.Declaration),
      rule(re`(?:as|satisfies)(?=${beforeType})`, Keyword.Declaration),
      rule(
        re`(?:interface|enum)(?=${beforeName})`,
        Keyword.Reserved,
        push('classHead', 'className'),
      ),
      rule(re`module(?=${beforeMember})|keyof(?=${beforeType})`, Keyword.Reserved),
      rule(re`(?:asserts|implements|infer|namespace|out|unique)(?=${beforeName})`, Keyword),
      rule(re`(?:is|readonly)(?=${beforeType})|global(?= \{)`, Keyword),
      javascript.states.contextualKeywords,
    ],
    names: [
      rule(genericCall, words(keywords, Name.Function)),
      rule(/[A-Z]+(?=[<>])/, Name.Class),
      names(keywords, `${builtins} ${utilityTypes}`),
    ],
    element: [],
  },
});
