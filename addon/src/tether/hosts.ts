// Tethers that depend on other tethers.
import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { findBox, type Box } from './measure/ancestry.ts';
import type { Job } from './scheduler.ts';
import type { TargetSurvey } from './measure/target.ts';

export const jobOf = new WeakMap<Element, Job>();

/** Targets, and the elements that contain them or once did. */
export const holdsTarget = new WeakSet<Element>();

const hostIn = (box?: Box): Job | undefined => {
  const found = findBox(box, 'parent', ({ element }) => jobOf.has(element));
  return found && jobOf.get(found.element);
};

export function hostsOf(
  job: Job,
  { node, parent }: TargetSurvey,
  elementParent?: Box,
): Job[] {
  if (node) holdsTarget.add(node);
  for (let box = parent; box; box = box.parent) holdsTarget.add(box.element);

  const hosts = [
    (node && jobOf.get(node)) ?? hostIn(parent),
    hostIn(elementParent),
  ].filter((host) => !!host);
  if (!hosts.length) return hosts;

  const above = new Set(hosts);
  for (const host of above) for (const next of host.hosts) above.add(next);
  if (!above.has(job)) return hosts;
  job.hosts = [];
  return reject(
    'target',
    node,
    DEV &&
      'It is tethered back to this element. Attach one of the two to something else.',
  );
}
