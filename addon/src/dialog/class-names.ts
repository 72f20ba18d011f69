import { splitClasses, wordsOf } from '../input/values.ts';
import type { Arguments } from './arguments.ts';
import { sideOf } from '../legacy/dialog-position.ts';

export type Part = 'wrapper' | 'overlay' | 'container';

/** The classes of each part: those that apps' CSS relies on, then the app's. */
export function classNames(
  args: Arguments,
  inPlace: boolean,
  tethered: boolean,
): Record<Part, string> {
  const side = sideOf(args);
  const join = (part: Part, ...own: unknown[]) => {
    const extra = args.all(
      `${part}ClassNames`,
      `${part}Class`,
      `${part}-class`,
    );
    const names = [own, extra].flat(3).filter(Boolean).join(' ');
    return [...new Set(splitClasses(names))].join(' ');
  };

  return {
    wrapper: join(
      'wrapper',
      'ember-modal-wrapper',
      // Stylesheets centre whatever is in `emd-static`, against the tether.
      tethered ? 'emd-tethered' : 'emd-static',
      `emd-wrapper-target-attachment-${side}`,
    ),
    overlay: join(
      'overlay',
      'ember-modal-overlay',
      args.flag('translucentOverlay') && 'translucent',
    ),
    container: join(
      'container',
      'ember-modal-dialog',
      inPlace
        ? 'ember-modal-dialog-in-place emd-in-place'
        : `ember-modal-dialog-target-attachment-${side} emd-target-attachment-${side}`,
      wordsOf(args.get('attachment') || '').map(
        (word) => `emd-attachment-${word}`,
      ),
      tethered && 'ember-tether',
      args.all('class'),
    ),
  };
}
