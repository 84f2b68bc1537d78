import type { Access, BaseType, Catalog, MibObject, Syntax } from './catalog.js';

// What the modules that define the SMI itself provide (RFC 1155, RFC 2578, RFC 2579), so that nobody needs a copy.

/** By name in upper case. */
export const BASE_TYPES: ReadonlyMap<string, BaseType> = new Map([
  ['INTEGER', 'Integer32'],
  ['INTEGER32', 'Integer32'],
  ['UNSIGNED32', 'Unsigned32'],
  ['UINTEGER32', 'Unsigned32'],
  ['GAUGE', 'Gauge32'],
  ['GAUGE32', 'Gauge32'],
  ['COUNTER', 'Counter32'],
  ['COUNTER32', 'Counter32'],
  ['COUNTER64', 'Counter64'],
  ['TIMETICKS', 'TimeTicks'],
  ['OCTET STRING', 'OctetString'],
  ['OBJECT IDENTIFIER', 'ObjectIdentifier'],
  ['OBJECTNAME', 'ObjectIdentifier'],
  ['NOTIFICATIONNAME', 'ObjectIdentifier'],
  ['IPADDRESS', 'IpAddress'],
  ['NETWORKADDRESS', 'NetworkAddress'],
  ['OPAQUE', 'Opaque'],
  ['BITS', 'Bits'],
]);

/** By the number in `[APPLICATION n]`. */
export const TAGGED_TYPES: Readonly<Record<number, BaseType>> = {
  0: 'IpAddress',
  1: 'Counter32',
  2: 'Gauge32',
  3: 'TimeTicks',
  4: 'Opaque',
  6: 'Counter64',
};

export const ACCESSES: readonly Access[] = [
  'not-accessible',
  'accessible-for-notify',
  'read-only',
  'read-write',
  'read-create',
  'write-only',
];

const NODES = {
  ccitt: '0',
  zeroDotZero: '0.0',
  iso: '1',
  org: '1.3',
  dod: '1.3.6',
  internet: '1.3.6.1',
  directory: '1.3.6.1.1',
  mgmt: '1.3.6.1.2',
  'mib-2': '1.3.6.1.2.1',
  transmission: '1.3.6.1.2.1.10',
  experimental: '1.3.6.1.3',
  private: '1.3.6.1.4',
  enterprises: '1.3.6.1.4.1',
  security: '1.3.6.1.5',
  snmpV2: '1.3.6.1.6',
  snmpDomains: '1.3.6.1.6.1',
  snmpProxys: '1.3.6.1.6.2',
  snmpModules: '1.3.6.1.6.3',
  'joint-iso-ccitt': '2',
};

const MIB_2_GROUPS = { system: 1, interfaces: 2, at: 3, ip: 4, icmp: 5, tcp: 6, udp: 7, egp: 8, snmp: 11 };

const octets = (min: number, max = min): Syntax => ({ base: 'OctetString', sizes: [{ min, max }] });
const numbered = (...names: string[]): Syntax => ({
  base: 'Integer32',
  enum: Object.fromEntries(names.map((name, position) => [position + 1, name])),
});

const CONVENTIONS: Record<string, Syntax> = {
  DisplayString: { ...octets(0, 255), hint: '255a' },
  PhysAddress: { base: 'OctetString', hint: '1x:' },
  MacAddress: { ...octets(6), hint: '1x:' },
  TruthValue: numbered('true', 'false'),
  TestAndIncr: { base: 'Integer32' },
  AutonomousType: { base: 'ObjectIdentifier' },
  InstancePointer: { base: 'ObjectIdentifier' },
  VariablePointer: { base: 'ObjectIdentifier' },
  RowPointer: { base: 'ObjectIdentifier' },
  RowStatus: numbered('active', 'notInService', 'notReady', 'createAndGo', 'createAndWait', 'destroy'),
  TimeStamp: { base: 'TimeTicks' },
  TimeInterval: { base: 'Integer32' },
  DateAndTime: {
    base: 'OctetString',
    sizes: [8, 11].map((size) => ({ min: size, max: size })),
    hint: '2d-1d-1d,1d:1d:1d.1d,1a1d:1d',
  },
  StorageType: numbered('other', 'volatile', 'nonVolatile', 'permanent', 'readOnly'),
  TDomain: { base: 'ObjectIdentifier' },
  TAddress: octets(1, 255),
};

function nodes(module: string, oids: [string, string][]): Map<string, MibObject> {
  return new Map(oids.map(([name, oid]) => [name, { module, name, oid, kind: 'node' }]));
}

/** One catalog serves for all of the base modules, because MIBs so often import a name from the wrong one. */
export const SMI: Catalog = {
  module: 'SNMPv2-SMI',
  objects: nodes('SNMPv2-SMI', Object.entries(NODES)),
  types: new Map(Object.entries(CONVENTIONS).map(([name, syntax]) => [name, { ...syntax, conventions: [name] }])),
};

export function isSmiModule(module: string): boolean {
  return /^(?:SNMPv2-(?:SMI|TC|CONF)(?:-v1)?|RFC-?(?:1065|1155)(?:-SMI)?|RFC-?121[25](?:-MIB|-SMI)?|COPS-PR-SPPI)$/i.test(
    module,
  );
}

/** MIB-II was split up. Without a copy of it, its names are found in the SMI, these groups and these modules. */
export const MIB_2 = {
  names: ['RFC1213-MIB', 'RFC1158-MIB', 'RFC-1213', 'RFC1156-MIB', 'RFC1156'],
  successors: ['SNMPv2-MIB', 'IF-MIB'],
  groups: {
    module: 'RFC1213-MIB',
    objects: nodes(
      'RFC1213-MIB',
      Object.entries(MIB_2_GROUPS).map(([name, arc]) => [name, `${NODES['mib-2']}.${arc}`]),
    ),
  } satisfies Catalog,
};
