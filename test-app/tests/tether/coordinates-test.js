import { test } from 'qunit';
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

const scroller = (content, style = '') =>
  `<div id="s" style="width:400px;height:240px;overflow:auto;${style}"><div style="width:900px;height:900px;padding:120px">${content}</div></div>`;
const wrap = (style) => (content) =>
  `<div style="margin:40px;padding:13px;${style}">${content}</div>`;

const ANCESTORS = {
  relative: wrap('position:relative'),
  bordered: wrap(
    'position:relative;border:solid;border-width:7px 3px 2px 19px',
  ),
  translated: wrap('transform:translate(31.5px,17px)'),
  scaled: wrap('transform:scale(0.6,1.3);width:701px;border:9px solid'),
  'scaled by the scale property': wrap('scale:0.75;translate:10px 20px'),
  'scaled twice': (content) =>
    wrap('transform:scale(0.5)')(wrap('scale:1.5;border:4px solid')(content)),
  rotated: wrap('transform:rotate(20deg);width:500px'),
  mirrored: wrap('transform:scaleX(-1);width:500px'),
  zoomed: wrap('zoom:1.5;position:relative;border:6px solid'),
  'zoomed and static': wrap('zoom:0.75'),
  filtered: wrap('filter:blur(0)'),
  contained: wrap('contain:layout'),
  'will-change': wrap('will-change:transform'),
  'preserve-3d': wrap('transform-style:preserve-3d'),
  'display: contents': wrap(
    'display:contents;position:relative;transform:scale(2)',
  ),
  'empty and relative': (content) =>
    `<div style="position:relative;height:0;width:0;top:30px;left:50px">${content}</div>`,
  inline: (content) =>
    `<p style="width:200px">some words first <span style="position:relative">and more that wrap around<span style="display:inline-block">${content.replaceAll('<div', '<x-b').replaceAll('</div', '</x-b')}</span></span></p>`,
  'a centred grid': wrap(
    'position:relative;display:grid;place-items:center;height:400px',
  ),
  'a table cell': (content) =>
    `<table style="margin:30px;border:8px solid;border-collapse:collapse"><tr><td>a</td><td style="position:relative;border:12px solid">${content}</td></tr></table>`,
  'a table with a caption': (content) =>
    `<table style="margin:30px;border:8px solid;position:relative"><caption>Caption</caption><tr><td>${content}</td></tr></table>`,
  'a scrolled RTL box': (content) =>
    `<div dir="rtl" style="position:relative;overflow:scroll;width:600px;height:400px;border:5px solid">${content}</div>`,
  'a foreignObject': (content) =>
    `<svg width="600" height="400" viewBox="0 0 1200 800"><foreignObject x="100" y="60" width="900" height="700">${content}</foreignObject></svg>`,
};

const PAGES = {
  'a body with margins': 'body { margin: 37px 53px !important }',
  'a relative body':
    'body { position: relative; margin: 37px 53px !important; border: 5px solid }',
  'a relative html':
    'html { position: relative; margin: 21px 33px; border: 7px solid }',
  'a transformed html': 'html { transform: translate(10px, 20px) }',
  'a zoomed html': 'html { zoom: 1.25 }',
  'a scrolling body':
    'html { overflow: hidden } body { position: relative; overflow: auto; height: 500px }',
  'stable gutters': 'html { scrollbar-gutter: stable both-edges }',
  RTL: 'html { direction: rtl }',
};

async function follows(assert, element, target, scrollers) {
  isBelow(assert, element, target, 'at once');
  for (const scrolling of scrollers) {
    scrolling.scrollBy(-23, 41);
    scrolling.scrollBy(11, 0);
    await frames(2);
    isBelow(assert, element, target, 'after a scroll');
  }
}

