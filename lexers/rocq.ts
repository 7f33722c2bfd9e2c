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
import { wideLetters } from './common/letters-and-signs.ts';

export const meta: Meta = {
  title: 'Rocq',
  aliases: ['coq'],
  mimetypes: ['text/x-coq', 'text/x-rocq'],
  signature: /^(?:From [\w.]+ )?Require (?:Import|Export) [\w. ]+\.$/m,
};

// No command is reserved: it is one only as the first word of a sentence, which picks the state
// for the rest of that sentence.
const declarations: WordList[] = [
  [
    Keyword,
    `Axiom CoFixpoint Conjecture Corollary Definition Equations Example Fact Fixpoint Function
    Instance Lemma Let Property Proposition Remark Theorem`,
    goto('term', 'definedName'),
  ],
  [Keyword, 'Class CoInductive Inductive Record Structure Variant', goto('term', 'typeName')],
  [Keyword, 'End Export From Import Include Module Require Section', goto('modules')],
  [Keyword, 'Ltac Ltac2', goto('tactic', 'definedName')],
  [Keyword, 'Hint Next Obligation Obligations Proof Solve Tactic', goto('tactic', 'subcommand')],
];

const commands: WordList[] = [
  ...declarations,
  [
    Keyword,
    `Cumulative Fail Global Instructions Local Monomorphic NonCumulative Polymorphic Private Program
    Reserved Succeed Time Timeout`,
  ],
  [Keyword, 'Set Test Unset', goto('option')],
  [Keyword, 'Compute Eval', goto('tactic')],
  [
    Keyword,
    `Add Admit Bind Canonical Close Combined Create Declare Delimit Derive Existing Extract
    Extraction Functional Generalizable Identity Implicit Locate Number Open Prenex Primitive
    Print Recursive Register Remove Reset Separate Show String Typeclasses Undelimit`,
    goto('term', 'subcommand'),
  ],
  [
    Keyword,
    `Abbreviation Abort About Admitted Arguments Attributes Axioms Back Cd Check Coercion Collection
    Comments Conjectures Constraint Context Defined Drop Elpi Focus Goal Guarded Hypotheses
    Hypothesis Infix Inline Inspect Load Notation Opaque Optimize Parameter Parameters Preterm Pwd
    Qed Quit Redirect Restart Save Scheme Search SearchPattern SearchRewrite Strategy SubClass
    Transparent Undo Unfocus Unfocused Universe Universes Unshelve Validate Variable Variables`,
    goto('term'),
  ],
];

const subcommands = `All Assumptions Class Coercion Constant Constructors Custom Cut Dependent Entry
  Existentials Extern Extraction Field Hint HintDb Hints Immediate Implicits Inductive Inline
  Inlined Instance Instances Inversion Language Left Library LoadPath Ltac ML Mode Module Morphism
  No Notation Obligation Obligations Opaque Parametric Path Proof Reduction Relation Resolve Rewrite
  Right Ring Scheme Scope Setoid Step Structure Tactic Transparent Type Types Unfold Variable
  Variables`;

const gallina: WordList[] = [
  [
    Keyword.Reserved,
    `as at cofix else end exists exists2 fix for forall fun if in let match return struct then
    using where with`,
  ],
  [Keyword.Type, 'Prop SProp Set Type'],
  [Punctuation, '_'],
  // It is a letter to the parser, but alone it is the usual notation for `fun`.
  [Operator, 'λ'],
];

const tactics: WordList = [
  Keyword.Pseudo,
  `abstract absurd admit all apply assert assumption auto autorewrite autounfold btauto by case
  case_eq cbn cbv change classical_left classical_right clear clearbody compare compute congr
  congruence constr_eq constructor context contradict contradiction cut cycle decide decompose
  dependent destruct discriminate do done eapply eassert eassumption easy eauto ecase econstructor
  edestruct eelim eenough eexact eexists einduction einjection eleft elim enough epose erewrite
  eright eset esplit etransitivity eval evar exact exfalso f_equal fail field field_simplify first
  firstorder fold fresh functional generalize gfail give_up goal has_evar have hnf idtac induction
  injection instantiate intro intros intuition inversion inversion_clear is_evar is_var lapply lazy
  lazymatch left lia lra ltac move multimatch native_compute nia now nra nsatz omega once pattern
  pose progress psatz red refine reflexivity remember rename repeat replace revert rewrite
  rewrite_strat right ring ring_simplify rtauto set setoid_replace setoid_rewrite shelve simpl
  simple simplify_eq solve specialize split stepl stepr subst suff suffices swap symmetry tauto
  timeout transitivity trivial try tryif typeclasses unfold unify unshelve vm_compute wlog zify`,
];

const name = re`[A-Za-z_${wideLetters}][\w'${wideLetters}]*`;
const qualified = re`${name}(?:\.${name})*`;

export default lexer({
  states: {
    root: [
      include('blank'),
      rule(/[-+*{}]/, Punctuation),
      rule(/#\[/, Name.Decorator, push('attributes')),
      rule(qualified, words(commands)),
      otherwise(push('tactic')),
    ],
    blank: [rule(/\s+/, Text), rule(/\(\*/, Comment, push('comment'))],
    attributes: [
      rule(/\]|$/, Name.Decorator, pop),
      rule(/"[^"]*"/, Str.Double),
      rule(/(?:,[ \t]*\n|[^\]"\n])+|"/, Name.Decorator),
    ],
    term: [include('sentence'), rule(qualified, words(gallina, Name))],
    tactic: [include('sentence'), rule(qualified, words([...gallina, tactics], Name))],
    modules: [
      include('sentence'),
      rule(
        qualified,
        words(
          [[Keyword, 'Definition Export Import Module Require Type'], ...gallina],
          Name.Namespace,
        ),
      ),
    ],
    option: [include('sentence'), rule(qualified, Keyword)],
    sentence: [
      include('blank'),
      rule(/\.(?:\.\.)?(?=\s|$)/, Punctuation.Indicator, pop),
      // An excerpt may leave a sentence unfinished.
      rule(re`^${qualified}`, words(declarations)),
      rule(/"(?:[^"]|"")*"?/, Str.Double),
      rule(/0x[\da-f][\da-f_]*(?:\.[\da-f][\da-f_]*)?(?:p[+-]?\d+)?/i, Num.Hex),
      rule(/\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/, Num.Float),
      rule(/\d[\d_]*/, Num.Integer),
      rule(re`\?${name}`, Variable),
      rule(/:=|=>|\.\.|[()[\]{},:;.|]/, Punctuation),
      rule(re`[^\w${wideLetters}]`, Operator),
    ],
    subcommand: [
      rule(/ +/, Text),
      rule(qualified, words([[Keyword, subcommands]])),
      otherwise(pop),
    ],
    definedName: [
      rule(/ +/, Text),
      rule(name, words([[Keyword, 'Fixpoint CoFixpoint Notation rec']])),
      rule(name, Name.Function, pop),
      otherwise(pop),
    ],
    typeName: [rule(/ +/, Text), rule(name, Name.Class, pop), otherwise(pop)],
    // The parser reads strings inside comments, so a quoted `*)` closes nothing.
    comment: [rule(/"[^"\n]*"/, Comment), nestedComment('comment', /\(\*/, /\*\)/, Comment)],
  },
});
