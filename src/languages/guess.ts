// Guessing a language from the facts in each lexer's `meta`, and then with a model. No lexer runs.
import type { Meta } from '../engine/grammar.ts';
import { classify, type Model } from './classifier.ts';
import type { GuessHints } from './guess-language.ts';

/** The part of a lexer's `meta` that guessing reads. */
export type GuessingMeta = Omit<Meta, 'title' | 'options'>;

type Facts = Record<string, GuessingMeta>;

/** Patterns see only this many characters at each end, which bounds their cost. */
const WINDOW = 4096;

/** Who gets a shared file name when the content does not tell. */
const PREFERRED = 'c cpp matlab php perl python ini tex typst nasm puppet smalltalk xml plaintext';

/** Too common for a signature, but enough to settle a shared file name. The first to match wins. */
const CLUES: [name: string, pattern: RegExp][] = [
  ['objective_c', /^(?:#import [<"]|@(?:interface|implementation|protocol|class) \w)/m],
  ['cpp', /^(?:namespace \w|template ?<|class \w|#include <\w+>)|\bstd::\w/m],
  ['prolog', /^(?::- ?[a-z]|[a-z]\w*\(.*\) ?:-)/m],
  ['pascal', /^(?:program|unit|library) [\w.]+;/im],
  ['apex', /^(?:public|private|global) [a-z ]*class \w/im],
  ['openedge', /^(?:define|using|class) .*[.:]$/im],
  ['cisco_ios', /^(?:hostname \S+$|interface [A-Z])/m],
  ['iecst', /^(?:FUNCTION_BLOCK|PROGRAM|END_VAR|VAR)\b/m],
  ['kick_assembler', /^(?:BasicUpstart2?\(|\.(?:const|var) |\* ?= ?\$)/m],
  ['plsql', /^create (?:or replace )?type /im],
  ['supercollider', /\b(?:SynthDef\(|[A-Z]\w*\.[ak]r\()/],
];

/** Editors' names for languages, where they are no alias. */
const MODES = new Map([
  ['cperl', 'perl'],
  ['dosini', 'ini'],
  ['emacs-lisp', 'common_lisp'],
  ['js2', 'javascript'],
  ['nxml', 'xml'],
  ['shell-script', 'shell'],
]);

const VIM_MODELINE = /(?:^|\s)(?:vim?|ex):(?:.*[\s:])?(?:ft|filetype|syn|syntax)=([\w+#-]+)/;
const EMACS_MODELINE = /-\*-(?: *([\w+#-]+) *|(?:.*;)? *mode: *([\w+#-]+?) *(?:;.*)?)-\*-/i;
const BACKUP_SUFFIX = /(?:~|\.(?:bak|dist|example|in|old|orig|sample))$/;

const where = (facts: Facts, test: (meta: GuessingMeta, name: string) => unknown): string[] =>
  Object.keys(facts).filter((name) => test(facts[name], name));

function byModeline(code: string, facts: Facts): string | undefined {
  const head = code.slice(0, WINDOW).split('\n', 5);
  const tail = code.slice(-WINDOW).trimEnd().split('\n').slice(-5);
  for (const [index, line] of [...head, ...tail].entries()) {
    if (line.length > 300) continue;
    const [, short, long] =
      VIM_MODELINE.exec(line) ?? (index < 2 ? EMACS_MODELINE.exec(line) : null) ?? [];
    const written = (short ?? long)?.toLowerCase();
    if (!written) continue;
    const mode = MODES.get(written) ?? written;
    const [found] = where(facts, ({ aliases }, name) => name === mode || aliases?.includes(mode));
    if (found) return found;
  }
}

function byMimetype(mimetype: string, facts: Facts): string[] {
  const type = mimetype.split(';', 1)[0].trim().toLowerCase();
  const exact = where(facts, ({ mimetypes }) =>
    mimetypes?.some((one) => one.toLowerCase() === type),
  );
  const suffix = /\+(json|xml|yaml)$/.exec(type)?.[1];
  return exact.length ? exact : where(facts, (_, name) => name === suffix);
}

/** How well a glob fits, or 0: `CMakeLists.txt` beats `*.txt`, and matching case breaks a tie. */
function fit(glob: string, file: string): number {
  const source = glob
    .replace(/[$()+.\\^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll('*', '.*');
  if (!new RegExp(`^${source}$`, 'i').test(file)) return 0;
  const literal = glob.replace(/\*|\[.*?\]/g, '').length;
  return 1 + 2 * literal + +new RegExp(`^${source}$`).test(file);
}

function byFilename(path: string, facts: Facts): string[] {
  let file = path.slice(-255).split(/[/\\]/).at(-1)!;
  while (file) {
    const fits = new Map(
      Object.entries(facts).map(([name, { filenames = [] }]) => [
        name,
        Math.max(0, ...filenames.map((glob) => fit(glob, file))),
      ]),
    );
    const best = Math.max(0, ...fits.values());
    if (best) return where(facts, (_, name) => fits.get(name) === best);
    file = BACKUP_SUFFIX.test(file) ? file.replace(BACKUP_SUFFIX, '') : '';
  }
  return [];
}

function byShebang(head: string, facts: Facts): string[] {
  const words = /^#!(.{0,255})/.exec(head)?.[1].trim().split(/\s+/) ?? [];
  const program = words
    .filter((word, index) => !/^-|=/.test(word) && !/^-[uC]$/.test(words[index - 1]))
    .map((word) => word.slice(word.lastIndexOf('/') + 1))
    .find((word) => word !== 'env');
  if (!program) return [];
  const running = (one: string) => where(facts, ({ interpreters }) => interpreters?.includes(one));
  const exact = running(program);
  return exact.length ? exact : running(program.replace(/-?\d[\d.]*$/, ''));
}

/** The language's name, or undefined when the hints do not settle it. */
export function guess(hints: GuessHints, facts: Facts, model?: Model): string | undefined {
  const code = (hints.code ?? '').replace(/^\uFEFF/, '');
  const declared = byModeline(code, facts);
  if (declared) return declared;

  const head = code.slice(0, WINDOW).replace(/\r\n?/g, '\n');
  const typed = byMimetype(hints.mimetype ?? '', facts);
  // Servers send text/plain for whatever they do not know, so it only counts when nothing else does.
  const plain = typed.includes('plaintext');
  const named = [
    plain ? [] : typed,
    byFilename(hints.filename ?? '', facts),
    byShebang(head, facts),
  ];
  const candidates = named.reduce((kept, next) => {
    if (!kept.length) return next;
    const both = kept.filter((name) => next.includes(name));
    return both.length ? both : kept;
  });
  if (candidates.length === 1) return candidates[0];
  const clue = CLUES.find(([name, pattern]) => candidates.includes(name) && pattern.test(head));
  if (clue) return clue[0];

  const signed = (candidates.length ? candidates : Object.keys(facts)).filter(
    (name) => facts[name].signature && head.search(facts[name].signature) >= 0,
  );
  if (signed.length === 1) return signed[0];
  if (!candidates.length) {
    const likely = model && classify(head, model);
    if (likely && likely in facts) return likely;
    return plain ? 'plaintext' : undefined;
  }
  return PREFERRED.split(' ').find((name) => (signed.length ? signed : candidates).includes(name));
}
