// The languages that the guesser is taught, and which of them a block's label means.
import { runnerImport } from 'vite';
import type * as labels from '../../src/languages/label.ts';
import { virtualModules } from '../build/virtual-modules.ts';
import { projectPath } from '../lexer-sources.ts';

// The catalogue is a virtual module, which Node cannot import by itself.
const { module } = await runnerImport<typeof labels>(projectPath('src/languages/label.ts'), {
  plugins: [virtualModules()],
});

/** By how much of the training each gets, which stands for how common it is in documentation. */
const BY_SHARE = {
  16: 'plaintext shell',
  12: 'javascript json yaml',
  8: 'java python typescript',
  6: 'console sql xml html go',
  4: 'hcl php ruby rust csharp kotlin toml css cpp other',
  2: 'c swift groovy scala powershell docker ini properties diff markdown',
  1: 'scss http graphql protobuf lua nginx make cmake elixir perl dart r objective_c pycon',
};

export const shares = new Map(
  Object.entries(BY_SHARE).flatMap(([share, names]) =>
    names.split(' ').map((name) => [name, Number(share)]),
  ),
);

/** Dialects, and the language that reads them well enough. */
const DIALECTS = new Map(
  Object.entries({
    javascript: 'jsx',
    typescript: 'tsx',
    json: 'json-doc json5',
    hcl: 'terraform',
    groovy: 'gradle',
    html: 'vue',
    ini: 'systemd',
    powershell: 'pwsh-session',
    sql: 'mysql postgresql sqlite tsql plsql',
  }).flatMap(([name, dialects]) => dialects.split(' ').map((dialect) => [dialect, name])),
);

/** A language's name among those that are taught. */
export function taughtAs(name: string): string {
  const language = DIALECTS.get(name) ?? name;
  return shares.has(language) ? language : 'other';
}

export function languageOfLabel(label: string): string | undefined {
  const { entry } = module.readLabel(label);
  return entry && taughtAs(entry.name);
}
