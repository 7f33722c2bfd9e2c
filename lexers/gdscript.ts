import {
  Keyword,
  Name,
  Num,
  Operator,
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
import { strayMark } from './common/curly-syntax.ts';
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
    PackedVector2Array PackedVector3Array PackedVector4Array Plane PoolByteArray PoolColorArray
    PoolIntArray PoolRealArray PoolStringArray PoolVector2Array PoolVector3Array Projection Quat
    Quaternion RID Rect2 Rect2i Signal String StringName Transform Transform2D Transform3D Variant
    Vector2 Vector2i Vector3 Vector3i Vector4 Vector4i bool float int void`,
  ],
  [
    Name.Builtin,
    `Color8 ColorN abs absf absi acos acosh angle_difference asin asinh atan atan2 atanh
    bezier_derivative bezier_interpolate bytes2var bytes_to_var bytes_to_var_with_objects
    cartesian2polar ceil ceilf ceili char clamp clampf clampi convert cos cosh cubic_interpolate
    cubic_interpolate_angle db2linear db_to_linear dectime deg2rad deg_to_rad dict2inst
    dict_to_inst ease error_string exp floor floorf floori fmod fposmod funcref get_stack hash
    inst2dict inst_to_dict instance_from_id inverse_lerp is_equal_approx is_finite is_inf
    is_instance_id_valid is_instance_of is_instance_valid is_nan is_same is_zero_approx len lerp
    lerp_angle lerpf linear2db linear_to_db load log max maxf maxi min minf mini move_toward
    nearest_po2 ord parse_json pingpong polar2cartesian posmod pow preload print print_debug
    print_rich print_stack print_verbose printerr printraw prints printt push_error push_warning
    rad2deg rad_to_deg rand_from_seed rand_range rand_seed randf randf_range randfn randi
    randi_range randomize range range_lerp remap rotate_toward round roundf roundi seed sign signf
    signi sin sinh smoothstep snapped snappedf snappedi sqrt step_decimals stepify str str2var
    str_to_var tan tanh to_json type_convert type_exists type_string typeof validate_json
    var2bytes var2str var_to_bytes var_to_bytes_with_objects var_to_str weakref wrap wrapf wrapi`,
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
      // Godot 3 reserves these for networking. In Godot 4 they are ordinary names.
      rule(/(?:(?:master|puppet|remote)(?:sync)?|slave|sync)(?= +(?:func|var)\b)/, Keyword),
      rule(/[gs]et(?=(?:\(\w*\))?:$)/, Keyword),
      rule(identifier, words(known, Name)),
      rule(/:=|[-+*/%&|^~<>=!.]/, Operator),
      strayMark,
    ],
    functionName: declared(Name.Function),
    className: declared(Name.Class),
    double: quoted(/"|$/, Str.Double),
    single: quoted(/'|$/, Str.Single),
    longDouble: quoted(/"""/, Str.Double),
    longSingle: quoted(/'''/, Str.Single),
  },
});
