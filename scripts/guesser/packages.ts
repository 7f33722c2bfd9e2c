// The packages that the guesser learns from, and fetching them into .cache/guesser.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath } from '../lexer-sources.ts';

const NPM = `@pnp/cli-microsoft365@11.11.0 bun-types@1.4.5 claude-code-templates@1.29.6
  ecc-universal@2.0.0 specweave@1.0.593`;

/** From Debian 12. Fetching these needs a `deb-src` line among apt's sources. */
const DEBIAN_SOURCE = `cargo composer docker.io doctrine elixir-lang flatbuffers
  golang-github-gin-gonic-gin golang-github-hashicorp-hcl-v2 grpc hugo kotlinx-coroutines
  libnginx-mod-http-lua libspring-java lua-argparse newtonsoft-json picocli prometheus r-cran-dplyr`;

const DEBIAN_BINARY = 'ansible postgresql-15-partman';

export interface Package {
  name: string;
  /** Where its files are. */
  dir: string;
  /** Whether its source files are passed over. */
  docsOnly?: boolean;
}

function run(cwd: string, [program, ...words]: string[]): void {
  execFileSync(program, words, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Downloads and unpacks a package, once. Nothing in it is run. */
function fetchPackage(name: string, command: string): Package {
  const dir = projectPath('.cache/guesser', name.replace('/', '-'));
  if (existsSync(dir)) return { name, dir };
  const partial = `${dir}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  run(partial, [...command.split(' '), name]);
  for (const file of readdirSync(partial)) {
    if (file.endsWith('.deb')) run(partial, ['dpkg', '-x', file, '.']);
    if (/\.tgz$|\.orig(?:-cli)?\.tar\.\w+$/.test(file)) run(partial, ['tar', 'xf', `./${file}`]);
    rmSync(join(partial, file));
  }
  renameSync(partial, dir);
  return { name, dir };
}

const fetchAll = (names: string, command: string): Package[] =>
  names.split(/\s+/).map((name) => fetchPackage(name, command));

/** The project's own development dependencies: several hundred small packages with a README.
 * The other highlighters are left out, since the guesser is measured beside one. */
function installedPackages(): Package[] {
  const root = projectPath('node_modules');
  const inScope = (scope: string) => readdirSync(join(root, scope)).map((one) => `${scope}/${one}`);
  return readdirSync(root)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => (name.startsWith('@') ? inScope(name) : name))
    .filter((name) => !/highlight|prism|shiki/.test(name))
    .map((name) => ({ name, dir: join(root, name), docsOnly: true }));
}

export const fetchPackages = (): Package[] => [
  ...fetchAll(NPM, 'npm pack --silent'),
  ...fetchAll(DEBIAN_SOURCE, 'apt-get source --download-only --tar-only'),
  ...fetchAll(DEBIAN_BINARY, 'apt-get download'),
  ...installedPackages(),
];
