// Prints what each import adds to a production build. Name some to see their modules.
//
//   npm run size -- [engine Modal …]
import { BUNDLES, sizeOf } from './sizes.mjs';

const names = process.argv.slice(2);
const unknown = names.find((name) => !(name in BUNDLES));
if (unknown)
  throw new Error(
    `There is no bundle "${unknown}". Use ${Object.keys(BUNDLES).join(', ')}.`,
  );

for (const name of names.length ? names : Object.keys(BUNDLES)) {
  try {
    const { bytes, modules } = await sizeOf(name);
    console.log(`${name}: ${(bytes / 1000).toFixed(2)} kB`);
    if (names.length)
      for (const [id, size] of modules)
        console.log(`${String(size).padStart(7)}  ${id}`);
  } catch (error) {
    console.error(`${name} does not build: ${error.message.slice(0, 200)}`);
    process.exitCode = 1;
  }
}
