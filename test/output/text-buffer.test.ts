import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextBuffer } from '../../src/output/text-buffer.js';

function written(value: number) {
  const buffer = new TextBuffer(64);
  buffer.number(value);
  return buffer.take().toString();
}

test('every number is written so that it reads back the same', () => {
  const edges = fc.constantFrom(0, 9, 10, 999_999_999, 1e9, 1e9 + 1, 2 ** 31, 2 ** 32, 1e15, 2 ** 53 - 1, 2 ** 53);
  const numbers = fc.oneof(edges, fc.maxSafeInteger(), fc.nat(), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(numbers, (value) => written(value) === String(value)),
    { seed: 2001, numRuns: 3000 },
  );
});

test('infinities are spelt as Prometheus spells them', () => {
  expect([written(Infinity), written(-Infinity)]).toEqual(['+Inf', '-Inf']);
});
