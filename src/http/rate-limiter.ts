import type { RateLimit } from '../config/web.js';

/** A token bucket that all clients share. It starts full. */
export class RateLimiter {
  private spent = 0;
  private at = 0;

  allows({ intervalMillis, burst }: RateLimit, now = performance.now()): boolean {
    this.spent = Math.max(0, Math.min(this.spent, burst) - (now - this.at) / intervalMillis);
    this.at = now;
    if (this.spent + 1 > burst) return false;
    this.spent++;
    return true;
  }
}
