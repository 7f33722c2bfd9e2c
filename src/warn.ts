const given = new Set<string>();

/** Warns once for each message, however many blocks have the same fault. */
export function warn(message: string, ...details: unknown[]): void {
  if (!given.has(message)) console.warn('Vermeil: %s', message, ...details);
  given.add(message);
}
