// Each adapter behind its Asciidoctor's own command line.
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { OFFLINE, RUBY_COMMAND } from './asciidoctor.ts';
import { DIST } from './site.ts';

export interface Output {
  stdout: string;
  stderr: string;
}

export type Convert = (folder: string, ...args: string[]) => Output;

/** Runs a program, and throws if it fails. */
export function run(cwd: string, [program, ...args]: string[], env = process.env): Output {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr + stdout}`);
  return { stdout, stderr };
}

export const USE_VERMEIL = [...OFFLINE, '-a', 'source-highlighter=vermeil'];

const converter =
  (...command: string[]): Convert =>
  (folder, ...args) =>
    run(folder, [...command, ...USE_VERMEIL, ...args]);

const nodeCommand = (name: string) => [
  process.execPath,
  resolve('node_modules', name, 'bin/asciidoctor'),
];

export const ADAPTERS = {
  Ruby: converter('ruby', ...RUBY_COMMAND, '-r', join(DIST, 'asciidoctor.rb')),
  JavaScript: converter(...nodeCommand('asciidoctor'), '--extension', join(DIST, 'asciidoctor.js')),
};

export const convertWithVersion3 = converter(
  ...nodeCommand('asciidoctor-3'),
  ...['-r', join(DIST, 'asciidoctor.js')],
);
