// The CPU time that one module takes to compile, imports included, with 12,000 files in --mib-dir.
// Usage: REFERENCE_DATA=... npx tsx bench/mib-folder.ts
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MibLibrary } from '../src/mib/library.js';
import { referencePath } from '../test/support/reference-data.js';

const FILES = 12_000;
const RUNS = 5;
const MODULES = {
  'Nortel-Magellan-Passport-BgpMIB': 'a module of middling size',
  'Nortel-MsCarrier-MscPassport-AtmCoreMIB': 'the largest module',
  'NTN-QOS-POLICY-EVOL-PIB': 'an import that is in no file',
};

/** Runs in a process of its own, so that nothing is cached or compiled ahead. */
function measure(module: string, folder: string): void {
  const before = process.cpuUsage();
  const [compiled] = new MibLibrary({ dirs: [folder] }).open(module);
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ millis: (user + system) / 1000, objects: compiled!.catalog.objects.size }));
}

/** The reference modules, and links to renamed copies of them up to the full count. */
function fill(folder: string, nameOf: (module: string, position: number) => string): void {
  const originals = ['source', 'passport-family', 'vendors'].flatMap((name) =>
    readdirSync(referencePath('mibs', name)).map((file) => referencePath('mibs', name, file)),
  );
  mkdirSync(folder);
  const filler = (position: number): string => join(folder, `filler-${position}.txt`);
  originals.forEach((file, i) => {
    copyFileSync(file, join(folder, nameOf(basename(file), i)));
    writeFileSync(filler(i), readFileSync(file, 'latin1').replace(/(?<=\w)(?=\s+DEFINITIONS\b)/g, '-COPY'), 'latin1');
  });
  for (let i = originals.length; i < FILES - originals.length; i++) linkSync(filler(i % originals.length), filler(i));
}

function main(): void {
  const root = mkdtempSync(join(tmpdir(), 'mib-folder-'));
  try {
    fill(join(root, 'named'), (module) => module);
    fill(join(root, 'numbered'), (_, position) => `${position}.mib`);
    console.log(`Median CPU milliseconds of ${RUNS} runs: files named after their modules, files numbered`);
    for (const [module, what] of Object.entries(MODULES)) {
      const [named, numbered] = ['named', 'numbered'].map((layout) => {
        const args = [...process.execArgv, fileURLToPath(import.meta.url), module, join(root, layout)];
        const runs = Array.from({ length: RUNS }, () => execFileSync(process.execPath, args, { encoding: 'utf8' }));
        const results = runs.map((line) => JSON.parse(line) as { millis: number; objects: number });
        return results.sort((a, b) => a.millis - b.millis)[RUNS >> 1]!;
      });
      console.log(
        `${named!.millis.toFixed(0)}\t${numbered!.millis.toFixed(0)}\t${module}, ${named!.objects} objects: ${what}`,
      );
    }
  } finally {
    rmSync(root, { recursive: true });
  }
}

const [module, folder] = process.argv.slice(2);
if (module && folder) measure(module, folder);
else main();
