const outlines = import.meta.glob('./pages/*.md', {
  query: '?outline',
  import: 'default',
  eager: true,
});
const bodies = import.meta.glob('./pages/*.md', { import: 'default' });

const group = (title, slugs) => ({
  title,
  pages: slugs.map((slug) => ({
    ...outlines[`./pages/${slug}.md`],
    group: title,
    load: bodies[`./pages/${slug}.md`],
  })),
});

export const groups = [
  group('Start', ['getting-started', 'migration', 'playground']),
  group('Dialogs', ['modal-dialogs', 'tethered-dialogs', 'opening-from-code']),
  group('Positioning', ['placement', 'tether-class', 'wormholes']),
  group('Guides', ['styling', 'accessibility', 'configuration', 'testing']),
  group('Reference', ['performance', 'api']),
];

export const pages = groups.flatMap(({ pages }) => pages);
