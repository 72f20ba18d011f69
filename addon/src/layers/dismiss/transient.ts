import { next } from '@ember/runloop';
import type { Behaviour } from '../behaviour.ts';
import { stack } from '../stack.ts';

/**
 * Menus and tooltips last only until the user turns to something else, so a
 * modal or another menu closes them as it opens. What it is in stays open, except
 * that a menu can hide and keep a modal that is written in it.
 *
 * They close a task later, because a screen reader stays silent if the
 * focused item goes before it has heard where the focus went.
 */
export const closeTransientPopups: Behaviour = (layer, signal) =>
  void next(() => {
    const spared = layer.lineage.filter(
      ({ kind }) => kind !== 'menu' || layer.kind === 'menu',
    );
    const closing = stack.filter(
      (other) =>
        other.order < layer.order &&
        other.options.isTransient &&
        !spared.includes(other),
    );
    for (const other of signal.aborted ? [] : closing)
      if (!closing.includes(other.parent!)) other.close('focus');
  });
