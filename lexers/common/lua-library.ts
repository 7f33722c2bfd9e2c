// The names of Lua's standard library, and the options that turn their colour off.
import { Name, re, rule } from '../../src/engine/vocabulary.ts';

export const libraryOptions = {
  function_highlighting: 'Whether to colour the standard library.',
  disabled_modules:
    'Parts of the library to leave plain, separated by commas: `basic`, `modules`, `string` and so on.',
};

export const libraryDefaults = { function_highlighting: 'true', disabled_modules: '' };

const members = (table: string, names: string) => names.replace(/\w+/g, `${table}.$&`);

const library = {
  basic: `_ENV _G _VERSION assert collectgarbage dofile error getfenv getmetatable ipairs load
    loadfile loadstring next pairs pcall print rawequal rawget rawlen rawset select setfenv
    setmetatable tonumber tostring type unpack warn xpcall`,
  modules: `require ${members('package', 'config cpath loaded loadlib path preload searchers searchpath')}`,
  coroutine: members('coroutine', 'close create isyieldable resume running status wrap yield'),
  debug: members(
    'debug',
    `debug gethook getinfo getlocal getmetatable getregistry getupvalue getuservalue sethook
    setlocal setmetatable setupvalue setuservalue traceback upvalueid upvaluejoin`,
  ),
  io: members(
    'io',
    'close flush input lines open output popen read stderr stdin stdout tmpfile type write',
  ),
  math: members(
    'math',
    `abs acos asin atan ceil cos deg exp floor fmod frexp huge ldexp log max maxinteger min
    mininteger modf pi pow rad random randomseed sin sqrt tan tointeger type ult`,
  ),
  os: members('os', 'clock date difftime execute exit getenv remove rename setlocale time tmpname'),
  string: members(
    'string',
    'byte char dump find format gmatch gsub len lower match pack packsize rep reverse sub unpack upper',
  ),
  table: members('table', 'concat create insert move pack remove sort unpack'),
  utf8: members('utf8', 'char charpattern codepoint codes len offset'),
};

const moduleOf = new Map(
  Object.entries(library).flatMap(([part, names]) =>
    names.split(/\s+/).map((name) => [name, part]),
  ),
);

export const libraryName = rule(
  re`${[...moduleOf.keys()].filter((name) => !name.includes('.')).join('\\b|')}\b|(?:package|coroutine|debug|io|math|os|string|table|utf8)\.\w+`,
  ([name], context) => {
    const part = moduleOf.get(name);
    if (!part || !context.flag('function_highlighting')) return false;
    if (context.options.disabled_modules.split(/\W+/).includes(part)) return false;
    context.emit(Name.Builtin);
  },
);
