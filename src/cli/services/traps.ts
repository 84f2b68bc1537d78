import type { Runtime, Service } from '../service.js';

export function trapsService({ log }: Runtime): Service {
  return { prepare: () => Promise.resolve({ commit: () => log.trace('traps') }), stop: () => Promise.resolve() };
}
