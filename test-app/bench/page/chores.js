// What keeps a page busy without moving any target. Each gets the page's other
// content, and returns its work for one frame.
import { append, fill } from './stage';

export const chores = {
  clock() {
    const clock = append(document.body, 'aside');
    let time = 0;
    return () => (clock.textContent = time++);
  },
  attributes(content) {
    const rows = [...content.children];
    let turn = 0;
    return () => {
      turn++;
      for (const row of rows) row.setAttribute('data-turn', turn);
    };
  },
  scroller() {
    const scroller = fill(append(document.body, 'aside'), 500);
    return () => (scroller.scrollTop += 3);
  },
};
