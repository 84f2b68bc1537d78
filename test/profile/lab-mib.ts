export const LAB = '1.3.6.1.4.1.32473.1';

const object = (name: string, syntax: string, parent: string, arc: number, rest = '', access = 'read-only') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS ${access} STATUS current DESCRIPTION "" ${rest} ::= { ${parent} ${arc} }`;

/** Columns are numbered from 1 in the order given. One whose name ends in Key is not accessible. */
function table(name: string, arc: number, index: string, columns: Record<string, string>) {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Entry`;
  const entries = Object.entries(columns);
  return [
    object(`${name}Table`, `SEQUENCE OF ${type}`, 'lab', arc, '', 'not-accessible'),
    object(`${name}Entry`, type, `${name}Table`, 1, index, 'not-accessible'),
    `${type} ::= SEQUENCE { ${entries.map(([column]) => `${column} INTEGER`).join(', ')} }`,
    ...entries.map(([column, syntax], i) =>
      object(column, syntax, `${name}Entry`, i + 1, '', column.endsWith('Key') ? 'not-accessible' : 'read-only'),
    ),
  ].join('\n');
}

const indexedBy = (name: string, arc: number, syntax: string, implied = '') =>
  table(name, arc, `INDEX { ${implied} ${name}Key }`, { [`${name}Key`]: syntax, [`${name}Value`]: 'Gauge32' });

const SCALARS = {
  signed: 'Integer32',
  level: 'Gauge32',
  events: 'Counter32',
  wide: 'Counter64',
  ticks: 'TimeTicks',
  text: 'DisplayString',
  octets: 'OCTET STRING',
  wrapped: 'Opaque',
  mode: 'INTEGER { up(1), goingDown(2), unknown(3) }',
  flags: 'BITS { first(0), lowPower(1), ninth(8) }',
  clock: 'DateAndTime',
  tenths: 'Tenths',
  pair: 'OCTET STRING (SIZE (2))',
  pointer: 'OBJECT IDENTIFIER',
  adminPassword: 'DisplayString',
};

export const SCALAR_ARCS = Object.fromEntries(Object.keys(SCALARS).map((name, i) => [name, `1.${i + 1}.0`]));

const IMPORTS = `IMPORTS OBJECT-TYPE, Integer32, Gauge32, Counter32, Counter64, TimeTicks, Opaque, IpAddress, enterprises
  FROM SNMPv2-SMI DisplayString, MacAddress, DateAndTime, RowPointer, TEXTUAL-CONVENTION FROM SNMPv2-TC
  InetAddress, InetAddressType FROM INET-ADDRESS-MIB ifIndex FROM IF-MIB;`;

/** A module with one of everything, under the enterprise number that RFC 5612 keeps for examples. */
export const LAB_MIB = `LAB-MIB DEFINITIONS ::= BEGIN
${IMPORTS}
Tenths ::= TEXTUAL-CONVENTION DISPLAY-HINT "d-1" STATUS current DESCRIPTION "" SYNTAX Integer32
lab OBJECT IDENTIFIER ::= { enterprises 32473 1 }
labScalars OBJECT IDENTIFIER ::= { lab 1 }
${Object.entries(SCALARS)
  .map(([name, syntax], i) => object(name, syntax, 'labScalars', i + 1))
  .join('\n')}
${table('port', 2, 'INDEX { portKey }', {
  portKey: 'Integer32',
  portName: 'DisplayString',
  portAlias: 'DisplayString',
  portIn: 'Counter32',
  portOut: 'Counter32',
  portPool: 'Integer32',
  portPoolRow: 'RowPointer',
  portKind: 'INTEGER { fastEthernet(1), serial(2) }',
  portUnit: 'Integer32',
  portLevel: 'Integer32',
  portCleared: 'TimeTicks',
})}
${table('portExtra', 3, 'AUGMENTS { portEntry }', { portWideIn: 'Counter64' })}
${table('pool', 4, 'INDEX { poolKey }', {
  poolKey: 'Integer32',
  poolName: 'DisplayString',
  poolRate: 'Gauge32',
  poolPort: 'Integer32',
  poolPortRow: 'RowPointer',
  poolMode: 'INTEGER { open(1), shut(2) }',
})}
${table('queue', 5, 'INDEX { portKey, queueKey }', { queueKey: 'Integer32', queueDepth: 'Gauge32' })}
${indexedBy('counted', 11, 'DisplayString (SIZE (0..32))')}
${indexedBy('fixed', 12, 'OCTET STRING (SIZE (3))')}
${indexedBy('implied', 13, 'DisplayString (SIZE (1..32))', 'IMPLIED')}
${indexedBy('oid', 14, 'OBJECT IDENTIFIER')}
${indexedBy('impliedOid', 15, 'OBJECT IDENTIFIER', 'IMPLIED')}
${indexedBy('ip', 16, 'IpAddress')}
${indexedBy('mac', 17, 'MacAddress')}
${table('inet', 18, 'INDEX { inetTypeKey, inetKey }', { inetTypeKey: 'InetAddressType', inetKey: 'InetAddress', inetValue: 'Gauge32' })}
${table('imported', 19, 'INDEX { ifIndex }', { importedValue: 'Gauge32' })}
${table('single', 20, 'INDEX { singleKey }', { singleKey: 'INTEGER { present(1) }', singleValue: 'Gauge32' })}
END
`;

/** The port table again, under other names and at ${LAB}.90, without portOut and with portDrops. */
export const TWIN_MIB = `TWIN-MIB DEFINITIONS ::= BEGIN
${IMPORTS}
lab OBJECT IDENTIFIER ::= { enterprises 32473 1 }
${table('newPort', 90, 'INDEX { newPortKey }', {
  newPortKey: 'Integer32',
  newPortTitle: 'DisplayString',
  newPortIn: 'Counter32',
  newPortDrops: 'Counter32',
})}
END
`;
