/** The element that a page's template must have. */
export function element<Type extends Element>(selector: string, type: new () => Type): Type {
  const found = document.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} at ${selector}`);
}

/** Selects `value` if it is one of the options. */
export function choose(select: HTMLSelectElement, value: string | null | undefined): void {
  if ([...select.options].some((option) => option.value === value)) select.value = value!;
}
