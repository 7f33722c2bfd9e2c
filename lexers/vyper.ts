import {
  Comment,
  Keyword,
  Name,
  Str,
  Text,
  derive,
  re,
  rule,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { identifier } from './common/identifiers.ts';
import python, { keywords as pythonKeywords, names } from './python.ts';

export const meta: Meta = {
  title: 'Vyper',
  aliases: ['vy'],
  filenames: ['*.vy', '*.vyi'],
};

const keywords: WordList[] = [[Keyword, 'extcall staticcall'], ...pythonKeywords];

const predefined: WordList[] = [
  [Name.Pseudo, 'block chain msg self tx'],
  [
    Keyword.Declaration,
    'constant immutable indexed nonpayable payable public pure reentrant transient view',
  ],
  [Keyword.Type, 'Bytes DynArray HashMap String address bool decimal'],
  [
    Name.Constant,
    'EMPTY_BYTES32 MAX_DECIMAL MAX_INT128 MAX_UINT256 MIN_DECIMAL MIN_INT128 UNREACHABLE ZERO_ADDRESS',
  ],
  [
    Name.Builtin,
    `_abi_decode _abi_encode abi_decode abi_encode abs as_wei_value blobhash blockhash ceil concat convert
    create_copy_of create_forwarder_to create_from_blueprint create_minimal_proxy_to ecadd ecmul
    ecrecover empty epsilon extract32 floor isqrt keccak256 len max max_value method_id min min_value
    pow_mod256 print range raw_call raw_create raw_log raw_revert selfdestruct send sha256 shift slice
    sqrt uint256_addmod uint256_mulmod uint2str unsafe_add unsafe_div unsafe_mul unsafe_sub`,
  ],
];

export default derive(python, {
  states: {
    root: [
      rule(/# *(?:pragma|@version) .*/, Comment.Preproc),
      rule(re`^(enum|event|flag|interface|struct)( +)(${identifier})`, [Keyword, Text, Name.Class]),
      rule(/^(?:exports|implements|initializes|uses)(?=:)/, Keyword),
      rule(re`(log)( +)(${identifier})(?=[(.])`, [Keyword, Text, Name.Class]),
      rule(/(x)("[\da-fA-F_]*")/, [Str.Affix, Str.Double]),
      python.states.root,
    ],
    // NatSpec is a comment for the compiler, as in Solidity, and has no value.
    docstring: [rule(/^([ \t]*)("""[^]*?"""|'''[^]*?''')/, [Text, Comment.Multiline])],
    names: [rule(/(?:u?int|bytes)\d+\b/, Keyword.Type), names(keywords, predefined)],
  },
});
