import type { Arguments } from '../input/arguments.ts';
import { splitClasses } from '../input/values.ts';
import type { Look } from './look.ts';
import type { DialogArgs, Positioning } from './signature.ts';

export type Part = 'wrapper' | 'overlay' | 'container';

/** The classes of each part: those that apps' CSS relies on, then the app's. */
export function classNames(
  args: Arguments<DialogArgs>,
  { side, tetheredTo, containerClasses }: Positioning,
  look?: Look,
): Record<Part, string> {
  const join = (part: Part, ...own: unknown[]) => {
    const extra = [args.all(`${part}ClassNames`), args.all(`${part}Class`)];
    const names = [own, extra].flat(4).filter(Boolean).join(' ');
    return [...new Set(splitClasses(names))].join(' ');
  };

  // The two older stylesheets leave alone what has this class.
  const styled = look?.isLoaded && 'aloft-styled';

  return {
    wrapper: join(
      'wrapper',
      'ember-modal-wrapper',
      // Stylesheets centre whatever is in `emd-static`, against the tether.
      tetheredTo ? 'emd-tethered' : 'emd-static',
      `emd-wrapper-target-attachment-${side}`,
    ),
    overlay: join(
      'overlay',
      'ember-modal-overlay',
      args.flag('translucentOverlay') && 'translucent',
      look && 'aloft-overlay',
      look && !args.flag('translucentOverlay', true) && 'aloft-clear',
      styled,
    ),
    container: join(
      'container',
      'ember-modal-dialog',
      args.flag('renderInPlace')
        ? 'ember-modal-dialog-in-place emd-in-place'
        : `ember-modal-dialog-target-attachment-${side} emd-target-attachment-${side}`,
      containerClasses,
      look && 'aloft-modal',
      styled,
      args.all('class'),
    ),
  };
}
