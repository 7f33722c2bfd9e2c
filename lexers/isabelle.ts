import {
  Comment,
  Generic,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Text,
  Variable,
  lexer,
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
import { nestedComment } from './common/comments.ts';
import { wideLetters } from './common/letters-and-signs.ts';

export const meta: Meta = {
  title: 'Isabelle',
  aliases: ['isa'],
  filenames: ['*.thy'],
  mimetypes: ['text/x-isabelle'],
};

const keywords: WordList[] = [
  [Generic.Heading, 'chapter header'],
  [Generic.Subheading, 'section subsection subsubsection paragraph subparagraph'],
  [Generic.Error, 'oops sorry'],
  [
    Keyword.Namespace,
    `corollary global_interpretation instance interpretation lemma proposition schematic_goal
    subclass sublocale theorem`,
  ],
  [
    Keyword,
    `ML ML_command ML_export ML_file ML_prf ML_val SML_file abbreviation adhoc_overloading alias also
    assume attribute_setup axiomatization begin bnf bundle by case class class_deps codatatype
    code_datatype code_identifier code_printing code_pred code_reflect code_reserved code_thms
    coinductive coinductive_set consider consts context copy_bnf corec datatype datatype_compat
    declaration declare default_sort define definition end experiment export_code external_file
    finally find_consts find_theorems fix free_constructors from fun fun_cases function functor guess
    have hence hide_class hide_const hide_fact hide_type include including inductive
    inductive_cases inductive_set inductive_simps instantiation interpret judgment lemmas let
    lift_bnf lift_definition lifting_forget lifting_update local_setup locale method method_setup
    moreover named_theorems next nitpick nitpick_params no_notation no_syntax no_translations
    no_type_notation nonterminal notation note notepad obtain open_bundle oracle overloading
    parse_ast_translation parse_translation partial_function presume primcorec primcorecursive
    primrec print_ast_translation print_cases print_classes print_facts print_locale print_state
    print_statement print_theorems print_translation proof prop qed quickcheck quickcheck_params
    quotient_definition quotient_type record setup setup_lifting show simproc_setup sledgehammer
    sledgehammer_params specification supply syntax syntax_consts syntax_declaration term
    termination text text_raw then theory thm thus translations try try0 txt typ type_alias
    type_notation type_synonym typed_print_translation typedecl typedef ultimately unbundle
    unfolding using value values with write`,
  ],
  [
    Keyword.Pseudo,
    `abbrevs and apply apply_end assumes back binder checking class_instance class_relation
    code_module constant constrains defer defines done file_prefix fixes for if imports in includes
    infix infixl infixr is keywords module_name monos morphisms notes obtains open opening output
    overloaded parametric pervasive prefer premises private qualified rewrites shows structure
    subgoal type_class type_constructor unchecked when where`,
  ],
];

const letter = re`[A-Za-z${wideLetters}]`;
const part = re`${letter}(?:[\w'${wideLetters}]|⇩|\\<\^sub>)*`;
const name = re`${part}(?:\.${part})*`;
const symbol = rule(/\\<\^?[A-Za-z][\w']*>/, Str.Symbol);
const open = /‹|\\<open>/;
const close = /›|\\<close>/;

/** The rules of a state inside a cartouche, which nests and has no escapes. */
const cartouche = (state: string, token: Token, symbols: Rules): Rules => [
  rule(open, token, push(state)),
  rule(close, token, pop),
  symbols,
  rule(/[^‹›\\]+|\\/, token),
];

export default lexer({
  states: {
    root: [
      rule(/\s+/, Text),
      rule(/\(\*/, Comment, push('comment')),
      rule(re`(?:―|\\<comment>|\\<\^cancel>)\s*${open}`, Comment, push('formalComment')),
      rule(/\{\*[^]*?(?:\*\}|(?![^]))/, Str),
      rule(open, Str, push('cartouche')),
      rule(/"/, Str, push('string')),
      rule(/`(?:[^`\\]|\\[^])*`/, Str.Backtick),
      symbol,
      rule(re`\??'${part}|\?${name}`, Variable),
      rule(name, words(keywords, Name)),
      rule(/\d+\.\d+/, Num.Float),
      rule(/\d+/, Num.Integer),
      // These are Isar commands: the two immediate proofs, and the ends of a block.
      rule(/\.\.?(?=\s|$)|[{}]/, Operator.Word),
      rule(/\.+|[^]/, Operator),
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/, Comment),
    formalComment: cartouche('formalComment', Comment, []),
    cartouche: cartouche('cartouche', Str, [symbol]),
    string: [
      rule(/"/, Str, pop),
      symbol,
      rule(/\\(?:["\\]|\d{3})/, Str.Escape),
      rule(/[^"\\]+|\\/, Str),
    ],
  },
});
