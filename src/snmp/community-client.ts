import { randomInt } from 'node:crypto';
import snmp, { type Session } from 'net-snmp';
import { BerReader, SEQUENCE } from './ber-reader.js';
import type { FaultListener } from './fault.js';
import type { Link } from './link.js';
import { type Pdu, PduType } from './pdu.js';
import { issue, replyTimer, type Request, StandInSocket } from './request.js';
import type { Secret } from './secret.js';

/** A request on its way. `reply` gives undefined when the time runs out, or on `abandon`. */
export interface Exchange {
  reply: Promise<Pdu | undefined>;
  abandon(): void;
}

interface Encoded {
  request: Request;
  version: 1 | 2;
  datagram: Buffer;
  id: number;
}

let written: Buffer = Buffer.alloc(0);

// The send callback is never fired, so these sessions keep no state: they write requests, and replies are read in place.
function requestWriter(version: number): Session {
  const socket = new StandInSocket((datagram) => (written = datagram));
  return snmp.createSession('', '', { version, dgramModule: socket.module });
}

const writers = { 1: requestWriter(0), 2: requestWriter(1) };

function rethrow(error: Error | null): void {
  if (error) throw error;
}

/** net-snmp's request ids can be guessed, so one that fills four octets is overwritten with one that cannot. */
function encode(request: Request, version: 1 | 2, community: Secret): Encoded {
  writers[version].community = community.reveal();
  for (;;) {
    issue(writers[version], request, rethrow);
    const reader = new BerReader(written);
    reader.enter(SEQUENCE);
    reader.integer();
    reader.skip(0x04);
    reader.header();
    reader.integer();
    if (reader.end - reader.start !== 4) continue;
    const id = randomInt(2 ** 27, 2 ** 31);
    written.writeInt32BE(id, reader.start);
    return { request, version, datagram: written, id };
  }
}

/** SNMPv1 and SNMPv2c. */
export class CommunityClient {
  private unanswered: Encoded | undefined;

  constructor(
    private readonly community: Secret,
    private readonly onFault: FaultListener,
  ) {}

  /** The same request sent again after a timeout keeps its id, so that a late reply to the first still counts. */
  send(link: Link, version: 1 | 2, request: Request, timeoutMillis: number): Exchange {
    const again = this.unanswered?.request === request && this.unanswered.version === version;
    const encoded = again ? this.unanswered! : encode(request, version, this.community);
    this.unanswered = undefined;
    let finish!: (pdu?: Pdu) => void;
    const reply = new Promise<Pdu | undefined>((resolve, reject) => {
      let open = true;
      finish = (pdu) => {
        if (!open) return;
        open = false;
        clearTimeout(timer);
        link.forget(encoded.id);
        if (!pdu) this.unanswered = encoded;
        resolve(pdu);
      };
      const timer = replyTimer(timeoutMillis, finish);
      link.send(encoded.datagram, encoded.id, {
        receive: (message) => {
          const answers = message.version === version && message.pdu.type === PduType.Response;
          if (answers) finish(message.pdu);
          else this.onFault('malformed_datagram');
        },
        fail: (error) => {
          reject(error);
          finish();
        },
      });
    });
    return { reply, abandon: finish };
  }
}
