import {
  Comment,
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  Variable,
  anyCaseWords,
  lexer,
  push,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { blockComment } from './common/comments.ts';
import { longString, strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'SQL++',
  aliases: ['sqlpp', 'sql++'],
  filenames: ['*.n1ql', '*.sqlpp'],
};

const reserved: WordList[] = [
  [Keyword.Constant, 'true false null missing'],
  [
    Keyword,
    `advise all alter analyze and any array as asc at begin between binary boolean break bucket
    build by cache call case cast cluster collate collection commit committed connect continue
    correlated cover create current cycle database dataset datastore dataverse declare decrement
    default delete derived desc describe distinct do drop each element else end escape every
    except exclude execute exists explain fetch filter first flatten flatten_keys flush following
    for force from fts function golang grant group groups gsi hash having if ignore ilike in
    include increment index infer inline inner insert intersect into is isolation javascript join
    key keys keyspace known language last lateral left let letting level like limit lsm map
    mapping matched materialized maxvalue merge minus minvalue namespace nest next nextval nl no
    not nulls number object offset on option options or order others outer over parse partition
    password path pool preceding prepare prev prevval primary private privilege probe procedure
    public range raw realm reduce rename replace respect restart restrict return returning revoke
    right role rollback row rows satisfies savepoint schema scope select self semi sequence set
    show some start statistics string system then ties to tran transaction trigger truncate
    unbounded under union unique unknown unnest unset update upsert use user using validate value
    valued values vector via view when where while window with within work xor`,
  ],
];

export default lexer({
  states: {
    root: [
      whiteSpace,
      rule(/--.*/, Comment.Single),
      blockComment,
      // Unlike in SQL, double quotes make a string, so that JSON is an expression.
      rule(/"/, Str.Double, push('double')),
      rule(/'/, Str.Single, push('single')),
      rule(/`(?:[^`\n]|``)*`?/, Variable),
      rule(/[$@]\w+|\?/, Variable),
      rule(/\d+\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+/i, Num.Float),
      rule(/\d+/, Num.Integer),
      rule(re`(?<=\.)${identifier}`, Name),
      rule(re`${identifier}(?=\()`, anyCaseWords(reserved, Name.Function)),
      rule(identifier, anyCaseWords(reserved, Name)),
      rule(/[-+*/%=!<>|]/, Operator),
      strayMark,
    ],
    double: longString('"', Str.Double),
    single: [rule(/''/, Str.Escape), longString("'", Str.Single)],
  },
});
