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
  group('Components', [
    'modal-dialogs',
    'tooltip',
    'popover',
    'menu',
    'opening-from-code',
  ]),
  group('Positioning', [
    'placement',
    'tethered-dialogs',
    'tether-class',
    'wormholes',
  ]),
  group('Guides', [
    'styling',
    'styling-popups',
    'accessibility',
    'configuration',
    'testing',
  ]),
  group('Reference', ['performance', 'api']),
];

export const pages = groups.flatMap(({ pages }) => pages);
