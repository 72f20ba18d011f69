// A constructed stylesheet needs none of our CSS files, and passes a strict
// Content-Security-Policy. In a layer, `!important` beats the app's own.
const RULES = `@layer { @media screen {
[data-aloft-lock] { scrollbar-gutter: auto !important }
[data-aloft-lock~=html], [data-aloft-lock~=body] > body { overflow: hidden !important }
[data-aloft-lock=html-scrolls], [data-aloft-lock=body-scrolls] > body { overflow-y: scroll !important }
[data-aloft-fit] { overflow: auto !important }
[data-aloft-fit~=height] { min-height: 0 !important; max-height: var(--aloft-height) !important }
[data-aloft-fit~=width] { min-width: 0 !important; max-width: var(--aloft-width) !important }
} }
:host(.ember-modal-wrapper) > dialog { all: inherit; min-width: 100% }
:host(.ember-modal-wrapper) > :not(:modal, [popover]) { display: contents }
:host(.ember-modal-wrapper) > ::backdrop { display: none }`;

let sheet: CSSStyleSheet | undefined;

/** Puts the rules behind our attributes in force in a document or a shadow root. */
export function adoptRules(root: Node): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  const sheets = (root as Document).adoptedStyleSheets;
  if (!sheets.includes(sheet)) sheets.push(sheet);
}
