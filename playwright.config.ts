import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-program.mjs';

export default defineConfig({
  testDir: 'e2e',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  use: { launchOptions: { executablePath: findChromium() } },
});
