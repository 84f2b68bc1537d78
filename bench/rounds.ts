import { setTimeout } from 'node:timers/promises';
import type { Sample } from '../test/support/exposition.js';
import type { Agents, Traffic } from './agents.js';
import type { Running } from './exporters.js';
import { familyIn, samplesAt, scrape, sum } from './http.js';
import { cpuSeconds, residentMib, stop } from './processes.js';

/** Polls of each device before the measurement, so that both exporters are warm, and during it. */
const [WARM_ROUNDS, ROUNDS] = [20, 30];
export const ROUND_MILLIS = 2000;

/** Settings that keep the default of one reading of the labels in five polls. */
export const SCHEDULE = { interval: `${ROUND_MILLIS}ms`, label_refresh: `${5 * ROUND_MILLIS}ms` };

export interface Contestant {
  exporter: Running;
  /** One for each device. Each is scraped once a round. */
  urls: readonly string[];
  /** It polls on its own schedule, so its polls are counted rather than assumed. */
  scheduled?: boolean;
}

export interface Cost extends Traffic {
  cpuMillis: number;
  peakMib: number;
  /** What it served for the first device, with the counters standing still. */
  samples: Sample[];
}

/** The cost of one poll and its scrape. Scrapes are spread over each round, as Prometheus spreads them. */
export async function costOfPoll(agents: Agents, { exporter, urls, scheduled }: Contestant): Promise<Cost> {
  const run = async (rounds: number): Promise<void> => {
    const start = performance.now();
    for (let round = 0; round < rounds; round++) {
      await agents.move();
      for (const [i, url] of urls.entries()) {
        const wait = start + (round + i / urls.length) * ROUND_MILLIS - performance.now();
        if (wait > 0) await setTimeout(wait);
        await scrape(url);
      }
    }
    await setTimeout(Math.max(0, start + rounds * ROUND_MILLIS - performance.now()));
  };
  const polls = async (): Promise<number> =>
    scheduled ? sum(familyIn((await scrape(`${exporter.url}/metrics`))(), 'snmp_polls_total')) : 0;

  await run(WARM_ROUNDS);
  const pollsBefore = await polls();
  await agents.traffic();
  const cpuBefore = cpuSeconds(exporter.pid);
  await run(ROUNDS);
  const cpu = cpuSeconds(exporter.pid) - cpuBefore;
  const { packets, largestReply } = await agents.traffic();
  const count = ROUNDS * agents.addresses.length;
  const counted = (await polls()) - pollsBefore;
  if (scheduled && Math.abs(counted / count - 1) > 0.03)
    throw new Error(`${counted} polls, not ${count}: the machine is busy`);
  await setTimeout(ROUND_MILLIS);
  const samples = urls[0] ? await samplesAt(urls[0]) : [];
  const peakMib = residentMib(exporter.pid);
  await stop(exporter.child);
  return { cpuMillis: (cpu * 1000) / count, packets: packets / count, largestReply, peakMib, samples };
}
