import { listOf } from '../input/list-of.js';
import type { Path } from '../input/yaml-file.js';
import type { Key } from '../snmp/oid.js';
import type { Cell } from '../snmp/value.js';
import { textFormatter } from './label-text.js';
import { compileLookup, type Scope } from './lookup.js';
import type { Labels, Readings } from './plan.js';
import type { LabelOptions, LabelsSpec } from './schema.js';
import { snakeCase } from './text.js';

export interface LabelPlan {
  name: string;
  /** Set when the text does not come from the device. */
  constant?: string;
  text(key: Key, readings: Readings): string;
}

export function compileLabels(spec: LabelsSpec, path: Path, scope: Scope): LabelPlan[] {
  return Object.entries(spec).map(([name, given]) => {
    const options = typeof given === 'string' || Array.isArray(given) ? { object: given } : given;
    return compileLabel(name, options, [...path, name], scope);
  });
}

/** One label for each index object, but for one that can have only one value. */
export function defaultLabels({ index, names }: Scope): LabelsSpec {
  const telling = index.filter(({ syntax }) => Object.keys(syntax.enum ?? {}).length !== 1);
  return Object.fromEntries(telling.map(({ name }) => [snakeCase(names.unprefixed(name)), name]));
}

export function labelsOf(plans: readonly LabelPlan[], key: Key, readings: Readings): Labels {
  return plans.map((plan) => [plan.name, plan.text(key, readings)]);
}

export function compileLabel(name: string, options: LabelOptions, path: Path, scope: Scope): LabelPlan {
  const { names } = scope;
  const { value, via, match } = options;
  const wrong = value === undefined ? options.object === undefined : Object.keys(options).length > 1;
  if (wrong && !names.file.hasOmissions(path)) names.file.report(path, 'needs either "object", or "value" alone');
  if (value !== undefined) return { name, constant: value, text: () => value };

  const mask =
    options.mask === undefined ? undefined : compileLookup({ object: options.mask, via, match }, path, scope);
  const format = options.format ?? (mask ? 'hex' : undefined);
  const choices = listOf(options.object).map((object) => {
    const lookup = compileLookup({ object, via, match }, path, scope);
    const nameOfOid = (oid: string): string | undefined => names.nameOfOid(oid);
    return { lookup, toText: textFormatter(lookup.syntax, { format, enum: options.enum, nameOfOid }) };
  });
  const text = (key: Key, readings: Readings): string => {
    const masks = mask?.cells(key, readings);
    for (const { lookup, toText } of choices) {
      const cells = lookup.cells(key, readings);
      const texts = cells.map((cell, i) => (masks ? (masks[i] ? toText(masked(cell, masks[i])) : '') : toText(cell)));
      const found = [...new Set(texts)].filter(Boolean).sort().join(',');
      if (found) return found;
    }
    return '';
  };
  return { name, text };
}

/** Only the bits that the mask selects, and no octets beyond the last that it touches. */
function masked(cell: Cell, mask: Cell): Cell {
  const [value, bits] = [cell.value, mask.value];
  if (typeof value === 'number' || typeof bits === 'number') {
    const sound = [value, bits].every((number) => Number.isInteger(number));
    return { tag: cell.tag, value: sound ? (Number(value) & Number(bits)) >>> 0 : NaN };
  }
  const selected = Buffer.from(bits, 'latin1');
  const length = Math.min(value.length, selected.findLastIndex(Boolean) + 1);
  const octets = Buffer.from(value.slice(0, length), 'latin1').map((byte, i) => byte & selected[i]!);
  return { tag: cell.tag, value: Buffer.from(octets).toString('latin1') };
}
