import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

const children = new Set<ChildProcess>();
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));

export function onCleanUp(child: ChildProcess): void {
  children.add(child);
  child.once('exit', () => children.delete(child));
}

export async function stop(child: ChildProcess): Promise<void> {
  if (!children.has(child)) return;
  child.kill(process.env.BENCH_NODE_FLAGS ? 'SIGTERM' : 'SIGKILL');
  await once(child, 'exit');
}

export async function cleanUp(): Promise<void> {
  await Promise.all([...children].map(stop));
}

/** User and system time of all threads, as Linux accounts it. */
export function cpuSeconds(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

/** Resident memory, now or at its peak. */
export function residentMib(pid: number, which: 'VmRSS' | 'VmHWM' = 'VmHWM'): number {
  return Number(new RegExp(`${which}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

export function openFiles(pid: number): number {
  return readdirSync(`/proc/${pid}/fd`).length;
}
