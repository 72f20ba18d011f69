// A popup is rendered away from its trigger, and should look as if it were not.
import { next } from '@ember/runloop';
import { FORM_CONTROL } from '../dom/controls.ts';
import { native } from '../dom/native.ts';
import { patch, unpatch, type Values } from '../dom/patch.ts';
import { onAbort } from '../dom/signals.ts';
import { pathOf } from '../dom/tree.ts';
import type { Behaviour } from '../layers/behaviour.ts';
import { inPhase } from '../phases.ts';

/** The stylesheet's variables. Not every browser can list those that are set. */
const VARIABLES = `background color border-color tooltip-background
  tooltip-color highlight highlight-color muted-color danger-color font-family
  radius shadow arrow-size max-width duration z-index`
  .split(/\s+/)
  .map((name) => `--aloft-${name}`);

/** A button, an icon or a piece of code has a font of its own, which is not the page's. */
const blockAround = (trigger: Element): Element =>
  pathOf(trigger)
    .slice(1)
    .find(
      (box) =>
        !native(box).closest(`${FORM_CONTROL},svg`) &&
        !getComputedStyle(box).display.startsWith('inline'),
    ) ?? trigger;

/**
 * The values around the trigger that the popup does not get where it is. One
 * that a rule sets on the popup itself is left alone, as inheritance would.
 */
function missingStyles(popup: HTMLElement, trigger: Element): Values {
  const own = getComputedStyle(popup);
  const inherited = getComputedStyle(pathOf(popup)[1] ?? popup);
  const styles: Values = {};
  const take = (source: Element, names: string[]) => {
    const wanted = getComputedStyle(source);
    for (const name of names) {
      const [value, current] = [wanted, own].map((style) =>
        style.getPropertyValue(name),
      );
      if (value !== current && current === inherited.getPropertyValue(name))
        styles[name] = value || 'initial';
    }
  };
  take(trigger, ['color-scheme', ...VARIABLES]);
  const font = '--aloft-font-family';
  if (!styles[font] && !own.getPropertyValue(font))
    take(blockAround(trigger), ['font-family']);
  return styles;
}

/** Gives a popup the direction, language, colours and font from around its trigger. */
export const inheritFromTrigger: Behaviour = (layer, signal) => {
  const { container } = layer;
  // The app's own attributes win.
  const { dir, lang } = container;

  const inherit = () => {
    const { trigger } = layer;
    if (signal.aborted || !trigger?.isConnected) return;
    const attributes = {
      dir: dir ? undefined : getComputedStyle(trigger).direction,
      lang: lang
        ? undefined
        : pathOf(trigger)
            .map((box) => native(box).lang)
            .find(Boolean),
    };
    patch(container, inherit, { attributes });
    const style = missingStyles(container, trigger);
    patch(container, inherit, { attributes, style });
  };
  const update = () => inPhase('move', inherit);

  // A control in the popup may be the one that switches the theme.
  container.addEventListener('click', () => next(inherit), { signal });
  onAbort(signal, () => unpatch(container, inherit));
  update();
  return update;
};
