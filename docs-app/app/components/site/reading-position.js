// Remembers how far each entry of the history was scrolled. The browser's own
// attempt comes before Ember has rendered the page, which is then too short.
history.scrollRestoration = 'manual';

/** The key of the entry that is on screen. The address changes a moment before the page. */
let shownKey;

const currentKey = () => history.state?.positionKey;

/** A browser may refuse storage, and then the page only starts at its top. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

function save() {
  if (shownKey && shownKey === currentKey())
    withStorage((storage) => storage.setItem(shownKey, scrollY));
}

addEventListener('scroll', save);

/** Where the reader left the current entry, if they have been on it. */
export function savedPosition() {
  const key = currentKey();
  const saved = key && withStorage((storage) => storage.getItem(key));
  return saved ? Number(saved) : undefined;
}

/** Call it once the current entry is on screen and scrolled to its place. */
export function trackPosition() {
  shownKey = currentKey() ?? `position-${Math.random()}`;
  history.replaceState({ ...history.state, positionKey: shownKey }, '');
  save();
}
