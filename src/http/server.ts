import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { InputError } from '../input/problem.js';
import { formatHostPort } from '../snmp/endpoint.js';

export interface WebOptions {
  /** `[host]:port`. With no host, every interface. */
  listenAddress: string;
  /** In the format of Prometheus's exporter-toolkit. */
  configFile?: string | undefined;
}

export interface WebServer {
  /** One at which this machine can reach it, with no trailing slash. */
  url: string;
  /** Lets the requests under way finish, for a moment. */
  close(): Promise<void>;
}

const CLOSE_GRACE_MILLIS = 2000;
/** Longer than a scrape interval, so that Prometheus keeps its connection. */
const KEEP_ALIVE_MILLIS = 6 * 60_000;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program is listening there',
  EACCES: 'permission denied; a port below 1024 needs privileges',
  EADDRNOTAVAIL: 'this machine has no such address',
};

export async function startServer(
  app: RequestListener,
  { listenAddress }: WebOptions,
  log: Logger,
): Promise<WebServer> {
  const refuse = (message: string): InputError =>
    new InputError([{ file: `--web.listen-address ${listenAddress}`, message }]);
  const [, host = '', port] = /^(?:\[?(.*?)\]?:)?(\d{1,5})$/.exec(listenAddress) ?? [];
  if (port === undefined || Number(port) > 65535) throw refuse('expected [host]:port, such as :9116 or 127.0.0.1:9116');
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MILLIS }, app);
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) =>
      reject(refuse(LISTEN_CAUSES[code ?? ''] ?? message)),
    );
    server.listen({ port: Number(port), ...(host && { host }) }, resolve);
  });
  server.on('error', (error) => log.error({ err: error }, 'the web server cannot accept a connection'));
  const bound = server.address() as AddressInfo;
  const reachable = bound.address === '::' || bound.address === '0.0.0.0' ? 'localhost' : bound.address;
  return {
    url: `http://${formatHostPort(reachable, bound.port)}`,
    close: () =>
      new Promise((resolve) => {
        const grace = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MILLIS);
        server.close(() => resolve(clearTimeout(grace)));
      }),
  };
}
