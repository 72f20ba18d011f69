// Adds up CPU profiles, and prints the functions that took the longest.
const TOP = 20;

const nameOf = ({ functionName, url, lineNumber }) =>
  `${functionName || '(anonymous)'}  ${url && `${url.split('/').at(-1)}:${lineNumber + 1}`}`;

function timesOf(profiles) {
  const self = new Map();
  const total = new Map();
  const add = (times, name, ms) => times.set(name, (times.get(name) ?? 0) + ms);
  for (const { nodes, samples, timeDeltas } of profiles) {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const parents = new Map(
      nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])),
    );
    for (const [index, id] of samples.entries()) {
      const ms = (timeDeltas[index + 1] ?? 0) / 1000 / profiles.length;
      const stack = [];
      for (let node = byId.get(id); node; node = parents.get(node.id))
        stack.push(nameOf(node.callFrame));
      if (stack[0].startsWith('(idle)')) continue;
      add(self, stack[0], ms);
      // A function that calls itself counts once, and the root not at all.
      for (const name of new Set(stack.slice(0, -1))) add(total, name, ms);
    }
  }
  return { self, total };
}

export function printProfiles(profiles) {
  const { self, total } = timesOf(profiles);
  for (const [title, times] of [
    ['In the function itself', self],
    ['With what it calls', total],
  ]) {
    console.log(`\n${title}, in ms of wall time for one sample\n`);
    for (const [name, ms] of [...times]
      .sort((a, b) => b[1] - a[1])
      .slice(0, TOP))
      console.log(`${ms.toFixed(2).padStart(9)}  ${name}`);
  }
  console.log(
    '\n"(program)" is the browser\'s own work. A forced layout counts towards its caller.' +
      '\nThe files are in test-app/tmp/bench/assets.',
  );
}
