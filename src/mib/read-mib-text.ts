import { InputError } from '../input/problem.js';
import type { ParsedModule } from './definitions.js';
import { parseModules } from './parse-module.js';
import { SourceText } from './source-text.js';

/** The modules in a file's text. Throws an InputError when it has none. */
export function readMibText(file: string, text: string): ParsedModule[] {
  const modules = parseModules(new SourceText(file, text));
  if (modules.length === 0) throw new InputError([{ file, message: 'holds no MIB module' }]);
  return modules;
}
