import { modifier } from 'ember-modifier';

let isFirstPage = true;

/** The heading that a URL such as `#/page#heading` names. */
const linkedSection = () =>
  document.getElementById(location.hash.split('#')[2]);

function focus(element) {
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

function goToSection() {
  const section = linkedSection();
  if (!section) return;
  section.scrollIntoView();
  focus(section);
}

/** Does for a page's `<main>` what a page load would: title, scroll and focus. */
export default modifier((main, [title]) => {
  document.title = title ? `${title} · ember-aloft` : 'ember-aloft';
  if (!isFirstPage) {
    scrollTo(0, 0);
    focus(main);
  }
  isFirstPage = false;

  // By the next frame the examples have their size, and a closing menu has
  // returned the focus.
  let frame;
  const follow = () => (frame = requestAnimationFrame(goToSection));
  follow();
  addEventListener('hashchange', follow);
  return () => {
    cancelAnimationFrame(frame);
    removeEventListener('hashchange', follow);
  };
});
