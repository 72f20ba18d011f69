import { openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Orca logs every event that it handles, so a log that stops growing means that it is done. */
const QUIET_MS = 700;
const LONGEST_MS = 20_000;

/** A phrase is followed by the settings of its voice. */
const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|\[|None|$)/gms;

export const speechIn = (text) =>
  [...text.matchAll(SPEECH)]
    .map(([, phrase]) => phrase.replace(/\s+/g, ' ').trim())
    .filter(Boolean);

/** Orca's debug log, which has all that it would say. */
export class OrcaLog {
  #file;

  constructor(path) {
    this.path = path;
    writeFileSync(path, '');
    this.#file = openSync(path);
  }

  /** What has been added since the last call. */
  read() {
    return readFileSync(this.#file, 'utf8');
  }

  /** Waits until Orca has nothing more to do, and returns what it has logged. */
  async readWhenQuiet(quietMs = QUIET_MS) {
    const start = Date.now();
    let [size, grewAt] = [-1, start];
    while (Date.now() - grewAt < quietMs) {
      if (Date.now() - start > LONGEST_MS)
        throw new Error('Orca does not come to rest.');
      await sleep(50);
      const now = statSync(this.path).size;
      if (now !== size) [size, grewAt] = [now, Date.now()];
    }
    return this.read();
  }
}
