// All the tooltips of a page share these, since only one shows at a time.
import { Selection, type Tip } from './selection.ts';
import { Targets } from './targets.ts';

export const targets = new Targets<Tip>();
export const selection = new Selection();
