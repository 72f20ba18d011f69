export {
  assertAttached,
  type AttachedOptions,
} from './test-support/assert-attached.ts';
export {
  acceptConfirm,
  cancelConfirm,
  dismissByEscape,
  dismissByOverlay,
  findConfirm,
  findDialogs,
  findTopDialog,
} from './test-support/dialogs.ts';
export {
  chooseMenuItem,
  findMenu,
  findPopover,
  findTooltip,
  hideTooltip,
  openContextMenu,
  openMenu,
  openPopover,
  showHoverCard,
  showTooltip,
} from './test-support/popups.ts';
