const HTML = /<(?:!doctype html|html|body|pre|br)\b[^<>]{0,500}>/i;
const ENTITIES: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>', apos: "'", nbsp: ' ' };

/** The text that a browser would show, if `text` is a saved page; otherwise `text` itself. */
export function plainText(text: string): string {
  if (!/^\s*</.test(text) || !HTML.test(text.slice(0, 4096))) return text;
  return text
    .replace(/<(?:br|\/?(?:p|div|pre|tr|li|h\d))\b[^<>]{0,2000}>/gi, '\n')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(/<[a-z/!][^<>]{0,2000}>/gi, '')
    .replace(/&(?:#(\d{1,5})|#x([\da-f]{1,4})|(quot|amp|lt|gt|apos|nbsp));/gi, decodeEntity);
}

function decodeEntity(_entity: string, decimal?: string, hex?: string, name?: string): string {
  return name ? ENTITIES[name.toLowerCase()]! : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex!, 16));
}

/** Text that was captured from a terminal keeps its colour codes, whose digits would join the next name. */
export function withoutColours(text: string): string {
  // eslint-disable-next-line no-control-regex -- the escape character is what marks them
  return text.replace(/\x1b\[[\d;]{0,40}[mK]/g, '');
}

/** Blogs and word processors curl every quote. Where straight ones remain, the curled ones are a description's own. */
export function withStraightQuotes(text: string): string {
  return /DESCRIPTION\s*[“”]/.test(text) && !/DESCRIPTION\s*"/.test(text) ? text.replace(/[“”]/g, '"') : text;
}

/** A module cut from an RFC has the footer and header of each page in the middle of its code. */
export function withoutPageBreaks(text: string): string {
  if (!text.includes('[Page ')) return text;
  const pageBreak = /^\S.{0,80}\[Page \d+\][ \t]*$(?:\s{1,40}^\f?(?:RFC|Internet.Draft)\b.{0,80}$)?/gim;
  return text.replace(pageBreak, (lines) => lines.replace(/[^\n]/g, ' '));
}
