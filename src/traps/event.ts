export const SEVERITIES = ['normal', 'warning', 'minor', 'major', 'critical', 'unknown'] as const;

export type Severity = (typeof SEVERITIES)[number];

/** An accepted notification, as it is logged and exported. It holds no secret. */
export interface TrapEvent {
  /** The name of the target that sent it. */
  target: string;
  /** Its MIB name. */
  trap: string;
  oid: string;
  severity: Severity;
  /** The IP address that it came from. */
  source: string;
  /** Unix milliseconds. */
  receivedAt: number;
  /** Decoded, by object name. */
  variables: Readonly<Record<string, string | number>>;
}
