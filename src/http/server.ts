import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { OPEN_WEB_CONFIG } from '../config/web.js';
import { InputError } from '../input/problem.js';
import { formatHostPort } from '../snmp/endpoint.js';
import { Gate, refuse as refuseRequest } from './gate.js';
import { LiveWebConfig } from './live-web-config.js';
import { TlsServer } from './tls-server.js';

export interface WebOptions {
  /** `[host]:port`. With no host, every interface. */
  listenAddress: string;
  /** In the format of Prometheus's exporter-toolkit. */
  configFile?: string | undefined;
}

export interface WebServer {
  /** One at which this machine can reach it, with no trailing slash. */
  url: string;
  /** Undefined without a file. */
  config: Pick<LiveWebConfig, 'reload' | 'failure'> | undefined;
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
  { listenAddress, configFile }: WebOptions,
  log: Logger,
): Promise<WebServer> {
  const refuse = (message: string): InputError =>
    new InputError([{ file: `--web.listen-address ${listenAddress}`, message }]);
  const [, host = '', port] = /^(?:\[?(.*?)\]?:)?(\d{1,5})$/.exec(listenAddress) ?? [];
  if (port === undefined || Number(port) > 65535) throw refuse('expected [host]:port, such as :9116 or 127.0.0.1:9116');

  const config = configFile ? new LiveWebConfig(configFile, log) : undefined;
  const gate = new Gate();
  const guarded: RequestListener = (request, response) =>
    void gate.admits(config?.current ?? OPEN_WEB_CONFIG, request, response).then(
      (admitted) => admitted && app(request, response),
      (error: unknown) => {
        log.error({ err: error }, 'a password could not be checked');
        refuseRequest(response, 500, 'Internal error. The log has the cause.');
      },
    );
  const options = { keepAliveTimeout: KEEP_ALIVE_MILLIS };
  const secure = config?.current.tls && new TlsServer(config.current.tls, options, guarded, log);
  const server = secure?.server ?? createServer(options, guarded);

  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) =>
      reject(refuse(LISTEN_CAUSES[code ?? ''] ?? message)),
    );
    server.listen({ port: Number(port), ...(host && { host }) }, resolve);
  });
  server.on('error', (error) => log.error({ err: error }, 'the web server cannot accept a connection'));
  config?.watch(({ tls }) => tls && secure?.use(tls));

  const bound = server.address() as AddressInfo;
  const reachable = bound.address === '::' || bound.address === '0.0.0.0' ? 'localhost' : bound.address;
  return {
    url: `${secure ? 'https' : 'http'}://${formatHostPort(reachable, bound.port)}`,
    config,
    close: async () => {
      config?.stop();
      const drop = (): void => (secure ? secure.dropConnections() : server.closeAllConnections());
      const grace = setTimeout(drop, CLOSE_GRACE_MILLIS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(grace);
      await gate.close();
    },
  };
}
