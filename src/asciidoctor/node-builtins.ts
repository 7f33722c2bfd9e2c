// Node's modules, fetched when they are used. With an `import`, a page could not load the adapter.

/** False in a page or its worker, where there are no files to read or write. */
export const inNode = (): boolean => typeof globalThis.process?.getBuiltinModule === 'function';

export const builtins = () => ({
  crypto: process.getBuiltinModule('node:crypto'),
  fs: process.getBuiltinModule('node:fs'),
  module: process.getBuiltinModule('node:module'),
  path: process.getBuiltinModule('node:path'),
  url: process.getBuiltinModule('node:url'),
});
