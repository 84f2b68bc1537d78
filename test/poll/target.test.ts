import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { integer, octetString } from '../../src/snmp/ber-writer.js';
import { PduType } from '../../src/snmp/pdu.js';
import { type Sample, select, valueOf } from '../support/exposition.js';
import type { Faults } from '../support/faulty-agent.js';
import * as mib from '../support/interface-table.js';
import { startSwitch } from '../support/switches.js';
import { polled, type PolledOptions } from '../support/polled.js';

const { counter32, counter64, ticks, IF_DESCR, IF_IN_OCTETS, IF_HC_IN_OCTETS, SYS_UP_TIME } = mib;

async function device(settings = {}, faults: Faults = {}, options: PolledOptions = {}, ports = 3) {
  const agent = await startSwitch(ports, { faults });
  return { agent, store: agent.store, ...polled(agent.address, settings, options) };
}

const inOctets = (samples: Sample[], labels = {}) =>
  valueOf(samples, 'snmp_interface_octets_total', { if_index: '1', direction: 'in', ...labels });
const profilesOf = (samples: Sample[]) =>
  Object.fromEntries(select(samples, 'snmp_profile_success').map(({ labels, value }) => [labels.profile, value]));

describe('failure', () => {
  test('a failed poll withdraws the series, and the next good one brings them back', async () => {
    const { agent, poll, logs } = await device({ timeout: '150ms', retries: 1 });
    const lastSuccess = valueOf(await poll(), 'snmp_last_success_timestamp_seconds');
    agent.faults.loss = true;
    await poll();
    const down = await poll();
    expect([valueOf(down, 'snmp_up'), inOctets(down), profilesOf(down)]).toEqual([0, undefined, { interfaces: 0 }]);
    expect(valueOf(down, 'snmp_poll_errors_total', { reason: 'timeout' })).toBe(2);
    expect(valueOf(down, 'snmp_last_success_timestamp_seconds')).toBe(lastSuccess);
    agent.faults.loss = false;
    const up = await poll();
    expect([valueOf(up, 'snmp_up'), inOctets(up), valueOf(up, 'snmp_polls_total')]).toEqual([1, 1_000_001, 4]);
    expect(logs.filter(({ reason }) => reason === 'timeout')).toHaveLength(1);
  });

  test('a device that dies partway serves nothing of that poll', async () => {
    const { poll } = await device({ timeout: '100ms' }, { loss: ({ number }) => number > 4 }, {}, 200);
    const samples = await poll();
    expect([valueOf(samples, 'snmp_up'), mib.servedCounters(samples)]).toEqual([0, []]);
  });

  test.each([
    ['max_rows', { max_rows: 50 }, { endlessRows: [IF_IN_OCTETS] }, 'limit'],
    ['max_series', { max_series: 12 }, {}, 'limit'],
  ])('passing %s fails that profile alone, and says which limit', async (key, settings, faults, reason) => {
    const { poll, logs } = await device({ ...settings, profiles: ['interfaces', 'system_info'] }, faults);
    const samples = await poll();
    expect([valueOf(samples, 'snmp_up'), profilesOf(samples)]).toEqual([1, { interfaces: 0, system_info: 1 }]);
    expect(valueOf(samples, 'snmp_poll_errors_total', { reason })).toBe(1);
    expect(logs.find((line) => line.reason === reason)!.msg).toContain(key);
  });

  test('a profile that uses up poll_timeout goes last from then on', async () => {
    const settings = { poll_timeout: '700ms', timeout: '2s', profiles: ['interfaces', 'system_info'] };
    const { poll, logs } = await device(settings, { endlessRows: [IF_IN_OCTETS], delayMillis: 5 });
    await poll();
    expect(profilesOf(await poll())).toEqual({ interfaces: 0, system_info: 1 });
    expect(logs.find(({ reason }) => reason === 'poll_timeout')!.msg).toContain('poll_timeout');
  });

  test('a label past the limit is cut', async () => {
    const { store, poll, faults } = await device();
    store.set(`${IF_DESCR}.1`, octetString('x'.repeat(5000)));
    expect(inOctets(await poll(), { if_name: 'x'.repeat(4096) })).toBe(1_000_001);
    expect(faults()).toContain('label_too_long');
  });
});

