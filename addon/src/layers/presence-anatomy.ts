export interface Anatomy {
  /** The dialog's outermost element. */
  root: Element;
  overlay: Element | undefined;
  /** The elements that carry `data-state`. */
  parts: Element[];
}

export function anatomy(container: Element): Anatomy {
  const wrapper = container.matches('.emd-in-place')
    ? null
    : container.closest('.ember-modal-wrapper');
  const overlay =
    wrapper?.querySelector(':scope > [data-emd-overlay]') ?? undefined;
  return {
    root: wrapper ?? container,
    overlay,
    parts: overlay ? [overlay, container] : [container],
  };
}
