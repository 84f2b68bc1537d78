interface Named {
  name: string;
  unit: string;
  kind: string;
}

const UNIT_WORDS = Object.fromEntries(
  `d days,h hours,min minutes,s seconds,ms milliseconds,us microseconds,ns nanoseconds,By bytes,m meters,V volts,A amperes,J joules,W watts,g grams,Cel celsius,Hz hertz,% percent`
    .split(',')
    .map((pair) => pair.split(' ')),
);

function unitWords(unit: string) {
  const [main, per] = unit.replace(/\{.*?\}/g, '').split('/');
  return { main: main === '1' ? '' : (UNIT_WORDS[main] ?? main), per: per === 's' ? 'second' : (per ?? '') };
}

/** "OTLP Metric points to Prometheus" in the OpenTelemetry specification, which looks at how a name ends. */
export function bySpecification({ name, unit, kind }: Named) {
  const { main, per } = unitWords(unit);
  const suffix = unit === '1' && kind === 'gauge' ? 'ratio' : [main, per && `per_${per}`].filter(Boolean).join('_');
  let stem = name.replace(/[^\w:]/g, '_').replace(/_+/g, '_');
  if (kind === 'monotonic sum') stem = stem.replace(/_total$/, '');
  if (suffix && !stem.endsWith(`_${suffix}`)) stem += `_${suffix}`;
  return kind === 'monotonic sum' ? `${stem}_total` : stem;
}

/** Prometheus and the Collector work word by word. For a rate, older releases look for `second` and newer do not. */
const byWords = (findsPerUnit: boolean) => (metric: Named) => {
  const { main, per } = unitWords(metric.unit);
  const own = metric.name.split(/[^a-zA-Z\d:]+/).filter(Boolean);
  const words = [...own];
  if (main && !own.includes(main)) words.push(main);
  if (per && !(findsPerUnit && own.includes(per))) words.push('per', per);
  const last = metric.kind === 'monotonic sum' ? 'total' : metric.kind === 'gauge' && metric.unit === '1' && 'ratio';
  return (last ? [...words.filter((word) => word !== last), last] : words).join('_');
};

export const TRANSLATIONS = [bySpecification, byWords(true), byWords(false)];
