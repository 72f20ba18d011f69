import { native } from '../../dom/native.ts';

/** Things that would load, play or run again if they were cloned. */
const SELF_LOADING = 'iframe,object,embed,video,audio,script';

const STATEFUL = 'canvas,video,input,select,textarea,details,dialog,[popover]';

export type ScrollOffsets = WeakMap<Element, [left: number, top: number]>;

export interface Copying {
  /** The offsets of a tree that has already left the page. */
  scrolled: ScrollOffsets;
  /** Gains each element, with its copy. */
  copies: Map<Element, HTMLElement>;
  /** Gains the elements whose copy is a stand-in. */
  replaced: Set<Element>;
  /** Gains what can only be done once the copy is in the page. */
  steps: (() => void)[];
}

/** A lifeless element with the same attributes, such as `slot` and `part`. */
function standIn(source: Element, tagName: string): HTMLElement {
  const copy = document.createElement(tagName);
  for (const attribute of source.attributes)
    if (attribute.name !== 'style')
      copy.setAttributeNode(attribute.cloneNode() as Attr);
  // A strict Content-Security-Policy refuses the attribute, but not the property.
  copy.style.cssText = (source as HTMLElement).style?.cssText ?? '';
  return copy;
}

function paint(copy: HTMLCanvasElement, source: Element): void {
  const picture = source as HTMLCanvasElement & Partial<HTMLVideoElement>;
  copy.width = picture.videoWidth ?? picture.width;
  copy.height = picture.videoHeight ?? picture.height;
  if (copy.width && copy.height)
    copy.getContext('2d')?.drawImage(picture, 0, 0);
}

/** Copies what `cloneNode` leaves out. */
function copyState(
  copy: HTMLElement,
  node: Element,
  steps: Copying['steps'],
): void {
  const source = native(node as HTMLElement);
  const target = native(copy);
  if (source.matches(':is(:popover-open,dialog:modal)'))
    steps.push(() => {
      target.setAttribute('popover', 'manual');
      target.showPopover?.();
    });

  if (source.matches('canvas,video')) paint(copy as HTMLCanvasElement, node);
  if (copy instanceof HTMLSelectElement)
    for (const { index, selected } of (source as HTMLSelectElement).options)
      copy.options[index]!.selected = selected;
  // A copy must not join the form, or the group, of a live control.
  if (source.matches('input,select,textarea')) copy.setAttribute('form', '');
  if (source.matches('[type=radio],details')) copy.removeAttribute('name');
}

/**
 * Copies what a tree shows at this moment. The tree itself will not do: its
 * components and modifiers are about to take it apart.
 */
export function copyOf(node: Node, copying: Copying): Node {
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

  if (isReplaced) copying.replaced.add(node);

  for (const child of isLive ? [] : source.childNodes)
    target.append(copyOf(child, copying));
  if (source.shadowRoot && !isLive && !target.shadowRoot) {
    const shadow = copy.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [...source.shadowRoot.adoptedStyleSheets];
    for (const child of source.shadowRoot.childNodes)
      shadow.append(copyOf(child, copying));
  }

  if (source.matches(STATEFUL)) copyState(copy, node, steps);

  const [left, top] = source.isConnected
    ? [source.scrollLeft, source.scrollTop]
    : (scrolled.get(node) ?? [0, 0]);
  if (left || top)
    steps.push(() => target.scrollTo({ left, top, behavior: 'instant' }));
  return copy;
}
