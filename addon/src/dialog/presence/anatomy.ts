export interface Anatomy {
  /** The dialog's outermost element. */
  root: HTMLElement;
  overlay: HTMLElement | undefined;
  /** The elements that carry `data-state`. */
  parts: HTMLElement[];
}

export function anatomy(container: HTMLElement): Anatomy {
  const wrapper = container.matches('.emd-in-place')
    ? null
    : container.closest<HTMLElement>('.ember-modal-wrapper');
  const overlay =
    wrapper?.querySelector<HTMLElement>(':scope > [data-emd-overlay]') ??
    undefined;
  return {
    root: wrapper ?? container,
    overlay,
    parts: overlay ? [overlay, container] : [container],
  };
}
