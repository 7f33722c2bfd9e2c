// `npm run guesser` trains the model and writes it; with `-- --measure` it only measures the method.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Model } from '../../src/languages/classifier.ts';
import { readFacts } from '../build/catalogue.ts';
import { projectPath } from '../lexer-sources.ts';
import { examplesIn, ownExamples } from './examples.ts';
import { measure } from './measure.ts';
import { packModel } from './pack.ts';
import { fetchPackages } from './packages.ts';
import { train } from './train.ts';

function writeModel(model: Model): void {
  const json = JSON.stringify(packModel(model), undefined, 1);
  writeFileSync(projectPath('src/languages/model.json'), `${json}\n`);
}

const { values } = parseArgs({ options: { measure: { type: 'boolean' } } });
const fromPackages = fetchPackages().flatMap(examplesIn);
const packages = new Set(fromPackages.map(({ origin }) => origin));
console.log(`${fromPackages.length} examples from ${packages.size} packages`);
if (values.measure) measure(fromPackages, ownExamples(), await readFacts());
else writeModel(train([...fromPackages, ...ownExamples()]));
