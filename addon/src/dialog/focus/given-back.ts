let isGivingBack = false;

/** In a focus listener: whether this is focus that a closing layer gave back. */
export const isFocusGivenBack = (): boolean => isGivingBack;

/** Runs `moveFocus`, and marks the focus events that it causes. */
export function givingBack(moveFocus: () => void): void {
  isGivingBack = true;
  try {
    moveFocus();
  } finally {
    isGivingBack = false;
  }
}
