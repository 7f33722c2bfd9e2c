const failures = new Map<string, number>();

/** Browsers remember a failed import, so a second try needs another URL. */
export async function importUrl(url: string): Promise<Record<string, unknown>> {
  const failed = failures.get(url) ?? 0;
  const target = failed ? `${url}${url.includes('?') ? '&' : '?'}retry=${failed}` : url;
  try {
    return await import(/* @vite-ignore */ /* webpackIgnore: true */ target);
  } catch (error) {
    failures.set(url, failed + 1);
    throw error;
  }
}
