#!/usr/bin/env node
import { run } from './commands.ts';
import { report } from './report.ts';

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') report(error, 'standard output');
  process.exit();
});

run(process.argv.slice(2)).catch(report);
