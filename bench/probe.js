// Loaded into the exporter, for the two figures that cannot be had from outside. It does nothing until it is signalled.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import process from 'node:process';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

let delays;

process.on('SIGUSR2', () => {
  const watched = delays;
  watched?.disable();
  delays = watched ? undefined : monitorEventLoopDelay({ resolution: 1 });
  delays?.enable();
  process.stdout.write(`${(watched?.max ?? 0) / 1e6}\n`);
});

process.on('SIGURG', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.stdout.write(`${heapUsed + arrayBuffers}\n`);
});
