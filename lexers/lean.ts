import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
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
import { nestedComment } from './common/comments.ts';

export const meta: Meta = {
  title: 'Lean',
  aliases: ['lean3', 'lean4'],
  filenames: ['*.lean'],
};

// Greek letters count, except the binders λ, Π and Σ. So do ℕ, 𝒜 and accented Latin.
const letters = String.raw`A-Za-z_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u017f\u0391-\u039f\u03a1\u03a4-\u03ba\u03bc-\u03fb\u1f00-\u1ffe\u2100-\u214f\ud800-\udfff`;
const subscripts = String.raw`\u2080-\u209c\u1d62-\u1d6a\u2c7c`;
const part = re`[${letters}][${letters}${subscripts}\d'!?]*|«[^«»\n]*»`;
const name = re`${part}(?:\.${part})*`;
const escape = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])/;

const reserved: WordList[] = [
  [Keyword.Namespace, 'import namespace', push('moduleName')],
  [Keyword.Namespace, 'export hiding include omit open prelude renaming section'],
  [
    Keyword.Declaration,
    'abbrev abbreviation axiom def definition lemma opaque theorem',
    push('definedName'),
  ],
  [Keyword.Declaration, 'class coinductive inductive structure', push('typeName')],
  [
    Keyword.Declaration,
    `add_decl_doc attribute axioms builtin_initialize constant constants declare_syntax_cat
    deriving elab elab_rules example extends infix infixl infixr initialize instance local macro
    macro_rules meta mutual noncomputable nonrec notation parameter parameters partial postfix
    precedence prefix private protected public run_cmd scoped set_option syntax
    unif_hint universe universes unsafe variable variables`,
  ],
  [
    Keyword,
    `assume at begin break by calc catch continue decreasing_by do else end finally for forall from
    fun have if in let match matches mut nofun nomatch partial_fixpoint repeat return show suffices
    termination_by then try unless until using where while with`,
  ],
  [Keyword.Type, 'Prop Sort Type'],
  [Keyword.Constant, 'true false'],
  [Generic.Error, 'sorry admit'],
  // Tactics are not reserved, so those that often name something else (left, ring) are left out.
  [
    Name.Builtin,
    `aesop all_goals any_goals apply assumption by_cases by_contra cases constructor contradiction
    contrapose conv decide dsimp exact exact_mod_cast exfalso ext field_simp funext gcongr
    generalize grind induction infer_instance injection intro intros linarith native_decide
    nlinarith norm_cast norm_num obtain omega positivity push_cast push_neg rcases refine rename_i
    revert rewrite rfl rintro rw rwa simp simp_all simp_rw simpa specialize split_ifs subst tauto
    unfold`,
  ],
];

const spaces = rule(/ +/, Text);
const insideString = [
  rule(/"/, Str.Double, pop),
  rule(escape, Str.Escape),
  rule(/[^"\\{]+|[\\{]/, Str.Double),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/--.*/, Comment.Single),
      rule(/\/-[-!]/, Str.Doc, push('docComment')),
      rule(/\/-/, Comment.Multiline, push('comment')),
      rule(/"/, Str.Double, push('string')),
      rule(/r(#*)"[^]*?(?:"\1|(?![^]))/, Str.Other),
      rule(/[fms]!(?=")/, Str.Affix, push('interpolatedStart')),
      // In `xs[i]'h'` and `f '' s` the quote belongs to a notation.
      rule(re`(?<![\]'])'(?:[^'\\\n]|[\ud800-\udbff][\udc00-\udfff]|${escape})'`, Str.Char),
      rule(re`\x60\x60?${name}`, Str.Symbol),
      rule(/@\[[\w ,]*\]/, Name.Decorator),
      rule(/@\[/, Name.Decorator, push('attributes')),
      rule(/^#[a-z_]+[!?]?|#(?:check|eval|exit|guard|print|reduce|synth)\b/, Keyword),
      rule(/0x[\da-f_]+/i, Num.Hex),
      rule(/0b[01_]+/i, Num.Bin),
      rule(/0o[0-7_]+/i, Num.Oct),
      // After a dot, digits are projections: `p.1.2`.
      rule(/(?<!\.)\d[\d_]*(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(re`(?<=\.)${name}`, Name),
      rule(name, words(reserved, Name)),
      // Any other sign may be a notation, brackets included.
      rule(/[^]/, Operator),
    ],
    moduleName: [spaces, rule(name, Name.Namespace, pop), otherwise(pop)],
    definedName: [spaces, rule(name, Name.Function, pop), otherwise(pop)],
    typeName: [
      spaces,
      rule(/(?:inductive|abbrev)\b/, Keyword.Declaration),
      rule(name, Name.Class, pop),
      otherwise(pop),
    ],
    attributes: [
      rule(/\]/, Name.Decorator, pop),
      rule(/\[[^[\]\n]*\]/, Name.Decorator),
      rule(name, Name.Decorator),
      include('root'),
    ],
    comment: nestedComment('comment', /\/-/, /-\//),
    docComment: nestedComment('docComment', /\/-/, /-\//, Str.Doc),
    string: insideString,
    interpolatedStart: [rule(/"/, Str.Double, goto('interpolated'))],
    interpolated: [rule(/\{/, Str.Interpol, push('interpolation')), insideString],
    interpolation: [rule(/\}/, Str.Interpol, pop), include('nesting')],
    braces: [rule(/\}/, Operator, pop), include('nesting')],
    nesting: [rule(/\{/, Operator, push('braces')), include('root')],
  },
});
