import {
  Keyword,
  Name,
  Num,
  Operator,
  Str,
  lexer,
  pop,
  push,
  re,
  rule,
  words,
  type Meta,
  type WordList,
} from '../src/engine/vocabulary.ts';
import { hashComment } from './common/comments.ts';
import { strayMark, whiteSpace } from './common/curly-syntax.ts';
import { identifier } from './common/identifiers.ts';

export const meta: Meta = {
  title: 'GN',
  aliases: ['gni'],
  filenames: ['*.gn', '*.gni'],
};

const keywords: WordList[] = [
  [Keyword, 'if else foreach'],
  [Keyword.Namespace, 'import'],
  [Keyword.Constant, 'true false'],
];

const functions: WordList[] = [
  ...keywords,
  [
    Keyword.Declaration,
    `action action_foreach bundle_data config copy create_bundle declare_args executable
    generated_file group loadable_module pool rust_library rust_proc_macro shared_library source_set
    static_library target template tool toolchain`,
  ],
  [
    Name.Builtin,
    `assert defined exec_script filter_exclude filter_include filter_labels_exclude
    filter_labels_include forward_variables_from get_label_info get_path_info get_target_outputs
    getenv label_matches len not_needed path_exists print print_stack_trace process_file_template
    read_file rebase_path set_default_toolchain set_defaults split_list string_hash string_join
    string_replace string_split write_file`,
  ],
];

const predefined = `current_cpu current_os current_toolchain default_toolchain gn_version host_cpu
  host_os invoker python_path root_build_dir root_gen_dir root_out_dir target_cpu target_gen_dir
  target_name target_os target_out_dir`;

export default lexer({
  states: {
    root: [
      whiteSpace,
      hashComment,
      rule(/"/, Str.Double, push('string')),
      rule(/\d+/, Num.Integer),
      rule(re`${identifier}(?=\()`, words(functions, Name.Function)),
      rule(re`${identifier}(?= *[-+]?=(?!=))`, Name.Attribute),
      rule(identifier, words([...keywords, [Name.Pseudo, predefined]], Name)),
      rule(/[-+=!<>&|]+/, Operator),
      strayMark,
    ],
    string: [
      rule(/"|$/, Str.Double, pop),
      rule(/\\["$\\]|\$0x[\da-fA-F]{2}/, Str.Escape),
      rule(/\$(?:\w+|\{[^{}"\n]*\})|\{\{\w+\}\}/, Str.Interpol),
      rule(/[^"\\${\n]+|./, Str.Double),
    ],
  },
});
