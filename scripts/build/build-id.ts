import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { projectPath } from '../lexer-sources.ts';

const sourcesIn = (folder: string): string[] =>
  readdirSync(projectPath(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(?:ts|json)$/.test(file))
    .map((file) => `${folder}/${file}`);

let id: string | undefined;

/** The same for the same sources, so that a build can be repeated. */
export function buildId(): string {
  if (id) return id;
  const hash = createHash('sha256');
  for (const file of ['src', 'lexers', 'scripts/build'].flatMap(sourcesIn).sort()) {
    hash.update(readFileSync(projectPath(file)));
  }
  id = hash.digest('hex').slice(0, 8);
  return id;
}
