// Writes deploy/grafana/dashboards/*.json: npm run dashboards
import { isMain, writeFormatted } from '../generated-file.js';
import { build } from './board.js';
import { fleet } from './fleet.js';
import { interfaces } from './interfaces.js';
import { ipt } from './ipt.js';
import { passport } from './passport.js';
import { ss7 } from './ss7.js';
import { trunks } from './trunks.js';

export const FOLDER = 'deploy/grafana/dashboards';

export const DASHBOARDS = new Map(
  [fleet, ss7, trunks, ipt, passport, interfaces].map((board) => [`${FOLDER}/${board.name}.json`, build(board)]),
);

if (isMain(import.meta.url)) {
  for (const [file, dashboard] of DASHBOARDS) await writeFormatted(file, JSON.stringify(dashboard));
}
