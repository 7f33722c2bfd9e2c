/** The global that dist/vermeil.js defines. */
declare const Vermeil: typeof import('../../src/index.ts');
