import type { DemoDevice } from '../demo-device.js';
import { addAlarms, LINK_TRAPS } from './csg-alarms.js';
import { addCalls } from './csg-calls.js';
import { addServer } from './csg-server.js';
import { addSignalling } from './csg-signalling.js';
import { clockFrom, MODULE, SERVER } from './csg-site.js';
import { addInterface, addSystem } from './standard.js';

/** A dial-access gateway with an agent of its day: SNMPv1 only, and small messages. */
export const csg: DemoDevice = {
  name: 'csg',
  versions: [1],
  maxMessageSize: 1400,
  populate(device) {
    const mib = device.module(MODULE);
    const clock = clockFrom(Date.now());
    addSystem(device, {
      name: SERVER.name,
      description: 'Internet Thruway controller',
      objectId: mib.oid('csg'),
      upDays: 41,
    });
    addInterface(device, { index: 1, name: 'tu0', bitsPerSecond: 100e6, load: 0.02 });
    addServer(mib, clock);
    addSignalling(mib);
    addCalls(mib);
    addAlarms(mib, clock);
  },
  traps: LINK_TRAPS,
};
