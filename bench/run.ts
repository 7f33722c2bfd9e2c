// `npm run bench`, or `npm run bench -- strings` for one part. docs/benchmarks.md has the method.
const parts: Record<string, () => Promise<void>> = {
  strings: async () => (await import('./strings.ts')).benchStrings(),
  first: async () => (await import('./first-call.ts')).benchFirstCall(),
  lexers: async () => (await import('./lexers.ts')).benchLexers(),
  large: async () => (await import('./pages.ts')).benchLarge(),
  huge: async () => (await import('./pages.ts')).benchHuge(),
  manual: async () => (await import('./pages.ts')).benchManual(),
  short: async () => (await import('./pages.ts')).benchShort(),
  streaming: async () => (await import('./streaming.ts')).benchStreaming(),
  growth: async () => (await import('./growth.ts')).benchGrowth(),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}"; choose from ${Object.keys(parts).join(', ')}.`,
  );
  process.exit(1);
}
for (const name of chosen) await parts[name]();

export {};
