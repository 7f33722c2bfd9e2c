// Addresses that scripts and workers can be run from.
interface Policy {
  createScriptURL(url: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

let policy: Policy = { createScriptURL: (url) => url };
let asked = false;

/** Makes one of our own URLs acceptable to a page that requires Trusted Types. */
export function trusted(url: string): string {
  try {
    if (!asked) policy = trustedTypes!.createPolicy('vermeil', policy);
  } catch {
    // There are no Trusted Types, or the page does not allow this policy. A string may still do.
  }
  asked = true;
  return policy.createScriptURL(url);
}

export const blobUrl = (source: string): string =>
  URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));

/** Whether a worker can be started from this address. Each file on disk is an origin of its own. */
export const isSameOrigin = (url: string): boolean =>
  url.startsWith('http') && url.startsWith(`${origin}/`);
