import { rootElementOf } from '../app/config.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import { isServer } from '../dom/ids.ts';
import { isElement } from '../input/values.ts';

/** What a `<Modal>` knows of `styles.css`. */
export interface Look {
  /** Whether the page has it. Without it, a modal has the defaults of `<ModalDialog>`. */
  isLoaded: boolean;
}

/**
 * The stylesheet announces itself with a variable. That is read before the modal
 * renders, because the very first style of an entrance depends on `data-state`.
 */
export function lookFor(component: object): Look {
  const page = documentOf(component);
  if (isServer(page)) return { isLoaded: false };
  const app = rootElementOf(ownerOf(component));
  // An element that is not in the page yet has no style, and a shadow root never has.
  const root = app?.isConnected && isElement(app) ? app : page.documentElement;
  return { isLoaded: !!getComputedStyle(root).getPropertyValue('--_aloft') };
}
