import { looksSecret } from '../secrets.js';
import { hasConvention, type Item } from './item.js';

// Wider than the test that refuses a profile: nobody has read a draft yet, and a string left out costs only a label.

const SECRET_WORDS =
  /\b(?:keys?|pass|pw|pin|token|comm|login|url|uri|cookie|nonce|auth|user ?(?:name|id|identifier|data|group)|account(?: name)?|e?mail)\d*\b|\buser$/;
const SECRET_PROSE =
  /pass ?(?:word|phrase|code)|community (?:string|name)|\b(?:snmp\w*|read|only|write|[gs]et|trap|access) communit|secret|credential|(?:authentication|encryption|private|privacy|shared|licen[sc]e) key/i;
const SECRET_NUMBER =
  /\b(?:password|passwd|passcode|pwd|secret|pin|pin code|(?:auth|authentication|encryption) key)\d*$/;

/** Whether an object may hold a credential or personal data. */
export function isConfidential({ object, syntax, words, prose }: Item): boolean {
  if (syntax.enum ?? syntax.bits) return false;
  if (looksSecret(object)) return true;
  const name = words.join(' ');
  if (syntax.base !== 'OctetString' && syntax.base !== 'Opaque') {
    return !syntax.base.startsWith('Counter') && SECRET_NUMBER.test(name);
  }
  // The start of a name is the module's or the table's, and says nothing of this object.
  return (
    SECRET_WORDS.test(words.slice(-3).join(' ')) ||
    SECRET_PROSE.test(prose) ||
    hasConvention(syntax, /Key|Passw|Secret|Community/)
  );
}
