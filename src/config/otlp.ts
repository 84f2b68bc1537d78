import { z } from 'zod';
import type { SecretSource } from './secret-source.js';

export const otlpSchema = z.strictObject({
  endpoint: z.string().optional(),
  protocol: z.enum(['http/protobuf', 'http/json', 'grpc']).optional(),
});

export type OtlpSpec = z.infer<typeof otlpSchema>;
export type OtlpConfig = OtlpSpec;

/** `section` is undefined when no file has one, and the environment alone may then turn export on. */
export function resolveOtlp(
  section: { spec: OtlpSpec; source: SecretSource } | undefined,
  environment: SecretSource['environment'],
): OtlpConfig | undefined {
  const endpoint = environment.OTEL_EXPORTER_OTLP_ENDPOINT;
  return section?.spec ?? (endpoint ? { endpoint } : undefined);
}
