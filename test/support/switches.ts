import { onTestFinished } from 'vitest';
import { startFaultyAgent } from './faulty-agent.js';
import { switchStore } from './interface-table.js';

/** A `switchStore` on a socket of its own, until the test ends. */
export async function startSwitch(ports: number, options: Parameters<typeof startFaultyAgent>[1] = {}) {
  const agent = await startFaultyAgent(switchStore(ports), options);
  onTestFinished(() => agent.close());
  return agent;
}
