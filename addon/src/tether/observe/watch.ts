// The listeners and observers that all tethers share. They are kept for each node, so
// a change reaches only the tethers that watch that node, and any other costs nothing.
import { parentOf } from '../../dom/tree.ts';
import { isElement } from '../../input/values.ts';

/**
 * - `change`: styles or the tree have changed.
 * - `resize`: so has the window, or the part of it that is visible.
 * - `scroll`: only a scroll position has.
 * - `motion`: something may have moved, or be about to.
 * - `approach`: the pointer or the keyboard is in this node, so it may soon scroll.
 */
export type Signal = 'change' | 'resize' | 'scroll' | 'motion' | 'approach';

export interface Watcher {
  /** The time of the frame in which it came to rest, while it rests. */
  readonly restingSince?: unknown;
  notify(signal: Signal, node?: Node): void;
}

interface Entry {
  watchers: Set<Watcher>;
  /** Those that also watch everything inside the node. */
  deep: Set<Watcher>;
  /** Whether its watchers have had an `approach`, which they need only once. */
  isApproached?: boolean;
  /** The size that ResizeObserver last reported. */
  size?: string;
  listeners?: AbortController;
}

const EVENTS: Record<string, Signal> = {
  scroll: 'scroll',
  beforetoggle: 'change',
  fullscreenchange: 'change',
  transitionrun: 'motion',
  transitionstart: 'motion',
  transitionend: 'motion',
  animationstart: 'motion',
  animationend: 'motion',
  pointerover: 'approach',
  keydown: 'approach',
};

const entries = new Map<Node, Entry>();
let mutations: MutationObserver | undefined;
let sizes: ResizeObserver | undefined;
let beforePaint: (watchers: Set<Watcher>) => boolean;

/**
 * Sets the function that brings tethers up to date when no animation frame is left
 * before the paint. It returns whether it wrote anything.
 */
export const setBeforePaint = (run: typeof beforePaint): unknown =>
  (beforePaint = run);

const NONE = new Set<Watcher>();

/** The tethers that depend on a node. */
export const watchersOf = (node: Node): Set<Watcher> =>
  entries.get(node)?.watchers ?? NONE;

/** Signals the watchers of `origin`, and those that watch everything inside one of its ancestors. */
function send(signal: Signal, origin: Node): void {
  for (let node: Node | undefined = origin; node; node = parentOf(node)) {
    const entry = entries.get(node);
    if (!entry) continue;
    // The pointer or the keyboard is in every ancestor too.
    const isApproach = signal === 'approach';
    if (isApproach && entry.isApproached) continue;
    entry.isApproached ||= isApproach;
    for (const watcher of isApproach || node === origin
      ? entry.watchers
      : entry.deep)
      watcher.notify(signal, node);
  }
}

function onMutations(records: MutationRecord[]): void {
  for (const node of new Set(records.map(({ target }) => target)))
    send('change', node);
}

function onSizes(records: ResizeObserverEntry[]): void {
  const watchers = new Set<Watcher>();
  const now = document.timeline.currentTime;
  for (const { target, borderBoxSize } of records) {
    const entry = entries.get(target);
    if (!entry) continue;
    const before = entry.size;
    entry.size = `${borderBoxSize[0]?.inlineSize} ${borderBoxSize[0]?.blockSize}`;
    if (entry.size === before) continue;
    // Skip ResizeObserver's initial callback for a tether that was checked in this frame.
    for (const watcher of entry.watchers)
      if (before || watcher.restingSince !== now) watchers.add(watcher);
  }
  if (!beforePaint(watchers)) return;
  // If our writes resized an observed box, the browser would report a ResizeObserver loop
  // as an error. So nothing is observed until the next frame.
  sizes?.disconnect();
  requestAnimationFrame(() => {
    for (const node of entries.keys()) observeSize(node);
  });
}

function observeSize(node: Node): void {
  if (isElement(node))
    (sizes ??= new ResizeObserver(onSizes)).observe(node, {
      box: 'border-box',
    });
}

function observeMutations(node: Node, subtree: boolean): void {
  if (node.nodeType !== Node.DOCUMENT_NODE)
    (mutations ??= new MutationObserver(onMutations)).observe(node, {
      attributes: true,
      childList: true,
      characterData: true,
      subtree,
    });
}

/** Scroll and animation events do not leave a shadow root, so each root has listeners. */
function listen(root: Node): AbortController {
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true, passive: true };
  const on = (
    source: EventTarget | null | undefined,
    type: string,
    listener: (event: Event) => unknown,
  ): void => source?.addEventListener(type, listener, options);
  const win = (root as Partial<Document>).defaultView;

  for (const type in EVENTS)
    on(win ?? root, type, ({ target }) => send(EVENTS[type]!, target as Node));
  on(win, 'resize', () => {
    for (const entry of entries.values()) entry.isApproached = false;
    send('resize', root);
  });
  for (const type of ['resize', 'scroll'])
    on(win?.visualViewport, type, () => send('resize', root));
  // No animation frame comes between the print layout and the printout, so this cannot wait for one.
  on(win?.matchMedia('print'), 'change', () => {
    send('change', root);
    beforePaint(watchersOf(root));
  });
  return controller;
}

/** Tells `watcher` what happens to a node, or with `deep` to anything inside it too. */
export function watch(node: Node, watcher: Watcher, deep: boolean): void {
  let entry = entries.get(node);
  if (!entry) {
    entries.set(node, (entry = { watchers: new Set(), deep: new Set() }));
    if (!isElement(node)) entry.listeners = listen(node);
    observeSize(node);
  }
  if (deep ? !entry.deep.size : !entry.watchers.size)
    observeMutations(node, deep);
  entry.isApproached = false;
  entry.watchers.add(watcher);
  if (deep) entry.deep.add(watcher);
}

export function unwatch(node: Node, watcher: Watcher): void {
  const { watchers, deep, listeners } = entries.get(node)!;
  // A MutationObserver cannot stop observing one node, but it can stop observing that node's subtree.
  if (deep.delete(watcher) && !deep.size) observeMutations(node, false);
  watchers.delete(watcher);
  if (watchers.size) return;

  entries.delete(node);
  // The default reason is an error, whose stack would keep the tether that called this alive.
  listeners?.abort(null);
  if (isElement(node)) sizes?.unobserve(node);
  if (entries.size) return;
  mutations?.disconnect();
  sizes?.disconnect();
}

/** Sends the signals for mutations that the browser has not delivered yet. */
export const flushMutations = (): void =>
  onMutations(mutations?.takeRecords() ?? []);

/** Keeps our own writes since `flushMutations` from counting as changes to the page. */
export const dropMutations = (): unknown => mutations?.takeRecords();
