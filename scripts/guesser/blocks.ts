// The code blocks and the prose in a folder's Markdown, AsciiDoc and reStructuredText.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import MarkdownIt from 'markdown-it';

export interface Block {
  label: string;
  code: string;
}

/** The label that a run of paragraphs gets. */
export const PROSE = 'plaintext:prose';

const ASCIIDOC_BLOCK = /^\[source, *(?<label>[^,\]\n]+).*\n(?:\..*\n)?----\n(?<code>[^]*?)^----$/gm;
const RST_BLOCK =
  /^( *)\.\. code(?:-block)?:: *(?<label>\S+)\n(?:\1 +:.*\n)*(?<code>(?:\1 .*\n|\n)+)/gm;

const markdown = new MarkdownIt();

export const filesIn = (dir: string): string[] =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

export function readText(file: string): string {
  const bytes = readFileSync(file);
  return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().replaceAll('\r\n', '\n');
}

/** Without blank lines at its ends, and without the indentation that all its lines share. */
export function trimBlock(code: string): string {
  const indents = (code.match(/^[ \t]*(?=\S)/gm) ?? ['']).map((indent) => indent.length);
  const shared = indents.reduce((least, indent) => Math.min(least, indent));
  const lines = code.split('\n').map((line) => line.slice(shared));
  return lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

function inMarkdown(text: string): Block[] {
  const tokens = markdown.parse(text, {});
  const fences = tokens.filter(({ type }) => type === 'fence');
  const paragraphs = tokens
    .filter((token, index) => token.level === 1 && tokens[index - 1].type === 'paragraph_open')
    .map(({ content }) => content)
    .filter((content) => /^[A-Z][^<>[\]{}|*=`]+[.:]$/.test(content));
  return [
    ...fences.map(({ info, content }) => ({ label: info, code: content })),
    { label: PROSE, code: paragraphs.slice(0, 2).join('\n\n') },
  ];
}

const matching = (pattern: RegExp, text: string): Block[] =>
  Array.from(text.matchAll(pattern), ({ groups }) => ({
    label: groups!.label,
    code: groups!.code,
  }));

function inFile(file: string): Block[] {
  if (/\.(?:mdx?|markdown|Rmd)(?:\.gz)?$/.test(file)) return inMarkdown(readText(file));
  if (file.endsWith('.adoc')) return matching(ASCIIDOC_BLOCK, readText(file));
  return file.endsWith('.rst') ? matching(RST_BLOCK, readText(file)) : [];
}

/** Each once, though a package may have it many times. */
export function blocksIn(files: string[]): Block[] {
  const blocks = files.flatMap(inFile).map(({ label, code }) => ({ label, code: trimBlock(code) }));
  const real = blocks.filter(({ code }) => code && !code.includes('include::'));
  return [...new Map(real.map((block) => [block.code, block])).values()];
}
