import {
  Comment,
  Name,
  Operator,
  Punctuation,
  Str,
  Text,
  Variable,
  anyCaseWords,
  include,
  lexer,
  otherwise,
  pop,
  push,
  rule,
  type Callback,
  type Meta,
  type Token,
} from '../src/engine/vocabulary.ts';

export const meta: Meta = {
  title: 'CMake',
  aliases: ['cmake.in'],
  filenames: ['CMakeLists.txt', '*.cmake', '*.cmake.in'],
  mimetypes: ['text/x-cmake'],
  signature: /^cmake_minimum_required ?\(/im,
};

const commands = `add_compile_definitions add_compile_options add_custom_command add_custom_target
  add_definitions add_dependencies add_executable add_library add_link_options add_subdirectory
  add_test aux_source_directory block break build_command cmake_file_api
  cmake_host_system_information cmake_instrumentation cmake_language cmake_minimum_required
  cmake_parse_arguments cmake_path cmake_pkg_config cmake_policy configure_file continue
  create_test_sourcelist ctest_build ctest_configure ctest_coverage ctest_empty_binary_directory
  ctest_memcheck ctest_read_custom_files ctest_run_script ctest_sleep ctest_start ctest_submit
  ctest_test ctest_update ctest_upload define_property else elseif enable_language enable_testing
  endblock endforeach endfunction endif endmacro endwhile exec_program execute_process export file
  find_file find_library find_package find_path find_program fltk_wrap_ui foreach function
  get_cmake_property get_directory_property get_filename_component get_property
  get_source_file_property get_target_property get_test_property if include include_directories
  include_external_msproject include_guard include_regular_expression install link_directories
  link_libraries list load_cache macro mark_as_advanced math message option project
  remove_definitions return separate_arguments set set_directory_properties set_property
  set_source_files_properties set_target_properties set_tests_properties site_name source_group
  string target_compile_definitions target_compile_features target_compile_options
  target_include_directories target_link_directories target_link_libraries target_link_options
  target_precompile_headers target_sources try_compile try_run unset variable_watch while`;

/** Emits up to the closing bracket that has as many equals signs as the opening one. */
const bracketed =
  (token: Token): Callback =>
  ([opener, signs], context) => {
    const { text, position } = context;
    const end = text.indexOf(`]${signs}]`, position + opener.length);
    context.emit(token, (end < 0 ? text.length : end + signs.length + 2) - position);
  };

const escape = rule(/\\[^]?/, Str.Escape);

export default lexer({
  states: {
    root: [
      rule(/[A-Za-z_]\w*(?=[ \t]*\()/, anyCaseWords([[Name.Builtin, commands]], Name.Function)),
      rule(/\)/, Punctuation),
      include('argument'),
    ],
    arguments: [rule(/\)/, Punctuation, pop), include('argument')],
    argument: [
      rule(/\s+/, Text),
      rule(/#\[(=*)\[/, bracketed(Comment.Multiline)),
      rule(/#.*/, Comment.Single),
      rule(/(?<![^\s(])\[(=*)\[/, bracketed(Str.Double)),
      rule(/\(/, Punctuation, push('arguments')),
      rule(/"/, Str.Double, push('string')),
      escape,
      include('variable'),
      rule(/\$<[\w-]*/, Operator, push('generator')),
      rule(/(?:CMAKE|PROJECT|CTEST|CPACK)_\w+(?![^\s)])/, Name.Builtin),
      rule(/[^\s()#"\\$@]+|[$@]/, Text),
    ],
    variable: [
      rule(/\$(?:ENV|CACHE)?\{/, Str.Interpol, push('variableName')),
      rule(/@\w+@/, Variable),
    ],
    variableName: [
      rule(/\}/, Str.Interpol, pop),
      include('variable'),
      escape,
      rule(/[^\s"${}\\]+/, Variable),
      otherwise(pop),
    ],
    generator: [
      rule(/>|(?=[)\n])/, Operator, pop),
      rule(/[:,]/, Punctuation),
      rule(/[^\s()#"\\$@>:,]+|[ \t]+/, Text),
      include('argument'),
    ],
    string: [
      rule(/"/, Str.Double, pop),
      escape,
      include('variable'),
      rule(/[^"\\$@]+|[$@]/, Str.Double),
    ],
  },
});
