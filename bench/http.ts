import { once } from 'node:events';
import { Agent, get, type IncomingMessage } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { parseSamples, type Sample } from '../test/support/exposition.js';

const agent = new Agent({ keepAlive: true });
/** What Prometheus 2 sends. */
const ACCEPT = 'application/openmetrics-text;version=1.0.0,text/plain;version=0.0.4;q=0.5,*/*;q=0.1';

/** Asks as Prometheus does. The body is unzipped only on demand, so that this process stays out of the way. */
export async function scrape(url: string, encoding = 'gzip'): Promise<() => Buffer> {
  const request = get(url, { agent, headers: { accept: ACCEPT, 'accept-encoding': encoding } });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const chunks = (await response.toArray()) as Buffer[];
  if (response.statusCode !== 200) throw new Error(`${url}: ${response.statusCode} ${Buffer.concat(chunks)}`);
  const zipped = response.headers['content-encoding'] === 'gzip';
  return () => (zipped ? gunzipSync(Buffer.concat(chunks)) : Buffer.concat(chunks));
}

export async function samplesAt(url: string): Promise<Sample[]> {
  return parseSamples((await scrape(url))().toString());
}

/** The samples of one family, picked out of an answer that may be too large to parse whole. */
export function familyIn(body: Buffer, name: string): Sample[] {
  const start = body.indexOf(`\n${name}{`);
  return start < 0 ? [] : parseSamples(body.toString('utf8', start, body.indexOf('\n#', start)));
}

export function countSamples(body: Buffer, prefix: string): number {
  let count = 0;
  for (let at = 0; (at = body.indexOf(`\n${prefix}`, at + 1)) > 0;) count++;
  return count;
}

export const sum = (samples: readonly Sample[]): number => samples.reduce((total, { value }) => total + value, 0);
