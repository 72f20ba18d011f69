import { test } from 'qunit';
import { bothWays, close, frames, rect, seeded } from './helpers';

const CASES = 40;
const STEPS = 5;

const STYLES = [
  '',
  'position:relative',
  'position:absolute;top:40px;left:60px',
  'position:fixed;top:30px;left:20px',
  'position:sticky;top:10px',
  'transform:translate(13px,7px)',
  'translate:5px 9px',
  'scale:0.8',
  'zoom:1.25',
  'filter:blur(0)',
  'will-change:transform',
  'contain:paint',
  'border:7px solid;padding:9px',
  'margin:21.5px',
  'display:table;border:3px solid',
  'display:flex',
  'display:contents',
  'float:right',
  'writing-mode:vertical-rl;height:400px',
  'overflow:hidden;height:150px',
  'overflow:auto;height:200px;width:400px',
  'overflow:auto;height:200px;width:400px;transform:translateZ(0)',
  'overflow:scroll;height:250px;width:450px;position:relative;border:4px solid',
  'overflow:scroll;height:220px;width:380px;direction:rtl',
];

function append(parent, style) {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = style;
  return element;
}

bothWays('tether: random layouts', function () {
  for (let seed = 1; seed <= CASES; seed++) {
    test(`it stays attached through changes, seed ${seed}`, async function (assert) {
      const random = seeded(seed * 7919);
      const pick = (list) => list[Math.floor(random() * list.length)];
      const boxes = [];
      const nest = (parent, depth) => {
        while (depth--) {
          boxes.push((parent = append(parent, pick(STYLES))));
          append(parent, 'height:40px;width:30px');
        }
        return parent;
      };

      const shared = nest(this.stage, pick([0, 1, 2]));
      const target = append(
        nest(shared, pick([1, 2])),
        'width:80px;height:30px;flex:none',
      );
      const element = append(
        nest(shared, pick([0, 0, 1, 2])),
        'width:120px;height:50px',
      );
      for (const box of boxes) append(box, 'height:500px;width:700px');
      append(this.stage, 'height:2000px;width:1800px');
      this.tether({
        element,
        target,
        attachment: 'bottom right',
        targetAttachment: 'top left',
        strategy: pick([undefined, 'absolute', 'fixed']),
        bodyElement: pick([false, document.body]),
      });

      const changes = {
        scroll: () => boxes.forEach((box) => box.scrollBy(pick([-9, 9]), 37)),
        page: () => scrollBy(11, 29),
        restyle: () => (pick(boxes).style.cssText = pick(STYLES)),
        move: () => (target.style.marginTop = `${random() * 50}px`),
      };
      for (let step = 0; step < STEPS; step++) {
        const name = pick(Object.keys(changes));
        changes[name]();
        await frames();
        close(
          assert,
          [rect(element).bottom, rect(element).right],
          [rect(target).top, rect(target).left],
          `step ${step}: ${name}`,
        );
      }
    });
  }
});
