import { native } from '../../dom/native.ts';

/** Things that would load, play or run again if they were cloned. */
const SELF_LOADING = 'iframe,object,embed,video,audio,script';

export type ScrollOffsets = WeakMap<Element, [left: number, top: number]>;

export interface Copying {
  /** The offsets of a tree that has already left the page. */
  scrolled: ScrollOffsets;
  /** Gains each element, with its copy. */
  copies: Map<Element, HTMLElement>;
  /** Gains what can only be done once the copy is in the page. */
  steps: (() => void)[];
}

/** A lifeless element with the same attributes, such as `slot` and `part`. */
function standIn(source: Element, tagName: string): HTMLElement {
  const copy = document.createElement(tagName);
  for (const attribute of source.attributes)
    if (attribute.name !== 'style')
      copy.setAttributeNode(attribute.cloneNode() as Attr);
  return copy;
}

function freezeStyles(copy: HTMLElement, source: Element): void {
  const computed = getComputedStyle(source);
  const { style } = native(copy);
  for (const name of computed)
    style?.setProperty(name, computed.getPropertyValue(name));
}

function paint(copy: HTMLCanvasElement, source: Element): void {
  const picture = source as HTMLCanvasElement & Partial<HTMLVideoElement>;
  copy.width = picture.videoWidth ?? picture.width;
  copy.height = picture.videoHeight ?? picture.height;
  if (copy.width && copy.height)
    copy.getContext('2d')?.drawImage(picture, 0, 0);
}

/**
 * Copies what a tree shows at this moment. The tree itself will not do: its
 * components and modifiers are about to take it apart.
 */
export function copyOf(node: Node, copying: Copying, inStandIn = false): Node {
  if (!(node instanceof Element)) return node.cloneNode();
  const source = native(node as HTMLElement);
  const isLive = source.matches(SELF_LOADING);
  const isReplaced =
    isLive || source.localName.includes('-') || source.hasAttribute('is');
  const copy = isReplaced
    ? standIn(source, isLive ? 'canvas' : 'span')
    : (source.cloneNode() as HTMLElement);
  const target = native(copy);
  const { copies, steps, scrolled } = copying;
  copies.set(node, copy);

  // Rules that name the tag of a replaced element no longer match.
  const isFrozen = isReplaced || inStandIn;
  if (isFrozen || source.hasAttribute('part')) freezeStyles(copy, node);
  if (source.matches(':is(:popover-open,dialog:modal)'))
    steps.push(() => {
      target.setAttribute('popover', 'manual');
      target.showPopover?.();
    });

  for (const child of isLive ? [] : source.childNodes)
    target.append(copyOf(child, copying, isFrozen));
  if (source.shadowRoot && !isLive && !target.shadowRoot) {
    const shadow = copy.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [...source.shadowRoot.adoptedStyleSheets];
    for (const child of source.shadowRoot.childNodes)
      shadow.append(copyOf(child, copying));
  }

  if (source.matches('canvas,video')) paint(copy as HTMLCanvasElement, node);
  if (copy instanceof HTMLSelectElement)
    for (const { index, selected } of (source as HTMLSelectElement).options)
      copy.options[index]!.selected = selected;
  // A copy must not join the form, or the group, of a live control.
  if (source.matches('input,select,textarea')) copy.setAttribute('form', '');
  if (source.matches('[type=radio],details')) copy.removeAttribute('name');

  const [left, top] = source.isConnected
    ? [source.scrollLeft, source.scrollTop]
    : (scrolled.get(node) ?? [0, 0]);
  if (left || top)
    steps.push(() => target.scrollTo({ left, top, behavior: 'instant' }));
  return copy;
}
