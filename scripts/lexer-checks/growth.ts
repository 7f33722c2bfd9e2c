// Looks for inputs on which a lexer's time grows faster than their length.
import { lex, sampleOf, tokenize } from '../lexer-sources.ts';

const SMALL = 2_000;
/** Ten times the input may cost this many times the time; quadratic growth costs 100. */
const MOST_RATIO = 35;
/** Milliseconds below which a run is too short to be quadratic. */
const NOISE = 12;

const REPEATS = [
  ...'"\'`\\/*#{[(<$%@=:-_|&~ \t\na1A',
  ...String.raw`""" \" /* (* {- <!-- ${'${'} #{ {{ {% <% $( <<A <a [a (a a. a: a< a( a= a, a- a::`.split(
    ' ',
  ),
  ...['a ', 'A ', ' \n', '\\\n', '"a" ', '- ', '> ', '* ', '<<A\n', 'a\n'],
];
const OPENERS = ['"', "'", '/*', '/', '<', '(', '[', 'a', 'a(', 'a:', '#', '\n'];
const FILLERS = [' ', '\\', '\n', 'a '];

type Probe = [opener: string, repeated: string];

async function probesFor(name: string): Promise<Probe[]> {
  const tokens = await tokenize(sampleOf(name), name);
  const own = tokens
    .filter(({ type }) => /^[ksc]|^dl/.test(type))
    .map(({ text }) => /^(?:\w{1,12} ?|\W{1,3})/.exec(text)![0]);
  const openers = [...new Set(own)].slice(0, 30);
  return [
    ...[...REPEATS, ...openers].map((repeated): Probe => ['', repeated]),
    ...OPENERS.flatMap((opener) => FILLERS.map((filler): Probe => [opener, filler])),
    ...openers.map((opener): Probe => [opener, ' ']),
  ];
}

/** The least processor time of several tries, which other processes disturb little. */
async function cost(name: string, [opener, repeated]: Probe, size: number, tries: number) {
  const code = `${opener}${repeated.repeat(size / repeated.length)}\u0001`;
  let least = Infinity;
  while (tries--) {
    const [clock, processor] = [performance.now(), process.cpuUsage()];
    await lex(code, name);
    const { user, system } = process.cpuUsage(processor);
    least = Math.min(least, performance.now() - clock, (user + system) / 1000 || Infinity);
  }
  return least;
}

export async function growthFaults(name: string): Promise<string[]> {
  const faults: string[] = [];
  for (const probe of await probesFor(name)) {
    if (faults.length >= 4) break;
    if ((await cost(name, probe, SMALL * 5, 1)) < NOISE / 4) continue;
    const large = await cost(name, probe, SMALL * 10, 2);
    if (large < NOISE) continue;
    if (large / (await cost(name, probe, SMALL, 3)) < MOST_RATIO) continue;
    // A second look, at another size, tells a pause of the collector from real growth.
    const ratio =
      (await cost(name, probe, SMALL * 20, 3)) / (await cost(name, probe, SMALL * 2, 3));
    if (ratio < MOST_RATIO) continue;
    const [opener, repeated] = probe.map((text) => JSON.stringify(text));
    faults.push(`${opener} then 10× as many ${repeated} takes ${ratio.toFixed(0)}× the time`);
  }
  return faults;
}
