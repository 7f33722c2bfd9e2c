import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { facts } from 'virtual:facts';
import { showControls } from '../format/controls.ts';
import { themeTex } from '../format/tex.ts';
import { guessLanguage, type GuessHints } from '../languages/guess-language.ts';
import { readLabel } from '../languages/label.ts';
import { listLanguages } from '../languages/names.ts';
import { nearest } from '../languages/nearest.ts';
import { themeCss, themes } from '../themes/themes.ts';
import { parseFlags, parseQuery } from './flags.ts';
import { checkEncoding, readInput } from './input.ts';
import { formatted, write } from './output.ts';
import { isOwnLexer, requireLexers } from './own-lexers.ts';
import { printerFor } from './presets.ts';
import { oneLine, report, unknown } from './report.ts';
import { USAGE } from './usage.ts';

type Command = (args: string[]) => void | Promise<void>;

const INPUT_FLAGS = { 'input-file': 'i', mimetype: 'm', encoding: 'e' };

const print = (text: string): void => void process.stdout.write(text);

/** The path is from dist/cli.js. */
const printVersion = (): void =>
  print(`${createRequire(import.meta.url)('../package.json').version}\n`);

/** Gives a command its flags, and `--help` and `--version` besides. */
function command<Flag extends string>(
  names: Record<Flag, string>,
  action: (flags: Partial<Record<Flag, string>>, operands: string[]) => void | Promise<void>,
): Command {
  return async (args) => {
    const { flags, operands, required } = parseFlags<Flag | 'help' | 'version'>(args, {
      ...names,
      help: 'h',
      version: 'v',
    });
    if ('help' in flags) return print(USAGE);
    if ('version' in flags) return printVersion();
    await requireLexers(required);
    return action(flags, operands);
  };
}

/** Prints a result for each file. One that fails is reported, and the rest go on. */
async function eachInput(
  files: string[],
  encoding: string | undefined,
  convert: (code: string, filename?: string) => AsyncIterable<string>,
): Promise<void> {
  if (encoding !== undefined) checkEncoding(encoding);
  let unended = false;
  for (const file of files.length ? files : ['-']) {
    try {
      const parts = convert(await readInput(file, encoding), file === '-' ? undefined : file);
      let separator: string = unended ? '\n' : '';
      for await (const part of parts) {
        const text = separator + part;
        separator = '';
        if (text) unended = !text.endsWith('\n');
        await write(text);
      }
    } catch (error) {
      report(error, file === '-' ? 'standard input' : file);
    }
  }
}

/** The request that `tokenize` takes, with its name and options checked. */
function languageRequest(written: string, query = ''): string {
  const { name, entry, options: inline } = readLabel(written);
  if (!entry) {
    throw unknown(
      'language',
      written,
      listLanguages().flatMap((known) => [known.name, ...known.aliases]),
    );
  }
  const known = isOwnLexer(name) ? undefined : Object.keys(facts[name].options ?? {});
  const options = parseQuery(`${new URLSearchParams(inline)}&${query}`, `${name} option`, known);
  return `${name}?${new URLSearchParams(options)}`;
}

async function languageOf(hints: GuessHints): Promise<string> {
  const ending = extname(hints.filename ?? '')
    .slice(1)
    .toLowerCase();
  return isOwnLexer(ending) ? ending : ((await guessLanguage(hints)) ?? 'plaintext');
}

/** Some terminals give their colours in COLORFGBG; backgrounds 7 and 15 are white. */
const terminalTheme = (): string =>
  /;(?:7|15)$/.test(process.env.COLORFGBG ?? '') ? 'default.light' : 'default.dark';

const highlight = command(
  {
    ...INPUT_FLAGS,
    lexer: 'l',
    require: 'r',
    theme: 't',
    'formatter-preset': 'f',
    'lexer-opts': 'L',
    'formatter-opts': 'F',
  },
  (flags, files) => {
    const { lexer, mimetype, 'lexer-opts': query } = flags;
    const preset = flags['formatter-preset'] ?? (process.env.NO_COLOR ? 'plain' : 'terminal256');
    const theme = flags.theme ?? (preset.startsWith('terminal') ? terminalTheme() : 'default');
    const printer = printerFor(preset, flags['formatter-opts'] ?? '', theme);
    const chosen = lexer === undefined ? undefined : languageRequest(lexer, query);
    // HTML keeps the code's control characters, which must not reach a screen.
    const needsGuard = process.stdout.isTTY && preset.startsWith('html');
    return eachInput(files, flags.encoding, async function* (code, filename) {
      const language =
        chosen ?? languageRequest(await languageOf({ code, filename, mimetype }), query);
      for await (const part of formatted(code, language, printer(code))) {
        yield needsGuard ? showControls(part) : part;
      }
    });
  },
);

const guess = command(INPUT_FLAGS, ({ mimetype, encoding }, files) =>
  eachInput(files, encoding, async function* (code, filename) {
    const name = await guessLanguage({ code, filename, mimetype });
    if (!name) throw new Error('cannot tell the language');
    yield files.length > 1 ? `${oneLine(filename ?? '-')}: ${name}\n` : `${name}\n`;
  }),
);

const style = command({ scope: '', 'dark-when': '', tex: '', 'tex-prefix': '' }, (flags, names) => {
  const { scope = '.highlight', 'dark-when': darkWhen, tex, 'tex-prefix': prefix } = flags;
  if (names.length > 1)
    throw new Error(`style takes one theme, or a pair such as ${names[0]},${names[1]}`);
  const asTex = (tex ?? prefix) !== undefined;
  print(asTex ? themeTex(names[0], { prefix }) : themeCss(names[0], { scope, darkWhen }));
});

function describe({ name, aliases }: { name: string; aliases: string[] }): string {
  const { title, options = {} } = isOwnLexer(name) ? { title: name } : facts[name];
  const lines = Object.entries(options).map(([option, meaning]) => `  ${option}: ${meaning}`);
  const also = aliases.length ? ` [aliases: ${aliases.join(',')}]` : '';
  return [`${name}: ${title}${also}`, ...lines].join('\n');
}

const list = command({ require: 'r' }, (_, words) => {
  const what = words.join(' ') || 'languages';
  if (what !== 'languages' && what !== 'themes')
    throw unknown('list', what, ['languages', 'themes']);
  const lines = what === 'themes' ? Object.keys(themes) : listLanguages().map(describe);
  print(`${lines.join('\n')}\n`);
});

const COMMANDS: Record<string, Command> = {
  highlight,
  guess,
  style,
  list,
  help: () => print(USAGE),
  version: printVersion,
};

export async function run(args: string[]): Promise<void> {
  const [first = '', ...rest] = args;
  if (Object.hasOwn(COMMANDS, first)) return COMMANDS[first](rest);
  if (!args.length && process.stdin.isTTY) return print(USAGE);
  if (/^[a-z]+$/i.test(first) && !existsSync(first)) {
    const [near] = nearest(first, Object.keys(COMMANDS));
    throw new Error(`${first}: no such file or command (nearest command: ${near})`);
  }
  return highlight(args);
}
