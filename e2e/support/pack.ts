import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Runs `npm pack` on a copy in the empty `folder`, and gives the tarball's path. */
export function pack(folder: string): string {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { files: string[] };
  for (const file of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(file, join(folder, file), { recursive: true });
  }
  // Packing would run `prepare`, which has no sources here.
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const name = execFileSync('npm', ['pack', '--silent'], { cwd: folder, encoding: 'utf8' });
  return join(folder, name.trim());
}
