/** The id that GitHub gives a heading, so that links work there and here. */
export const idOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');
