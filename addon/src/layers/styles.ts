/** Sets inline styles over any others, and returns a function that undoes it. */
export function override(
  element: HTMLElement,
  styles: Record<string, string>,
): () => void {
  const { style } = element;
  const hadAttribute = element.hasAttribute('style');
  const previous = Object.entries(styles).map(([name, value]) => {
    const before = [
      name,
      style.getPropertyValue(name),
      style.getPropertyPriority(name),
    ] as const;
    style.setProperty(name, value, 'important');
    return before;
  });

  return () => {
    for (const before of previous) style.setProperty(...before);
    if (!hadAttribute && !element.getAttribute('style'))
      element.removeAttribute('style');
  };
}
