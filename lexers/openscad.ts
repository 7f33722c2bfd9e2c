import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  lexer,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment, slashComment } from './common/comments.ts';
import { declaredName, longString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'OpenSCAD',
  aliases: ['scad'],
  filenames: ['*.scad'],
  mimetypes: ['application/x-openscad'],
};

const keywords: WordList[] = [
  [Keyword.Declaration, 'function module', push('definitionName')],
  [Keyword, 'assert each echo else for if intersection_for let'],
  [Keyword.Constant, 'true false undef PI'],
];

const builtins = `abs acos asin atan atan2 ceil children chr circle color concat cos cross cube
  cylinder difference exp fill floor hull import intersection is_bool is_function is_list is_num
  is_string is_undef len linear_extrude ln log lookup max min minkowski mirror multmatrix norm
  offset ord parent_module polygon polyhedron pow projection rands render resize roof rotate
  rotate_extrude round scale search sign sin sphere sqrt square str surface tan text textmetrics
  translate union version version_num`;

// A name may start with a digit.
const name = re`\d*${identifier}`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      slashComment,
      blockComment,
      rule(/"/, Str, push('string')),
      rule(/(include|use)([ \t]*)(<[^<>\n]*>)/, [Keyword.Namespace, Text, Comment.PreprocFile]),
      rule(/(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)/i, Num.Float),
      rule(/\d+\b/, Num.Integer),
      rule(/\$\w+/, Variable.Magic),
      rule(re`${name}(?= ?\()`, words([...keywords, [Name.Builtin, builtins]], Name.Function)),
      rule(name, words(keywords, Name)),
      rule(/[-+*/%^=!<>&|?:#]/, Operator),
      strayMark,
    ],
    definitionName: declaredName(Name.Function, name),
    string: longString('"'),
  },
});
