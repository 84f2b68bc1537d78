import { expect, test } from 'vitest';
import { formatCatalog, parseCatalog } from '../../src/mib/catalog-file.js';
import { compile, PUMPS } from './samples.js';

const HEADER = '{"format":"nortel-exporter-catalog","version":1,"module":"A-MIB"}';

test('a catalog is a header and a line for each type and object, and holds no prose', () => {
  const { catalog } = compile(PUMPS);
  const text = formatCatalog(catalog);
  expect(text.trimEnd().split('\n')).toHaveLength(1 + 1 + 10);
  expect(text).toContain('{"name":"pumps","oid":"1.3.6.1.4.1.32473.1.1","kind":"node"}\n');
  expect(text).not.toContain('has moved');
  expect(parseCatalog('a.jsonl', text)).toEqual(catalog);
});

test('a version 1 catalog stays readable', () => {
  const line = '{"name":"a","oid":"1.3.6","kind":"scalar","access":"read-only","syntax":{"base":"Gauge32"}}';
  expect(parseCatalog('a.jsonl', `${HEADER}\n${line}\n`).objects.get('a')).toEqual({
    ...JSON.parse(line),
    module: 'A-MIB',
  });
});

test('a newer version is refused with what to do', () => {
  expect(() => parseCatalog('a.jsonl', HEADER.replace(':1', ':2'))).toThrow(
    /^a\.jsonl:1: is a catalog of version 2.*upgrade/,
  );
});

test.each([
  ['{"name":"a","oid":"1.3', 'is not a JSON object'],
  ['{"name":"a\\n","oid":"1.3","kind":"node"}', 'has no valid "name"'],
  ['{"name":"a","oid":"1.3.4294967296","kind":"node"}', 'has no valid "oid"'],
  ['{"name":"a","oid":"1.3","kind":"column"}', 'has no valid "syntax"'],
  ['{"name":"a","oid":"1.3","kind":"row","index":[{"module":"A","name":"b"}]}', 'has no valid "index"'],
  ['{"name":"A","kind":"type","syntax":{"base":"Float"}}', 'has no valid "syntax.base"'],
  ['['.repeat(100), 'brackets are nested past the limit of 64'],
])('the line %s is refused by number', (line, message) => {
  expect(() => parseCatalog('a.jsonl', `${HEADER}\n${line}\n`)).toThrow(`a.jsonl:2: ${message}`);
});
