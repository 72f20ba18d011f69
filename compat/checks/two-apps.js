import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../scripts/report.js';
import { visit } from './visit.js';

// Modules are loaded once for each address, so a build that is served at two
// addresses gives two apps, each with its own Ember and its own addon.
const BODY = `
<div id="first-app"></div>
<div id="second-app" style="height: 300vh"></div>
<script type="module">
  const apps = {};
  for (const [name, folder] of [['first', 'assets'], ['second', 'copy']]) {
    const { embed } = await import('/' + folder + '/embed.js');
    apps[name] = await embed('#' + name + '-app');
    apps[name].change('name', name);
    // Glimmer refuses to load while it sees another copy of itself.
    delete window[Symbol.for('GLIMMER_VALIDATOR_REGISTRATION')];
  }
  window.apps = apps;
</script>`;

async function scrollsOnWheel(page) {
  await page.mouse.move(5, 300);
  await page.mouse.wheel(0, 200);
  return page.evaluate(async () => {
    for (let frame = 0; frame < 20 && !scrollY; frame++)
      await new Promise(requestAnimationFrame);
    return scrollY > 0;
  });
}

async function useBoth(page) {
  await page.waitForFunction(() => window.apps);
  await page.click('#first-app .open');
  await page.waitForSelector('#first .count:focus');
  // In a timer, so that a frozen tab fails the wait below instead of hanging here.
  await page.evaluate(
    () => void setTimeout(() => window.apps.second.change('isOpen', true), 50),
  );
  await page.waitForSelector('#second .count:focus', { timeout: 10_000 });

  await page.click('#second .count');
  await page.waitForSelector('#second .count:text("1")');
  for (const next of ['.last', '.count']) {
    await page.keyboard.press('Tab');
    await page.waitForSelector(`#second ${next}:focus`);
  }

  await page.keyboard.press('Escape');
  await page.waitForSelector('#second', { state: 'detached' });
  await page.waitForSelector('#first .count:focus');
  assert.ok(!(await scrollsOnWheel(page)), 'The page scrolls under a modal.');

  await page.keyboard.press('Escape');
  await page.waitForSelector('#first', { state: 'detached' });
  await page.waitForSelector('#first-app .open:focus');
  assert.equal(await page.locator('[inert]').count(), 0, 'Some is inert.');
  assert.ok(await scrollsOnWheel(page), 'The page stays locked.');
}

export function checkTwoApps(app) {
  return check(`${app.label}: two apps' modals share a page`, () => {
    const dist = join(app.folder, 'dist');
    cpSync(join(dist, 'assets'), join(dist, 'copy'), { recursive: true });
    const index = readFileSync(join(dist, 'index.html'), 'utf8');
    const withoutApp = index.replace(/<script type="module".*?<\/script>/g, '');
    writeFileSync(
      join(dist, 'two-apps.html'),
      withoutApp.replace('</body>', `${BODY}</body>`),
    );
    return visit(app, '/two-apps.html', useBoth);
  });
}
