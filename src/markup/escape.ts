const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>]/g, (one) => ENTITIES[one]);

/** For a value between double quotes. */
export const escapeAttribute = (text: string): string =>
  text.replace(/[&<>"]/g, (one) => ENTITIES[one]);
