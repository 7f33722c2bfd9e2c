// What @types/selenium-webdriver leaves out.

declare module 'selenium-webdriver/http/util.js' {
  export function waitForServer(url: string, timeout: number): Promise<unknown>;
}

declare module 'selenium-webdriver/net/portprober.js' {
  export function findFreePort(): Promise<number>;
}
