// An exit copy has stand-ins for custom elements and frames, so rules that name
// their tags no longer apply. The values that those rules gave are written on
// the copy. To write every property of every element would take seconds.
import { native } from '../../dom/native.ts';

/** What a browser's own rules, or those of a stylesheet that cannot be read, are likely to set. */
const BOX_PROPERTIES =
  'display position inset width height margin padding border-width border-style border-color border-radius box-sizing box-shadow background color font flex gap grid-area overflow vertical-align'.split(
    ' ',
  );

/** For each selector, the properties that its rules set. */
type Rules = Map<string, Set<string>>;

/** The selector for the elements that a rule styles, or for more than those. */
function subjectOf(selector: string): string {
  if (selector.includes('::part')) return '[part]';
  return /&|:host|::slotted|:scope/.test(selector) ? '*' : selector;
}

function rulesIn(parent: CSSStyleSheet | CSSRule): Iterable<CSSRule> {
  const { styleSheet } = parent as CSSImportRule;
  try {
    return (styleSheet ?? (parent as CSSStyleSheet)).cssRules ?? [];
  } catch {
    // A stylesheet from another origin cannot be read.
    return [];
  }
}

/** The rules that name one of the tags, or a part, in the stylesheets of some documents and shadow roots. */
function findRules(roots: Set<Node>, tags: Set<string>): Rules {
  const rules: Rules = new Map();
  const namesTag = (selector: string) =>
    /::part|:state/.test(selector) ||
    !!selector.match(/[.#]?[\w-]+/g)?.some((word) => tags.has(word));

  const visit = (parent: CSSStyleSheet | CSSRule, isNested: boolean) => {
    for (const rule of rulesIn(parent)) {
      const { selectorText = '', style } = rule as Partial<CSSStyleRule>;
      const isAffected = isNested || namesTag(selectorText);
      if (isAffected && style) {
        const subject = subjectOf(selectorText || '*');
        rules.set(subject, new Set([...(rules.get(subject) ?? []), ...style]));
      }
      visit(rule, isAffected);
    }
  };
  const sheets = [...(roots as Set<Partial<Document>>)].flatMap((root) => [
    ...(root.styleSheets ?? []),
    ...(root.adoptedStyleSheets ?? []),
  ]);
  for (const sheet of new Set(sheets)) visit(sheet, false);
  return rules;
}

function matches(element: Element, selector: string): boolean {
  try {
    return native(element).matches(selector);
  } catch {
    // A stylesheet accepts some selectors that `matches` does not.
    return false;
  }
}

/** `copies` has each element with its copy, and `replaced` the elements whose copy is a stand-in. */
export function freezeStyles(
  copies: Map<Element, HTMLElement>,
  replaced: Set<Element>,
): void {
  if (!replaced.size) return;
  const rules = findRules(
    new Set(
      [...replaced].flatMap((element) => [
        element.getRootNode(),
        element.shadowRoot ?? document,
      ]),
    ),
    new Set([...replaced].map(({ localName }) => localName)),
  );
  for (const [source, copy] of copies) {
    const isExposed = replaced.has(source) || native(source).matches('[part]');
    const names = isExposed ? [...BOX_PROPERTIES] : [];
    for (const [selector, properties] of rules)
      if (matches(source, selector)) names.push(...properties);
    if (!names.length) continue;
    const computed = getComputedStyle(source);
    for (const name of names)
      native(copy).style?.setProperty(name, computed.getPropertyValue(name));
  }
}
