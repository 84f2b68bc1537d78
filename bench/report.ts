export function heading(text: string): void {
  console.log(`\n${text}`);
}

export const rounded = (value: number): string =>
  String(value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export function figure(name: string, value: number, unit: string, note = ''): void {
  console.log(`  ${name.padEnd(52)}${rounded(value).padStart(9)} ${unit.padEnd(8)}${note}`.trimEnd());
}

/** A figure that has a target. A miss is printed and makes the run fail, but does not stop it. */
export function goal(name: string, value: number, unit: string, atMost: number): void {
  const met = value <= atMost;
  figure(name, value, unit, `${met ? 'met' : 'MISSED'}: at most ${rounded(atMost)}`);
  if (!met) process.exitCode = 1;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}
