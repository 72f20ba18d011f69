import { rootElementOf } from '../../app/config.ts';
import { hostOf } from '../../app/owner.ts';
import { childrenOf, pathOf } from '../../dom/tree.ts';

/** Private API, which Ember Inspector reads too. A test fails if it changes. */
interface Renderer {
  _roots?: { result?: { firstNode(): Node; lastNode(): Node } }[];
}

/** The outermost elements that the app's templates did not render. */
export function outsideApp(owner?: object): Element[] {
  const { body } = document;
  const path: Element[] = pathOf(rootElementOf(owner) ?? body);
  // An app that renders into `body` shares it with everything else.
  const isShared = path[0] === body;
  const outside = new Set(path.slice(isShared ? 0 : 1).flatMap(childrenOf));
  for (const element of [...path, document.head]) outside.delete(element);
  if (!isShared) return [...outside];

  const nodes: Node[] = [...body.childNodes];
  const renderer = hostOf(owner).lookup?.('renderer:-dom') as Renderer;
  for (const { result } of renderer?._roots ?? []) {
    const first = nodes.indexOf(result?.firstNode() as Node);
    const last = nodes.indexOf(result?.lastNode() as Node);
    for (const node of nodes.slice(first, last + 1))
      outside.delete(node as Element);
  }
  return [...outside];
}
