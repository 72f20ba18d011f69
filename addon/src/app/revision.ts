import { tracked } from '@glimmer/tracking';
import { inPhase } from '../phases.ts';

/**
 * Makes plain state trackable when it may change during a render, where Ember
 * forbids writing to anything that has already been read.
 */
export class Revision {
  @tracked private count = 0;

  consume(): number {
    return this.count;
  }

  invalidate(): void {
    inPhase('notify', this.#advance);
  }

  /** For a change that an event makes, so that the very next render sees it. */
  invalidateNow(): void {
    this.#advance();
  }

  #advance = () => this.count++;
}
