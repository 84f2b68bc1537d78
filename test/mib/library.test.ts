import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatCatalog } from '../../src/mib/catalog-file.js';
import { MibLibrary } from '../../src/mib/library.js';
import { tempFolder } from '../support/temp-files.js';
import { compile, mib, objectType, PUMPS, ROOT } from './samples.js';

const base = (arc: number) => mib(`base OBJECT IDENTIFIER ::= { acme ${arc} }`, { name: 'BASE-MIB' });
const LEAF = mib('leaf OBJECT IDENTIFIER ::= { base 1 }', { name: 'LEAF-MIB', imports: 'base FROM BASE-MIB' });

function library(...folders: Record<string, string | Uint8Array>[]) {
  const said: string[] = [];
  return {
    said,
    mibs: new MibLibrary({ dirs: folders.map((files) => tempFolder(files)), warn: (message) => said.push(message) }),
  };
}

test.each([
  ['under any name in a subfolder', { 'deep/er/x.txt': base(7) }],
  ['in UTF-16', { 'x.txt': Buffer.from(`\uFEFF${base(7)}`, 'utf16le') }],
  ['after a long licence', { 'x.txt': '-- Terms.\n'.repeat(2000) + base(7) }],
  ['as the second module of a file', { 'x.txt': PUMPS + base(7) }],
  ['when another module has its file name', { 'BASE-MIB': PUMPS, 'x.txt': base(7) }],
  ['when a broken file has its name', { 'BASE-MIB.mib': 'Not found', 'x.txt': base(7) }],
  ['as a catalog', { 'x.jsonl': formatCatalog(compile(base(7)).catalog) }],
  [
    'as text rather than a stale catalog',
    { 'BASE-MIB.jsonl': formatCatalog(compile(base(8)).catalog), 'BASE-MIB.txt': base(7) },
  ],
])('an import is found %s', (_, files) => {
  const { mibs, said } = library({ ...files, leaf: LEAF });
  expect(mibs.catalog('LEAF-MIB').objects.get('leaf').oid).toBe(`${ROOT}.7.1`);
  expect(said).toEqual([]);
});

test('imports come from the file itself, then its folder, then each folder in turn', () => {
  const { mibs } = library({ b: base(3) }, { b: base(4) });
  const leaf = (files) => mibs.open(join(tempFolder(files), 'leaf'))[0].catalog.objects.get('leaf').oid;
  expect(leaf({ leaf: LEAF + base(1), b: base(2) })).toBe(`${ROOT}.1.1`);
  expect(leaf({ leaf: LEAF, b: base(2) })).toBe(`${ROOT}.2.1`);
  expect(leaf({ leaf: LEAF })).toBe(`${ROOT}.3.1`);
});

test('in a large folder, a module is still found deep in a file', () => {
  const filler = Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`filler-${i}`, '']));
  const { mibs } = library({ ...filler, bundle: PUMPS + base(7), leaf: LEAF });
  expect(mibs.catalog('LEAF-MIB').objects.get('leaf').oid).toBe(`${ROOT}.7.1`);
});

test('a folder that links to itself is read once', () => {
  const folder = tempFolder({ a: PUMPS });
  symlinkSync(folder, join(folder, 'loop'));
  expect(new MibLibrary({ dirs: [folder] }).moduleNames()).toContain('PUMP-MIB');
});

test('a folder that is missing or too deep is refused', () => {
  expect(() => new MibLibrary({ dirs: [join(tempFolder(), 'none')] })).toThrow('none: cannot be read: no such file');
  expect(() => library({ [`${'d/'.repeat(33)}a`]: '' })).toThrow('nested past the limit of 32');
});

test('an unknown module is undefined, and one whose file is unusable throws', () => {
  const { mibs } = library({ 'BAD-MIB.txt': 'Not found' });
  expect(mibs.catalog('../package')).toBeUndefined();
  expect(() => mibs.catalog('BAD-MIB')).toThrow('BAD-MIB.txt: holds no MIB module');
});

test('opening an unknown name suggests the near miss', () => {
  expect(() => new MibLibrary().open('IF-MIBS')).toThrow('did you mean "IF-MIB"?');
});

test('a broken copy of a built-in module gives way to it, with a warning', () => {
  const { mibs, said } = library({ 'IF-MIB.txt': 'Not found' });
  expect(mibs.catalog('IF-MIB').objects.get('ifHCInOctets').oid).toBe('1.3.6.1.2.1.31.1.1.1.6');
  expect(said).toEqual([expect.stringContaining('using the built-in IF-MIB')]);
});

test("a user's copy of a built-in module adds to it and loses nothing of it", () => {
  const old = mib(objectType('ifExtra', 'Counter32', 'acme 1'), { name: 'IF-MIB' });
  const { mibs, said } = library({ old, pumps: PUMPS });
  expect([...mibs.catalog('IF-MIB').objects.keys()]).toEqual(expect.arrayContaining(['ifExtra', 'ifHCInOctets']));
  expect(mibs.catalog('PUMP-MIB').objects.get('pumpEntry').index[0].name).toBe('ifIndex');
  expect(said).toEqual([]);
});

test('an altered copy of a base module changes nothing', () => {
  const altered = 'SNMPv2-TC DEFINITIONS ::= BEGIN DisplayString ::= INTEGER END';
  expect(library({ altered, pumps: PUMPS }).mibs.catalog('PUMP-MIB')).toEqual(compile(PUMPS).catalog);
});

test('the modules with notifications are listed without compiling the others', async () => {
  const quiet = mib('x OBJECT IDENTIFIER ::= { nowhere 1 }', { imports: 'NOTIFICATION-TYPE FROM SNMPv2-SMI' });
  const compiled = formatCatalog(compile(mib('t TRAP-TYPE ENTERPRISE acme ::= 1', { name: 'TRAP-MIB' })).catalog);
  const { mibs, said } = library({ pumps: PUMPS, quiet, compiled });
  const names = (await mibs.notificationCatalogs()).map(({ module }) => module);
  expect(names).toEqual(
    expect.arrayContaining(['PUMP-MIB', 'TRAP-MIB', 'IF-MIB', 'SNMPv2-MIB', 'InternetThruway-MIB']),
  );
  expect(names).not.toContain('HOST-RESOURCES-MIB');
  expect(said).toEqual([]);
});

test('other work gets a turn between the modules with notifications', async () => {
  const names = Array.from({ length: 100 }, (_, i) => `TRAP-${i}-MIB`);
  const files = names.map((name) => [name, mib('t TRAP-TYPE ENTERPRISE acme ::= 1', { name })] as const);
  const { mibs } = library(Object.fromEntries(files));
  let turns = 0;
  let next = setImmediate(function turn() {
    turns++;
    next = setImmediate(turn);
  });
  await mibs.notificationCatalogs();
  clearImmediate(next);
  // One for reading each file, and one for compiling it.
  expect(turns).toBeGreaterThanOrEqual(2 * names.length);
});

test('every built-in catalog loads, and every index object in one is built in too', () => {
  const mibs = new MibLibrary();
  const parts = mibs
    .moduleNames()
    .flatMap((name) => [...mibs.catalog(name).objects.values()].flatMap(({ index }) => index ?? []));
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(({ module, name }) => !mibs.catalog(module)?.objects.has(name))).toEqual([]);
});
