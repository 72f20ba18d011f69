const TOKENS =
  /(?<string>"[^"]*")|(?<keyword>\{\{\w*|\}\})|(?<function>\w+(?==))|(?<constant>\b(?:true|\d+)\b)/g;

/** Highlights a template that is made in the browser, where Shiki is not. */
export default function highlightTemplate(text) {
  return text.replaceAll('<', '&lt;').replace(TOKENS, (token, ...rest) => {
    const groups = rest.at(-1);
    const kind = Object.keys(groups).find((name) => groups[name]);
    return `<span style="color: var(--code-token-${kind})">${token}</span>`;
  });
}
