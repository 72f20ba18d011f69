import { module, test } from 'qunit';
import { patch, unpatch } from '../../../addon/dist/dom/patch.js';
import { seeded } from '../tether/helpers';

const PROPERTIES = ['top', 'left', 'z-index', 'max-height', '--x'];
const WORDS = ['a', 'b', 'c', 'd'];

const valueOf = (name, number) =>
  name === 'z-index' ? `${number}` : `${number}px`;
const stylesOf = ({ style }) =>
  Object.fromEntries(
    [...style].map((name) => [name, style.getPropertyValue(name)]),
  );

module('patch', function () {
  test('it never writes a value that is already there', async function (assert) {
    const element = document.createElement('p');
    element.setAttribute('inert', '');
    let writes = 0;
    new MutationObserver((records) => (writes += records.length)).observe(
      element,
      { attributes: true },
    );
    const owner = {};
    patch(element, owner, { attributes: { inert: '' } });
    await Promise.resolve();
    assert.strictEqual(writes, 0);
    element.setAttribute('inert', '');
    await new Promise(requestAnimationFrame);
    assert.strictEqual(writes, 1, "another's write gets no answer");
    unpatch(element, owner);
  });

  for (let seed = 1; seed <= 20; seed++) {
    test(`ours stays in force and the app's latest remains, seed ${seed}`, async function (assert) {
      const random = seeded(seed * 104729);
      const pick = (list) => list[Math.floor(random() * list.length)];
      const some = (list) => list.filter(() => random() < 0.5);
      // The app's values differ from ours. Equal ones have a test of their own.
      const styles = (base) =>
        Object.fromEntries(
          some(PROPERTIES).map((name) => [
            name,
            valueOf(name, base + pick([1, 2, 3])),
          ]),
        );

      const element = document.createElement(pick(['div', 'form']));
      const { style } = element;
      element.innerHTML = '<input name="style">';
      const app = { style: {}, classes: [], title: null };
      const owners = new Map();
      const keys = [{}, {}, {}];

      const steps = [
        () => {
          const changes = {
            style: styles(100),
            tokens: {
              class:
                some(WORDS)
                  .map((word) => `our-${word}`)
                  .join(' ') || undefined,
            },
            attributes: { title: pick(['ours', undefined]) },
          };
          const key = pick(keys);
          owners.set(key, changes);
          patch(element, key, changes);
        },
        () => {
          const key = pick(keys);
          owners.delete(key);
          unpatch(element, key);
        },
        () => {
          app.style = styles(0);
          element.setAttribute(
            'style',
            Object.entries(app.style)
              .map((pair) => pair.join(':'))
              .join(';'),
          );
        },
        () => {
          const name = pick(PROPERTIES);
          style.setProperty(
            name,
            (app.style[name] = valueOf(name, pick([7, 8]))),
          );
        },
        () =>
          element.setAttribute('class', (app.classes = some(WORDS)).join(' ')),
        () => {
          const word = pick(WORDS);
          app.classes = app.classes.filter((each) => each !== word);
          if (element.classList.toggle(word)) app.classes.push(word);
        },
        () =>
          element.setAttribute('title', (app.title = pick(['one', 'ours']))),
      ];

      const check = (message) => {
        const all = [...owners.values()];
        const words = all.flatMap(
          ({ tokens }) => tokens.class?.split(' ') ?? [],
        );
        assert.deepEqual(
          [
            stylesOf({ style }),
            [...element.classList].sort(),
            element.getAttribute('title'),
          ],
          [
            Object.assign(
              {},
              app.style,
              ...all.map((changes) => changes.style),
            ),
            [...new Set([...app.classes, ...words])].sort(),
            all.some(({ attributes }) => attributes.title) ? 'ours' : app.title,
          ],
          message,
        );
      };

      for (let step = 0; step < 60; step++) {
        do pick(steps)();
        while (random() < 0.5);
        await Promise.resolve();
        check(`step ${step}`);
      }
      for (const key of keys) unpatch(element, key);
      owners.clear();
      check('at the end');
    });
  }

  test("after a whole rewrite, a value that equals ours is the app's", function (assert) {
    const element = document.createElement('div');
    const owner = {};
    patch(element, owner, {
      style: { position: 'fixed', top: '1px', left: '2px' },
      tokens: { class: 'open a b' },
    });
    element.setAttribute('style', 'position: fixed');
    element.setAttribute('class', 'open');
    unpatch(element, owner);
    assert.deepEqual(
      [element.style.cssText, element.className],
      ['position: fixed;', 'open'],
    );
  });
});
