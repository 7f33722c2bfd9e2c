import { readFileSync } from 'node:fs';
import { tokenize } from '../lexer-sources.ts';

/** Prints where a lexer gives `err`, and which files end inside a string or a comment. */
export async function surveyFiles(language: string, paths: string[]): Promise<void> {
  const reports: string[] = [];
  let size = 0;
  for (const path of paths) {
    const code = readFileSync(path, 'utf8') + '\n\n';
    const tokens = await tokenize(code, language);
    const place = (offset: number) => {
      const around = JSON.stringify(code.slice(Math.max(0, offset - 30), offset + 30));
      return `${path}:${code.slice(0, offset).split('\n').length} ${around}`;
    };
    const errors: number[] = [];
    let offset = 0;
    for (const { type, text } of tokens) {
      if (type === 'err') errors.push(offset);
      offset += text.length;
    }
    size += code.length;
    const last = tokens[tokens.length - 1];
    if (errors.length) reports.push(`${errors.length} err, first at ${place(errors[0])}`);
    else if (/^[sc]/.test(last.type) && last.text.endsWith('\n\n')) {
      reports.push(`ends in '${last.type}' from ${place(offset - last.text.length)}`);
    }
  }
  for (const report of reports.slice(0, 25)) console.log(report);
  console.log(`${reports.length} of ${paths.length} files (${size} characters) need a look`);
}
