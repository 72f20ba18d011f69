import { hold } from '../../dom/patch.ts';
import { onAbort, until } from '../../dom/signals.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { HEADING, referenceTo } from '../../layers/label.ts';

/** Names each `role="group"` by its heading. A menu may hold no heading, so that loses its role. */
export const labelGroups: Behaviour = ({ container }, signal) => {
  const seen = new WeakSet<Element>();
  const update = () => {
    for (const heading of container.querySelectorAll(
      `[role=group] > :is(${HEADING})`,
    )) {
      if (seen.has(heading)) continue;
      seen.add(heading);
      const group = heading.parentElement!;
      onAbort(signal, hold(heading, { attributes: { role: 'none' } }));
      if (group.matches('[aria-label],[aria-labelledby]')) continue;
      const attributes = referenceTo(heading, 'label', signal);
      onAbort(signal, hold(group, { attributes }));
    }
  };
  until(signal, new MutationObserver(update)).observe(container, {
    subtree: true,
    childList: true,
  });
  update();
};
