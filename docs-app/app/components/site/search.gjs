import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { ModalDialog } from 'ember-aloft';
import { pages } from '../../contents.js';
import Icon from './icon.gjs';

const pageEntries = pages.map(({ slug, title, group, summary }) => ({
  url: `#/${slug}`,
  title,
  place: group,
  text: summary,
}));

const sectionEntries = pages.flatMap((page) =>
  page.sections.map(({ id, title, text }) => ({
    url: `#/${page.slug}#${id}`,
    title,
    place: page.title,
    text,
  })),
);

/** Every word has to occur. One in the title counts for more. */
function score({ title, place, text }, words) {
  let total = 0;
  for (const word of words) {
    const count = `${place} ${text}`.toLowerCase().split(word).length - 1;
    const points = title.toLowerCase().includes(word) ? 10 : Math.min(count, 5);
    if (!points) return 0;
    total += points;
  }
  return total;
}

export default class Search extends Component {
  @tracked query = '';

  get results() {
    const words = this.query.toLowerCase().match(/[\w-]+/g);
    if (!words) return pageEntries;
    return [...pageEntries, ...sectionEntries]
      .map((entry) => ({ ...entry, score: score(entry, words) }))
      .filter((entry) => entry.score)
      .sort((a, b) => b.score - a.score)
      .slice(0, 15);
  }

  type = (event) => (this.query = event.target.value);

  onKey = (event) => {
    const stops = [...event.currentTarget.querySelectorAll('input, a')];
    const index = stops.indexOf(event.target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((index + step) % stops.length).focus();
    else if (event.key === 'Enter' && index === 0) stops[1]?.click();
    else return;
    event.preventDefault();
  };

  <template>
    <ModalDialog
      @onClose={{@onClose}}
      @translucentOverlay={{true}}
      @targetAttachment="none"
      class="search"
      aria-label="Search"
      {{on "keydown" this.onKey}}
    >
      <div class="search-field">
        <Icon @name="search" />
        <input
          aria-label="Search the manual"
          placeholder="Search the manual"
          {{on "input" this.type}}
        />
      </div>
      <ul>
        {{#each this.results key="url" as |result|}}
          <li>
            <a href={{result.url}} {{on "click" @onClose}}>
              {{result.title}}
              <small>{{result.place}}</small>
            </a>
          </li>
        {{/each}}
      </ul>
      <p role="status">{{unless this.results "Nothing matches."}}</p>
    </ModalDialog>
  </template>
}
