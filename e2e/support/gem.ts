import { delimiter, join } from 'node:path';
import { buildGem } from '../../scripts/build-gem.ts';
import { run } from './adapters.ts';

/** Builds the gem and installs it under `folder`. Returns an environment in which Ruby finds it. */
export function installGem(folder: string): NodeJS.ProcessEnv {
  const home = join(folder, 'gems');
  const installed = run(folder, ['ruby', '-e', 'print Gem.path.join File::PATH_SEPARATOR']).stdout;
  // `npm test` puts the JavaScript `asciidoctor` first on PATH.
  const path = process.env.PATH!.split(delimiter).filter((one) => !one.includes('node_modules'));
  const env = {
    ...process.env,
    GEM_HOME: home,
    GEM_PATH: installed,
    PATH: [join(home, 'bin'), ...path].join(delimiter),
  };
  const flags = ['--local', '--no-document', '--bindir', join(home, 'bin')];
  run(folder, ['gem', 'install', ...flags, buildGem(folder)], env);
  return env;
}
