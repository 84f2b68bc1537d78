import { z } from 'zod';
import type { SecretSource } from './secret-source.js';
import { type Known, unknownAuth } from './targets.js';

export const trapsSchema = z.strictObject({
  listen: z.string().optional(),
  auths: z.array(z.string()).optional(),
});

export type TrapsSpec = z.infer<typeof trapsSchema>;
export type TrapsConfig = TrapsSpec;

export function resolveTraps(spec: TrapsSpec, source: SecretSource, auths: Known['auths']): TrapsConfig {
  spec.auths?.forEach(
    (auth, i) => auths.has(auth) || source.file.report(['traps', 'auths', i], unknownAuth(auth, auths.keys())),
  );
  return spec;
}
