// Finds and ranks the entries that build/search-entries.mjs makes.
import { pages } from './contents.js';

const MOST_RESULTS = 15;
const EXCERPT_LEAD = 30;
const EXCERPT_LENGTH = 140;

const entriesByFile = import.meta.glob('./pages/*.md', {
  query: '?search',
  import: 'default',
  eager: true,
});

/** Case and punctuation do not count, so "Right-click" is "right click". */
const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const normalize = (text) => wordsOf(text).join(' ');

/** Words match as parts of words, so the singular finds the plural too. */
const singular = (word) => word.replace(/(?<=...)s$/, '');

const countOf = (text, part) => text.split(part).length - 1;

const entries = pages.flatMap(({ slug, group }) =>
  entriesByFile[`./pages/${slug}.md`].map((entry) => ({
    ...entry,
    place: entry.kind === 'page' ? group : entry.place,
    normal: {
      title: normalize(entry.title),
      text: normalize(`${entry.place} ${entry.text}`),
      code: normalize(entry.code),
    },
  })),
);

/** Points for a title that is the query itself. */
const EXACT = { page: 4000, member: 2000, section: 1000 };

/** A title counts for more than prose, and prose for more than code. */
const pointsFor = ({ title, text, code }, part) =>
  (title.includes(part) ? 20 : 0) +
  Math.min(countOf(text, part), 5) * 2 +
  (code.includes(part) ? 1 : 0);

/** Every word has to occur, and it is better if they occur together. */
function score({ kind, normal }, words) {
  const points = words.map((word) => pointsFor(normal, singular(word)));
  if (points.includes(0)) return 0;
  const phrase = words.join(' ');
  return (
    (normal.title === phrase ? EXACT[kind] : 0) +
    (words.length > 1 ? pointsFor(normal, singular(phrase)) * 20 : 0) +
    // A guide explains a word better than an argument that merely has it in its name.
    points.reduce((sum, each) => sum + each) * (kind === 'member' ? 0.5 : 1)
  );
}

/** The text around the first of `parts` that the entry has. */
function excerptOf({ text, code }, parts) {
  for (const part of parts)
    for (const source of [text, code]) {
      const index = source.toLowerCase().indexOf(part);
      if (index < 0) continue;
      const start = source.lastIndexOf(' ', index - EXCERPT_LEAD) + 1;
      return (start ? '… ' : '') + source.slice(start, start + EXCERPT_LENGTH);
    }
  return text.slice(0, EXCERPT_LENGTH);
}

/** The best entries for a query, or every page for an empty one. */
export function search(query) {
  const typed = query.trim().toLowerCase();
  if (!typed) return entries.filter(({ kind }) => kind === 'page');
  const words = wordsOf(typed);
  // A query of punctuation alone, such as `??`, is looked for as it is.
  const scoreOf = (entry) =>
    words.length
      ? score(entry, words)
      : countOf(`${entry.title} ${entry.text} ${entry.code}`, typed);
  return entries
    .map((entry) => ({ entry, score: scoreOf(entry) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_RESULTS)
    .map(({ entry }) => ({
      ...entry,
      excerpt: excerptOf(entry, [typed, ...words.map(singular)]),
    }));
}
