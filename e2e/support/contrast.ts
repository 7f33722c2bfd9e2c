// Colours as the reader gets them, whatever notation the browser reports them in.
import type { Locator, Page } from '@playwright/test';
import { contrast, toHex } from '../../src/themes/colour.ts';

/** An element's computed colour as `#rrggbb`, with two more digits unless it is opaque. */
export async function hexOf(locator: Locator, property = 'color'): Promise<string> {
  const bytes = await locator.first().evaluate((element, name) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d')!;
    context.fillStyle = getComputedStyle(element).getPropertyValue(name);
    context.fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data];
  }, property);
  return toHex(bytes).replace(/(?<=^#.{6})ff/, '');
}

export interface Piece {
  text: string;
  type: string;
  colour: string;
  behind: string;
  contrast: number;
}

/** Runs in the page. `picture` is a screenshot of the block without its text. */
async function readPieces(block: Element, picture: number[]) {
  const image = await createImageBitmap(new Blob([new Uint8Array(picture)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  const brush = new OffscreenCanvas(1, 1).getContext('2d')!;
  const pixel = (from: typeof brush, x: number, y: number) =>
    [...from.getImageData(x, y, 1, 1).data].slice(0, 3);
  const frame = block.getBoundingClientRect();
  const measure = (element: Element, text: string, box: DOMRect | undefined) => {
    if (!box?.width || !text.trim()) return [];
    const x = box.left + box.width / 2 - frame.left;
    const y = box.top + box.height / 2 - frame.top;
    if (x < 0 || x >= image.width - 2) return [];
    const behind = pixel(context, x, y);
    for (const paint of [`rgb(${behind})`, getComputedStyle(element).color]) {
      brush.fillStyle = paint;
      brush.fillRect(0, 0, 1, 1);
    }
    return [{ text, type: element.className, colour: pixel(brush, 0, 0), behind }];
  };
  const pieces = [...block.querySelectorAll<HTMLElement>('[data-number]')].flatMap((number) =>
    measure(number, number.dataset.number!, number.getClientRects()[0]),
  );
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const range = new Range();
    range.selectNode(node);
    const box = [...range.getClientRects()].find(({ width }) => width);
    pieces.push(...measure(node.parentElement!, node.data, box));
  }
  return pieces;
}

/** Each visible run of text in the blocks, with its contrast against the pixel behind it. */
export async function piecesOf(page: Page, selector = '.vermeil'): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for (const block of await page.locator(selector).all()) {
    // Sticky headers and the like must not get between the block and the camera.
    await block.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const style = '* { -webkit-text-fill-color: transparent !important }';
    const picture = await block.screenshot({ style, animations: 'disabled' });
    for (const found of await block.evaluate(readPieces, [...picture])) {
      const colour = toHex(found.colour);
      const behind = toHex(found.behind);
      pieces.push({ ...found, colour, behind, contrast: contrast(colour, behind) });
    }
  }
  if (!pieces.length) throw new Error(`No text is visible in ${selector}`);
  return pieces;
}

/** The text that fails WCAG AA. */
export const hardToRead = async (page: Page, selector?: string): Promise<Piece[]> =>
  (await piecesOf(page, selector)).filter((piece) => piece.contrast < 4.5);
