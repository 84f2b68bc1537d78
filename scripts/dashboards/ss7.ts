import type { Board } from './board.js';
import { faults, graph, type Panel, table, timeline } from './panels.js';
import { bitRate, inRange, of, perMinute, rate, sumBy } from './queries.js';

const LINK = '{{target}} {{linkset}}/{{link}}';

const inState = (thing: string, state: string): string => of(`nortel_csg_ss7_${thing}_state`, `state="${state}"`);

const AVAILABILITY: [string, string][] = [
  ['Available', 'green'],
  ['Unavailable', 'red'],
];

function reachability(title: string, thing: string, legend: string): Panel {
  return timeline(
    title,
    [
      ['Accessible', 'green'],
      ['Restricted', 'orange'],
      ['Inaccessible', 'red'],
    ],
    {
      [legend]: `${inState(thing, 'restricted')} + ignoring (state) 2 * ${inState(thing, 'inaccessible')}`,
    },
  );
}

export const ss7: Board = {
  name: 'ss7',
  title: 'SS7 signalling',
  description: "A CSG's links, linksets, routes and destinations, and its alarms. Links are named linkset/link.",
  choices: { target: 'nortel_csg_ss7_link_state' },
  sections: {
    Now: [
      [
        faults('Links down', `sum(${inState('link', 'unavailable')})`),
        faults('Linksets down', `sum(${inState('linkset', 'unavailable')})`),
        faults('Links congested', `sum(${inState('link_congestion', 'congested')})`),
        faults('Destinations inaccessible', `sum(${inState('destination', 'inaccessible')})`),
        faults('Link failures in this range', `sum(${inRange('nortel_csg_ss7_link_failures_total')})`),
        faults('Mates lost', `sum(${of('nortel_csg_alarms', 'alarm="ha_peer_lost"')})`),
      ],
      [
        table(
          'Active alarms',
          ['target', 'alarm', 'point_code', 'adjacent_point_code', 'link_code', 'card', 'nas', 'home_gateway', 'peer'],
          of('nortel_csg_alarm_active'),
        ).description('Empty when there is none.'),
        graph('Alarms by kind', 'none', { '{{target}} {{alarm}}': `${of('nortel_csg_alarms')} > 0` })
          .decimals(0)
          .description('Empty when there is none.'),
      ],
    ],
    Links: [
      [
        timeline('Links', AVAILABILITY, { [LINK]: inState('link', 'unavailable') }),
        timeline('Linksets', AVAILABILITY, { '{{target}} {{linkset}}': inState('linkset', 'unavailable') }),
      ],
      [
        timeline(
          'Link congestion',
          [
            ['Clear', 'green'],
            ['Congested', 'orange'],
          ],
          { [LINK]: inState('link_congestion', 'congested') },
        ),
        timeline(
          'Link inhibition',
          [
            ['Inhibited', 'orange'],
            ['Uninhibited', 'green'],
          ],
          { [LINK]: inState('link_inhibition', 'uninhibited') },
        ),
        timeline(
          'Link alignment',
          [
            ['Not aligned', 'red'],
            ['Aligned', 'green'],
          ],
          { [LINK]: inState('link_alignment', 'aligned') },
        ),
      ],
      [
        graph('Message signal units', 'suffix: MSU/s', {
          [`${LINK} {{direction}}`]: rate('nortel_csg_ss7_link_msus_total'),
        }),
        graph('Payload', 'bps', { [`${LINK} {{direction}}`]: bitRate('nortel_csg_ss7_link_octets_total') }).description(
          'The SIF and SIO fields, without MTP2 framing.',
        ),
      ],
      [
        graph('Failures and changeovers', 'cpm', {
          [`${LINK} failures`]: perMinute('nortel_csg_ss7_link_failures_total'),
          [`${LINK} changeovers`]: perMinute('nortel_csg_ss7_link_changeovers_total'),
        }),
        graph('Discarded MSUs', 'suffix: MSU/s', { [LINK]: rate('nortel_csg_ss7_link_discarded_msus_total') }),
      ],
    ],
    Routing: [
      [
        reachability('Destinations', 'destination', '{{target}} {{point_code}}'),
        reachability('Routes', 'route', '{{target}} {{route}} to {{point_code}} by {{linkset}}'),
      ],
      [
        graph('Congestion level', 'none', {
          '{{target}} {{alarm}} {{server}} {{point_code}}': of('nortel_csg_alarm_congestion_level'),
        })
          .decimals(0)
          .max(3)
          .description('From 0 (none) to 3 (critical). Empty when no congestion alarm is active.'),
        graph('SS7 traps by severity', 'cpm', {
          '{{target}} {{severity}}': sumBy('severity', perMinute('snmp_traps_total', 'trap=~"ss7.*"')),
        }).description('Faults that come and go between polls show here. Empty while the trap receiver is off.'),
      ],
    ],
    Server: [
      [
        table('Role', ['target', 'state'], `${of('nortel_csg_ha_standby_state')} == 1`),
        graph('CPU', 'percentunit', { '{{target}}': of('nortel_csg_cpu_usage_ratio') }).description(
          'The gateway updates this every ten minutes.',
        ),
        graph('Disk used', 'percentunit', { '{{target}} {{partition}}': of('nortel_csg_partition_used_ratio') }),
      ],
    ],
  },
};
