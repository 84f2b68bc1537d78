import { setFlagsFromString } from 'node:v8';

/**
 * By default V8 lets the heap grow to four times what is live before it collects, and is slow to give that back. The
 * first polls of a large fleet would set the process's size, and in a container they could pass its limit.
 */
export function limitHeapGrowth(): void {
  if (!process.execArgv.some((flag) => /heap.growing.percent/.test(flag)))
    setFlagsFromString('--heap-growing-percent=35');
}
