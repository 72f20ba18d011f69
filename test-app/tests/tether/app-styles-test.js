import { test } from 'qunit';
import { testWith } from '../helpers/features';
import {
  BELOW,
  bothWays,
  close,
  ELEMENT,
  frames,
  isBelow,
  rect,
  TARGET,
} from './helpers';

const PAGE = `<div id="s" style="height:300px;overflow:auto"><div style="height:900px;padding:150px">${TARGET}</div></div>${ELEMENT}`;
const GRID = `<div style="position:relative;display:grid;grid-template:100px 300px / 200px 400px">
  <div style="grid-area:1/1">${TARGET}</div><div id="e" style="grid-area:2/2/3/3;width:120px;height:50px"></div></div>`;

const centreOf = (element) => {
  const { top, left, width, height } = rect(element);
  return [top + height / 2, left + width / 2];
};
/** Where the centre of `ELEMENT` is when it hangs below the target. */
const centreBelow = (target) => [
  rect(target).bottom + 25,
  rect(target).left + 60,
];

const anchorTest = testWith('CSS anchors', CSS.supports('anchor-name', '--a'));

bothWays("tether: the app's styles", function () {
  test('a script animation of transform plays where the element is attached', async function (assert) {
    const { e, t, s } = this.html(PAGE);
    const tether = this.tether(BELOW);
    const animation = e.animate({ transform: ['scale(.5)', 'none'] }, 60_000);
    for (const step of [() => {}, () => s.scrollBy(0, 30), tether.position]) {
      step();
      await frames(2);
      close(assert, centreOf(e), centreBelow(t));
      assert.true(rect(e).width < 100, 'it is scaled');
    }
    animation.finish();
    await frames(2);
    isBelow(assert, e, t);
  });

  const NUDGES = {
    'transform: translateY(8px)': [8, 0],
    'transform: translate(-50%, 10%)': [5, -60],
    'translate: calc(50% - 4px) -10%': [-5, 56],
    'rotate: 30deg': [0, 0],
    'scale: 0.5; transform-origin: 0 0': [-12.5, -30],
  };
  for (const [style, [down, right]] of Object.entries(NUDGES)) {
    test(`"${style}" applies on top of the position`, async function (assert) {
      const { e, t } = this.html(PAGE);
      const tether = this.tether(BELOW);
      await frames();
      this.css(`#e { ${style} }`);
      tether.position();
      await frames();
      const [top, left] = centreBelow(t);
      close(assert, centreOf(e), [top + down, left + right]);
    });
  }

  for (const [name, keyframes] of Object.entries({
    fading: 'opacity: 0',
    growing: 'transform: scale(0.5)',
  })) {
    test(`a grid area is the containing block of an element that is ${name} in`, function (assert) {
      this.css(
        `@keyframes in { from { ${keyframes} } } #e { animation: in 60s }`,
      );
      const { e, t } = this.html(GRID);
      this.tether({ ...BELOW, bodyElement: false });
      close(assert, centreOf(e), centreBelow(t));
    });
  }

  for (const style of [
    'filter: invert(1)',
    'backdrop-filter: blur(1px)',
    'will-change: filter',
  ]) {
    test(`a fixed element keeps up with a scroll under html { ${style} }`, async function (assert) {
      this.css(`html { ${style} }`);
      const { e, t } = this.html(`${PAGE}<div style="height:2000px"></div>`);
      this.tether({ ...BELOW, strategy: 'fixed' });
      for (const top of [40, 80, 20]) {
        scrollTo(0, top);
        await frames(1);
        isBelow(assert, e, t);
      }
    });
  }

  test('styles that overrule the position do not start a chase', async function (assert) {
    const { e } = this.html(PAGE);
    const tether = this.tether(BELOW);
    for (const style of ['position: static', 'top: 5px']) {
      this.css(`#e { ${style} !important }`);
      tether.position();
      await frames();
      const written = e.style.cssText;
      await frames();
      assert.strictEqual(e.style.cssText, written, style);
    }
  });

  const NAMINGS = {
    'an inline style': (t) => (t.style.anchorName = '--own'),
    'a class': (t) => t.classList.add('named'),
    "an ancestor's class": (t) => t.parentNode.classList.add('names'),
  };
  for (const [how, name] of Object.entries(NAMINGS)) {
    anchorTest(
      `an anchor-name that comes later, by ${how}, works`,
      async function (assert) {
        this.css(`.named, .names > #t { anchor-name: --own }
        #user { position: absolute; position-anchor: --own; top: anchor(bottom); left: anchor(left) }`);
        const { e, t, user } = this.html(`${PAGE}<div id="user">x</div>`);
        const tether = this.tether(BELOW);
        await frames();
        name(t);
        await frames(2);
        isBelow(assert, user, t);
        isBelow(assert, e, t);
        tether.destroy();
        assert.strictEqual(getComputedStyle(t).anchorName, '--own');
      },
    );
  }

  for (const enabled of [true, false]) {
    test(`whole rewrites of style and class leave ${enabled ? 'an enabled' : 'a disabled'} tether in place`, async function (assert) {
      const { e, t } = this.html(PAGE);
      const tether = this.tether(BELOW);
      await frames();
      if (!enabled) tether.disable();
      const styles = [
        'width: 120px; height: 50px; position: absolute; top: 3px;',
        'width: 80px; height: 30px;',
      ];
      [e, t].forEach((node, index) => {
        node.setAttribute('style', styles[index]);
        node.setAttribute('class', 'own');
      });
      await Promise.resolve();
      isBelow(assert, e, t);
      assert.dom(e).hasClass('own').hasClass('tether-element');
      assert.dom(t).hasClass('own').hasClass('tether-element-attached-top');

      tether.destroy();
      const sorted = (text) => text.match(/\S+ \S+;/g).sort();
      [e, t].forEach((node, index) => {
        assert.deepEqual(sorted(node.style.cssText), sorted(styles[index]));
        assert.strictEqual(node.className, 'own');
      });
    });
  }

  test('position() is right straight after a whole rewrite', function (assert) {
    const { e, t } = this.html(PAGE);
    const tether = this.tether({ placement: 'top-end' });
    e.setAttribute('style', 'width: 60px; height: 20px');
    tether.position();
    close(
      assert,
      [rect(e).bottom, rect(e).right],
      [rect(t).top, rect(t).right],
    );
  });
});
