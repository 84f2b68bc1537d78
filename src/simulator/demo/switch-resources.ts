import type { ModuleBuilder } from '../device-builder.js';

/** A real switch has either the table for each port or the one for each precedence level. This one shows both. */
export function addQosResources(pib: ModuleBuilder, ports: number): void {
  for (let port = 1; port <= ports; port++) {
    const policies = port <= 3 ? 1 : 0;
    pib.row([port], {
      ntnQosIfAssignmentRoleCombination: port <= 4 ? 'access' : 'uplinks',
      ntnQosIfAssignmentQueueSet: 2,
      ntnQosPolicyDiagsMasksConsumed: policies,
      ntnQosPolicyDiagsFiltersConsumed: policies,
      ntnQosPolicyDiagsMetersConsumed: policies,
      ntnQosPolicyDiagsCountersConsumed: 2 * policies,
      ntnQosPolicyDiagsNonQosMasksConsumed: port === 2 ? 13 : 4,
      ntnQosPolicyDiagsNonQosFiltersConsumed: port === 2 ? 58 : 9,
      ntnQosPolicyDiagsNonQosMetersConsumed: 0,
      ntnQosPolicyDiagsTotalMasksAvail: 15,
      ntnQosPolicyDiagsTotalFiltersAvail: 128,
      ntnQosPolicyDiagsTotalMetersAvail: 64,
      ntnQosPolicyDiagsTotalCountersAvail: 128,
    });
    pib.row([2, port], {
      ntnQosPolicyPrecResDiagsApplicationIdUsed: 1,
      ntnQosPolicyPrecResDiagsApplicationNameUsed: 'QoS',
      ntnQosPolicyPrecResDiagsKeysConsumed: 1,
      ntnQosPolicyPrecResDiagsFiltersConsumed: 3,
      ntnQosPolicyPrecResDiagsMetersConsumed: 3,
      ntnQosPolicyPrecResDiagsCountersConsumed: 6,
      ntnQosPolicyPrecResDiagsRangeChkElemsConsumed: 1,
      ntnQosPolicyPrecResDiagsNonQosKeysConsumed: 0,
      ntnQosPolicyPrecResDiagsNonQosFiltersConsumed: 0,
      ntnQosPolicyPrecResDiagsNonQosMetersConsumed: 0,
      ntnQosPolicyPrecResDiagsTotalKeysAvail: 2,
      ntnQosPolicyPrecResDiagsTotalFiltersAvail: 256,
      ntnQosPolicyPrecResDiagsTotalMetersAvail: 128,
      ntnQosPolicyPrecResDiagsTotalCountersAvail: 128,
      ntnQosPolicyPrecResDiagsRangeChkElemsAvail: 16,
    });
  }
  [184_320, 151_552].forEach((size, i) =>
    pib.row([i + 1], {
      ntnQosIfQueueSetId: 2,
      ntnQosIfQueueIndex: i + 1,
      ntnQosIfQueueDiscipline: 'pq',
      ntnQosIfQueueSize: size,
    }),
  );
  ['ntnQosPolicyEntry', 'ntnQosMeterEntry'].forEach((name, i) =>
    pib.row([i + 1], {
      ntnQosPrcSupportSupportedPrc: pib.oid(name),
      ntnQosPrcSupportMaxPris: 200,
      ntnQosPrcSupportCurrentPris: 2,
    }),
  );
  pib.row([1], { ntnQosPolicyDeviceIdentDescr: 'Simulated QoS agent', ntnQosPolicyDeviceIdentMaxMsg: 2048 });
}
