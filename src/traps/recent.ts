import type { Target } from '../poll/target.js';
import type { TrapEvent } from './event.js';

export const RECENT_TRAPS_KEPT = 20;

const lists = new WeakMap<Target, TrapEvent[]>();

/** A target's latest events, newest first. */
export function recentTraps(target: Target): readonly TrapEvent[] {
  return lists.get(target) ?? [];
}

/** Makes `events` the list of `target`. The list outlives a Target, which a reload may replace. */
export function shareRecentTraps(target: Target, events: TrapEvent[]): void {
  lists.set(target, events);
}
