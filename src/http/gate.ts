import type { IncomingMessage, ServerResponse } from 'node:http';
import type { WebConfig } from '../config/web.js';
import { BasicAuth } from './basic-auth.js';
import { BcryptQueue } from './bcrypt-queue.js';
import { RateLimiter } from './rate-limiter.js';

export function refuse(response: ServerResponse, status: number, text: string, headers = {}): false {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', ...headers }).end(`${text}\n`);
  return false;
}

/** What every request passes before any route sees it. */
export class Gate {
  private readonly queue = new BcryptQueue();
  private readonly auth = new BasicAuth(this.queue);
  private readonly limiter = new RateLimiter();

  /** Answers the request itself when it may not pass. */
  async admits(config: WebConfig, request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    for (const [name, value] of Object.entries(config.headers)) response.setHeader(name, value);
    if (config.users.size > 0) {
      const client = request.socket.remoteAddress ?? '';
      const verdict = await this.auth.judge(config.users, request.headers.authorization, client);
      if (verdict === 'busy')
        return refuse(response, 429, 'Too many passwords are waiting to be checked.', { 'Retry-After': '5' });
      if (verdict === 'denied') {
        const challenge = { 'WWW-Authenticate': 'Basic realm="nortel-exporter", charset="UTF-8"' };
        return refuse(response, 401, 'A user name and password are needed.', challenge);
      }
    }
    // After authentication, so that a stranger cannot use up the scraper's allowance.
    if (config.rateLimit && !this.limiter.allows(config.rateLimit)) return refuse(response, 429, 'Too many requests.');
    return !request.socket.destroyed;
  }

  close(): Promise<void> {
    return this.queue.close();
  }
}
