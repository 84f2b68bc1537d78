import type { DeviceValues } from '../../device-builder.js';
import { attributes, logicalProcessor, ONLY, osiStatus, type PassportSwitch } from './switch.js';

interface Card {
  type: string;
  /** The percentage of its processor that it uses, on average. */
  load: number;
  standby?: string;
  failed?: boolean;
}

const CARDS: readonly Card[] = [
  { type: 'cP', load: 28, standby: 'providingService' },
  { type: 'n2pOC3SmAtm2', load: 62 },
  { type: 'v35', load: 15 },
  { type: 'n3pDS3Atm', load: 0, failed: true },
  { type: 'cP', load: 4, standby: 'hotStandby' },
  { type: 'n2pOC3SmAtm2', load: 9 },
];

const WINDOW_MINUTES = 15;
const CARD_FAILURE_BIT = 0;

export function addCards(node: PassportSwitch): void {
  const carrier = node.generation === 'carrier';
  const mib = node.module(carrier ? 'BaseShelf' : 'Shelf');
  mib.row([ONLY], {
    modNodeName: carrier ? 'PP15K' : 'PP160',
    modNodeId: carrier ? 102 : 101,
    modRegionId: 0,
    shelfNumberOfSlots: 16,
    shelfHardwareFailures: [CARD_FAILURE_BIT],
    ...(carrier ? { shelfBackplaneOperatingMode: 'dualFabric' } : { shelfBusOperatingMode: 'dualBus' }),
  });
  CARDS.forEach(({ type, load, standby = 'notSet', failed = false }, slot) => {
    mib.row([ONLY, slot], {
      ...osiStatus('shelfCard', { failed: () => failed, standby }),
      ...attributes('shelfCard', {
        CardType: type,
        InsertedCardType: type,
        ProductCode: `DEMO0${slot}AA`,
        SerialNumber: `DEMO0000${slot}`,
        ActiveFirmwareVersion: '4.2',
        FailureCause: failed ? 'notResponding' : 'none',
        SelfTestFault: 'none',
        SparingConnectionStatus: 'notApplicable',
        ...(carrier && { HardwareAlarm: 'none' }),
        ...(!failed && utilization(node, slot, load)),
      }),
    });
    if (failed) return;
    const lp = logicalProcessor(node, type === 'cP' ? 0 : slot);
    mib.row([ONLY, slot, lp], { shelfCardCurrentLpValue: lp });
    const normal = 65_536 * (0.35 + load / 200);
    mib.row([ONLY, slot, 'fastRam'], memory(node, 0, 0, 0));
    mib.row([ONLY, slot, 'normalRam'], memory(node, 65_536, normal, normal * 1.05));
    mib.row([ONLY, slot, 'sharedRam'], memory(node, 2048, 2048, 2048));
  });
}

function utilization(node: PassportSwitch, slot: number, load: number): DeviceValues {
  const reading = (name: string, extremes: string, mean: number): DeviceValues => ({
    [name]: node.level(`${slot} ${name}`, mean * 0.7, mean * 1.3),
    [`${name}Avg`]: node.level(`${slot} ${name}`, mean * 0.9, mean * 1.1),
    [`${extremes}Min`]: Math.floor(mean * 0.7),
    [`${extremes}Max`]: Math.ceil(mean * 1.3),
  });
  return {
    TimeInterval: (seconds) => (7 + seconds / 60) % WINDOW_MINUTES,
    MsgBlockCapacity: 1536,
    LocalMsgBlockCapacity: 512,
    ...reading('CpuUtil', 'CpuUtilAvg', load),
    ...reading('MsgBlockUsage', 'MsgBlockUsageAvg', 100 + load * 8),
    ...reading('LocalMsgBlockUsage', 'LocalMsgBlockUsage', 40 + load),
  };
}

/** In kilobytes. */
function memory(node: PassportSwitch, capacity: number, least: number, most: number): DeviceValues {
  return attributes('shelfCardMemory', {
    CapacityValue: capacity,
    UsageValue: node.level(`memory ${least}`, least, most),
    UsageAvgValue: (least + most) / 2,
    UsageAvgMinValue: least,
    UsageAvgMaxValue: Math.ceil(most),
  });
}
