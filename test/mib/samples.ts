import { MibLibrary } from '../../src/mib/library.js';
import { tempFile } from '../support/temp-files.js';

export const ROOT = '1.3.6.1.4.1.32473';

/** A module whose `acme` is the enterprise that RFC 5612 sets aside for examples. */
export function mib(body: string, { name = 'ACME-MIB', imports = '' } = {}) {
  return `${name} DEFINITIONS ::= BEGIN
IMPORTS enterprises, OBJECT-TYPE FROM SNMPv2-SMI ${imports};
acme OBJECT IDENTIFIER ::= { enterprises 32473 }
${body}
END
`;
}

export function objectType(name: string, syntax: string, oid: string, { description = 'A thing.', clause = '' } = {}) {
  return `${name} OBJECT-TYPE
  SYNTAX ${syntax}
  MAX-ACCESS read-only
  STATUS current
  DESCRIPTION "${description}"
  ${clause}
  ::= { ${oid} }
`;
}

/** `<name>Table`, `<name>Entry` and the column `<name>Value`, under `acme`. */
export function table(name: string, arc: number, clause: string) {
  const type = `${name.toUpperCase()}Entry`;
  return [
    objectType(`${name}Table`, `SEQUENCE OF ${type}`, `acme ${arc}`),
    objectType(`${name}Entry`, type, `${name}Table 1`, { clause }),
    `${type} ::= SEQUENCE { ${name}Value Integer32 }`,
    objectType(`${name}Value`, 'Integer32', `${name}Entry 1`),
  ].join('\n');
}

/** The first module of a file holding `text`, with its warnings as one string. */
export function compile(text: string | Uint8Array, dirs: string[] = []) {
  const warnings: string[] = [];
  const [module] = new MibLibrary({ dirs, warn: (message) => warnings.push(message) }).open(tempFile('a.mib', text));
  const oids = Object.fromEntries([...module.catalog.objects.values()].map(({ name, oid }) => [name, oid]));
  return { ...module, objects: Object.fromEntries(module.catalog.objects), oids, said: warnings.join('\n') };
}

export const PUMPS = `PUMP-MIB DEFINITIONS ::= BEGIN
-- A made-up pump. Its "rate" is in litres
IMPORTS
  MODULE-IDENTITY, OBJECT-TYPE, NOTIFICATION-TYPE, -- the macros
  Counter64, Gauge32, enterprises FROM SNMPv2-SMI
  TEXTUAL-CONVENTION, DisplayString FROM SNMPv2-TC -- and the types
  OBJECT-GROUP FROM SNMPv2-CONF
  ifIndex FROM IF-MIB;

pump MODULE-IDENTITY
  LAST-UPDATED "202001010000Z" -- the first release
  ORGANIZATION "Example"
  CONTACT-INFO "pumps@example.com"
  DESCRIPTION "Pumps -- all of them, café size and up."
  ::= { enterprises example(32473) 1 }

------------------------------
-- Types, up to the END of the list
------------------------------
PumpState ::= TEXTUAL-CONVENTION
  STATUS current
  DESCRIPTION "What a pump is doing."
  SYNTAX INTEGER {
    idle(1), -- not turning
    -- priming(2),
    running(3), -- at 10 turns (or more)
    failed(-1) -- call someone
  }

-- pumpOld OBJECT-TYPE
--   SYNTAX Gauge32
--   MAX-ACCESS read-only
--   STATUS obsolete
--   DESCRIPTION "Gone."
--   ::= { pump 9 }

-- A 5" pipe feeds each of the pumps
pumps OBJECT IDENTIFIER ::= { pump 1 }
--
pumpTable OBJECT-TYPE
  SYNTAX SEQUENCE OF PumpEntry
  MAX-ACCESS not-accessible
  STATUS current
  DESCRIPTION "The pumps."
  ::= { pumps 1 }

pumpEntry OBJECT-TYPE
  SYNTAX PumpEntry
  MAX-ACCESS not-accessible
  STATUS current
  DESCRIPTION "A pump."
  INDEX { ifIndex, -- the port
    IMPLIED pumpName -- its label
  }
  ::= { pumpTable 1 }

PumpEntry ::= SEQUENCE { pumpName DisplayString, pumpState PumpState, pumpVolume Counter64 }

pumpName OBJECT-TYPE
  SYNTAX DisplayString (SIZE (1..8 | 16)) -- was (SIZE (4))
  MAX-ACCESS not-accessible
  STATUS current
  DESCRIPTION "Its label."
  ::= { pumpEntry 1 }

pumpState OBJECT-TYPE
  SYNTAX PumpState
  MAX-ACCESS read-write
  STATUS current
  DESCRIPTION "Its state."
  DEFVAL { idle }
  ::= { pumpEntry 2 }

pumpVolume OBJECT-TYPE
  SYNTAX Counter64
  UNITS "litres"
  MAX-ACCESS read-only
  STATUS current
  DESCRIPTION "All that it has moved."
  ::= { pumpEntry 10 }

pumpFailed NOTIFICATION-TYPE
  OBJECTS { pumpState, ifIndex }
  STATUS current
  DESCRIPTION "It stopped."
  ::= { pump 0 1 }

pumpGroup OBJECT-GROUP
  OBJECTS { pumpState, pumpVolume }
  STATUS current
  DESCRIPTION "Everything."
  ::= { pump 2 }
-- that is all
END
`;
