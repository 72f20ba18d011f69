import { isTextField } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { layerAt } from '../tree.ts';
import { recentlyUsed } from './history.ts';
import { Place } from './place.ts';

/** The field or editor that has the focus. For one in a frame, the frame comes after it. */
function editorsIn(page: Document): Place[] {
  const element = focused(page) ?? page.body;
  const frame = native(element) as HTMLIFrameElement;
  if (!isTextField(element) && frame.localName !== 'iframe') return [];
  const inner = frame.contentDocument;
  return [
    ...(inner?.body ? editorsIn(inner) : []),
    new Place(element).withCaret(),
  ];
}

/** What may be opening a layer right now, and then what was used before that. */
export function findOpeners(): Place[] {
  if (typeof document === 'undefined') return [];
  // Safari does not focus a button that is clicked, so focus alone is no guide.
  const [used, ...earlier] = recentlyUsed();
  const current = focused();
  return [
    // An editor keeps the focus while its toolbar is clicked.
    ...editorsIn(document),
    used,
    // An opener in a menu, or in the step before this one, goes with its layer.
    ...(layerAt(used?.element)?.lineage ?? []).map(({ openers }) => openers[0]),
    ...earlier,
    current && new Place(current),
  ].filter((place) => !!place);
}
