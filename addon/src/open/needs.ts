// Which kind of dialog the options of `open()` call for.
import { reject } from '../input/input-error.ts';
import { isGiven } from '../input/values.ts';
import { POSITION_OPTIONS } from '../tether/options/names.ts';

const TETHERING = ['tetherTarget', 'target', ...POSITION_OPTIONS];

const firstGiven = (options: object, names: string[]) =>
  names.find((name) => isGiven(Reflect.get(options, name)));

/** Whether there is an option that only `<Modal>` has. */
export const needsModal = (options: object): boolean =>
  !!firstGiven(options, ['side', 'closeLabel']);

/** Whether there is an option that needs the positioning engine. */
export const isTethered = (options: object): boolean =>
  !!firstGiven(options, TETHERING);

/** Rejects the first option that needs the positioning engine, if there is one. */
export function rejectTethering(options: object, fix: string | false): void {
  const name = firstGiven(options, TETHERING);
  if (name) reject(name, Reflect.get(options, name), fix);
}
