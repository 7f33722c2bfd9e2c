import {
  Comment,
  Keyword,
  Name,
  Operator,
  Str,
  derive,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { numbers, strayMark } from './common/curly-syntax.ts';
import c, { name } from './c.ts';

export const meta: Meta = {
  title: 'FreeFEM',
  aliases: ['ff', 'freefem++', 'edp'],
  filenames: ['*.edp', '*.idp'],
  mimetypes: ['text/x-ffhdr', 'text/x-ffsrc', 'text/x-freefem'],
};

const keywords: WordList[] = [
  [Keyword, 'break catch continue else for if return throw try while'],
  [Comment.Preproc, 'include load IFMACRO ENDIFMACRO NewMacro EndMacro'],
  [
    Keyword.Type,
    `bool border complex fespace func gslspline ifstream int macro matrix mesh mesh3 meshL meshS
    mpiComm mpiGroup mpiRequest ofstream problem real solve string varf`,
  ],
  [
    Keyword.Reserved,
    `ARGV CG Cholesky Crout GMRES LU N P UMFPACK area cerr cin cout endl hTriangle label lenEdge
    mpiCommWorld mpirank mpisize nTonEdge nuEdge nuTriangle pi region sparsesolver verbosity version
    volume x y z BDM1 Edge03d Edge13d P0 P03d P0edge P1 P13d P1b P1b3d P1dc P1nc P2 P23d P2b P2BR
    P2dc P2h P2Morley P3 P3dc P4 P4dc RT0 RT03d RT0Ortho RT1 RT1Ortho RT2`,
  ],
  [Name.Builtin, 'true false'],
];

const functions = `abs acos acosh adaptmesh AffineCG AffineGMRES arg asin asinh assert atan atan2
  atanh average BFGS broadcast buildlayers buildmesh ceil change checkmovemesh clock conj convect
  cos cosh cube diffnp dist dumptable dx dxx dxy dxz dy dyx dyy dyz dz dzx dzy dzz EigenValue
  emptymesh erf erfc exec exit exp floor fmod getARGV gmshload gmshload3 hypot imag int1d int2d
  int3d intalledges intallfaces interpolate isoline jump lgamma LinearCG LinearGMRES log log10 lrint
  max mean medit min movemesh movemesh23 movemesh3 mpiAllReduce mpiBarrier mpiReduce mpiWait NLCG
  norm on otherside plot polar pow processor projection randinit randint31 randreal1 readmesh
  readmesh3 rint round savemesh savesol savevtk set sign sin sinh sort splitmesh sqrt square tan
  tanh tetg tgamma triangulate trunc`;

export default derive(c, {
  states: {
    preprocessor: [],
    // An apostrophe transposes: there are no character literals.
    literals: [
      rule(/"/, Str, push('string')),
      numbers({ leadingPoint: true, afterPoint: /(?!\.)/, binary: false, octal: false }),
    ],
    names: [
      rule(re`(?<=[(,]\s*)${name}(?= ?=(?!=))`, Name.Attribute),
      rule(re`${name}(?=\()`, words([...keywords, [Name.Builtin, functions]], Name)),
      rule(name, words(keywords, Name)),
    ],
    signs: [rule(/[-+*%&|^~!<>=?:']+|\/=?/, Operator), strayMark],
  },
});
