import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  lexer,
  otherwise,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type Rules,
  type Token,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'GDScript',
  aliases: ['gd', 'godot'],
  filenames: ['*.gd'],
  mimetypes: ['text/x-gdscript', 'application/x-gdscript'],
};

const known: WordList[] = [
  [Keyword, 'func', push('functionName')],
  [Keyword, 'class class_name', push('className')],
  [
    Keyword,
    `assert await break breakpoint const continue elif else enum export extends for if match
    onready pass return setget signal static super tool var when while yield`,
  ],
  [Operator.Word, 'and as in is not or'],
  [Name.Pseudo, 'INF NAN PI TAU false null self true'],
  [
    Keyword.Type,
    `AABB Array Basis Callable Color Dictionary NodePath Object PackedByteArray PackedColorArray
    PackedFloat32Array PackedFloat64Array PackedInt32Array PackedInt64Array PackedStringArray
    PackedVector2Array PackedVector3Array PackedVector4Array Plane Projection Quaternion RID Rect2
    Rect2i Signal String StringName Transform2D Transform3D Variant Vector2 Vector2i Vector3 Vector3i
    Vector4 Vector4i bool float int void`,
  ],
  [
    Name.Builtin,
    `abs absf absi acos asin atan atan2 ceil ceilf ceili char clamp clampf clampi cos cosh
    db_to_linear deg_to_rad ease exp floor floorf floori fmod fposmod hash instance_from_id
    inverse_lerp is_equal_approx is_inf is_instance_of is_instance_valid is_nan is_zero_approx len
    lerp lerp_angle lerpf linear_to_db load log max maxf maxi min minf mini move_toward ord pingpong
    posmod pow preload print print_debug print_rich printerr printraw prints printt push_error
    push_warning rad_to_deg randf randf_range randfn randi randi_range randomize range remap round
    roundf roundi seed sign signf signi sin sinh smoothstep snapped sqrt str str_to_var tan tanh
    type_convert type_string typeof var_to_str weakref wrap wrapf wrapi`,
  ],
];

const digits = /\d[\d_]*/;
const exponent = /[eE][+-]?\d+/;
const nodePath = re`${identifier}(?:/%?${identifier})*`;
const inString = [
  rule(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{6}|[^])/, Str.Escape),
  rule(/%[-+\d.*]*[%cdfosvxX]/, Str.Interpol),
];
const quoted = (ending: RegExp, token: Token): Rules => [
  rule(ending, token, pop),
  inString,
  rule(/[^"'\\%\n]+|[^]/, token),
];
const declared = (token: Token): Rules => [
  rule(re`( +)(${identifier})`, [Text, token], pop),
  otherwise(pop),
];

export default lexer({
  states: {
    root: [
      rule(/\s+|\\/, Text),
      rule(/##.*/, Comment.Doc),
      hashComment,
      rule(/r(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/, Str),
      rule(/[&^$](?=["'])/, Str.Affix),
      rule(/"""/, Str.Double, push('longDouble')),
      rule(/'''/, Str.Single, push('longSingle')),
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(re`@${identifier}`, Name.Decorator),
      rule(re`\$[%/]?${nodePath}|(?<![\w)\]"'] ?)%${nodePath}`, Variable),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(re`(?:${digits}\.[\d_]*|\.${digits})${exponent}?|${digits}${exponent}`, Num.Float),
      rule(digits, Num.Integer),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(identifier, words(known, Name)),
      rule(/:=|[-+*/%&|^~<>=!.]/, Operator),
      rule(/[()[\]{},:;$?…]/, Punctuation),
    ],
    functionName: declared(Name.Function),
    className: declared(Name.Class),
    double: quoted(/"|$/, Str.Double),
    single: quoted(/'|$/, Str.Single),
    longDouble: quoted(/"""/, Str.Double),
    longSingle: quoted(/'''/, Str.Single),
  },
});
