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
