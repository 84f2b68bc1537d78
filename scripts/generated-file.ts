import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

export function projectPath(file: string): string {
  return fileURLToPath(new URL(`../${file}`, import.meta.url));
}

export function readProjectFile(file: string): string {
  return readFileSync(projectPath(file), 'utf8');
}

/** False when a test imports the script, to compare what it would write with what is committed. */
export function isMain(moduleUrl: string): boolean {
  return realpathSync(process.argv[1]!) === fileURLToPath(moduleUrl);
}

export async function writeFormatted(file: string, text: string): Promise<void> {
  const filepath = projectPath(file);
  mkdirSync(dirname(filepath), { recursive: true });
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  console.log(`Wrote ${file}`);
}
