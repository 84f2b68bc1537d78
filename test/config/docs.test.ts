import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkCommand } from '../../src/cli/check.js';
import { serveCommand } from '../../src/cli/serve.js';
import { authSchema } from '../../src/config/auth.js';
import { configSchema } from '../../src/config/schema.js';
import { targetSchema } from '../../src/config/targets.js';

const page = readFileSync(new URL('../../docs/configuration.md', import.meta.url), 'utf8');

it('the configuration page has every key', () => {
  const keys = [configSchema, targetSchema, authSchema].flatMap(({ shape }) => Object.keys(shape));
  expect(keys.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

it('the configuration page has every flag of serve and check', () => {
  const flags = [serveCommand(), checkCommand()].flatMap(({ options }) => options.filter(({ hidden }) => !hidden));
  expect(flags.map(({ long }) => long!.slice(2)).filter((flag) => !page.includes(`${flag}\``))).toEqual([]);
});
