/** A metric of the chosen targets. */
export function of(metric: string, matchers?: string): string {
  return `${metric}{target=~"$target"${matchers ? `, ${matchers}` : ''}}`;
}

export function rate(metric: string, matchers?: string): string {
  return `rate(${of(metric, matchers)}[$__rate_interval])`;
}

/** For events too rare to read as a rate a second. */
export function perMinute(metric: string, matchers?: string): string {
  return `60 * ${rate(metric, matchers)}`;
}

export function bitRate(octets: string, matchers?: string): string {
  return `8 * ${rate(octets, matchers)}`;
}

/** The count over the dashboard's time range. increase() extrapolates, so it is rounded. */
export function inRange(metric: string, matchers?: string): string {
  return `round(increase(${of(metric, matchers)}[$__range]))`;
}

/** Sums for each target, and for each value of `labels`. */
export function sumBy(labels: string, expression: string): string {
  return `sum by (target${labels && `, ${labels}`}) (${expression})`;
}

/** There is no sample where the whole is 0. `matching` is PromQL's, for sides whose labels differ. */
export function share(part: string, whole: string, matching?: string): string {
  return `${part} / ${matching ? `${matching} ` : ''}(${whole} > 0)`;
}

export const EACH_DIRECTION = 'ignoring (direction) group_left ()';
