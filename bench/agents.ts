import { fork } from 'node:child_process';
import { once } from 'node:events';
import { onCleanUp } from './processes.js';

export interface AgentsSpec {
  count: number;
  /** Switches with this many ports, or the demo's CSG. */
  ports: number | 'csg';
  /** Every nth never answers. */
  deadEvery?: number;
  delayMillis?: number;
}

export type Command = 'move' | 'traffic';

export interface Traffic {
  /** Requests answered. */
  packets: number;
  largestReply: number;
}

export interface Agents {
  addresses: string[];
  /** Advances every counter. */
  move(): Promise<unknown>;
  /** Since it was last asked for. */
  traffic(): Promise<Traffic>;
}

export async function startAgents(spec: AgentsSpec): Promise<Agents> {
  const child = fork(new URL('agent-process.ts', import.meta.url), [JSON.stringify(spec)]);
  onCleanUp(child);
  const answer = async <T>(): Promise<T> => (await once(child, 'message'))[0];
  const ask = (command: Command): Promise<Traffic> => (child.send(command), answer());
  return { addresses: await answer(), move: () => ask('move'), traffic: () => ask('traffic') };
}
