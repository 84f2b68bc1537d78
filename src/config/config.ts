import type { Module } from '../profile/snmp-yml/module.js';
import type { Credentials } from '../snmp/credentials.js';
import type { SessionOptions } from '../snmp/session.js';
import type { OtlpConfig } from './otlp.js';
import type { ProbeConfig } from './probe.js';
import type { TrapsConfig } from './traps.js';

/** How a device is polled: the keys that `defaults` and a target share. */
export interface PollSettings extends Omit<SessionOptions, 'endpoint'> {
  /** Undefined for the built-in default. */
  authName: string | undefined;
  /** Profile names, and perhaps `auto`. */
  profiles: readonly string[];
  intervalMillis: number;
  pollTimeoutMillis: number;
  labelRefreshMillis: number;
  counters: 'raw' | 'accumulate';
  timestamps: boolean;
  maxRows: number;
  maxSeries: number;
  labels: Readonly<Record<string, string>>;
}

export interface TargetConfig extends PollSettings, SessionOptions {
  name: string;
  /** As it was written. */
  address: string;
}

/** All the configuration files, merged and checked. */
export interface Config {
  auths: ReadonlyMap<string, Credentials>;
  defaults: PollSettings;
  targets: readonly TargetConfig[];
  /** From snmp_exporter's `modules`. */
  modules: ReadonlyMap<string, Module>;
  probe: ProbeConfig;
  traps: TrapsConfig | undefined;
  otlp: OtlpConfig | undefined;
}
