// Builds dist/. Node takes about a millisecond to load each file, so the source is joined into a few.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

// As deep as a folder of src/, so that a path from a module to profiles/ or mibs/ holds in both.
const outdir = 'dist/cli';
const { metafile } = await build({
  entryPoints: ['src/cli/main.ts', 'src/profile/prebuild.ts'],
  outdir,
  metafile: true,
  entryNames: '[name]',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
});
// npx builds at each run, perhaps while another copy is starting, so the folder is never emptied.
for (const name of readdirSync(outdir)) {
  if (name.endsWith('.js') && !metafile.outputs[`${outdir}/${name}`]) rmSync(`${outdir}/${name}`);
}
await import(`../${outdir}/prebuild.js`);
