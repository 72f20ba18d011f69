import { isFocusable, tabbable } from 'tabbable';

const THROUGH_SHADOWS = { getShadowRoot: true };

export const tabbablesIn = (scope: Element): HTMLElement[] =>
  tabbable(scope, THROUGH_SHADOWS) as HTMLElement[];

export const canFocus = (element?: Element | null): element is HTMLElement =>
  !!element?.isConnected && isFocusable(element, THROUGH_SHADOWS);
