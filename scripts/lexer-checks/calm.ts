// Documents put placeholders, syntax diagrams and a writer's marks among their code.
import { tokenize } from '../lexer-sources.ts';

const SIGNS = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~“”‘’•…→';

/** The signs that a lexer marks as errors when they stand among words. */
export async function calmFaults(name: string): Promise<string[]> {
  let alarming = '';
  for (const sign of SIGNS) {
    const tokens = await tokenize(`${sign}\na ${sign} b\n`, name);
    if (tokens.some(({ type }) => type === 'err')) alarming += sign;
  }
  return alarming ? [`these stray signs are errors: ${alarming}`] : [];
}
