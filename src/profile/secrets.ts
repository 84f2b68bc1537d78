import type { MibObject } from '../mib/catalog.js';

const SECRET_NAME =
  /pass(word|wd|phrase|code)|pwd|communit|comm(str|name)|secret|credential|psk|(auth\w*|priv\w*|shared|encr\w*|cipher|wep|wpa|md5|license)key/i;

/** Whether an object's name and type suggest a credential. Counters such as "bad community names" do not. */
export function looksSecret({ name, syntax }: MibObject): boolean {
  const holdsOctets = syntax?.base === 'OctetString' || syntax?.base === 'Opaque';
  return holdsOctets && !syntax.bits && SECRET_NAME.test(name.replaceAll('-', ''));
}
