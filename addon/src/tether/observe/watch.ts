// The listeners and observers that all tethers share. Each lasts while a tether needs it.
import { isElement } from '../../input/values.ts';

export type Change = 'scroll' | 'layout' | 'motion' | 'size';

export interface Watcher {
  /** Swaps one list of roots and elements for another. */
  update(before: Node[], after: Node[]): void;
  /** Takes the mutations that are not yet delivered. */
  drain(): void;
  /** Makes writes that do not count as a change to the page. */
  unwatched<Result>(write: () => Result): Result;
}

const EVENTS: Record<Exclude<Change, 'size'>, string[]> = {
  scroll: ['scroll'],
  layout: [
    'load',
    'beforetoggle',
    'toggle',
    'contentvisibilityautostatechange',
    'transitionend',
    'transitioncancel',
    'animationend',
  ],
  motion: ['transitionrun', 'transitionstart', 'animationstart'],
};

const MUTATIONS = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};

export function createWatcher(notify: (change: Change) => void): Watcher {
  const watched = new Map<Node, { users: number; stop: () => void }>();
  const observers = new Map<Node, MutationObserver>();
  let paused = 0;
  let sizes: ResizeObserver | undefined;

  const onLayout = (): void => notify('layout');

  function onMutations(records: MutationRecord[]): void {
    if (records.length) onLayout();
  }

  function watchSize(element: Element): () => void {
    // The pass waits for the next frame. Writing in this callback could cause a loop error.
    sizes ??= new ResizeObserver(() => notify('size'));
    sizes.observe(element, { box: 'border-box' });
    return () => sizes?.unobserve(element);
  }

  // Scroll and animation events do not leave a shadow root, so each root is watched.
  function watchRoot(root: Node): () => void {
    const controller = new AbortController();
    const options = { signal: controller.signal, capture: true, passive: true };
    const { defaultView, fonts } = root as Partial<Document>;
    for (const change of ['scroll', 'layout', 'motion'] as const) {
      for (const type of EVENTS[change])
        root.addEventListener(type, () => notify(change), options);
    }
    defaultView?.addEventListener('resize', onLayout, options);
    fonts?.addEventListener('loadingdone', onLayout, options);

    const observer = new MutationObserver(onMutations);
    if (!paused) observer.observe(root, MUTATIONS);
    observers.set(root, observer);
    return () => {
      controller.abort();
      observer.disconnect();
      observers.delete(root);
    };
  }

  function drain(): void {
    for (const observer of observers.values())
      onMutations(observer.takeRecords());
  }

  return {
    drain,
    update(before, after) {
      if (
        before.length === after.length &&
        before.every((node, index) => node === after[index])
      )
        return;
      for (const node of after) {
        const entry = watched.get(node) ?? {
          users: 0,
          stop: (isElement(node) ? watchSize : watchRoot)(node as HTMLElement),
        };
        entry.users++;
        watched.set(node, entry);
      }
      for (const node of before) {
        const entry = watched.get(node)!;
        if (--entry.users) continue;
        entry.stop();
        watched.delete(node);
      }
      if (!watched.size) {
        sizes?.disconnect();
        sizes = undefined;
      }
    },
    // Dropping the records afterwards would cost an object for every write.
    unwatched(write) {
      if (!paused++) {
        drain();
        for (const observer of observers.values()) observer.disconnect();
      }
      try {
        return write();
      } finally {
        if (!--paused)
          for (const [root, observer] of observers)
            observer.observe(root, MUTATIONS);
      }
    },
  };
}