bothWays('tether: coordinates', function () {
  for (const strategy of ['absolute', 'fixed']) {
    for (const [name, around] of Object.entries(ANCESTORS)) {
      test(`${strategy}, in ${name}`, async function (assert) {
        this.css('x-b { display: block }');
        const { e, t, s } = this.html(
          `${around(scroller(TARGET) + ELEMENT)}<div style="height:2000px"></div>`,
        );
        const tether = this.tether({ ...BELOW, strategy, bodyElement: false });
        await follows(assert, e, t, [s, window]);

        tether.setOptions({ bodyElement: document.body });
        await follows(assert, e, t, [s]);
      });
    }

    for (const [name, css] of Object.entries(PAGES)) {
      test(`${strategy}, with ${name}`, async function (assert) {
        this.css(css);
        const { e, t, s } = this.html(
          `${scroller(TARGET)}${ELEMENT}<div style="height:2000px;width:2000px"></div>`,
        );
        this.tether({ ...BELOW, strategy });
        await follows(assert, e, t, [s, window, document.body]);
      });
    }
  }

  test('offsets are in the pixels of a scaled element', function (assert) {
    const { e, t } = this.html(wrap('transform:scale(0.5)')(TARGET + ELEMENT));
    this.tether({ ...BELOW, offset: '-20px 0', bodyElement: false });
    close(assert, rect(e).top - rect(t).bottom, 10);
  });

  test('in shadow DOM, and slotted into its scroller', async function (assert) {
    const { host, e, t } = this.html(
      `<div id="host">${TARGET}</div>${ELEMENT}`,
    );
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = scroller(`<slot></slot><p id="inner">inner</p>`);
    const tether = this.tether(BELOW);
    await follows(assert, e, t, [root.getElementById('s')]);

    const inner = root.getElementById('inner');
    tether.setOptions({ target: inner });
    await follows(assert, e, inner, [root.getElementById('s')]);
    inner.style.marginTop = '50px';
    await frames(1);
    isBelow(assert, e, inner, 'after a change inside the root');
  });

  for (const dir of ['ltr', 'rtl']) {
    test(`in and out of a scaled ${dir} iframe`, async function (assert) {
      const { f, e } = this.html(
        `<iframe id="f" style="margin:50px;border:9px solid;padding:6px;width:600px;height:400px;scale:0.8"></iframe>${ELEMENT}`,
      );
      await new Promise((resolve) => {
        f.onload = resolve;
        f.srcdoc = `<!doctype html><html dir="${dir}"><body style="height:1500px">${scroller(TARGET)}${ELEMENT}`;
      });
      const inside = (id) => f.contentDocument.getElementById(id);
      const seenFromOutside = {
        getBoundingClientRect: () => ({
          bottom: rect(f).top + (15 + rect(inside('t')).bottom) * 0.8,
          left: rect(f).left + (15 + rect(inside('t')).left) * 0.8,
        }),
      };

      this.tether({ ...BELOW, target: inside('t') });
      await follows(assert, e, seenFromOutside, [inside('s'), f.contentWindow]);

      this.tether({ ...BELOW, element: inside('e'), target: inside('t') });
      await follows(assert, inside('e'), inside('t'), [
        inside('s'),
        f.contentWindow,
      ]);
    });
  }

  test('to an SVG shape', async function (assert) {
    const { e, t, s } = this.html(
      scroller(
        '<svg width="300" height="200" viewBox="0 0 30 20"><g transform="translate(3 2)"><rect id="t" width="5" height="7"/></g></svg>',
      ) + ELEMENT,
    );
    this.tether(BELOW);
    await follows(assert, e, t, [s]);
    t.setAttribute('x', 9);
    await frames(1);
    isBelow(assert, e, t);
  });

  test('in a native modal dialog under a transform', async function (assert) {
    const { d, e, t, s } = this.html(
      wrap('transform:scale(0.5)')(
        `<dialog id="d">${scroller(TARGET)}${ELEMENT}</dialog>`,
      ),
    );
    d.showModal();
    const tether = this.tether({ ...BELOW, bodyElement: false });
    await follows(assert, e, t, [s]);
    tether.setOptions({ strategy: 'fixed' });
    await follows(assert, e, t, [s]);
  });

  test('positions fall on device pixels', async function (assert) {
    const { e } = this.html(
      wrap('position:relative;left:0.3px;top:0.4px')(
        scroller(
          '<div id="t" style="margin:10.3px;width:33.3px;height:20.4px"></div>',
        ) + ELEMENT,
      ),
    );
    this.tether({ attachment: 'top center', bodyElement: false });
    await frames(2);
    const { top, left } = rect(e);
    close(assert, [top, left], [Math.round(top), Math.round(left)], '', 0.04);
  });

  test('text wraps the same near the edge of the page', function (assert) {
    const { e } = this.html(
      `<div style="margin-left:900px">${scroller(TARGET)}</div><div id="e">${'several words '.repeat(5)}</div>`,
    );
    const tether = this.tether(BELOW);
    const { height } = rect(e);
    tether.setOptions({
      optimizations: { ...tether.options.optimizations, gpu: false },
    });
    assert.true(height < 30, 'it is one line');
    assert.strictEqual(rect(e).height, height);
  });
});
