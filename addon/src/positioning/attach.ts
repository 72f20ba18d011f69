import Modifier from 'ember-modifier';
import type { TetherOptions } from '../tether/options/types.ts';

export type AttachOptions = Partial<
  Omit<TetherOptions, 'element' | 'bodyElement'>
>;

export interface AttachSignature {
  Element: HTMLElement;
  Args: {
    Positional: [options: AttachOptions | undefined];
    Named: { owner: string; names?: Record<string, string> };
  };
}

export default class Attach extends Modifier<AttachSignature> {}
