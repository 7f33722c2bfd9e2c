// Keeps a large block out of layout until it is sliced: laying it out whole is what freezes a page.
const styles = new WeakMap<HTMLElement, string>();

export function hold(code: HTMLElement): void {
  if (styles.has(code)) return;
  styles.set(code, code.style.cssText);
  code.style.cssText += ';display:block;content-visibility:hidden;min-height:100vh';
}

export function release(code: HTMLElement): void {
  const style = styles.get(code);
  if (style) code.style.cssText = style;
  else if (style === '') code.removeAttribute('style');
  styles.delete(code);
}
