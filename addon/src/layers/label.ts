import { guidFor } from '@ember/object/internals';
import { native } from '../dom/native.ts';
import { hold, type Values } from '../dom/patch.ts';
import { onAbort, until } from '../dom/signals.ts';
import type { Behaviour } from './behaviour.ts';

export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

const textOf = (element: Element): string =>
  native(element).getAttribute('aria-label') ??
  native(element).textContent.replace(/\s+/g, ' ').trim();

/** ARIA reads a space as the end of an id, so an id that has one cannot be referred to. */
export const isReferable = (id: string): boolean => /^\S+$/.test(id);

/**
 * The attributes that take a name or a description from `source`: by its id
 * where that is possible, and else as text. If `source` has no id, it gets one
 * until `signal` is aborted.
 */
export function referenceTo(
  source: Element,
  as: 'label' | 'description',
  signal: AbortSignal,
): Values {
  if (!native(source).id)
    onAbort(signal, hold(source, { attributes: { id: guidFor(source) } }));
  const { id } = native(source);
  if (!isReferable(id)) return { [`aria-${as}`]: textOf(source) };
  return { [as === 'label' ? 'aria-labelledby' : 'aria-describedby']: id };
}

const firstShown = (container: Element, selector: string) =>
  [...container.querySelectorAll(selector)].find(
    (each) => !each.closest('[hidden]'),
  );

/**
 * For as long as the app gives no name, a dialog is named by its first heading,
 * and a popup that has none by its trigger. An alert dialog with no description
 * is described by its first paragraph.
 */
export const label: Behaviour = (layer, signal) => {
  const { container } = layer;
  /** What we last set, which tells our attributes from the app's. */
  let ours: Values = {};

  const isGivenByApp = (...names: string[]) =>
    names.some((name) => {
      const value = container.getAttribute(name);
      return value && value !== ours[name];
    });

  const findName = () =>
    (container.matches('[role*=dialog]') && firstShown(container, HEADING)) ||
    layer.options.namedBy;
  const findDescription = () =>
    container.matches('[role=alertdialog]') && firstShown(container, 'p');

  const update = () => {
    const name = !isGivenByApp('aria-label', 'aria-labelledby') && findName();
    const description =
      !isGivenByApp('aria-description', 'aria-describedby') &&
      findDescription();
    const wanted = {
      ...(name && referenceTo(name, 'label', signal)),
      ...(description && referenceTo(description, 'description', signal)),
    };
    for (const [key, value] of Object.entries(ours))
      if (!(key in wanted) && container.getAttribute(key) === value)
        container.removeAttribute(key);
    for (const [key, value] of Object.entries(wanted))
      if (container.getAttribute(key) !== value)
        container.setAttribute(key, value!);
    ours = wanted;
  };

  until(signal, new MutationObserver(update)).observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: [
      'id',
      'role',
      'hidden',
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
    ],
  });
  update();
  return update;
};