describe('detection', () => {
  test('takes a few packets, and is repeated after a reboot', async () => {
    const { agent, store, poll } = await device({ profiles: 'auto' }, {}, {}, 0);
    expect(profilesOf(await poll())).toEqual({ system_info: 1 });
    expect(agent.requests.length).toBeLessThanOrEqual(5);
    mib.addPort(store, 1);
    expect(profilesOf(await poll())).toEqual({ system_info: 1 });
    store.set(SYS_UP_TIME, ticks(300));
    expect(profilesOf(await poll())).toEqual({ system_info: 1, interfaces: 1 });
    expect(agent.requests.map(({ type }) => type)).not.toContain(PduType.Set);
  });
});

describe('labels of stable rows', () => {
  const asksForNames = ({ oids }: { oids: string[] }) =>
    oids.some((oid) => oid.startsWith(`${IF_DESCR}.`) || oid === IF_DESCR);

  test('are not read at each poll', async () => {
    const { agent, poll } = await device();
    await poll();
    agent.requests.length = 0;
    await poll();
    expect(agent.requests.filter(asksForNames)).toEqual([]);
  });

  test.each<[string, object, (store: ReturnType<typeof mib.switchStore>) => unknown]>([
    ['a row comes', {}, (store) => mib.addPort(store, 9)],
    ['a row goes', {}, (store) => mib.removePort(store, 3)],
    ['the device reboots', {}, (store) => store.set(SYS_UP_TIME, ticks(5))],
    ['label_refresh has passed', { label_refresh: '0s' }, () => {}],
  ])('are read at once when %s', async (_, settings, change) => {
    const { store, poll } = await device(settings);
    await poll();
    store.set(`${IF_DESCR}.1`, octetString('uplink'));
    change(store);
    expect(inOctets(await poll(), { if_name: 'uplink' })).toBe(1_000_001);
  });
});

describe('rows that are positions', () => {
  const help = 'help: Errors., object: ifInErrors';
  const profile = `{ name: positional, mib: IF-MIB, tables: [{ table: ifTable, labels: { port: ifDescr }, metrics: { errors_total: { ${help} } } }] }`;

  test.each([0, 1, 2, 3])('keep their values when they shift at request %i of a poll', async (delay) => {
    const { agent, store, poll } = await device({ profiles: 'positional' }, {}, { profiles: { 'p.yaml': profile } });
    await poll();
    const shiftAt = agent.requests.length + delay;
    agent.faults.beforeRequest = (_, { number }) => {
      if (number !== shiftAt) return;
      mib.removePort(store, 3);
      for (const position of [1, 2]) {
        store.set(`${IF_DESCR}.${position}`, octetString(`port ${position + 1}`));
        store.set(`${mib.IF_IN_ERRORS}.${position}`, counter32(301 + position));
      }
    };
    for (let round = 0; round < 2; round++) {
      const served = select(await poll(), 'errors_total').map(({ labels, value }) => `${labels.port} ${value}`);
      expect(served.filter((line) => line !== 'port 1 301')).toEqual(['port 2 302', 'port 3 303']);
    }
  });
});

