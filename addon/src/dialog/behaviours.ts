// What a dialog is assembled from. Popups make their own lists.
import type { Behaviour } from '../layers/behaviour.ts';
import { closeOnEscape } from '../layers/dismiss/escape.ts';
import { closeOnOutsideClick } from '../layers/dismiss/outside-click.ts';
import { closeTransientPopups } from '../layers/dismiss/transient.ts';
import { takeFocus } from '../layers/focus/first-focus.ts';
import { keepFocus } from '../layers/focus/keep-focus.ts';
import { giveFocusBack } from '../layers/focus/return-focus.ts';
import { manageTab } from '../layers/focus/tab.ts';
import { label } from '../layers/label.ts';
import { keepInPaintOrder } from '../layers/paint-order.ts';
import { blockPage, syncPage } from './modality/block-page.ts';
import { expose } from './modality/expose.ts';
import { keepInView } from './modality/fit.ts';
import { trapFocus } from './modality/trap-focus.ts';

export const DIALOG: readonly Behaviour[] = [
  closeOnEscape,
  closeOnOutsideClick,
  manageTab,
  syncPage,
  keepInPaintOrder,
  label,
  keepFocus,
  giveFocusBack,
];

export const MODAL: readonly Behaviour[] = [
  ...DIALOG,
  closeTransientPopups,
  blockPage,
  expose,
  keepInView,
  takeFocus,
  trapFocus,
];
