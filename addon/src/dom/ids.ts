export const isServer = (page: Node): boolean => !('getElementById' in page);

function search(root: Node, id: string): Element | undefined {
  if ('getElementById' in root)
    return (root as Document).getElementById(id) ?? undefined;
  // SimpleDOM and detached elements have no index of ids.
  for (let node = root.firstChild; node; node = node.nextSibling) {
    if (node.nodeType !== 1) continue;
    const element = node as Element;
    const found =
      element.getAttribute('id') === id ? element : search(element, id);
    if (found) return found;
  }
}

/** Where ids are looked up: the shadow root or frame of `near`, then `page`. */
export function scopesOf(page: Document, near?: Node): Node[] {
  return [...new Set([near?.getRootNode?.() ?? page, page])];
}

export const bareId = (id: string): string => id.trim().replace(/^#/, '');

/** Finds an element by `id` or `#id`, in the first scope that has one. */
export function findById(id: string, scopes: Node[]): Element | undefined {
  for (const spelling of new Set([id, bareId(id)])) {
    for (const scope of scopes) {
      const found = search(scope, spelling);
      if (found) return found;
    }
  }
}
