import { parseArgs } from 'node:util';
import { unknown } from './report.ts';

/** From long names to short ones, or to '' for none. */
type Names<Flag extends string> = Record<Flag, string>;

interface Parsed<Flag extends string> {
  /** The last value of each flag; '' for a switch. */
  flags: Partial<Record<Flag, string>>;
  /** Bare arguments and the values of `--input-file`, in order. */
  operands: string[];
  /** The values of `--require`. */
  required: string[];
}

const SWITCHES = ['help', 'version', 'tex'];

/** Checks the arguments itself, since the messages of a strict `parseArgs` run to several lines. */
export function parseFlags<Flag extends string>(args: string[], names: Names<Flag>): Parsed<Flag> {
  const options = Object.fromEntries(
    Object.entries<string>(names).map(([name, short]) => [
      name,
      { type: SWITCHES.includes(name) ? 'boolean' : 'string', ...(short && { short }) } as const,
    ]),
  );
  const parsed: Parsed<Flag> = { flags: {}, operands: [], required: [] };
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') parsed.operands.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value = '' } = token;
    if (!Object.hasOwn(names, name)) {
      throw unknown(
        'option',
        rawName,
        Object.keys(names).map((long) => `--${long}`),
      );
    }
    const missing = token.value === undefined || (!token.inlineValue && /^-./.test(value));
    if (missing && !SWITCHES.includes(name)) throw new Error(`${rawName} needs a value`);
    if (name === 'input-file') parsed.operands.push(value);
    else if (name === 'require') parsed.required.push(value);
    else parsed.flags[name as Flag] = value;
  }
  return parsed;
}

/** Reads `a=1&b=2`, whose names must be known, if there is a list of those. */
export function parseQuery(query: string, kind: string, known?: string[]): Record<string, string> {
  const options = Object.fromEntries(new URLSearchParams(query));
  if (!known) return options;
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray !== undefined) throw unknown(kind, stray, known);
  return options;
}
