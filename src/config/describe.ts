import { stringify } from 'yaml';
import type { Credentials } from '../snmp/credentials.js';
import type { Config, PollSettings } from './config.js';

function describeAuth(credentials: Credentials): object {
  if (credentials.version !== 3) return credentials;
  const { username, auth, priv, contextName } = credentials;
  return {
    version: 3,
    security_level: priv ? 'authPriv' : auth ? 'authNoPriv' : 'noAuthNoPriv',
    username,
    auth_protocol: auth?.protocol,
    password: auth?.password,
    priv_protocol: priv?.protocol,
    priv_password: priv?.password,
    context_name: contextName || undefined,
  };
}

export function formatDuration(millis: number): string {
  return millis % 1000 === 0 ? `${millis / 1000}s` : `${millis}ms`;
}

function describeSettings(settings: PollSettings): Record<string, unknown> {
  return {
    auth: settings.authName,
    profiles: settings.profiles,
    interval: formatDuration(settings.intervalMillis),
    timeout: formatDuration(settings.timeoutMillis),
    retries: settings.retries,
    poll_timeout: formatDuration(settings.pollTimeoutMillis),
    label_refresh: formatDuration(settings.labelRefreshMillis),
    counters: settings.counters,
    timestamps: settings.timestamps,
    max_rows: settings.maxRows,
    max_series: settings.maxSeries,
    accept_any_source: settings.acceptAnySource,
    labels: settings.labels,
  };
}

/** The running configuration as YAML, in pieces. Every secret is a Secret, which prints as `<secret>`. */
export function* describeConfig({ auths, defaults, targets, modules, traps, otlp }: Config): Generator<string> {
  const yaml = (data: object): string => stringify(JSON.parse(JSON.stringify(data)));
  const usual = describeSettings(defaults);
  yield yaml({
    auths: Object.fromEntries([...auths].map(([name, credentials]) => [name, describeAuth(credentials)])),
    defaults: usual,
    traps,
    otlp,
    modules:
      modules.size > 0
        ? Object.fromEntries([...modules.values()].map(({ name, file }) => [name, { file }]))
        : undefined,
  });
  yield targets.length > 0 ? 'targets:\n' : 'targets: []\n';
  for (let start = 0; start < targets.length; start += 100) {
    const described = targets.slice(start, start + 100).map((target) => {
      const own = Object.entries(describeSettings(target)).filter(
        ([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key]),
      );
      return { name: target.name, address: target.address, ...Object.fromEntries(own) };
    });
    yield yaml(described);
  }
}
