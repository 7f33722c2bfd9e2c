// Where a converted page is written. ruby/output_folder.rb does the same.
import { isLocked, pathOption, text, type AsciidocDocument } from './asciidoc-nodes.ts';
import { builtins } from './node-builtins.ts';

const SAFE = 1;
const SERVER = 10;
const SECURE = 20;

/** What Asciidoctor resolves a relative output path against. It is the safe mode's jail too. */
const workingFolder = (document: AsciidocDocument): string =>
  builtins().path.resolve(pathOption(document, 'base_dir') ?? '.');

function isInside(folder: string, jail: string): boolean {
  const { path } = builtins();
  const route = path.relative(jail, folder);
  return route.split(path.sep)[0] !== '..' && !path.isAbsolute(route);
}

/** The attribute `outdir`, unless it may be the document's own invention. */
function reportedFolder(document: AsciidocDocument): string | undefined {
  const [folder, file] = [text(document, 'outdir'), text(document, 'outfile')];
  if (!folder || !file) return;
  // A converter that writes many files passes its attributes to a new document for each.
  if (isLocked(document, 'outdir')) return folder;
  if (document.getSafe() >= SERVER || !pathOption(document, 'to_dir')) return;
  if (builtins().path.dirname(file) !== folder) return;
  const isAllowed =
    document.getSafe() < SAFE ||
    folder === text(document, 'docdir') ||
    isInside(folder, workingFolder(document));
  return isAllowed ? folder : undefined;
}

/** The option `to_dir` was resolved against the current folder, even where the output was not. */
function requestedFolder(document: AsciidocDocument): string | undefined {
  const { fs, path } = builtins();
  const requested = pathOption(document, 'to_dir');
  if (!requested) return;
  const working = workingFolder(document);
  if (working === process.cwd()) return requested;
  const readings = [requested, path.resolve(working, path.relative('.', requested))];
  const possible = readings.filter((folder) => isInside(folder, working) && fs.existsSync(folder));
  return possible.length === 1 ? possible[0] : undefined;
}

/** Nothing if the page goes to no file, its folder is in doubt, or the safe mode forbids writing. */
export function outputFolder(document: AsciidocDocument): string | undefined {
  if (document.getSafe() >= SECURE) return;
  return reportedFolder(document) ?? requestedFolder(document);
}
