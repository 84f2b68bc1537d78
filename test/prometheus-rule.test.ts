import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { readProjectFile } from '../scripts/generated-file.js';
import { MANIFEST, prometheusRule } from '../scripts/prometheus-rule.js';

it('the PrometheusRule is what "npm run prometheus-rule" writes', () => {
  expect(parse(readProjectFile(MANIFEST), { version: '1.1' })).toEqual(prometheusRule());
});
