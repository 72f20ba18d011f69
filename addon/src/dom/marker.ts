import { isServer } from './ids.ts';

let xml: XMLDocument | undefined;

/**
 * A node that marks a place and shows nowhere. A comment would be in
 * `innerHTML`, and `normalize()` deletes empty text, but it leaves empty CDATA.
 */
export function createMarker(page: Document): Node {
  if (isServer(page)) return page.createTextNode('');
  // An HTML document can hold CDATA, but cannot make it.
  xml ??= page.implementation.createDocument(null, null);
  return xml.createCDATASection('');
}
