// Asks Chromium's own accessibility tree, which a page cannot see. WebKit's
// driver is no help: it reports a role even for an element that is `aria-hidden`.
import { devtools } from './real-input';

/** Whether assistive technology is told about an element. */
export async function isExposed(selector) {
  const { result } = await devtools('Runtime.evaluate', {
    expression: `document.querySelector(${JSON.stringify(selector)})`,
    objectGroup: 'tree',
  });
  const { nodes } = await devtools('Accessibility.getPartialAXTree', {
    objectId: result.objectId,
    fetchRelatives: false,
  });
  await devtools('Runtime.releaseObjectGroup', { objectGroup: 'tree' });
  return !nodes[0].ignored;
}
