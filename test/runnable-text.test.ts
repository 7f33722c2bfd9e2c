import { expect, test } from 'vitest';
import { tokenize } from '../scripts/lexer-sources.ts';
import { runnableText } from '../src/markup/runnable-text.ts';

const copied = async (code: string, language: string) =>
  runnableText(await tokenize(code, language), language.split('?')[0]);

test.each([
  ['console', '$ ls \\\n    -l\ntotal 0\n$ echo hi\nhi\n$ ', 'ls \\\n    -l\necho hi'],
  ['console', '$ ls\r\na\r\n$ pwd\r\n/\r\n', 'ls\npwd'],
  ['console', '# reboot when this is done\n$ make all', 'make all'],
  ['console', '$ make all\n# reboot\n#reboot\n  # rm -rf build', 'make all'],
  ['console', '# Restart the server\n# systemctl restart httpd\nok', 'systemctl restart httpd'],
  ['console', '$ npm test\n\n> app@1.0.0 test\n> rm -rf out', 'npm test'],
  ['console', '$ for f in *; do\n  wc "$f"\ndone\n  3 a', 'for f in *; do\n  wc "$f"\ndone'],
  ['console', '$ ls |\n  sort\na', 'ls |\n  sort'],
  ['console', '$ cat <<E\n# a\n\n$b\nE\nout', 'cat <<E\n# a\n\n$b\nE'],
  ['console', '$ cat <<E\n> a\n> E\na', 'cat <<E\na\nE'],
  ['console', '$ ls\n...\nrm a', 'ls'],
  ['console?output=json', '$ curl a \\\n  -s\n{\n  "a": 1\n}\n$ ls\n  [1]', 'curl a \\\n  -s\nls'],
  ['shell', "# first\n$ ferry status\nit isn't here\n$ echo walk", 'ferry status\necho walk'],
  ['powershell', 'PS C:\\> Get-Item `\n>> a\nMode\nPS C:\\> ls', 'Get-Item `\na\nls'],
  ['batchfile', 'C:\\> dir ^\nMore? /b\na.txt', 'dir ^\n/b'],
  ['irb', '>> def a\n?>   1\n>> end\n=> :a\n>> [a]\n=> [1,\n 2]', 'def a\n  1\nend\n[a]'],
  ['pycon', '>>> if a:\n...     b\n...\n1\n>>> :\n  File "a", line 1\n    :', 'if a:\n    b\n\n:'],
  ['python', '>>> for a in b:\n...     print(a)\nexit()\n>>> b', 'for a in b:\n    print(a)\nb'],
  ['python', '\n  >>> 1 + 1\n  2', '1 + 1'],
  ['node-repl', "> [1,\n... 2]\n[ 1, 2 ]\n> 'a'\n'a'", "[1,\n2]\n'a'"],
  ['clojure-repl', 'user=> (+ 1\n          2)\n3', '(+ 1\n          2)'],
  ['erlang-repl', '1> 1 +\n   2.\n3', '1 +\n   2.'],
  ['julia-repl', 'julia> [1\n        2]\n2-element Vector:\n 1', '[1\n        2]'],
  ['rconsole', '> c(1,\n+ 2)\n[1] 1 2', 'c(1,\n2)'],
  ['psql', 'a=# DELETE\nFROM t;\nDELETE 1\na=# \\q', 'DELETE\nFROM t;\n\\q'],
])('of the %s session %j, only the input is copied', async (language, code, input) => {
  expect(await copied(code, language)).toBe(input);
});

test.each(['import a\n>>> a.b\n1', '"""\n>>> a\n1\n"""\na = 1', '... a\nb'])(
  'the Python %j starts no session, and is copied whole',
  async (code) => expect(await copied(code, 'python')).toBe(code),
);

test('the escape sequences that a page hides are not copied', async () => {
  expect(await copied('\x1b[32mok\x1b[0m 1', 'ansi')).toBe('ok 1');
});

test.each([
  ['shell', '# build\nmake all\n'],
  ['console', '# reboot when this is done\nmake all'],
  ['console', 'npm test\n> rm -rf out'],
  ['console', 'Error: no such file'],
  ['markdown', 'Run:\n\n```console\n$ make\n```\n'],
])('the %s block %j is copied whole', async (language, code) => {
  expect(await copied(code, language)).toBe(code);
});
