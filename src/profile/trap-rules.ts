import { z } from 'zod';
import type { MetricReference } from './metrics.js';
import type { Names } from './names.js';

export const trapRulesSchema = z.strictObject({});

export interface TrapRules {
  /** The gauges that traps raise and clear, for the manual. */
  metrics: readonly MetricReference[];
}

export function compileTrapRules(spec: z.infer<typeof trapRulesSchema>, names: Names): TrapRules {
  return { metrics: names.modules.length > 0 && spec ? [] : [] };
}
