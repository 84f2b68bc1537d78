import { setTimeout } from 'node:timers/promises';
import { startAgents } from './agents.js';
import { liveMib, startOurs, writeYaml } from './exporters.js';
import { familyIn, scrape, sum } from './http.js';
import { cleanUp, cpuSeconds, residentMib } from './processes.js';
import { figure, goal, heading, median } from './report.js';
import { startPolling } from './versus-peer.js';

const INTERVAL_MILLIS = 10_000;
const ROUNDS = 3;

/** The CPU for polling and scraping everything once, after the first round, and the memory. */
async function cost(count: number, ports: number): Promise<[cpu: number, peak: number, live: number]> {
  const agents = await startAgents({ count, ports });
  const ours = await startPolling(agents, { interval: `${INTERVAL_MILLIS}ms` });
  const start = performance.now();
  let cpuBefore = 0;
  let answer!: () => Buffer;
  for (let round = 1; round <= ROUNDS + 1; round++) {
    await setTimeout(start + (round + 0.5) * INTERVAL_MILLIS - performance.now());
    answer = await scrape(`${ours.url}/metrics`);
    if (round === 1) cpuBefore = cpuSeconds(ours.pid);
    await agents.move();
  }
  const cpu = (cpuSeconds(ours.pid) - cpuBefore) / ROUNDS;
  const body = answer();
  const trouble = sum(familyIn(body, 'snmp_poll_errors_total')) + sum(familyIn(body, 'snmp_poll_overruns_total'));
  if (trouble > 0) throw new Error(`${trouble} polls failed or were missed`);
  const [peak, live] = [residentMib(ours.pid), await liveMib(ours)];
  figure(
    `${count} × ${ports} ports: CPU for a round`,
    cpu,
    's',
    `peak ${Math.round(peak)} MiB, live ${Math.round(live)} MiB`,
  );
  await cleanUp();
  return [cpu, peak, live];
}

export async function scaling(): Promise<void> {
  heading('Ten times the work');
  const pairs = {
    rows: [await cost(1, 1200), await cost(1, 12_000)],
    targets: [await cost(100, 48), await cost(1000, 48)],
  };
  for (const [what, [small, large]] of Object.entries(pairs)) {
    ['CPU', 'peak resident memory', 'live memory'].forEach((name, i) =>
      goal(`ten times the ${what}: ${name}`, large![i]! / small![i]!, 'times', 11),
    );
  }
}

export async function startUp(): Promise<void> {
  heading('Start to ready, with the built-in profiles');
  const times = [];
  for (let i = 0; i < 7; i++) {
    const { addresses } = await startAgents({ count: 1, ports: 48 });
    times.push((await startOurs([writeYaml({ targets: addresses })])).startSeconds);
    await cleanUp();
  }
  goal('median of 7', median(times), 's', 1);
}
