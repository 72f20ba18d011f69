import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { ModalDialog } from 'ember-aloft';
import { search } from '../../search.js';
import Icon from './icon.gjs';

export default class Search extends Component {
  @tracked query = '';

  @cached
  get results() {
    return search(this.query);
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
              {{#if result.excerpt}}<small
                  class="excerpt"
                >{{result.excerpt}}</small>{{/if}}
            </a>
          </li>
        {{/each}}
      </ul>
      <p role="status">{{unless this.results "Nothing matches."}}</p>
    </ModalDialog>
  </template>
}
