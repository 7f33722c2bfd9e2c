// Reading what people write where a block's language goes.
// src/asciidoctor/ruby/label.rb takes the same steps, and test/label.test.ts holds the two together.
import type { Options } from '../engine/grammar.ts';
import { parseRequest } from '../engine/request.ts';
import { findLanguage, type Entry } from './names.ts';
import { standIns } from './stand-ins.ts';

export interface Label {
  /** The language's name. If it is unknown, the word that asked for it, in lower case. */
  name: string;
  /** Absent when the language is unknown. */
  entry?: Entry;
  options: Options;
  /** The line ranges of `js{1,3-5}`, as `data-line` takes them. */
  marked?: string;
}

const MARKED_LINES = /\{ *(\d[\d ,-]*)\}/;
const FIRST_WORD = /(?:lang(?:uage)?-)?([^\s,:;=|"'()[\]{}]{1,255})/;
/** A version, unless it follows a lone letter as in `d2` and `s3`, or else the last part. */
const VARIANT = /(?<=\D\D)\d[\d.]*$|[-_+.](?!\d)[^-_+.]*$/;

/** The names that a word may stand for, the likeliest first. */
function readingsOf(word: string): string[] {
  const file = word.replace(/.*[/\\]/, '');
  const extension = file.replace(/.*\./, '');
  const readings = [word, file, file.replace(/(?<=[a-z])[-_.]/g, '')];
  if (extension !== file) readings.push(`.${extension}`, extension);
  let stem = file.replace(/^\./, '');
  while (VARIANT.test(stem)) {
    stem = stem.replace(VARIANT, '');
    readings.push(stem);
  }
  return readings;
}

const lookUp = (name: string): Entry | undefined =>
  findLanguage(name) ?? findLanguage(standIns.get(name) ?? '');

/** Reads `js`, `PHP?start_inline=0`, `js{1,3-5}`, `{r setup}`, `pyproject.toml`, `sh-vue`. */
export function readLabel(label: string): Label {
  const [written] = label.split('?');
  const whole = written.trim().toLowerCase();
  // The name of a site's own language may have any characters.
  const word = findLanguage(whole) ? whole : FIRST_WORD.exec(whole.replace(MARKED_LINES, ' '))?.[1];
  const [name, options] = parseRequest((word ?? '') + label.slice(written.length));
  const entry = readingsOf(name).map(lookUp).find(Boolean);
  const marked = MARKED_LINES.exec(whole)?.[1].replaceAll(' ', '');
  return { name: entry?.name ?? name, entry, options, marked };
}
