// Writes docs/metrics.md and docs/metrics/ from the built-in profiles.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { DOCS, referencePages } from './metric-pages.js';

const pages = referencePages();
rmSync(new URL('metrics', DOCS), { recursive: true, force: true });
mkdirSync(new URL('metrics', DOCS));
for (const [name, text] of pages) writeFileSync(new URL(name, DOCS), text);
console.error(`Wrote ${pages.size} pages`);
