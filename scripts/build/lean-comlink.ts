import type { Plugin } from 'rollup';

/**
 * Parts of Comlink that Vermeil never reaches, but that tree-shaking cannot drop. Passing proxies
 * ties `wrap` and `expose` together, so that the page and the worker would each get both.
 */
const UNUSED: [RegExp, string][] = [
  [/\["proxy", proxyTransferHandler\],/, ''],
  [/case "(?:GET|SET|CONSTRUCT|ENDPOINT|RELEASE)" \/\*.*\n[^]*?break;/g, ''],
  [/type === "RELEASE" \/\*.*?\*\//, 'false'],
  [/!isAllowedOrigin\(allowedOrigins, ev.origin\)/, 'false'],
  [/prop === releaseProxy|last === createEndpoint/g, 'false'],
  [/(?<!function )(?:registerProxy\(proxy, ep\)|throwIfProxyReleased\(isProxyReleased\));/g, ''],
  [/"FinalizationRegistry" in globalThis/, 'false'],
  [/^ {8}(?:set|construct)\(_target[^]*?^ {8}\},/gm, ''],
  [/= Symbol\(/g, '= /* @__PURE__ */ Symbol('],
];

export const leanComlink = (): Plugin => ({
  name: 'lean-comlink',
  transform(code, id) {
    if (!id.endsWith('comlink.mjs')) return;
    for (const [pattern, replacement] of UNUSED) {
      if (code.search(pattern) < 0) this.error(`Comlink has changed: it has no ${pattern}`);
      code = code.replace(pattern, replacement);
    }
    return { code, map: { mappings: '' } };
  },
});
