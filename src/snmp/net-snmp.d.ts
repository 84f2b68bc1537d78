// The parts of net-snmp that we use. @types/net-snmp is wrong about several of them.
declare module 'net-snmp' {
  import type { EventEmitter } from 'node:events';

  export interface User {
    name: string;
    level: number;
    authProtocol?: number;
    authKey?: string;
    privProtocol?: number;
    privKey?: string;
  }

  export interface Engine {
    engineID: Buffer;
    engineBoots: number;
    engineTime: number;
  }

  export interface Varbind {
    oid: string;
    type: number;
    value: unknown;
  }

  export type Callback = (error: (Error & { code?: number }) | null, varbinds?: unknown) => void;

  /** `set` is left out on purpose: nothing here may send one. */
  export interface Session extends EventEmitter {
    community: string;
    get(oids: readonly string[], done: Callback): void;
    getNext(oids: readonly string[], done: Callback): void;
    getBulk(oids: readonly string[], nonRepeaters: number, maxRepetitions: number, done: Callback): void;
    cancelRequests(error: Error): void;
  }

  export interface SessionOptions {
    version?: number;
    retries?: number;
    timeout?: number;
    context?: string;
    dgramModule: { createSocket(): EventEmitter };
  }

  type Encrypt = (
    plaintext: Buffer,
    privProtocol: number,
    privKey: string,
    authProtocol: number,
    engine: Engine,
  ) => { encryptedPdu: Buffer; msgPrivacyParameters: Buffer };

  type Decrypt = (
    ciphertext: Buffer,
    privProtocol: number,
    salt: Buffer,
    privKey: string,
    authProtocol: number,
    engine: Engine,
  ) => Buffer;

  const snmp: {
    createSession(target: string, community: string, options: SessionOptions): Session;
    createV3Session(target: string, user: User, options: SessionOptions): Session;
    SecurityLevel: Record<'noAuthNoPriv' | 'authNoPriv' | 'authPriv', number>;
    AuthProtocols: Record<'md5' | 'sha' | 'sha224' | 'sha256' | 'sha384' | 'sha512', number>;
    PrivProtocols: Record<'des' | 'aes' | 'aes256b' | 'aes256r', number>;
    ResponseInvalidCode: Record<'EReqResOidNoMatch', number>;
    Authentication: {
      authToKeyCache: Record<string, Buffer>;
      passwordToKey(protocol: number, password: string, engineId: Buffer): Buffer;
      getParametersLength(protocol: number): number;
      isAuthentic(message: Buffer, protocol: number, password: string, engineId: Buffer, digest: Buffer): boolean;
      writeParameters(message: Buffer, protocol: number, password: string, engineId: Buffer, digest: Buffer): void;
    };
    Encryption: { algorithms: Record<number, { encryptPdu: Encrypt; decryptPdu: Decrypt }> };
  };
  export default snmp;
}
