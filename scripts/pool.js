import { availableParallelism } from 'node:os';

/** Calls `work` for each item, with as many at once as there are cores. */
export async function inParallel(items, work) {
  const queue = [...items];
  async function worker() {
    while (queue.length) await work(queue.shift());
  }
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
}
