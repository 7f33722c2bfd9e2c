import {
  Keyword,
  Name,
  Num,
  Operator,
  Punctuation,
  Str,
  Text,
  include,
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
import { stringBody } from './common/escaped-strings.ts';

export const meta: Meta = {
  title: 'Meson',
  aliases: ['meson.build'],
  filenames: ['meson.build', 'meson_options.txt', 'meson.options'],
  mimetypes: ['text/x-meson'],
};

const keywords: WordList[] = [
  [Keyword, 'if elif else endif foreach endforeach break continue'],
  [Keyword.Constant, 'true false'],
  [Operator.Word, 'and or not in'],
  [Name.Builtin, 'meson build_machine host_machine target_machine'],
];

const functions = `add_global_arguments add_global_link_arguments add_languages add_project_arguments
  add_project_dependencies add_project_link_arguments add_test_setup alias_target assert benchmark
  both_libraries build_target configuration_data configure_file custom_target debug
  declare_dependency dependency disabler environment error executable files find_program generator
  get_option get_variable import include_directories install_data install_emptydir install_headers
  install_man install_subdir install_symlink is_disabler is_variable jar join_paths library message
  option project range run_command run_target set_variable shared_library shared_module
  static_library structured_sources subdir subdir_done subproject summary test unset_variable vcs_tag
  warning`;

const name = /[A-Za-z_]\w*/;
const field = rule(/@\w+@/, Str.Interpol);

export default lexer({
  states: {
    root: [
      rule(/\s+|\\\n/, Text),
      hashComment,
      rule(/(f)(''')/, [Str.Affix, Str], push('multilineFormat')),
      rule(/(f)(')/, [Str.Affix, Str], push('format')),
      rule(/'''[^]*?(?:'''|(?![^]))/, Str),
      rule(/'/, Str, push('string')),
      rule(/0x[\da-f]+/i, Num.Hex),
      rule(/0o[0-7]+/i, Num.Oct),
      rule(/0b[01]+/i, Num.Bin),
      rule(/\d+/, Num.Integer),
      rule(re`(?<=\.)${name}`, Name),
      rule(re`${name}(?= ?\()`, words([[Name.Builtin, functions]])),
      rule(name, words(keywords, Name)),
      rule(/[-+*/%=!<>?]+/, Operator),
      rule(/[()[\]{},:.]/, Punctuation),
      rule(/[^]/, Text),
    ],
    string: stringBody(/'|$/, Str),
    format: [field, include('string')],
    multilineFormat: [rule(/'''/, Str, pop), field, rule(/[^'@]+|[^]/, Str)],
  },
});
