// A popup belongs to what is around its trigger, and ends when that does.
import type RouteInfo from '@ember/routing/route-info';
import type RouterService from '@ember/routing/router-service';
import type Transition from '@ember/routing/transition';
import { next } from '@ember/runloop';
import { hostOf } from '../app/owner.ts';
import { canBeSeen } from '../dom/in-view.ts';
import { native } from '../dom/native.ts';
import { onAbort, until } from '../dom/signals.ts';
import { contains, isShown, pathOf, windowOf } from '../dom/tree.ts';
import type { Behaviour } from '../layers/behaviour.ts';

/** A route's name and dynamic segments, with those of its parents. Query params are no part of it. */
const describeRoute = (route?: RouteInfo | null): string =>
  route
    ? describeRoute(route.parent) + JSON.stringify([route.name, route.params])
    : '';

export const closeOnNavigation: Behaviour = (layer, signal) => {
  const router = hostOf(layer.owner).lookup?.('service:router') as
    RouterService | undefined;
  const onChange = ({ from, to }: Transition) => {
    if (from && to && describeRoute(from) !== describeRoute(to))
      layer.close('navigation');
  };
  // An app's tests may stub the service.
  if (!router?.on) return;
  router.on('routeDidChange', onChange);
  onAbort(signal, () => router.off?.('routeDidChange', onChange));
};

/** An element that container queries measure, as media queries do the window. */
const isQueryContainer = (box: Element) =>
  /size/.test(getComputedStyle(box).containerType);

/**
 * Only a resize counts. A trigger that shows while its row is hovered is hidden
 * too, as soon as the pointer moves on to the popup.
 */
export const closeWhenResizeHidesTrigger: Behaviour = (layer, signal) => {
  const check = (event?: Event) => {
    const { trigger } = layer;
    if (trigger && !isShown(trigger)) layer.close('detached', event);
  };
  windowOf(layer.container).addEventListener('resize', check, { signal });

  // An observer also reports the size that an element has to begin with.
  const seen = new WeakSet<Element>();
  const observer = new ResizeObserver((entries) => {
    if (entries.some(({ target }) => seen.has(target))) next(check);
    for (const { target } of entries) seen.add(target);
  });
  until(signal, observer);
  const observe = () => {
    for (const box of pathOf(layer.trigger))
      if (!seen.has(box) && isQueryContainer(box)) observer.observe(box);
  };
  observe();
  return observe;
};

/** `findRect` gives what it is placed against, where that is not the whole trigger. */
export const closeWhenScrolledAway =
  (findRect: () => DOMRect | undefined): Behaviour =>
  (layer, signal) => {
    const onScroll = (event: Event) => {
      // For a trigger that is hidden, the cell or row around it stands in.
      const box = pathOf(layer.trigger).find(
        (each) => native(each).getClientRects().length,
      );
      if (!box || !contains(event.target as Node, box)) return;
      const rect = findRect() ?? native(box).getBoundingClientRect();
      if (!canBeSeen(box, rect)) layer.close('detached', event);
    };
    // Scroll events do not leave a shadow root.
    const listen = () => {
      const path = pathOf(layer.trigger ?? layer.container);
      for (const root of new Set(path.map((box) => native(box).getRootNode())))
        root.addEventListener('scroll', onScroll, { capture: true, signal });
    };
    listen();
    return listen;
  };
