// A package takes its README and licence from its own folder only.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');

for (const file of ['README.md', 'LICENSE'])
  copyFileSync(join(root, file), join(root, 'addon', file));
