import { setTimeout } from 'node:timers/promises';
import { type AgentsSpec, startAgents } from './agents.js';
import { longestStallMillis, type Running } from './exporters.js';
import { countSamples, familyIn, scrape, sum } from './http.js';
import { cpuSeconds, openFiles, residentMib } from './processes.js';
import { figure, goal, heading } from './report.js';
import { samplesOf } from './switch-model.js';
import { startPolling } from './versus-peer.js';

const MINUTE = 60_000;

interface FleetRun {
  ours: Running;
  missedPolls: number;
  percentOfCore: number;
  slowestScrapeSeconds: number;
  longestStall: number;
}

/** Runs a fleet with default settings, and scrapes all of it each minute. The figures leave out the first minute. */
async function runFleet(spec: AgentsSpec & { ports: number }, minutes: number): Promise<FleetRun> {
  const agents = await startAgents(spec);
  const live = new Set(agents.addresses.filter((_, i) => (i + 1) % (spec.deadEvery ?? Infinity) !== 0));
  const ours = await startPolling(agents);
  const start = performance.now();
  let [cpuBefore, slowestScrapeSeconds, longestStall] = [0, 0, 0];
  let answer!: () => Buffer;
  for (let minute = 1; minute <= minutes + 1; minute++) {
    await agents.move();
    // A little after the minute, when the last poll that was due in it has had time to end.
    await setTimeout(start + minute * MINUTE + 2000 - performance.now());
    const stall = await longestStallMillis(ours, async () => {
      const asked = performance.now();
      answer = await scrape(`${ours.url}/metrics`);
      slowestScrapeSeconds = Math.max(slowestScrapeSeconds, (performance.now() - asked) / 1000);
    });
    longestStall = Math.max(longestStall, stall);
    if (minute === 1) cpuBefore = cpuSeconds(ours.pid);
  }
  const percentOfCore = ((cpuSeconds(ours.pid) - cpuBefore) / (minutes * 60)) * 100;
  const body = answer();
  const ofLive = (name: string) => familyIn(body, name).filter(({ labels }) => live.has(labels.target!));
  const served = countSamples(body, 'if') + countSamples(body, 'sysUpTime');
  if (served !== live.size * samplesOf(spec.ports)) throw new Error(`${served} samples were served`);
  const polls = ofLive('snmp_polls_total').map(({ value }) => Math.max(0, minutes + 2 - value));
  const missedPolls = polls.reduce((a, b) => a + b) + sum(ofLive('snmp_poll_errors_total'));
  figure('series', served, '', `${Math.round(body.length / 2 ** 20)} MiB of text`);
  return { ours, missedPolls, percentOfCore, slowestScrapeSeconds, longestStall };
}

export async function thousandSwitches(): Promise<void> {
  heading('1,000 switches each 60 s, and one gzipped scrape of all of them each minute');
  const run = await runFleet({ count: 1000, ports: 48 }, 6);
  goal('missed polls', run.missedPolls, '', 0);
  goal('CPU', run.percentOfCore, '%', 15);
  goal('peak resident memory', residentMib(run.ours.pid), 'MiB', 400);
  goal('slowest scrape', run.slowestScrapeSeconds, 's', 2);
  goal('longest event-loop stall in a scrape', run.longestStall, 'ms', 50);
}

export async function tenThousandTargets(): Promise<void> {
  heading('10,000 targets of 2 ports each 60 s, a tenth of them dead');
  const run = await runFleet({ count: 10_000, ports: 2, deadEvery: 10 }, 2);
  goal('missed polls of live targets', run.missedPolls, '', 0);
  goal('open file descriptors', openFiles(run.ours.pid), '', 1024);
  figure('CPU', run.percentOfCore, '%');
  figure('peak resident memory', residentMib(run.ours.pid), 'MiB');
  figure('slowest scrape', run.slowestScrapeSeconds, 's');
  figure('longest event-loop stall in a scrape', run.longestStall, 'ms');
}
