// The string functions. They lex on the calling thread.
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
import { isLoaded, link, load } from '../languages/local-library.ts';
import {
  customSources,
  findLanguage,
  listLanguages,
  mainPath,
  type Entry,
} from '../languages/names.ts';
import { nearest } from '../languages/nearest.ts';
import { borrowMemory, returnMemory, type Memory } from './memory.ts';

export interface HighlightOptions {
  /** Characters past this many stay plain. */
  maxLength?: number;
  onToken?: TokenHook;
  debug?: boolean;
}

const withDefaults = ({
  maxLength = settings.maxLength,
  onToken = settings.onToken,
  debug = settings.debug,
}: HighlightOptions) => ({ maxLength, onToken, debug });

const lexerAt = (path: string) => link(path).default as Lexer;

function read(language: string): [Entry, Options] {
  if (typeof language !== 'string') throw new TypeError('Vermeil: the language must be a string');
  const { name, entry, options } = readLabel(language);
  if (entry) return [entry, options];
  const names = listLanguages().flatMap((known) => [known.name, ...known.aliases]);
  const near = nearest(name, names).join(', ');
  throw new Error(`Vermeil: unknown language ${JSON.stringify(language)} (nearest: ${near})`);
}

const MOST_LABELS = 256;
const resolved = new Map<string, [Entry, Options]>();
let registrations = 0;

/** Reading a label costs as much as lexing a line, so the answers are kept. */
function resolve(language: string): [Entry, Options] {
  if (registrations !== customSources.size || resolved.size > MOST_LABELS) resolved.clear();
  registrations = customSources.size;
  if (!resolved.has(language)) resolved.set(language, read(language));
  return resolved.get(language)!;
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

interface Call {
  job: Job;
  memory: Memory;
  /** Whether all the text is JSON to be lexed, with no trace. */
  isJson: boolean;
}

/** An embedded language that is not loaded is `absent`: null to pass over it, or a pause. */
function begin(text: string, language: string, chosen: HighlightOptions, absent?: null): Call {
  if (typeof text !== 'string') throw new TypeError('Vermeil: the code must be a string');
  const { maxLength, debug } = withDefaults(chosen);
  if (!(maxLength >= 0)) {
    throw new TypeError(`Vermeil: maxLength must be a number, not ${maxLength}`);
  }
  const [entry, options] = resolve(language);
  const path = mainPath(entry, debug);
  if (!isLoaded(path)) throw new Error(`Vermeil: await loadLanguage('${entry.name}') first`);
  if (text.length > maxLength) warn(`text past maxLength (${maxLength}) stays plain`);
  const memory = borrowMemory(text);
  const task = { text, options, maxLength, debug, columns: memory.columns, pairs: memory.pairs };
  const job = startJob(link, path, task, (name) => {
    const embedded = findLanguage(name)?.path;
    if (!embedded) return null;
    return isLoaded(embedded) ? lexerAt(embedded) : absent;
  });
  return { job, memory, isJson: path === 'scanners/json' && text.length <= maxLength };
}

const directHtml = (code: string, { memory, isJson }: Call): string | undefined =>
  isJson ? jsonToHtml(code, memory.columns) : undefined;

const loadMain = (language: string, options: HighlightOptions): Promise<void> =>
  load(mainPath(resolve(language)[0], withDefaults(options).debug));

const loadMissing = ({ missing }: Job): Promise<void> => load(findLanguage(missing!)!.path);

/** The tokens of about `amount` characters at a time, for hosts that write as they go. */
export async function* tokenBatches(
  code: string,
  language: string,
  amount: number,
  options: HighlightOptions = {},
): AsyncGenerator<TextToken[]> {
  await loadMain(language, options);
  const { job, memory } = begin(code, language, options);
  let start = 0;
  do {
    if (job.missing) await loadMissing(job);
    job.advance(amount);
    const pairs = job.take();
    yield toTokenList(code, pairs, job.classes, start);
    start = pairs.at(-1) ?? start;
  } while (!job.done);
  returnMemory(memory);
}

async function allTokens(code: string, language: string, options: HighlightOptions) {
  const batches: TextToken[][] = [];
  for await (const batch of tokenBatches(code, language, Infinity, options)) batches.push(batch);
  return batches.length === 1 ? batches[0] : batches.flat();
}

export const tokenize = (code: string, language: string): Promise<TextToken[]> =>
  allTokens(code, language, {});

/** The inner HTML of a `code` element: spans only. */
export async function highlight(
  code: string,
  language: string,
  options: HighlightOptions = {},
): Promise<string> {
  const { onToken } = withDefaults(options);
  if (onToken) {
    return hookedHtml(await allTokens(code, language, options), onToken, resolve(language)[0].name);
  }
  await loadMain(language, options);
  const call = begin(code, language, options);
  const { job, memory } = call;
  const writer = new HtmlWriter(code, memory.columns, memory.isAscii);
  let html = directHtml(code, call) ?? writer.run(job);
  for (; job.missing; html = writer.run(job)) await loadMissing(job);
  returnMemory(memory);
  return html;
}

export function highlightSync(
  code: string,
  language: string,
  options: HighlightOptions = {},
): string {
  const { onToken } = withDefaults(options);
  const call = begin(code, language, options, null);
  const { job, memory } = call;
  let html: string;
  if (onToken) {
    job.advance();
    const tokens = toTokenList(code, job.take(), job.classes);
    html = hookedHtml(tokens, onToken, resolve(language)[0].name);
  } else
    html = directHtml(code, call) ?? new HtmlWriter(code, memory.columns, memory.isAscii).run(job);
  returnMemory(memory);
  return html;
}
