import { describe, expect, test } from 'vitest';
import { importLexer, lexerNames, sampleOf } from '../scripts/lexer-sources.ts';
import { guess } from '../src/languages/guess.ts';

describe('with a small catalogue', () => {
  const facts = {
    c: { filenames: ['*.c', '*.h'], mimetypes: ['text/x-c'] },
    cpp: { aliases: ['c++'], filenames: ['*.C', '*.h', '*.c++'], signature: /^template </m },
    objective_c: { filenames: ['*.h'], signature: /^@interface /m },
    cmake: { filenames: ['CMakeLists.txt'] },
    plaintext: { filenames: ['*.txt'], mimetypes: ['text/plain'] },
    json: { mimetypes: ['application/json'] },
    make: { filenames: ['Makefile', 'Makefile.*'] },
    php: { filenames: ['*.php[345]'] },
    python: { filenames: ['*.py'], interpreters: ['python'], signature: /^def \w+\(\):$/m },
    perl: { filenames: ['*.pl'], interpreters: ['perl'] },
    prolog: { filenames: ['*.pl'], interpreters: ['swipl'] },
    raku: { interpreters: ['perl6'] },
    shell: { aliases: ['sh'], interpreters: ['sh'] },
    one: { filenames: ['*.tie'] },
    other: { filenames: ['*.tie'], signature: /^other/ },
  };

  test.each([
    [{ filename: 'src/a.py' }, 'python'],
    [{ filename: 'C:\\work\\Makefile' }, 'make'],
    [{ filename: 'A.PY' }, 'python'],
    [{ filename: 'a.c' }, 'c'],
    [{ filename: 'a.C' }, 'cpp'],
    [{ filename: 'a.c++' }, 'cpp'],
    [{ filename: 'a.php4' }, 'php'],
    [{ filename: 'CMakeLists.txt' }, 'cmake'],
    [{ filename: 'Makefile.local' }, 'make'],
    [{ filename: 'a.py.orig~' }, 'python'],
    [{ filename: 'apy' }, undefined],
    [{ filename: 'a.py/b' }, undefined],
    [{ filename: 'a.h' }, 'c'],
    [{ filename: 'a.h', code: '@interface A' }, 'objective_c'],
    [{ filename: 'a.h', code: 'template <class T>' }, 'cpp'],
    [{ filename: 'a.h', code: 'def a():' }, 'c'],
    [{ filename: 'a.pl', code: '#!/usr/bin/swipl' }, 'prolog'],
    [{ filename: 'a.h', code: '#include <stdio.h>\nnamespace a {}' }, 'cpp'],
    [{ filename: 'a.h', code: '#import "b.h"' }, 'objective_c'],
    [{ filename: 'a.pl', code: 'a(X) :- b(X).' }, 'prolog'],
    [{ filename: 'a.pl', code: 'print 1;' }, 'perl'],
    [{ code: 'namespace a {}' }, undefined],
    [{ filename: 'a.tie', code: 'other' }, 'other'],
    [{ filename: 'a.tie' }, undefined],
    [{ filename: 'a.py', code: '#!/bin/sh' }, 'python'],
    [{ mimetype: 'Application/JSON; charset=utf-8' }, 'json'],
    [{ mimetype: 'application/ld+json' }, 'json'],
    [{ mimetype: 'text/x-c', filename: 'a.py' }, 'c'],
    [{ mimetype: 'text/plain', filename: 'a.py' }, 'python'],
    [{ mimetype: 'text/plain' }, 'plaintext'],
    [{ code: '#!/usr/bin/python3.12 -u\r\n' }, 'python'],
    [{ code: '\uFEFF#! /usr/bin/env -S -u HOME A=1 perl -w' }, 'perl'],
    [{ code: '#!/usr/bin/env perl6' }, 'raku'],
    [{ code: '#!/usr/bin/env' }, undefined],
    [{ code: '\n#!/bin/sh' }, undefined],
    [{ code: '# vim: set ts=2 ft=sh :', filename: 'a.py' }, 'shell'],
    [{ code: `${'x\n'.repeat(9000)}// vim:ft=c\n` }, 'c'],
    [{ code: `${'x\n'.repeat(9)}// vim:ft=c${'\nx'.repeat(9)}` }, undefined],
    [{ code: '# vim: ft=nothing', filename: 'a.py' }, 'python'],
    [{ code: '// -*- C++ -*-' }, 'cpp'],
    [{ code: '#!/bin/sh\n# -*- coding: utf-8; mode: cperl; x: 1 -*-' }, 'perl'],
    [{ code: '# -*- coding: utf-8 -*-' }, undefined],
    [{ code: 'def a():\r\n  pass' }, 'python'],
    [{ code: 'def a():\n@interface A' }, undefined],
    [{ code: `${'\n'.repeat(5000)}def a():` }, undefined],
    [{}, undefined],
  ])('hints %#', (hints, expected) => expect(guess(hints, facts)).toBe(expected));
});

describe('with every language', async () => {
  const entries = lexerNames().map(async (name) => [name, (await importLexer(name)).meta]);
  const facts = Object.fromEntries(await Promise.all(entries));

  test('a sample under a name of its language is guessed', () => {
    const wrong = lexerNames().filter((name) => {
      const files = facts[name].filenames?.map((glob) =>
        glob.replaceAll('*', 'a').replace(/\[(.).*?\]/g, '$1'),
      );
      return (
        files?.length &&
        !files.some((filename) => guess({ filename, code: sampleOf(name) }, facts) === name)
      );
    });
    expect(wrong).toEqual([]);
  });

  test.each([
    ['ls.1', 'groff'],
    ['access.log.1', 'log'],
    ['error_log.12', 'log'],
    ['syslog.2', 'log'],
  ])('%s is %s', (filename, name) => expect(guess({ filename }, facts)).toBe(name));

  test.each(['', 'x = 1', 'Dear reader,\n\nimport duties apply from Monday.\n', '42\n'])(
    '%j is left alone',
    (code) => expect(guess({ code }, facts)).toBeUndefined(),
  );
});
