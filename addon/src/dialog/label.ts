import { guidFor } from '@ember/object/internals';
import type { Layer } from './stack.ts';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** Names a dialog by its first heading, for as long as the app gives no name. */
export function labelByHeading(
  { container }: Layer,
  signal: AbortSignal,
): void {
  let ours: string | undefined;

  const update = () => {
    const current = container.getAttribute('aria-labelledby') || undefined;
    if (current && current !== ours) return;
    const heading =
      signal.aborted ||
      !container.matches('[role*=dialog]') ||
      container.getAttribute('aria-label')
        ? undefined
        : [...container.querySelectorAll(HEADING)].find(
            (each) => !each.closest('[hidden]'),
          );
    ours = heading && (heading.id ||= `${guidFor(heading)}-title`);
    if (ours === current) return;
    if (ours) container.setAttribute('aria-labelledby', ours);
    else container.removeAttribute('aria-labelledby');
  };

  const observer = new MutationObserver(update);
  observer.observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: ['id', 'role', 'hidden', 'aria-label', 'aria-labelledby'],
  });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    update();
  });
  update();
}
