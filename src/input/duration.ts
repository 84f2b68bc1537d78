import { z } from 'zod';

const UNIT_MILLIS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const PART = /(\d+(?:\.\d+)?) ?(ms|s|m|h|d)/g;

/** Reads a duration as Prometheus writes one, such as `90s` or `1m30s`. */
export function parseDurationMillis(text: string): number | undefined {
  const lower = text.trim().toLowerCase();
  if (lower === '0') return 0;
  if (lower === '' || lower.length > 40 || lower.replace(PART, '') !== '') return undefined;
  return Math.round(
    [...lower.matchAll(PART)].reduce((sum, [, count, unit]) => sum + Number(count) * UNIT_MILLIS[unit!]!, 0),
  );
}

/** A duration from `min` to `max`, given as milliseconds. */
export function durationSchema(min: string, max: string): z.ZodType<number, string> {
  return z.string().transform((text, context) => {
    const millis = parseDurationMillis(text);
    if (millis !== undefined && millis >= parseDurationMillis(min)! && millis <= parseDurationMillis(max)!)
      return millis;
    const message =
      millis === undefined
        ? 'expected a duration with a unit, such as 500ms, 60s or 5m'
        : `must be from ${min} to ${max}`;
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  });
}
