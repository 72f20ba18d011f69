// What a dialog is assembled from. Popups make their own, shorter lists.
import type { Behaviour } from './behaviour.ts';
import { closeOnEscape } from './dismiss/escape.ts';
import { closeOnOutsideClick } from './dismiss/outside-click.ts';
import { takeFocus } from './focus/first-focus.ts';
import { holdFocus } from './focus/hold-focus.ts';
import { giveFocusBack } from './focus/return-focus.ts';
import { manageTab } from './focus/tab-order.ts';
import { labelByHeading } from './label.ts';
import { coverPage, expose } from './modality/cover.ts';
import { keepInView } from './modality/fit.ts';

export const DIALOG: readonly Behaviour[] = [
  closeOnEscape,
  closeOnOutsideClick,
  manageTab,
  coverPage,
  labelByHeading,
  giveFocusBack,
];

export const MODAL: readonly Behaviour[] = [
  ...DIALOG,
  expose,
  keepInView,
  takeFocus,
  holdFocus,
];
