/** How far an element's top left corner is from its target's bottom left. */
export function distanceBelow(selector, targetSelector) {
  const boxOf = (it) => document.querySelector(it).getBoundingClientRect();
  const [box, target] = [boxOf(selector), boxOf(targetSelector)];
  return Math.hypot(box.top - target.bottom, box.left - target.left);
}
