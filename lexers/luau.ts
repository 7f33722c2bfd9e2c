import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  derive,
  goto,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
} from '../src/engine/vocabulary.ts';
import { bracedCode } from './common/braced-code.ts';
import { anyOf } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';
import lua from './lua.ts';

export const meta: Meta = {
  title: 'Luau',
  filenames: ['*.luau'],
  interpreters: ['luau', 'lune'],
};

const primitives = 'any boolean buffer never number string thread unknown userdata vector';
const robloxGlobals = `Axes BrickColor CFrame Color3 ColorSequence DateTime Enum Faces Instance
  NumberRange NumberSequence Random Ray RaycastParams Rect Region3 TweenInfo UDim UDim2 Vector2 Vector3
  game plugin script shared workspace`;

export default derive(lua, {
  states: {
    root: [
      rule(/--!.*/, Comment.Preproc),
      rule(/`/, Str.Double, push('template')),
      rule(/@\w+/, Name.Decorator),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/\d[\d_]*(?:\.(?!\.)[\d_]*(?:e[+-]?\d+)?|e[+-]?\d+)/i, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      // These are keywords only where a name could not stand.
      rule(/export(?= +type\b)|type(?= +function\b)|continue\b(?! *[=.:([,])/, Keyword),
      rule(re`(type)( +)(${identifier})(?= *[=<])`, [Keyword, Text, Name.Class]),
      rule(/(?:::|->|:(?= ))/, Operator, push('type')),
      rule(/(?:bit32|buffer|task|vector)\.\w+|(?:typeof|gcinfo|newproxy)(?=\()/, Name.Builtin),
      rule(re`(?=[a-zA-Z])${anyOf(robloxGlobals)}\b`, Name.Builtin),
      lua.states.root,
    ],
    type: [
      rule(/[ \t]+/, Text),
      rule(/[{(]|\.\.\./, Punctuation),
      rule(/(?:true|false|nil)\b/, Keyword.Constant, goto('afterType')),
      rule(
        re`${identifier}(?:\.${identifier})*(?![\w(:])`,
        words([[Keyword.Type, primitives]], Name.Class),
        goto('afterType'),
      ),
      otherwise(pop),
    ],
    afterType: [
      rule(/[ \t]+/, Text),
      rule(/\?/, Operator),
      rule(/[|&<]/, Operator, goto('type')),
      otherwise(pop),
    ],
    template: [
      rule(/`|$/, Str.Double, pop),
      rule(/\{/, Str.Interpol, push('interpolation')),
      rule(/\\(?:z\s*|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|\d{1,3}|[^])?/, Str.Escape),
      rule(/[^`\\{\n]+/, Str.Double),
    ],
    ...bracedCode(Punctuation),
  },
});
