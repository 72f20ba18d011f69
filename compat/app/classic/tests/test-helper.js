import startTests from './start';

for (const name of Object.keys(window.requirejs.entries))
  if (name.endsWith('-test')) window.requirejs(name);

startTests({ loadTests: false });
