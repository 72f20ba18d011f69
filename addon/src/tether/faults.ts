/**
 * Catches what one tether throws in a pass, which is usually the app's code: a virtual
 * target, `shift`, `calculatePosition` or a module. The other tethers carry on.
 *
 * Every pass is likely to meet the same fault. So it is reported once, and
 * the next one only after a whole pass has gone without any.
 */
export class Faults {
  /** Whether anything has thrown since the latest pass began. */
  isFailing = false;
  #wasFailing = false;

  constructor(readonly report: (error: unknown) => void) {}

  startPass(): void {
    this.#wasFailing = this.isFailing;
    this.isFailing = false;
  }

  /** Runs `step`, and gives `undefined` if it throws. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      const isNew = !this.isFailing && !this.#wasFailing;
      this.isFailing = true;
      if (isNew) this.report(error);
    }
  }
}
