// Reads a visitor's file as text, or says why not.

const LARGEST_MEGABYTES = 50;

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

export async function readTextFile(file: File): Promise<string> {
  const refusal = (reason: string) => new Error(`${file.name} ${reason}. Nothing was changed.`);
  if (file.size > LARGEST_MEGABYTES * 1e6) throw refusal(`is over ${LARGEST_MEGABYTES} MB`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw refusal('could not be read; it may be a folder');
  });
  const bytes = new Uint8Array(buffer);
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw refusal(bytes.includes(0) ? 'is a binary file' : 'is not UTF-8 or UTF-16 text');
  }
  if (text.includes('\0')) throw refusal('is a binary file');
  if (!text) throw refusal('is empty');
  return text;
}
