import { defineConfig } from '@playwright/test';
import base from '../playwright.config.ts';

export default defineConfig({
  ...base,
  testDir: '.',
  outputDir: '../test-results/hosts',
  // A test here may run a site generator or a bundler first.
  timeout: 180_000,
});
