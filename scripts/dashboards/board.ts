import * as grafana from '@grafana/grafana-foundation-sdk/dashboard';
import { DATA_SOURCE, type Panel } from './panels.js';

const TAG = 'nortel-exporter';
const GRID_WIDTH = 24;
const POLL_INTERVALS = ['15s', '30s', '1m', '2m', '5m'];
const DEFAULT_POLL_INTERVAL = '1m';
const CAPTIONS = { target: 'Target', trunk_group: 'Trunk group', if_name: 'Interface' };

type Choice = keyof typeof CAPTIONS;

export interface Board {
  /** Of the file, and the end of the uid. */
  name: string;
  title: string;
  description: string;
  /** For each label that the user can choose by, the series that list its values. */
  choices: { target: string } & Partial<Record<Choice, string>>;
  /** By heading. The panels of a line share its width equally. */
  sections: Record<string, Panel[][]>;
}

function choice(label: string, series: string): grafana.QueryVariableBuilder {
  const query = `label_values(${series}, ${label})`;
  return (
    new grafana.QueryVariableBuilder(label)
      .label(CAPTIONS[label as Choice])
      .datasource(DATA_SOURCE)
      .query(query)
      .definition(query)
      .refresh(grafana.VariableRefresh.OnTimeRangeChanged)
      .sort(grafana.VariableSort.NaturalAsc)
      .multi(true)
      .includeAll(true)
      // Otherwise "All" is every value spelt out, which for a large fleet is too long a query.
      .allValue('.*')
      .current({ text: 'All', value: '$__all' })
  );
}

function pollInterval(): grafana.CustomVariableBuilder {
  const option = (value: string): grafana.VariableOption => ({
    text: value,
    value,
    selected: value === DEFAULT_POLL_INTERVAL,
  });
  return new grafana.CustomVariableBuilder('poll_interval')
    .label('Poll interval')
    .description('The longer of the poll and scrape intervals. Rates are taken over at least four of them.')
    .values(POLL_INTERVALS.join())
    .options(POLL_INTERVALS.map(option))
    .current(option(DEFAULT_POLL_INTERVAL));
}

export function build({ name, title, description, choices, sections }: Board): grafana.Dashboard {
  const others = new grafana.DashboardLinkBuilder('Nortel').type(grafana.DashboardLinkType.Dashboards).tags([TAG]);
  const builder = new grafana.DashboardBuilder(`Nortel / ${title}`)
    .uid(`nortel-${name}`)
    .description(description)
    .tags([TAG])
    .time({ from: 'now-1h', to: 'now' })
    .refresh('1m')
    .tooltip(grafana.DashboardCursorSync.Crosshair)
    .link(others.asDropdown(true).keepTime(true))
    .variables([
      new grafana.DatasourceVariableBuilder('datasource').label('Data source').type('prometheus'),
      ...Object.entries(choices).map(([label, series]) => choice(label, series)),
      pollInterval(),
    ]);
  let id = 0;
  for (const [heading, lines] of Object.entries(sections)) {
    builder.withRow(new grafana.RowBuilder(heading).id(++id));
    for (const line of lines) {
      for (const panel of line)
        builder.withPanel(
          panel
            .id(++id)
            .datasource(DATA_SOURCE)
            .span(GRID_WIDTH / line.length),
        );
    }
  }
  return builder.build();
}
