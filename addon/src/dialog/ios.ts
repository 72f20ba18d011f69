// An iPad says that it is a Mac.
const isIOS = ({ userAgent, maxTouchPoints }: Navigator) =>
  /iP(ad|hone|od)/.test(userAgent) ||
  (userAgent.includes('Macintosh') && maxTouchPoints > 1);

/** iOS sends clicks only to what looks clickable. */
export function makeClickableOnIOS(overlay: HTMLElement): void {
  if (isIOS(navigator)) overlay.style.cursor = 'pointer';
}
