// The string functions. They lex on the calling thread.
import { columnsOf } from '../engine/columns.ts';
import type { Lexer, Options, Rules } from '../engine/grammar.ts';
import type { Job } from '../engine/job.ts';
import { toTokenList, type TextToken } from '../engine/token-list.ts';
import { jsonToHtml } from '../format/json-spans.ts';
import { HtmlWriter } from '../format/spans.ts';
import { hookedHtml, type TokenHook } from '../format/token-hook.ts';
import { startJob } from '../platform/link.ts';
import { settings } from '../settings.ts';
import { warn } from '../warn.ts';
import { readLabel } from '../languages/label.ts';
import { chunks, link, load } from '../languages/local-library.ts';
import { findLanguage, listLanguages, mainPath, type Entry } from '../languages/names.ts';
import { nearest } from '../languages/nearest.ts';

export interface HighlightOptions {
  /** Characters past this many stay plain. */
  maxLength?: number;
  onToken?: TokenHook;
  debug?: boolean;
}

/** The memory of a finished call, which the next may use. */
let spareColumns: Uint8Array | undefined;

function recycle(columns: Uint8Array): void {
  if (columns.length < 1 << 20) spareColumns = columns;
}

const withDefaults = ({
  maxLength = settings.maxLength,
  onToken = settings.onToken,
  debug = settings.debug,
}: HighlightOptions) => ({ maxLength, onToken, debug });

const lexerAt = (path: string) => link(path).default as Lexer;

function resolve(language: string): [Entry, Options] {
  if (typeof language !== 'string') throw new TypeError('Vermeil: the language must be a string');
  const { name, entry, options } = readLabel(language);
  if (entry) return [entry, options];
  const names = listLanguages().flatMap((known) => [known.name, ...known.aliases]);
  const near = nearest(name, names).join(', ');
  throw new Error(`Vermeil: unknown language ${JSON.stringify(language)} (nearest: ${near})`);
}

/** The names that a lexer's rules embed, as far as they are known before it runs. */
function embeddedNames(lexer: Lexer): string[] {
  const inRules = (rules: Rules): string[] =>
    rules.flatMap((item) => {
      if ('include' in item) return [];
      if (!('action' in item)) return inRules(item);
      return [item.action].flat().flatMap((emitter) => {
        const language = 'language' in emitter && emitter.language;
        if (typeof language === 'object') return embeddedNames(language);
        return typeof language === 'string' ? [language] : [];
      });
    });
  return [...(lexer.embeds ?? []), ...Object.values(lexer.states).flatMap(inRules)];
}

/** Loads a language and those it always embeds or has as options, for `highlightSync`. */
export async function loadLanguage(language: string): Promise<void> {
  const seen = new Set<string>();
  const visit = async (request: string): Promise<void> => {
    const { entry, options } = readLabel(request);
    if (!entry || seen.has(request)) return;
    seen.add(request);
    await Promise.all([entry.path, mainPath(entry)].map(load));
    const lexer = lexerAt(entry.path);
    const values = Object.values({ ...lexer.options, ...options });
    await Promise.all([...embeddedNames(lexer), ...values].map(visit));
  };
  resolve(language);
  await visit(language);
}

/** An embedded language that is not loaded is `absent`: null to pass over it, or a pause. */
function begin(
  text: string,
  language: string,
  chosen: HighlightOptions,
  absent?: null,
): [Job, Uint8Array] {
  if (typeof text !== 'string') throw new TypeError('Vermeil: the code must be a string');
  const { maxLength, debug } = withDefaults(chosen);
  if (!(maxLength >= 0)) {
    throw new TypeError(`Vermeil: maxLength must be a number, not ${maxLength}`);
  }
  const [entry, options] = resolve(language);
  const path = mainPath(entry, debug);
  if (!chunks.has(path)) throw new Error(`Vermeil: await loadLanguage('${entry.name}') first`);
  if (text.length > maxLength) warn(`text past maxLength (${maxLength}) stays plain`);
  const columns = columnsOf(text, spareColumns);
  spareColumns = undefined;
  const job = startJob(link, path, { text, options, maxLength, debug, columns }, (name) => {
    const embedded = findLanguage(name)?.path;
    return embedded ? (chunks.has(embedded) ? lexerAt(embedded) : absent) : null;
  });
  return [job, columns];
}

/** Runs a job as far as it can go. The result counts once no language is missing. */
type Step<Result> = () => Result;
type Maker<Result> = (code: string, columns: Uint8Array, job: Job) => Step<Result>;

const listMaker: Maker<TextToken[]> = (code, _columns, job) => () => {
  job.advance();
  return job.done ? toTokenList(code, job.take(), job.classes) : [];
};

const htmlMaker =
  (language: string, options: HighlightOptions): Maker<string> =>
  (code, columns, job) => {
    const { onToken, maxLength, debug } = withDefaults(options);
    const [entry] = resolve(language);
    if (onToken) return () => hookedHtml(listMaker(code, columns, job)(), onToken, entry.name);
    const isJson = mainPath(entry, debug) === 'scanners/json' && code.length <= maxLength;
    const writer = new HtmlWriter(code, columns, job.classes);
    return () => (isJson && jsonToHtml(code, columns)) || writer.run(job);
  };

async function run<Result>(
  code: string,
  language: string,
  options: HighlightOptions,
  make: Maker<Result>,
): Promise<Result> {
  await load(mainPath(resolve(language)[0], withDefaults(options).debug));
  const [job, columns] = begin(code, language, options);
  const step = make(code, columns, job);
  let result = step();
  for (; job.missing; result = step()) await load(findLanguage(job.missing)!.path);
  recycle(columns);
  return result;
}

export const tokenize = (code: string, language: string): Promise<TextToken[]> =>
  run(code, language, {}, listMaker);

/** The inner HTML of a `code` element: spans only. */
export const highlight = async (
  code: string,
  language: string,
  options: HighlightOptions = {},
): Promise<string> => run(code, language, options, htmlMaker(language, options));

export function highlightSync(
  code: string,
  language: string,
  options: HighlightOptions = {},
): string {
  const [job, columns] = begin(code, language, options, null);
  const html = htmlMaker(language, options)(code, columns, job)();
  recycle(columns);
  return html;
}
