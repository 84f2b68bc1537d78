import { z } from 'zod';
import type { Path } from '../input/yaml-file.js';
import { createModule, type Module, type ModuleOptions } from '../profile/snmp-yml/module.js';
import { moduleSchema, typeWarning } from '../profile/snmp-yml/schema.js';
import { type AuthSpec, authSchema, resolveAuth } from './auth.js';
import type { SecretSource } from './secret-source.js';

const moduleName = z
  .string()
  .min(1)
  .refine((name) => name.toLowerCase() !== 'auto', 'the name "auto" is taken: it stands for detection');

export const modulesSchema = z.record(moduleName, moduleSchema);

const oldModuleSchema = moduleSchema.extend({ version: authSchema.shape.version, auth: authSchema.optional() });

/** A whole file in the old format. */
export const oldFormatSchema = z.record(moduleName, oldModuleSchema);

export type AnyModuleSpec = z.infer<typeof oldModuleSchema>;

/** snmp_exporter infers nothing from a username or a password. */
export function withSnmpExporterDefaults(spec: AuthSpec): AuthSpec {
  return { ...spec, version: spec.version ?? 2, security_level: spec.security_level ?? 'noAuthNoPriv' };
}

/** `path` ends in the module's name, and is nothing more in the old format. */
export function resolveModule(
  { version, auth, ...spec }: AnyModuleSpec,
  path: Path,
  source: SecretSource,
  options: ModuleOptions,
): Module {
  const { file } = source;
  spec.metrics?.forEach(({ type }, i) => {
    const warning = typeWarning(type);
    if (warning) file.warn([...path, 'metrics', i, 'type'], warning);
  });
  const credentials =
    path.length === 1
      ? resolveAuth(withSnmpExporterDefaults({ ...auth, version: version ?? auth?.version }), [...path, 'auth'], source)
      : undefined;
  return createModule({ name: String(path.at(-1)), file: file.file, credentials, spec }, options);
}
