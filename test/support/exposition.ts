export interface Sample {
  name: string;
  labels: Record<string, string>;
  value: number;
  timestamp?: number;
}

/** Reads the Prometheus or OpenMetrics text format. Throws on a line that is neither. */
export function parseSamples(text: string): Sample[] {
  const lines = text.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
  return lines.map((line) => {
    const match = /^([\w:]+)(?:\{((?:\w+="(?:[^"\\]|\\[\\"n])*",?)*)\})? (\S+)(?: (\S+))?$/.exec(line);
    if (!match) throw new Error(`Not a sample: ${line}`);
    const pairs = [...(match[2] ?? '').matchAll(/(\w+)="((?:[^"\\]|\\.)*)"/g)];
    const unescape = (value: string) => value.replace(/\\(.)/g, (_, c) => (c === 'n' ? '\n' : c));
    const labels = Object.fromEntries(pairs.map(([, name, value]) => [name, unescape(value)]));
    const value = Number(match[3].replace('Inf', 'Infinity'));
    return { name: match[1], labels, value, ...(match[4] && { timestamp: Number(match[4]) }) };
  });
}

/** The samples of `name` that have at least these labels. */
export function select(samples: Sample[], name: string, labels: Record<string, string> = {}) {
  const wanted = Object.entries(labels);
  return samples.filter(
    (sample) => sample.name === name && wanted.every(([key, value]) => sample.labels[key] === value),
  );
}

/** The value of the one such sample, or undefined. Throws if there are several. */
export function valueOf(samples: Sample[], name: string, labels: Record<string, string> = {}) {
  const found = select(samples, name, labels);
  if (found.length > 1) throw new Error(`${found.length} samples match ${name} ${JSON.stringify(labels)}`);
  return found[0]?.value;
}
