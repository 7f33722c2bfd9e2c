// The faults that would make a grammar fail, or miscolour, only once some text reaches them.
import type { Include, Lexer, Rule, Rules } from './grammar.ts';
import { OPAQUE, parsePattern, type Term } from './pattern.ts';
import { MOST_RULES } from './table.ts';

/** Shorter patterns are within every platform's limits, and are not compiled just to find out. */
const LONG_PATTERN = 2000;
const QUOTED_LENGTH = 80;

function countGroups(term: Term): number {
  if (term.kind !== 'group') return 'body' in term ? countGroups(term.body) : 0;
  const inside = term.alternatives.flat().reduce((sum, inner) => sum + countGroups(inner), 0);
  return term.capture ? inside + 1 : inside;
}

/** Whether every consumed character is in exactly one capture group. */
function tiles(term: Term): boolean {
  switch (term.kind) {
    case 'group':
      return term.capture ? countGroups(term) === 1 : term.alternatives.flat().every(tiles);
    case 'repeat':
      return term.most === 1 && tiles(term.body);
    case 'ahead':
    case 'behind':
      return countGroups(term) === 0;
    default:
      return false;
  }
}

function isTooLarge(pattern: RegExp): boolean {
  try {
    parsePattern(pattern);
    new RegExp(pattern).test('');
    return false;
  } catch {
    return true;
  }
}

function faultOf({ states }: Lexer, { pattern, action, next }: Rule): string | undefined {
  if (!(pattern instanceof RegExp)) return 'needs a RegExp';
  if (pattern.source.length > LONG_PATTERN && isTooLarge(pattern)) {
    return 'is too large; put long lists in words()';
  }
  const transitions = [next];
  for (const emitter of Array.isArray(action) ? action : [action]) {
    if (Object(emitter) !== emitter) return `has ${emitter} where a token belongs`;
    if ('lists' in emitter)
      for (const [, , afterWord] of emitter.lists) transitions.push(afterWord);
  }
  for (const transition of transitions) {
    const unknown = transition?.push.find((name) => !states[name]);
    if (unknown !== undefined) return `there is no state "${unknown}"`;
  }
  if (!Array.isArray(action)) return;
  const term = parsePattern(pattern);
  if (term === OPAQUE) return;
  if (countGroups(term) !== action.length) return 'needs one emitter for each group';
  if (!tiles(term)) return 'has text outside its groups, or nests them';
}

/** Throws for the first fault, with the state and the rule. */
export function checkGrammar(lexer: Lexer): void {
  const checked = new Set<Rule>();
  /** The number of rules in each state, with those it includes. */
  const sizes = new Map<string, number>();
  /** The chain of includes that led to the state being checked. */
  const open: string[] = [];

  function checkState(name: string): number {
    if (sizes.has(name)) return sizes.get(name)!;
    if (!Array.isArray(lexer.states[name])) throw new Error(`state "${name}" is no list of rules`);
    open.push(name);
    const items = (lexer.states[name] as Rules[]).flat(Infinity as 1) as (Rule | Include)[];
    let size = 0;
    items.forEach((item, index) => {
      const fail = (fault: string): never => {
        const quoted = 'pattern' in Object(item) ? ` ${(item as Rule).pattern}` : '';
        throw new Error(
          `state "${name}", rule ${index + 1}${quoted.slice(0, QUOTED_LENGTH)}: ${fault}`,
        );
      };
      size += checkItem(item, fail);
      if (size > MOST_RULES) fail(`a state may have ${MOST_RULES} rules; put lists in words()`);
    });
    open.pop();
    sizes.set(name, size);
    return size;
  }

  function checkItem(item: Rule | Include, fail: (fault: string) => never): number {
    if (Object(item) !== item) fail(`${item} is no rule`);
    if ('include' in item) {
      if (!lexer.states[item.include]) fail(`there is no state "${item.include}"`);
      if (open.includes(item.include)) fail(`"${item.include}" includes itself`);
      return checkState(item.include);
    }
    const fault = checked.has(item) ? undefined : faultOf(lexer, item);
    if (fault) fail(fault);
    checked.add(item);
    return 1;
  }

  if (!lexer.states.root) throw new Error('there is no state "root"');
  Object.keys(lexer.states).forEach(checkState);
}
