import { describe, expect, test } from 'vitest';
import { packModel } from '../scripts/guesser/pack.ts';
import { lexerNames } from '../scripts/lexer-sources.ts';
import { classify, SILENT, type Model } from '../src/languages/classifier.ts';
import { featuresOf } from '../src/languages/features.ts';
import { guessFromCatalogue } from '../src/languages/guess-from-catalogue.ts';
import model from '../src/languages/model.json' with { type: 'json' };
import { unpackModel } from '../src/languages/packed-model.ts';

describe('from content alone', () => {
  test.each([
    ['shell', 'git clone https://example.org/tide.git\ncd tide\nmake install'],
    ['console', '$ tide --version\ntide 2.1.0\n$ tide stop'],
    [
      'javascript',
      "const tide = require('tide');\ntide.on('high', (at) => {\n  console.log(at);\n});",
    ],
    ['typescript', 'interface Tide {\n  height: number;\n  port?: string;\n}'],
    ['json', '{\n  "port": "Dover",\n  "heights": [1, 2]\n}'],
    ['yaml', 'port:\n  name: Dover\n  berths:\n    - east'],
    ['python', 'for tide in tides:\n    if tide.height is None:\n        print(tide)'],
    ['java', 'public Tide next(String port) throws IOException {\n    return new Tide(port);\n}'],
    ['go', 'tide, err := port.Next()\nif err != nil {\n\treturn err\n}'],
    ['rust', 'let mut tides = Vec::new();\ntides.push(Tide::High);\nprintln!("{:?}", tides);'],
    ['ruby', 'tides.each do |tide|\n  puts tide.height\nend'],
    ['php', '$tide = new Tide();\n$tide->rise(2);\nreturn $tide;'],
    ['sql', 'SELECT port, height\nFROM tides\nWHERE height > 2;'],
    ['html', '<nav class="ports">\n  <a href="/dover">Dover</a>\n</nav>'],
    ['xml', '<parent>\n  <groupId>org.tide</groupId>\n  <artifactId>tide</artifactId>\n</parent>'],
    ['css', '.tide {\n  color: #036;\n  margin: 0 4px;\n}'],
    ['toml', '[package]\nname = "tide"\nversion = "0.1.0"'],
    ['hcl', 'resource "port_berth" "east" {\n  depth = var.depth\n  name  = "east"\n}'],
    ['docker', 'FROM debian:12\nCOPY tide /usr/bin/\nRUN tide --check'],
  ])('%s is guessed, with either line ending', (name, code) => {
    expect(guessFromCatalogue({ code })).toBe(name);
    expect(guessFromCatalogue({ code: code.replaceAll('\n', '\r\n') })).toBe(name);
  });

  test.each([
    '',
    'x = 1',
    'if so, 1',
    'buy milk',
    'call Anna at 5, then rest',
    'Select a port from the list.\nThen import the tides, if any,\nand return to the first page.',
    'Die Flut kommt um sechs.\nWir warten am Hafen,\nbis das Boot da ist.',
    'PORT     HEIGHT   AGE\ndover    4.2      3h\ncalais   3.9      2h',
    'Reading 14 files...\nDone in 0.3s.\nNo problems found.',
    'tide\n├── ports\n│   └── dover.txt\n└── LICENSE',
  ])('%j is left alone', (code) => expect(guessFromCatalogue({ code })).toBeUndefined());

  test('a file name outranks the model', () => {
    const code = 'port:\n  name: Dover\n  berths:\n    - east';
    expect(guessFromCatalogue({ code, filename: 'a.txt' })).toBe('plaintext');
    expect(guessFromCatalogue({ code, filename: 'a.unheard-of' })).toBe('yaml');
  });
});

describe('the classifier', () => {
  const code = 'alpha (beta, 1) + gamma [2];\nconstructor = { delta: 3 }';
  const languages = ['c', 'cpp', 'go', 'plaintext'];
  const withWeights = (alpha: number[]): Model => ({ languages, weights: { alpha } });

  test.each([
    ['names a language that it is sure of', [2, 90], 'go'],
    ['is silent between two languages', [0, 90, 2, 90], undefined],
    ['chooses between two of a family', [0, 90, 1, 91], 'cpp'],
    ['is silent on plain text', [3, 90], undefined],
  ])('%s', (_, weights, name) => expect(classify(code, withWeights(weights))).toBe(name));

  test('sees nothing inside strings and comments', () => {
    expect(featuresOf('a("def x") // import y')).toEqual(featuresOf('a("1;") // z'));
  });
});

describe('packing', () => {
  const languages = ['c', 'go'];

  test('loses nothing', () => {
    const weights = {
      '0': [0, -46, 1, 47],
      '0 0': [1, 2],
      '"§"': [0, 13],
      constructor: [1, -1],
      'constructor(': [0, 3, 1, 4],
      '🌊': [0, 1],
      '🌋': [1, 1],
    };
    const packed = packModel({ languages, weights });
    expect(packed.features).toEqual(['0"§"', '00', '1 0', '0constructor', '9or(', '0🌊', '0🌋']);
    expect(unpackModel(packed)).toEqual({ languages, weights });
  });

  test.each([-47, 48])('refuses the weight %i, which has no character', (weight) => {
    expect(() => packModel({ languages, weights: { a: [0, weight] } })).toThrow(RangeError);
  });
});

test("the model's languages exist", () => {
  const known = [...lexerNames(), ...SILENT];
  expect(model.languages.filter((name) => !known.includes(name))).toEqual([]);
});
