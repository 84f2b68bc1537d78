import type { Runtime, Service } from '../service.js';

export function probeService({ log }: Runtime): Service {
  return { prepare: () => Promise.resolve({ commit: () => log.trace('probe') }), stop: () => Promise.resolve() };
}
