import type { TOC } from '@ember/component/template-only';
import { documentOf } from '../app/owner.ts';
import { createMarker } from '../dom/marker.ts';

/** A node for `<Anchor>`, which tells a component where it is written. */
export const createAnchor = (component: object): Node =>
  createMarker(documentOf(component));

/**
 * Puts `@node` in the page. Rehydration would keep the server's node in place
 * of ours if the two renders matched, so a server's is made to differ. A
 * server's node is the one with no `baseURI`.
 */
export const Anchor: TOC<{ Args: { node: Node } }> = <template>
  {{~! template-lint-disable no-unnecessary-curly-strings ~}}
  {{~#if @node.baseURI~}}
    {{~@node~}}
  {{~else~}}
    {{~""}}{{@node~}}
  {{~/if~}}
</template>;
