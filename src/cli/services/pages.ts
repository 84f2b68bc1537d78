import type { Runtime, Service } from '../service.js';

export function pagesService({ log }: Runtime): Service {
  return { prepare: () => Promise.resolve({ commit: () => log.trace('pages') }), stop: () => Promise.resolve() };
}
