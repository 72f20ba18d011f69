import { rect } from './helpers';

/** An 80 by 30 target at a point of the page. */
export const targetAt = (top, left, style = '') =>
  `<div id="t" style="position:absolute;top:${top}px;left:${left}px;width:80px;height:30px;background:teal;${style}"></div>`;

export const popup = (width, height) =>
  `<div id="e" style="width:${width}px;height:${height}px;background:gold"></div>`;

/** A popup that takes its size from its content, `#list`. */
export const list = (width, height) =>
  `<div id="e"><div id="list" style="width:${width}px;height:${height}px"></div></div>`;

export const TALL = '<div style="height:3000px"></div>';

/** The window without its scrollbars. */
export const viewWidth = () => document.documentElement.clientWidth;
export const viewHeight = () => document.documentElement.clientHeight;

/** From the target's top left corner to the element's. */
export const from = (element, target) => [
  rect(element).top - rect(target).top,
  rect(element).left - rect(target).left,
];

export const arrow = (element, axis) =>
  parseFloat(element.style.getPropertyValue(`--tether-arrow-${axis}`));

export const placementOf = ({ dataset: { side, align } }) =>
  align === 'center' ? side : `${side}-${align}`;
