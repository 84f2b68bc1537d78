import type { Runtime, Service } from '../service.js';

export function otlpService({ log }: Runtime): Service {
  return { prepare: () => Promise.resolve({ commit: () => log.trace('otlp') }), stop: () => Promise.resolve() };
}
