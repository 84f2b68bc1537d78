import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DASHBOARDS, FOLDER } from '../scripts/dashboards/main.js';
import { projectPath, readProjectFile } from '../scripts/generated-file.js';

const files = readdirSync(projectPath(FOLDER)).map((name) => `${FOLDER}/${name}`);

it('commits the dashboards that are built, and no others', () => {
  expect(files.toSorted()).toEqual([...DASHBOARDS.keys()].sort());
  expect(new Set([...DASHBOARDS.values()].map(({ uid }) => uid)).size).toBe(files.length);
});

describe.each(files)('%s', (file) => {
  const text = readProjectFile(file);
  const dashboard = JSON.parse(text);
  const panels = dashboard.panels.filter(({ type }) => type !== 'row');
  const queries = panels.flatMap(({ targets }) => targets);

  it('is what "npm run dashboards" writes', () => {
    expect(dashboard).toEqual(JSON.parse(JSON.stringify(DASHBOARDS.get(file))));
  });

  it('fills the grid with no overlap and no gap, and gives each panel its own id', () => {
    const cells = dashboard.panels.flatMap(({ gridPos: { x, y, w, h } }) =>
      Array.from({ length: w * h }, (_, i) => (y + Math.floor(i / w)) * 24 + x + (i % w)),
    );
    expect(cells.toSorted((a, b) => a - b)).toEqual(cells.map((_, i) => i));
    expect(new Set(dashboard.panels.map(({ id }) => id)).size).toBe(dashboard.panels.length);
  });

  it('declares exactly the variables that it uses, and asks the chosen data source', () => {
    const used = new Set([...text.matchAll(/\$\{?([a-z]\w+)/g)].map(([, name]) => name));
    expect(new Set(dashboard.templating.list.map(({ name }) => name))).toEqual(used);
    for (const { datasource } of [...panels, ...queries]) expect(datasource.uid).toBe('${datasource}');
  });

  it("keeps to the chosen targets in every selector of a device's metric", () => {
    for (const { expr } of queries)
      expect(expr).not.toMatch(/\b(nortel_|snmp_(?!exporter_))\w+\b(?!\{target=~"\$target")/);
  });

  it('needs no recording rule, and makes up no value for a missing one', () => {
    for (const { expr } of queries) expect(expr).not.toMatch(/\w:\w|vector\(|absent/);
  });

  it('has a unit on each graph, and gives octets as bits', () => {
    for (const { title, fieldConfig, targets } of panels.filter(({ type }) => type === 'timeseries')) {
      const { unit } = fieldConfig.defaults;
      expect(unit, title).toBeTruthy();
      for (const { expr } of targets) {
        expect(/\b8 \* /.test(expr), title).toBe(unit === 'bps');
        expect(/\b60 \* /.test(expr), title).toBe(unit === 'cpm' || unit.endsWith('/min'));
      }
    }
  });
});

it('provisions Grafana with the folder and the Prometheus that Compose gives it', () => {
  const read = (file: string) => parse(readProjectFile(`deploy/${file}`), { merge: true });
  const { services } = read('compose/compose.yaml');
  const [{ options }] = read('grafana/provisioning/dashboards/nortel-exporter.yml').providers;
  expect(services.grafana.volumes).toContain(`../grafana/dashboards:${options.path}:ro`);
  const [{ url, jsonData }] = read('grafana/provisioning/datasources/prometheus.yml').datasources;
  const { hostname, port } = new URL(url);
  expect(services[hostname].ports[0].split(':').at(-1)).toBe(port);
  expect(jsonData.timeInterval).toBe(read('compose/prometheus.yml').global.scrape_interval);
});
