// Saves a page as a server renders it. It has a process of its own, so that
// any late error fails it.
//
//   node render.js fastboot|simple-dom <url>, in the app's folder
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const require = createRequire(resolve('package.json'));

const servers = {
  async fastboot(url) {
    const FastBoot = require('fastboot');
    const result = await new FastBoot({ distPath: resolve('dist') }).visit(url);
    return result.html();
  },

  async 'simple-dom'(url) {
    const { Document, HTMLSerializer, voidMap } = require('simple-dom');
    writeFileSync('dist/package.json', '{ "type": "module" }');
    const { render } = await import(pathToFileURL('dist/assets/server.js'));
    const document = new Document();
    const app = await render(url, document);
    const body = new HTMLSerializer(voidMap).serializeChildren(document.body);
    app.destroy();
    return readFileSync('dist/index.html', 'utf8').replace(
      '<body>',
      `<body data-server-rendered>${body}`,
    );
  },
};

const [server, url] = process.argv.slice(2);
console.error = (error) => {
  process.stderr.write(`${error?.stack ?? error}\n`);
  process.exitCode = 1;
};
writeFileSync(`dist${url}.html`, await servers[server](url));
