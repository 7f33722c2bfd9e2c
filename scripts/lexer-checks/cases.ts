// test/cases/NAME.txt: inputs whose expected classes come from the language's specification.
import { existsSync, readFileSync } from 'node:fs';
import { projectPath, tokenize } from '../lexer-sources.ts';

export interface Case {
  title: string;
  language: string;
  code: string;
  marks: { wanted: string; start: number; text: string }[];
}

export function casesOf(name: string): Case[] {
  const path = projectPath('test/cases', `${name}.txt`);
  const file = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const sections = file.split(/^=== (?=\S)/m).slice(1);
  return sections.map((section) => {
    const [, title, options = '', body] = /^(.*?)(?: @(\?\S+))?\n([^]*)/.exec(section)!;
    const marks: Case['marks'] = [];
    let removed = 0;
    const code = body.replace(/«([!\w*]*)\|([^»]*)»/g, (mark, wanted, text, offset) => {
      marks.push({ wanted, start: offset - removed, text });
      removed += mark.length - text.length;
      return text;
    });
    return { title, language: name + options, code, marks };
  });
}

function accepts(wanted: string, type: string): boolean {
  if (wanted[0] === '!') return !accepts(wanted.slice(1), type);
  if (wanted === 's*' && type === 'dl') return true;
  return wanted.endsWith('*') ? type.startsWith(wanted.slice(0, -1)) : type === wanted;
}

export async function caseFaults({ title, language, code, marks }: Case): Promise<string[]> {
  const tokens = await tokenize(code, language);
  const types = tokens.flatMap(({ type, text }) => Array<string>(text.length).fill(type));
  const faults = marks.length ? [] : ['marks nothing'];
  for (const { wanted, start, text } of marks) {
    const got = [...text.matchAll(/\S/g)].map(({ index }) => types[start + index]);
    const wrong = got.find((type) => !accepts(wanted, type));
    if (wrong !== undefined) faults.push(`${JSON.stringify(text)} is '${wrong}', not '${wanted}'`);
  }
  const error = types.indexOf('err');
  if (error >= 0 && !marks.some((mark) => mark.wanted === 'err')) {
    faults.push(`err at ${JSON.stringify(code.slice(error, error + 20))}`);
  }
  return faults.map((fault) => `${title}: ${fault}`);
}
