// Keeps a site's own Pygments or Rouge rules off a theme's tokens.
//
// `.highlight .kt`, which must lose to the theme, and `.vermeil .kt`, which must win, have the same
// specificity, so no stylesheet can stand between them. A theme therefore yields to every rule, from
// a cascade layer, and a hidden block shows which of those rules to undo.
import { tokenClasses } from 'virtual:token-classes';
import type { Attach } from '../feature.ts';
import { preOf } from '../find.ts';
import { adopt } from '../sheets.ts';

const WRAPPERS = '.highlight,.codehilite,.chroma';
const PROPERTIES = ['color', 'background-color', 'font-weight', 'font-style'];
const TYPES = [...tokenClasses.split(' '), 'hll'];

/** Takes the theme off the hidden block. */
const PROBE_CSS = '@layer vermeil{.vermeil[hidden] span{all:revert}}';

/** The value of each of the properties, for a token in a block that has the given classes. */
type Look = (blockClasses: string, type: string) => string[];

function withProbe<T>(place: Element, measure: (look: Look) => T): T {
  const create = (tag: string) => place.ownerDocument.createElement(tag);
  const wrapper = create('div');
  const pre = wrapper.appendChild(create('pre'));
  const code = pre.appendChild(create('code'));
  const token = code.appendChild(create('span'));
  code.style.cssText = 'color:#010203!important;font:1px serif!important';
  const holders = [wrapper, pre];
  place.after(wrapper);
  const result = measure((blockClasses, type) => {
    for (const holder of holders) Object.assign(holder, { className: blockClasses, hidden: true });
    token.className = type;
    const style = getComputedStyle(token);
    return PROPERTIES.map((property) => style.getPropertyValue(property));
  });
  wrapper.remove();
  return result;
}

/** Undoes all but the rules for `.vermeil`. One of those that the site's would beat is repeated. */
function undoWrapperRules(look: Look, site: string): string {
  const rules = TYPES.map((type) => {
    const bare = look('', type);
    const wanted = look('vermeil', type);
    const actual = look(`vermeil ${site}`, type);
    const declarations = PROPERTIES.map((property, at) => {
      if (wanted[at] === bare[at]) return `${property}:revert-layer;`;
      return wanted[at] === actual[at] ? '' : `${property}:${wanted[at]};`;
    });
    return `.vermeil:not(#_,[hidden]) .${type}{${declarations.join('')}}`;
  });
  return rules.join('');
}

/** Undoes `.k` and Pandoc's `code span.ch`, but nothing that has two classes. */
const UNDO_BARE_RULES =
  `.vermeil:where(:not([hidden])) :is(code span,*):where(.${TYPES.join(',.')})` +
  `{${PROPERTIES.map((property) => `${property}:revert-layer`).join(';')}}`;

/** The CSS that gives a block back to the theme. It is empty on a site without such rules. */
function undoingCss(look: Look, site: string): string {
  const anyType = TYPES.join(' ');
  const bare = `${look('', anyType)}`;
  if (`${look(site, anyType)}` !== bare) return undoWrapperRules(look, site);
  return `${look('', '')}` === bare ? '' : UNDO_BARE_RULES;
}

/** For each document or shadow root, the wrappers' classes that have been tried there. */
const tried = new WeakMap<Node, Set<string>>();

function undoSiteRules(block: Element): void {
  const root = block.getRootNode();
  const wrapper = block.parentElement?.closest(WRAPPERS);
  const site = `highlight ${wrapper?.className ?? ''}`;
  const sites = tried.get(root) ?? new Set();
  if (!block.isConnected || sites.has(site)) return;
  tried.set(root, sites.add(site));
  adopt(block, PROBE_CSS);
  const css = withProbe(wrapper ?? block, (look) => undoingCss(look, site));
  if (css) adopt(block, css);
}

export const attach: Attach = ({ code }) => ({ repair: () => undoSiteRules(preOf(code)) });
