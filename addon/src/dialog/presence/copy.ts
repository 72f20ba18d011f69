/** Things that would load, play or run again if they were cloned. */
const LIVE = 'iframe,object,embed,video,audio,script';

type Step = () => void;
export type ScrollOffsets = WeakMap<Element, [left: number, top: number]>;

/** A lifeless element that takes the same room and has the same look. */
function standIn(source: Element): HTMLElement {
  const copy = source.ownerDocument.createElement(
    source.matches(LIVE) ? 'canvas' : 'span',
  );
  const style = getComputedStyle(source);
  for (const name of style)
    copy.style.setProperty(name, style.getPropertyValue(name));
  copy.className = source.className;
  return copy;
}

function paint(copy: HTMLCanvasElement, source: Element): void {
  if (!source.matches('canvas,video')) return;
  const picture = source as HTMLCanvasElement & Partial<HTMLVideoElement>;
  copy.width = picture.videoWidth ?? picture.width;
  copy.height = picture.videoHeight ?? picture.height;
  if (copy.width && copy.height)
    copy.getContext('2d')?.drawImage(picture, 0, 0);
}

/** An anchor's name goes with the tether, so the copy needs coordinates. */
function pin(copy: HTMLElement, source: Element): Step {
  const wanted = source.getBoundingClientRect();
  const { style } = copy;
  style.removeProperty('position-anchor');
  style.inset = '0 auto auto 0';
  return () => {
    const { left, top, width } = copy.getBoundingClientRect();
    const scale = width / copy.offsetWidth || 1;
    style.left = `${(wanted.left - left) / scale}px`;
    style.top = `${(wanted.top - top) / scale}px`;
  };
}

/**
 * Copies what a tree shows at this moment. The tree itself will not do: its
 * components and modifiers are about to take it apart. `steps` gains what can
 * only be done once the copy is in the page.
 */
export function copyOf(
  node: Node,
  scrolled: ScrollOffsets,
  steps: Step[],
): Node {
  if (node.nodeType !== 1) return node.cloneNode();
  const source = node as HTMLElement;
  const isLive = source.matches(LIVE);
  const isCustom = !!customElements.get(source.localName);
  const copy = (
    isLive || isCustom ? standIn(source) : source.cloneNode()
  ) as HTMLElement;
  const fill = (to: ParentNode, from: Node) => {
    for (const child of from.childNodes)
      to.append(copyOf(child, scrolled, steps));
  };

  if (source.popover && source.matches(':popover-open'))
    steps.push(() => copy.popover && copy.showPopover());
  if (source.style?.getPropertyValue('position-anchor') && source.isConnected)
    steps.push(pin(copy, source));

  if (!isLive) fill(copy, source);
  if (source.shadowRoot && !copy.shadowRoot) {
    const shadow = copy.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [...source.shadowRoot.adoptedStyleSheets];
    fill(shadow, source.shadowRoot);
  }
  if (copy.localName === 'canvas') paint(copy as HTMLCanvasElement, source);
  if (source.localName === 'select')
    for (const { index, selected } of (source as HTMLSelectElement).options)
      (copy as HTMLSelectElement).options[index]!.selected = selected;
  // A named copy would join the radio group, or the form, of a live control.
  if (source.matches('input,select,textarea,details'))
    copy.removeAttribute('name');

  const [left, top] = source.isConnected
    ? [source.scrollLeft, source.scrollTop]
    : (scrolled.get(source) ?? [0, 0]);
  if (left || top)
    steps.push(() => copy.scrollTo({ left, top, behavior: 'instant' }));
  return copy;
}
