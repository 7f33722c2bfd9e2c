// The string functions. They lex on the calling thread.
import type { Lexer, Options, Rules } from '../engine/grammar.ts';
import type { Job } from '../engine/job.ts';
import { parseRequest } from '../engine/request.ts';
import { toTokenList, type TextToken } from '../engine/token-list.ts';
import { pairsToHtml } from '../format/spans.ts';
import { hookedHtml, type TokenHook } from '../format/token-hook.ts';
import { startJob } from '../platform/link.ts';
import { settings } from '../settings.ts';
import { warn } from '../warn.ts';
import { chunks, link, load } from './local-library.ts';
import { findLanguage, listLanguages, mainPath, type Entry } from './names.ts';
import { nearest } from './nearest.ts';

export interface HighlightOptions {
  /** Characters past this many stay plain. */
  maxLength?: number;
  onToken?: TokenHook;
  debug?: boolean;
}

const lexerAt = (path: string) => link(path).default as Lexer;

function resolve(language: string): [Entry, Options] {
  if (typeof language !== 'string') throw new TypeError('Vermeil: the language must be a string');
  const [name, options] = parseRequest(language);
  const entry = findLanguage(name);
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
    const [name, options] = parseRequest(request);
    const entry = findLanguage(name);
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
function begin(text: string, language: string, chosen: HighlightOptions, absent?: null): Job {
  if (typeof text !== 'string') throw new TypeError('Vermeil: the code must be a string');
  const { maxLength = settings.maxLength, debug = settings.debug } = chosen;
  if (!(maxLength >= 0))
    throw new TypeError(`Vermeil: maxLength must be a number, not ${maxLength}`);
  const [entry, options] = resolve(language);
  const path = mainPath(entry, debug);
  if (!chunks.has(path)) throw new Error(`Vermeil: await loadLanguage('${entry.name}') first`);
  if (text.length > maxLength) warn(`text past maxLength (${maxLength}) stays plain`);
  return startJob(link, path, { text, options, maxLength, debug }, (name) => {
    const embedded = findLanguage(name)?.path;
    return embedded ? (chunks.has(embedded) ? lexerAt(embedded) : absent) : null;
  });
}

async function lex(code: string, language: string, options: HighlightOptions): Promise<Job> {
  await load(mainPath(resolve(language)[0], options.debug ?? settings.debug));
  const job = begin(code, language, options);
  for (job.advance(); job.missing; job.advance()) await load(findLanguage(job.missing)!.path);
  return job;
}

function toHtml(code: string, language: string, job: Job, options: HighlightOptions): string {
  const { onToken = settings.onToken } = options;
  return onToken
    ? hookedHtml(toTokenList(code, job.take(), job.classes), onToken, resolve(language)[0].name)
    : pairsToHtml(code, job.take(), job.classes);
}

export async function tokenize(code: string, language: string): Promise<TextToken[]> {
  const job = await lex(code, language, {});
  return toTokenList(code, job.take(), job.classes);
}

/** The inner HTML of a `code` element: spans only. */
export async function highlight(
  code: string,
  language: string,
  options: HighlightOptions = {},
): Promise<string> {
  return toHtml(code, language, await lex(code, language, options), options);
}

export function highlightSync(
  code: string,
  language: string,
  options: HighlightOptions = {},
): string {
  const job = begin(code, language, options, null);
  job.advance();
  return toHtml(code, language, job, options);
}
