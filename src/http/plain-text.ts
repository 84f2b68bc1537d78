import type { Response } from 'express';

/** Express would send a string as HTML, and these messages can quote a request or a device. */
export function sendText(response: Response, status: number, text: string): void {
  response.status(status).type('text/plain; charset=utf-8').send(`${text}\n`);
}
