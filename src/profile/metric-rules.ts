import type { Syntax } from '../mib/catalog.js';
import { isNumeric } from './number.js';
import type { MetricSpec, MetricType } from './schema.js';

/** The exporter's own families, which no profile may feed. */
const RESERVED =
  /^(snmp_(up|profile_success|polls_total|poll_\w+|agent_faults_total|last_success_timestamp_seconds|traps_total|exporter_\w+))$/;

const TAKES: Partial<Record<keyof MetricSpec, readonly MetricType[]>> = {
  scale: ['counter', 'gauge'],
  offset: ['gauge'],
  min: ['gauge'],
  times: ['gauge'],
  via: ['gauge', 'states', 'bits'],
  mask: ['gauge', 'states'],
  decode: ['counter', 'gauge'],
  time_format: ['gauge'],
  ignore: ['counter', 'gauge', 'states', 'bits'],
  enum: ['gauge', 'states'],
  bits: ['bits'],
  label: ['states', 'bits'],
};

/** The type that a metric has when its profile does not say. */
export function impliedType(name: string, spec: MetricSpec, syntax: Syntax | undefined): MetricType | undefined {
  if (name.endsWith('_info')) return 'info';
  if (!syntax) return undefined;
  if (spec.bits ?? syntax.bits) return 'bits';
  if (spec.enum) return Object.values(spec.enum).every((meaning) => typeof meaning === 'number') ? 'gauge' : 'states';
  if (syntax.enum) return 'states';
  if (syntax.base === 'Counter32' || syntax.base === 'Counter64') return 'counter';
  return isNumeric(syntax.base) || syntax.base === 'Opaque' || spec.decode || spec.mask ? 'gauge' : undefined;
}

/** What is wrong with a metric of this name and type, as pairs of a key and a message. */
export function metricMistakes(
  name: string,
  type: MetricType,
  spec: MetricSpec,
): [key: string | undefined, message: string][] {
  const mistakes: [string | undefined, string][] = [];
  const about = (wrong: unknown, message: string, key?: string): void => void (wrong && mistakes.push([key, message]));
  about(RESERVED.test(name), "this is the name of one of the exporter's own metrics");
  about(
    type === 'counter' && !name.endsWith('_total'),
    'a counter\'s name must end in _total; if this is a level, add "type: gauge"',
  );
  about(
    type !== 'counter' && name.endsWith('_total'),
    `only a counter's name may end in _total; if this ${type} counts events, add "type: counter"`,
  );
  about(type === 'info' && !name.endsWith('_info'), 'the name of an info metric must end in _info');
  about(type === 'counter' && (spec.scale ?? 1) < 0, "a counter's scale must be positive", 'scale');
  about(spec.time_format && spec.decode !== 'time', 'needs "decode: time"', 'time_format');
  about(spec.match && !spec.via, 'needs "via"', 'match');
  about(spec.times && spec.via, 'cannot be used with "via"', 'times');
  for (const [key, types] of Object.entries(TAKES)) {
    about(key in spec && !types.includes(type), `is for ${types.join(' or ')}, but this metric's type is ${type}`, key);
  }
  return mistakes;
}
