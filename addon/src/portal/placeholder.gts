import type { TOC } from '@ember/component/template-only';
import { documentOf } from '../app/owner.ts';
import { isServer } from '../dom/ids.ts';

/**
 * An empty comment, which `normalize()` leaves alone. A server gets empty text
 * instead, which adds nothing to the HTML that it sends.
 */
export const createMarker = (page: Document): Node =>
  isServer(page) ? page.createTextNode('') : page.createComment('');

/** A node for `<Placeholder>`, which tells a component where it is written. */
export const createPlaceholder = (component: object): Node =>
  createMarker(documentOf(component));

/**
 * Puts `@node` in the page.
 *
 * If the server's render matched the browser's, rehydration would keep the
 * server's node and never insert ours. So the server takes another branch. Only
 * a server's node has no `baseURI`.
 */
export const Placeholder: TOC<{ Args: { node: Node } }> = <template>
  {{~! template-lint-disable no-unnecessary-curly-strings ~}}
  {{~#if @node.baseURI~}}
    {{~@node~}}
  {{~else~}}
    {{~""}}{{@node~}}
  {{~/if~}}
</template>;
