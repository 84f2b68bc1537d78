import { startCli } from './cli.js';
import { startPrometheus } from './programs.js';

/** The two ways to scrape that docs/deployment.md gives. */
export const SCRAPE_MODES = {
  whole: (address: string) => [{ job_name: 'nortel-exporter', static_configs: [{ targets: [address] }] }],
  discovered: (address: string) => [
    { job_name: 'snmp', http_sd_configs: [{ url: `http://${address}/sd` }] },
    { job_name: 'nortel-exporter', metrics_path: '/-/metrics', static_configs: [{ targets: [address] }] },
  ],
};

export type ScrapeMode = keyof typeof SCRAPE_MODES;

/** The demo, for a `beforeAll`. `scrapedBy` adds a Prometheus that lasts until the test that calls it ends. */
export async function startScrapedDemo() {
  const cli = startCli(['demo', '--web.listen-address=127.0.0.1:0']);
  const [, address] = await cli.printed(/http:\/\/(127\.0\.0\.1:\d+)/);
  // A loaded machine can take over a second to serve the demo.
  const global = { scrape_interval: '3s', scrape_timeout: '3s', evaluation_interval: '3s' };
  return {
    address,
    scrapedBy: (mode: ScrapeMode, config: object = {}) =>
      startPrometheus({ global, scrape_configs: SCRAPE_MODES[mode](address), ...config }),
    stop: async () => void (await cli.stop('SIGKILL')),
  };
}
