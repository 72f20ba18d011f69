// Saves pages as one server renders them, in order. It has a process of its
// own, so that any late error fails it. A page with `bad-` in its name may fail.
//
//   node render.js fastboot|simple-dom <url>..., in the app's folder
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const require = createRequire(resolve('package.json'));

// Lets a check tell a page that was rehydrated from one that was drawn again.
const REMEMBER = `<script>window.serverNode = document.getElementById('toggle')</script>`;

const servers = {
  fastboot() {
    const FastBoot = require('fastboot');
    const server = new FastBoot({ distPath: resolve('dist') });
    return async (url) => (await server.visit(url)).html();
  },

  async 'simple-dom'() {
    const { Document, HTMLSerializer, voidMap } = require('simple-dom');
    writeFileSync('dist/package.json', '{ "type": "module" }');
    const { render } = await import(pathToFileURL('dist/assets/server.js'));
    return async (url) => {
      const document = new Document();
      const app = await render(url, document);
      const body = new HTMLSerializer(voidMap).serializeChildren(document.body);
      app.destroy();
      return readFileSync('dist/index.html', 'utf8').replace(
        '<body>',
        `<body data-server-rendered>${body}`,
      );
    };
  },
};

const [server, ...urls] = process.argv.slice(2);
const render = await servers[server]();

for (const url of urls) {
  console.error = (error) => {
    if (url.includes('bad-')) return;
    process.stderr.write(`${url}: ${error?.stack ?? error}\n`);
    process.exitCode = 1;
  };
  const html = await render(url).catch(console.error);
  const file = `dist${url}.html`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    html?.replace('<div id="static">', `${REMEMBER}$&`) ?? '',
  );
  // An error that was put off belongs to this page.
  await setTimeout(20);
}