describe('counters', () => {
  async function series(counters: string, steps: Record<string, Buffer>[]) {
    const { store, poll } = await device({ counters });
    const served = [];
    for (const step of steps) {
      for (const [oid, value] of Object.entries(step)) store.set(oid, value);
      served.push(inOctets(await poll()));
    }
    return served;
  }
  const low = (value: number) => ({ [`${IF_IN_OCTETS}.1`]: counter32(value) });
  const high = (value: bigint) => ({ [`${IF_HC_IN_OCTETS}.1`]: counter64(value) });
  const cleared = (at: number) => ({ [`${mib.IF_DISCONTINUITY}.1`]: ticks(at) });

  test('raw serves the 64-bit value modulo 2^53', async () => {
    expect(await series('raw', [high(2n ** 63n + 11n), high(2n ** 63n + 12n)])).toEqual([11, 12]);
  });

  test.each<[string, Record<string, Buffer>[], number[]]>([
    ['a 32-bit wrap', [low(2 ** 32 - 30), low(2 ** 32 - 10), low(5)], [0, 20, 35]],
    ['a 64-bit wrap', [high(2n ** 64n - 4n), high(6n)], [0, 10]],
    ['a reboot', [low(2 ** 32 - 10), { ...low(7), [SYS_UP_TIME]: ticks(10) }, low(9)], [0, 7, 9]],
    [
      'an announced clear',
      [
        { ...low(2 ** 32 - 10), ...cleared(0) },
        { ...low(4), ...cleared(500) },
      ],
      [0, 4],
    ],
    ['an unannounced clear', [low(3e9), low(3e9 + 10), low(4)], [0, 10, 14]],
    [
      'a change from 32 bits to 64',
      [low(100), low(110), { ...high(9_000_000_000n), [SYS_UP_TIME]: ticks(1) }],
      [0, 10, 10],
    ],
  ])('accumulate starts at 0 and carries on across %s', async (_, steps, expected) => {
    expect(await series('accumulate', steps)).toEqual(expected);
  });

  test('accumulate counts a wrap although the reply with sysUpTime was empty', async () => {
    const { agent, store, poll } = await device({ counters: 'accumulate' });
    store.set(`${IF_IN_OCTETS}.1`, counter32(2 ** 32 - 10));
    await poll();
    store.set(`${IF_IN_OCTETS}.1`, counter32(5));
    const first = agent.requests.length;
    agent.faults.emptyReplies = ({ number }) => number === first;
    expect(inOctets(await poll())).toBe(15);
  });

  test('accumulate carries on across an outage and a change of rows', async () => {
    const { agent, store, poll } = await device({ counters: 'accumulate', timeout: '150ms', retries: 1 });
    await poll();
    agent.faults.loss = true;
    await poll();
    agent.faults.loss = false;
    mib.addPort(store, 4);
    store.set(`${IF_IN_OCTETS}.1`, counter32(1_000_051));
    const samples = await poll();
    expect([inOctets(samples), inOctets(samples, { if_index: '4' })]).toEqual([50, 0]);
  });

  test('SNMPv1 is not asked for a 64-bit column that has a 32-bit twin', async () => {
    const { agent, poll } = await device({}, {}, { credentials: { version: 1 } });
    expect(inOctets(await poll())).toBe(1_000_001);
    expect(agent.requests.flatMap(({ oids }) => oids)).not.toContain(IF_HC_IN_OCTETS);
  });

  test('a 64-bit column that fails is not replaced by its 32-bit twin', async () => {
    const { agent, store, poll } = await device();
    for (const i of [1, 2, 3]) store.set(`${IF_HC_IN_OCTETS}.${i}`, counter64(9e9));
    store.set('1.3.6.1.2.1.31.1.5.0', integer(0));
    expect(inOctets(await poll())).toBe(9e9);
    agent.faults.genErrOn = [IF_HC_IN_OCTETS];
    expect(inOctets(await poll())).toBeUndefined();
  });

  test('a row that goes from a 64-bit column is not replaced by its 32-bit twin for 15 minutes', async () => {
    const { store, poll } = await device();
    const oid = `${IF_HC_IN_OCTETS}.1`;
    const served = [];
    for (const value of [9e9, undefined, undefined, 9e9 + 5, undefined]) {
      if (value) store.set(oid, counter64(value));
      else store.delete(oid);
      served.push(inOctets(await poll()));
    }
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 15 * 60_000);
    onTestFinished(() => clock.mockRestore());
    served.push(inOctets(await poll()));
    expect(served).toEqual([9e9, undefined, undefined, 9e9 + 5, undefined, 1_000_001]);
  });

  test('accumulate carries on when a profile is missing for a while after a reboot', async () => {
    const { store, poll } = await device({ counters: 'accumulate', profiles: 'auto' }, {}, {}, 1);
    await poll();
    store.set(`${IF_IN_OCTETS}.1`, counter32(1_000_051));
    await poll();
    mib.removePort(store, 1);
    store.set(SYS_UP_TIME, ticks(300));
    expect(profilesOf(await poll())).toEqual({ system_info: 1 });
    mib.addPort(store, 1);
    store.set(`${IF_IN_OCTETS}.1`, counter32(7));
    store.set(SYS_UP_TIME, ticks(200));
    expect(inOctets(await poll())).toBe(57);
  });

  test('timestamps stamp the device’s samples with the time of the read, and not its status', async () => {
    const { poll } = await device({ timestamps: true });
    const before = Date.now();
    const samples = await poll();
    const [{ timestamp }] = select(samples, 'snmp_interface_octets_total');
    expect(timestamp).toBeGreaterThanOrEqual(before);
    expect(timestamp).toBeLessThanOrEqual(Date.now());
    expect(select(samples, 'snmp_up')[0].timestamp).toBeUndefined();
  });
});
