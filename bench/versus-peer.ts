import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { type Sample, valueOf } from '../test/support/exposition.js';
import { type Agents, startAgents } from './agents.js';
import { type Running, startOurs, startPeer, writeYaml } from './exporters.js';
import { samplesAt, scrape } from './http.js';
import { stop } from './processes.js';
import { figure, goal, heading, median } from './report.js';
import { type Cost, costOfPoll, SCHEDULE } from './rounds.js';
import { samplesOf, SWITCH_MODULE } from './switch-model.js';

const PORTS = 48;
const SWITCHES = 30;
export const moduleFile = writeYaml({ if_mib: SWITCH_MODULE });

export const probeUrls = ({ url }: Running, { addresses }: Agents): string[] =>
  addresses.map((address) => `${url}/snmp?target=${address}`);
export const targetUrls = ({ url }: Running, { addresses }: Agents): string[] =>
  addresses.map((address) => `${url}/metrics?target=${address}`);

/** Our exporter, polling every agent with the benchmark's module. */
export function startPolling({ addresses }: Agents, defaults: object = {}, more: object = {}): Promise<Running> {
  const config = { auths: { v2: { version: 2 } }, defaults: { auth: 'v2', profiles: 'if_mib', ...defaults }, ...more };
  return startOurs([moduleFile, writeYaml({ ...config, targets: addresses })]);
}

function deviceSamples(samples: readonly Sample[]): string[] {
  return samples
    .filter(({ name }) => !name.startsWith('snmp_'))
    .map(({ name, labels, value }) => {
      const pairs = Object.entries(labels).filter(([label]) => label !== 'target');
      return `${name}{${pairs.sort().join(';')}} ${value}`;
    })
    .sort();
}

export async function cpuAndPackets(): Promise<void> {
  const samples = samplesOf(PORTS);
  heading(`${SWITCHES} switches of ${PORTS} ports, ${samples} samples each, one gzipped scrape for each poll`);
  const agents = await startAgents({ count: SWITCHES, ports: PORTS });
  const reference = await startPeer(moduleFile);
  const show = async (name: string, cost: Cost, peer?: Cost): Promise<void> => {
    if (cost.samples.length > 0) {
      const expected = deviceSamples(await samplesAt(probeUrls(reference, agents)[0]!));
      deepStrictEqual([expected.length, deviceSamples(cost.samples)], [samples, expected]);
    }
    figure(
      `${name}: CPU for a sample`,
      (cost.cpuMillis * 1000) / samples,
      'µs',
      peer && `1/${(peer.cpuMillis / cost.cpuMillis).toFixed(1)} of the peer's`,
    );
    figure(`${name}: packets for a poll`, cost.packets, '', `the largest reply is ${cost.largestReply} bytes`);
    figure(`${name}: peak resident memory`, cost.peakMib, 'MiB');
  };

  let exporter = await startPeer(moduleFile);
  const peer = await costOfPoll(agents, { exporter, urls: probeUrls(exporter, agents) });
  await show('snmp_exporter', peer);

  exporter = await startPolling(agents, SCHEDULE);
  const ours = await costOfPoll(agents, { exporter, urls: targetUrls(exporter, agents), scheduled: true });
  await show('scheduled', ours, peer);
  goal("CPU, as a share of the peer's", ours.cpuMillis / peer.cpuMillis, '', 1 / 5);
  goal("packets, as a share of the peer's", ours.packets / peer.packets, '', 1 / 2);
  goal('largest reply', ours.largestReply, 'bytes', 1472);

  exporter = await startOurs([moduleFile]);
  await show('on demand, /snmp', await costOfPoll(agents, { exporter, urls: probeUrls(exporter, agents) }), peer);

  let pushes = 0;
  const collector = createServer((request, response) => request.resume().on('end', () => (pushes++, response.end())));
  await once(collector.listen(0, '127.0.0.1').unref(), 'listening');
  const endpoint = `http://127.0.0.1:${(collector.address() as AddressInfo).port}`;
  exporter = await startPolling(agents, SCHEDULE, { otlp: { endpoint, protocol: 'http/protobuf' } });
  await show('OTLP, no scrapes', await costOfPoll(agents, { exporter, urls: [], scheduled: true }), peer);
  if (pushes === 0) throw new Error('nothing reached the OTLP receiver');
}

export async function pollTime(): Promise<void> {
  heading('One such switch, 20 ms away');
  const agents = await startAgents({ count: 1, ports: PORTS, delayMillis: 20 });
  const probeSeconds = async (exporter: Running): Promise<number> => {
    const times = [];
    for (let i = 0; i < 7; i++) {
      const start = performance.now();
      await scrape(probeUrls(exporter, agents)[0]!);
      times.push((performance.now() - start) / 1000);
    }
    await stop(exporter.child);
    return median(times);
  };
  const peer = await probeSeconds(await startPeer(moduleFile));
  figure('snmp_exporter', peer, 's');
  figure('on demand, /snmp', await probeSeconds(await startOurs([moduleFile])), 's');

  const ours = await startPolling(agents, SCHEDULE);
  const durations = new Map<number, number>();
  while (durations.size < 11) {
    await setTimeout(250);
    const samples = await samplesAt(targetUrls(ours, agents)[0]!);
    if (valueOf(samples, 'snmp_up'))
      durations.set(valueOf(samples, 'snmp_polls_total')!, valueOf(samples, 'snmp_poll_duration_seconds')!);
  }
  const [first, ...later] = durations.values();
  figure('scheduled, first poll', first!, 's');
  figure('scheduled, slowest of the next ten', Math.max(...later), 's');
  goal('scheduled, mean of those', later.reduce((a, b) => a + b) / later.length, 's', peer / 2);
}
