// The files of dist/ that a page needs. ruby/assets.rb reads the same manifest in the same way.
import { distPath } from './dist-path.ts';
import { languageOf } from './language-of.ts';
import { builtins } from './node-builtins.ts';

/** What only some pages use. */
export type Feature = 'lines' | 'copy' | 'large' | 'steps';

export interface Manifest {
  /** Every script that is not a lexer. */
  runtime: string[];
  /** What the script may load on any page. */
  core: string[];
  /** What lexes on the page itself, where no worker can start. */
  fallback: string[];
  features: Record<Feature, string[]>;
  /** A block with more characters than this is large. */
  largeLength: number;
  themes: string[];
  /** Each name and alias, and its language. */
  names: Record<string, string>;
  /** Each other label that stands for a language, such as `output` or `gemfile`. */
  standIns: Record<string, string>;
  /** The files that each language may load whatever its text. */
  needs: Record<string, string[]>;
  /** The languages whose text may name another to embed, as a fence does in Markdown. */
  embedding: string[];
}

export interface BlockNeeds {
  request: string;
  source: string;
  features: Feature[];
}

export const readAsset = (file: string): string =>
  builtins().fs.readFileSync(distPath(file), 'utf8');

let loaded: Manifest | undefined;

export function manifest(): Manifest {
  loaded ??= JSON.parse(readAsset('modules/manifest.json')) as Manifest;
  return loaded;
}

/** A word with others on both sides, as in "to make the", names no language. */
const IN_PROSE = /(?<=[a-z] )[a-z]+(?= [a-z])/g;

function languagesNamedIn(text: string): string[] {
  const code = text.replace(IN_PROSE, '');
  const words = new Set([...(code.match(/[\w+#.-]+/g) ?? []), ...(code.match(/\w+/g) ?? [])]);
  return [...words].flatMap((word) => languageOf(word) ?? []);
}

function lexerFiles({ request, source }: BlockNeeds): string[] {
  const { needs, embedding } = manifest();
  const language = languageOf(request);
  if (!language) return [];
  const languages = [language, ...languagesNamedIn(request)];
  if (languages.some((name) => embedding.includes(name))) {
    languages.push(...languagesNamedIn(source));
  }
  return languages.flatMap((name) => (Object.hasOwn(needs, name) ? needs[name] : []));
}

/** All that the script will ask for to show these blocks, in a fixed order. */
export function scriptsFor(blocks: BlockNeeds[]): string[] {
  const { core, features, largeLength } = manifest();
  const files = blocks.flatMap((block) => [
    ...lexerFiles(block),
    ...block.features.flatMap((feature) => features[feature]),
    ...(block.source.length > largeLength ? features.large : []),
  ]);
  return [...new Set([...core, ...files])].sort();
}

/** Source maps are not copied, and one map could not serve several files. */
export const readScript = (file: string): string =>
  readAsset(file).replace(/^\/\/# sourceMappingURL=.*\n?/m, '');

/** Each of these files only registers itself, so they can be one. */
export const joinScripts = (files: string[]): string => files.map(readScript).join(';\n');
