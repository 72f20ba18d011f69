// A wormhole's markers are empty text, so that they stay out of `innerHTML`.
// `normalize()` deletes them, and then merges the text on either side. It does
// so one node at a time, so its mutation records can be played backwards.
import { native, read } from '../dom/native.ts';
import { spansByMarker, type Span } from './origin.ts';

export const isText = (node?: Node | null): node is Text =>
  node?.nodeType === 3;

/** Whether a record drops empty text, or text that could merge into the node before. */
function isNormalizeStep(record: MutationRecord): boolean {
  const { addedNodes, removedNodes, previousSibling } = record;
  const [text] = removedNodes;
  if (addedNodes.length || removedNodes.length > 1 || !isText(text))
    return false;
  return !text.parentNode && (!text.data || isText(previousSibling));
}

/** The spans that lost their head, and then their tail, in these steps. */
function spansLostIn(steps: MutationRecord[]): Span[] {
  const headless = new Set<Span>();
  return steps.flatMap(({ removedNodes: [text] }) => {
    const span = spansByMarker.get(text!);
    if (!span) return [];
    if (text === span.head) headless.add(span);
    return text === span.tail && headless.has(span) ? span : [];
  });
}

const isIn = (parent: Node, node: Node | null): boolean =>
  !node || read(node, 'parentNode') === parent;

/** Takes text back out of the node that it was merged into. */
function unmerge(step: MutationRecord, edits: MutationRecord[]): void {
  const text = step.removedNodes[0] as Text;
  const merged = step.previousSibling as Text;
  // Glimmer may have written to either node since.
  const editOf = (node: Node) => edits.find(({ target }) => target === node);
  const data = editOf(text)?.oldValue ?? text.data;

  if (!isIn(step.target, merged)) return;
  if (merged.data.endsWith(data))
    merged.data = merged.data.slice(0, -data.length);
  else if (!editOf(merged)) return;
  merged.after(text);
}

/**
 * There may be new nodes where the empty text was. If Glimmer has rendered
 * since, they are taken to be the content's, and a marker goes outside them.
 */
function putBack(step: MutationRecord, hasRenderedSince: boolean): void {
  const { target: parent, previousSibling: previous, nextSibling: next } = step;
  const text = step.removedNodes[0]!;
  const isHead = spansByMarker.get(text)?.head === text;
  const followsPrevious = isHead === hasRenderedSince || !isIn(parent, next);

  if (followsPrevious && isIn(parent, previous))
    native(parent).insertBefore(
      text,
      previous ? read(previous, 'nextSibling') : read(parent, 'firstChild'),
    );
  else if (isIn(parent, next)) native(parent).insertBefore(text, next);
}

/**
 * Undoes each `normalize()` among one parent's records that took the markers of
 * a span for which `isLive` holds. Returns those spans.
 */
export function undoNormalize(
  allRecords: MutationRecord[],
  isLive: (span: Span) => boolean,
): Span[] {
  const records = allRecords.filter(({ type }) => type === 'childList');
  const restored = [];
  // Glimmer removes a node whenever it updates a block, if only a comment.
  let hasRenderedSince = false;

  for (let end = records.length; end > 0;) {
    let start = end;
    while (start && isNormalizeStep(records[start - 1]!)) start--;
    const steps = records.slice(start, end);
    const spans = new Set(spansLostIn(steps).filter(isLive));

    if (spans.size) {
      const edits = allRecords
        .slice(allRecords.indexOf(steps.at(-1)!))
        .filter(({ type }) => type === 'characterData');
      // The text that comes before the first marker stays merged.
      const first = steps.findIndex(({ removedNodes: [text] }) =>
        spans.has(spansByMarker.get(text!)!),
      );
      for (const step of steps.slice(first).reverse())
        if (step.removedNodes[0]!.nodeValue) unmerge(step, edits);
        else putBack(step, hasRenderedSince);
      restored.push(...spans);
    }

    end = start - 1;
    hasRenderedSince ||= !!records[end]?.removedNodes.length;
  }
  return restored;
}
