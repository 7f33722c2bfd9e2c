// Where a page's files are put.
import type { AsciidocDocument } from './asciidoc-nodes.ts';
import { builtins, inNode } from './node-builtins.ts';
import { outputFolder } from './output-folder.ts';

export interface AssetFolder {
  /** As the page refers to it, with a final slash. */
  address: string;
  write(file: string, contents: string): void;
}

/** The folder, beside the output, that gets the files when `vermeildir` is not set. */
export const FOLDER = 'vermeil';

/** For a site generator, which publishes files in its own way: the folder for each document. */
export const siteFolders = new WeakMap<AsciidocDocument, AssetFolder>();

function writeIfChanged(target: string, contents: string): void {
  const { fs, path } = builtins();
  if (fs.existsSync(target) && fs.readFileSync(target, 'utf8') === contents) return;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, contents);
}

export function assetFolder(document: AsciidocDocument): AssetFolder | undefined {
  if (siteFolders.has(document)) return siteFolders.get(document);
  const output = inNode() ? outputFolder(document) : undefined;
  if (output === undefined) return;
  return {
    address: `${FOLDER}/`,
    write: (file, contents) => writeIfChanged(builtins().path.join(output, FOLDER, file), contents),
  };
}
