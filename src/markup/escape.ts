const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (one) => ENTITIES[one]);

/** For a value between double quotes. */
export const escapeAttribute = (text: string): string =>
  text.replace(/[&<>"]/g, (one) => ENTITIES[one]);

/** One attribute of a tag, with the space before it. */
export const attributeHtml = (name: string, value: string): string =>
  ` ${name}="${escapeAttribute(value)}"`;
