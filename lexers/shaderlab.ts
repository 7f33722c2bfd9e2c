import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  anyCaseWords,
  embed,
  lexer,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'ShaderLab',
  aliases: ['shader'],
  signature: /^Shader "[^"\n]+"\s*\{/m,
};

const known: WordList[] = [
  [
    Keyword.Declaration,
    'category grabpass packagerequirements pass properties shader stencil subshader tags',
  ],
  [
    Keyword,
    `alphatest alphatomask ambient bind bindchannels blend blendop colormask colormaterial combine
    comp compback compfront conservative constantcolor cull customeditor
    customeditorforrenderpipeline dependency diffuse emission fail failback failfront fallback fog
    lighting lod material mode name offset passback passfront readmask ref separatespecular
    settexture shininess specular usepass writemask zclip zfail zfailback zfailfront ztest zwrite`,
  ],
  [Keyword.Type, 'any color cube cubearray float int integer range rect vector'],
  [Keyword.Constant, 'false off on true'],
  [
    Name.Constant,
    `a add always back decrsat decrwrap dstalpha dstcolor equal front gequal greater incrsat
    incrwrap invert keep lequal less max min never notequal one oneminusdstalpha oneminusdstcolor
    oneminussrcalpha oneminussrccolor previous primary r replace revsub rgb rgba srcalpha
    srcalphasaturate srccolor sub texture zero`,
  ],
];

const program = (prefix: string, language: string) =>
  rule(re`(${prefix}(?:PROGRAM|INCLUDE)\b)([^]*?)(\bEND${prefix}\b|(?![^]))`, [
    Keyword,
    embed(language),
    Keyword,
  ]);

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/"[^"\n]*"?/, Str),
      program('(?:CG|HLSL)', 'hlsl'),
      program('GLSL', 'glsl'),
      // Excerpts often leave out the words around a program.
      rule(
        /(?:#(?:define|if|include|pragma)|(?:struct|void|(?:fixed|float|half)[234]|sampler2D) \w)[^]*?(?=\bEND(?:CG|HLSL)\b|(?![^]))/,
        embed('hlsl'),
      ),
      rule(/END(?:CG|HLSL)\b/, Keyword),
      rule(/[23]D(?:Array)?\b/i, Keyword.Type),
      rule(/\d+\.\d*|\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(/(?<=\[)[A-Z]\w*/, Name.Decorator),
      rule(re`_\w+|${identifier}(?= ?\(")`, Variable),
      // In a stencil, this word takes an operation and no block.
      rule(/pass(?= +[a-z[])/i, Keyword),
      rule(identifier, anyCaseWords(known, Name)),
      rule(/[-+*=]/, Operator),
      strayMark,
    ],
  },
});
