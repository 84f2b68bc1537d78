import type { Runtime, Service } from '../service.js';

const addresses = new WeakMap<Runtime, { host: string; port: number }>();

/** Where traps are received, with the port that was really bound. Undefined while traps are off. */
export function trapAddress(runtime: Runtime): { host: string; port: number } | undefined {
  return addresses.get(runtime);
}

export function trapsService({ log }: Runtime): Service {
  return { prepare: () => Promise.resolve({ commit: () => log.trace('traps') }), stop: () => Promise.resolve() };
}
