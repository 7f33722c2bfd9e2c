import { rmSync } from 'node:fs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import type { OutputOptions, Plugin, RollupOptions } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { basesOf, projectPath } from '../lexer-sources.ts';
import { chosenLexers } from './catalogue.ts';
import { DEFINE_CLASSIC, REGISTER } from './chunk-form.ts';
import { SHORT_NAMES } from './internal-names.ts';
import { lexerChunks } from './lexer-chunks.ts';
import { staticFiles } from './static-files.ts';
import { typescript } from './typescript.ts';
import { dataChunks, virtualModules, type Flavour } from './virtual-modules.ts';

const dir = process.env.VERMEIL_DIST ?? 'dist';
const sources = (flavour?: Flavour) => [
  virtualModules(flavour),
  json(),
  nodeResolve({ preferBuiltins: true, ignoreSideEffectsForRoot: true }),
  typescript(flavour?.platform === 'script' ? SHORT_NAMES : undefined),
];
const minify = (options: Parameters<typeof terser>[0] = {}) =>
  process.env.VERMEIL_MINIFY !== 'false' &&
  terser({ ecma: 2020, maxWorkers: 2, compress: { passes: 3, pure_getters: true }, ...options });

/** Pages in a legacy encoding must read these files the same way, hence ASCII. */
const minifyClassic = () => minify({ format: { ascii_only: true, comments: false } });

const chunkOutput = (): OutputOptions => ({
  dir,
  format: 'amd',
  amd: { autoId: true, define: REGISTER },
  exports: 'named',
  esModule: false,
  interop: 'esModule',
  hoistTransitiveImports: false,
  plugins: [minifyClassic()],
});

const lexers = (): RollupOptions => ({
  input: Object.fromEntries([
    ...chosenLexers()
      .flatMap((name) => [name, ...basesOf(name)])
      .map((name) => [`lexers/${name}`, projectPath(`lexers/${name}.ts`)]),
    ...dataChunks().map((name) => [`lexers/${name}`, projectPath(`lexers/data/${name}.ts`)]),
  ]),
  plugins: [lexerChunks(), typescript()],
  // Building a rule has no effect, so pieces that a lexer does not use are dropped.
  treeshake: {
    moduleSideEffects: false,
    propertyReadSideEffects: false,
    manualPureFunctions: ['rule', 're', 'words', 'anyCaseWords', 'embed', 'push', 'goto', 'String'],
  },
  output: chunkOutput(),
});

/** Built one at a time, so that they share no chunk. */
const ENGINES = {
  engine: 'src/engine/index.ts',
  'scanners/json': 'src/engine/json-scanner.ts',
  guesser: 'src/languages/guess-from-catalogue.ts',
};

const engine = ([name, source]: [string, string]): RollupOptions => ({
  input: { [name]: source },
  plugins: sources(),
  output: { ...chunkOutput(), sourcemap: true },
});

/** For the ES module, and for pages whose policy may forbid a worker from a blob. */
const worker = (): RollupOptions => ({
  input: { worker: 'src/worker/main.ts' },
  plugins: sources(),
  output: { dir, format: 'iife', sourcemap: true, plugins: [minifyClassic()] },
});

const nativeImport: Plugin = {
  name: 'native-import',
  // A URL that is known only at run time keeps the browser's own import().
  renderDynamicImport: ({ targetModuleId }) =>
    targetModuleId ? null : { left: 'import(', right: ')' },
};

const classic = (): RollupOptions => ({
  input: { vermeil: 'src/script.ts' },
  preserveEntrySignatures: 'allow-extension',
  plugins: [nativeImport, ...sources({ platform: 'script' })],
  output: {
    dir,
    format: 'amd',
    amd: { autoId: true, define: DEFINE_CLASSIC },
    chunkFileNames: 'parts/[name].js',
    esModule: false,
    interop: 'esModule',
    externalLiveBindings: false,
    minifyInternalExports: true,
    sourcemap: true,
    plugins: [minifyClassic()],
  },
});

/** What only slides with steps load. */
const slides = (): RollupOptions => ({
  input: { slides: 'src/asciidoctor/slides.ts' },
  plugins: [typescript()],
  output: { dir, format: 'iife', plugins: [minifyClassic()] },
});

/** The entries that run in a page too. */
const PORTABLE = {
  index: 'src/index.ts',
  format: 'src/format/index.ts',
  asciidoctor: 'src/asciidoctor/index.ts',
  'markdown-it': 'src/markdown/markdown-it.ts',
  rehype: 'src/markdown/rehype.ts',
};
const PUBLIC = { ...PORTABLE, antora: 'src/asciidoctor/antora/index.ts' };

/** As an entry, the page's code shares no file with what only the string functions need. */
const PAGE = 'src/runtime/index.ts';

const minifyModule = () =>
  minify({
    module: true,
    mangle: { reserved: ['registry'] },
    format: { comments: /@vite-ignore|webpackIgnore/ },
  });

const modules = (): RollupOptions => ({
  input: { ...PUBLIC, cli: 'src/cli/main.ts', 'modules/page': PAGE },
  external: [/^node:/],
  plugins: [...sources(), staticFiles(dir)],
  output: {
    dir,
    chunkFileNames: 'modules/[name].js',
    // These two find other files by their own address.
    manualChunks: (id) => /(files|dist-path)\.ts$/.exec(id)?.[1],
    sourcemap: true,
    plugins: [minifyModule()],
  },
});

/** What package.json gives to the bundlers that copy a page's assets. */
const browserModules = (): RollupOptions => ({
  input: { ...PORTABLE, page: PAGE },
  plugins: sources({ files: 'files-as-assets' }),
  output: {
    dir,
    entryFileNames: 'browser/[name].js',
    chunkFileNames: 'browser/[name].js',
    sourcemap: true,
    plugins: [minifyModule()],
  },
});

const types = (): RollupOptions => ({
  input: PUBLIC,
  external: [/^node:/, /^virtual:/],
  plugins: [dts()],
  output: { dir, chunkFileNames: 'modules/[name].d.ts' },
});

export function createConfigs(): RollupOptions[] {
  rmSync(dir, { recursive: true, force: true });
  const quick = process.env.VERMEIL_LEXERS;
  return [
    lexers(),
    ...Object.entries(ENGINES).map(engine),
    worker(),
    classic(),
    slides(),
    modules(),
    browserModules(),
    ...(quick ? [] : [types()]),
  ];
}
