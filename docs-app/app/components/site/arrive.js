import { modifier } from 'ember-modifier';
import { savedPosition, trackPosition } from './reading-position.js';

let isFirstPage = true;

/** The element that a URL such as `#/page#heading` names. */
const linkedSection = () =>
  document.getElementById(location.hash.split('#')[2]);

const slugInAddress = () => location.hash.split(/[/#]/)[2] ?? '';

function focus(element) {
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** Scrolls to `position`, or else to the section in the address. */
function goTo(position) {
  const section = linkedSection();
  if (position === undefined) section?.scrollIntoView();
  else scrollTo(0, position);
  if (section) focus(section);
  trackPosition();
}

/** By then the examples have their size, and a closing menu has returned the focus. */
async function laidOut() {
  await new Promise(requestAnimationFrame);
  // The browser asks for a font only when a layout needs it.
  document.body.getBoundingClientRect();
  await document.fonts.ready;
}

const opensElsewhere = (event) =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;

/** Does for a page's `<main>` what a page load would: title, scroll and focus. */
export default modifier((main, [title]) => {
  document.title = title ? `${title} · ember-aloft` : 'ember-aloft';
  if (!isFirstPage) {
    scrollTo(0, 0);
    focus(main);
  }
  isFirstPage = false;

  const listening = new AbortController();
  const { signal } = listening;
  let slug;

  async function follow(getPosition) {
    await laidOut();
    slug ??= slugInAddress();
    // An address on another page is for the `<main>` that is about to render.
    if (!signal.aborted && slug === slugInAddress()) goTo(getPosition());
  }

  /** A link to the address that is already there raises no `hashchange`. */
  function onClick(event) {
    const href = event.target.closest('a')?.getAttribute('href');
    if (!href || opensElsewhere(event)) return;
    if (href === `#/${slug}`) {
      // The router sees no change in a link to its own page, and would keep the section.
      location.hash = href;
      follow(() => 0);
    } else if (href === location.hash) follow(() => undefined);
  }

  follow(savedPosition);
  addEventListener('hashchange', () => follow(savedPosition), { signal });
  addEventListener('click', onClick, { capture: true, signal });
  return () => listening.abort();
});
