import { calculatePosition } from 'ember-aloft/tether';
import { test } from 'qunit';
import { BELOW, bothWays, frames, isBelow } from './helpers';

/** A field for each member of a form, but for those that finding and moving a node rest on. */
const names = ['element', 'contextElement', 'window'];
for (const name in HTMLFormElement.prototype)
  if (!/^(nodeType|ownerDocument|insertBefore)$/.test(name)) names.push(name);
const FIELDS = names
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');

function form(parent, style) {
  const node = document.createElement('form');
  Element.prototype.prepend.call(parent, node);
  node.style.cssText = style;
  node.innerHTML = FIELDS + '<div style="height:2000px"></div>';
  return node;
}

const box = (node) => ({
  getBoundingClientRect: () =>
    Element.prototype.getBoundingClientRect.call(node),
});

const OPTIONS = {
  attachments: { ...BELOW, constraints: [{ to: 'scrollParent' }] },
  'a placement': {
    placement: 'bottom-start',
    fitHeight: true,
    inline: true,
    hideWhenDetached: true,
  },
  calculatePosition: { calculatePosition, verticalPosition: 'below' },
  'in place': { ...BELOW, bodyElement: false },
};

bothWays("tether: forms whose fields hide the DOM's members", function () {
  test.each(
    'as element, target and ancestor',
    OPTIONS,
    async function (assert, options) {
      const scroller = form(
        this.stage,
        'position:relative;height:200px;overflow:auto;padding-top:90px',
      );
      const e = form(scroller, 'width:120px');
      const t = form(scroller, 'width:80px;height:30px');
      const before = this.stage.innerHTML;

      const tether = this.tether({ element: e, target: t, ...options });
      isBelow(assert, box(e), box(t));
      Element.prototype.scrollBy.call(scroller, 0, 40);
      await frames();
      isBelow(assert, box(e), box(t), 'after a scroll');
      tether.destroy();
      assert.true(this.stage.innerHTML === before, 'the page is as it was');
    },
  );
});
