export {
  assertAttached,
  type AttachedOptions,
} from './test-support/assert-attached.ts';
export {
  dismissByEscape,
  dismissByOverlay,
  findDialogs,
  findTopDialog,
} from './test-support/dialogs.ts';
export {
  chooseMenuItem,
  findMenu,
  findPopover,
  findTooltip,
  hideTooltip,
  openMenu,
  openPopover,
  showTooltip,
} from './test-support/popups.ts';
