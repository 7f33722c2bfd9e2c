import js from '@eslint/js';
import imports from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder imports only from those before it, types included. docs/contributing.md has their jobs. */
export const ORDER = [
  'src/engine',
  'lexers',
  'src/settings.ts',
  'src/warn.ts',
  'src/platform',
  'src/languages',
  'src/markup',
  'src/themes',
  'src/format',
  'src/strings',
  'src/worker',
  'src/page',
  'src/runtime',
  'src/asciidoctor',
  'src/markdown',
  'src/cli',
  'src/index.ts',
  'src/script.ts',
];

const zones = [
  ...ORDER.slice(0, -1).map((target, index) => ({ target, from: ORDER.slice(index + 1) })),
  {
    target: 'src/page/*.ts',
    from: 'src/page/features',
    message: 'A block knows no feature by name.',
  },
];

/** A statement does one thing. */
const TERSE = {
  'AssignmentExpression:not(ExpressionStatement > .expression, ForStatement > .init, ForStatement > .update, ForStatement > SequenceExpression > *)':
    'Assign in a statement of its own.',
  'SequenceExpression:not(ForStatement > .init, ForStatement > .update)': 'Write two statements.',
  'ThrowStatement > :matches(Literal, ObjectExpression, Identifier[name=/^[A-Z_]+$/])':
    'Throw an error, not a sentinel.',
};

/** The groups of a match are no tuple, so a pattern that skips the whole match may go on. */
const TUPLES = {
  'ArrayPattern[elements.0][elements.2], MemberExpression[computed=true][property.value>1]':
    'Past two fields, give them names.',
};

const forbid = (syntax) => [
  'error',
  ...Object.entries(syntax).map(([selector, message]) => ({ selector, message })),
];

export default typescript.config(
  { ignores: ['dist', 'demo/site', '.cache', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, Vermeil: 'readonly' } },
    plugins: { 'import-x': imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-nested-ternary': 'error',
      '@typescript-eslint/no-unused-expressions': 'error',
      'no-restricted-syntax': forbid(TERSE),
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': forbid({ ...TERSE, ...TUPLES }),
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Build nodes: pages may require Trusted Types.',
        })),
      ],
    },
  },
  {
    // The order is blind to a type written as `import('…')`. The last in it may import anything.
    files: ['src/**', 'lexers/**'],
    ignores: ['**/*.d.ts', ORDER.at(-1)],
    rules: { '@typescript-eslint/consistent-type-imports': 'error' },
  },
);
