import { LinkTo } from '@ember/routing';
import { trustHTML } from '@ember/template';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import arrive from './arrive.js';
import Blocks from './blocks.gjs';

export default class Article extends Component {
  @tracked readingId;

  get sections() {
    return this.args.page.sections.filter(({ depth }) => depth === 2);
  }

  current = (id) => (id === this.readingId ? 'location' : undefined);

  followReading = modifier((main) => {
    const headings = [...main.querySelectorAll('.prose h2')];
    const update = () => {
      this.readingId = headings.findLast(
        (heading) => heading.getBoundingClientRect().top < innerHeight / 3,
      )?.id;
    };
    addEventListener('scroll', update);
    return () => removeEventListener('scroll', update);
  });

  <template>
    <main
      class="article"
      data-page={{@page.slug}}
      {{arrive @page.title}}
      {{this.followReading}}
    >
      <p class="eyebrow">{{@page.group}}</p>
      <h1>{{@page.title}}</h1>
      <p class="lead">{{trustHTML @page.summaryHtml}}</p>
      <Blocks @blocks={{@page.blocks}} />

      <nav class="pager" aria-label="Previous and next page">
        {{#if @page.previous}}
          <LinkTo @route="page" @model={{@page.previous.slug}} rel="prev">
            <small>Previous</small>
            {{@page.previous.title}}
          </LinkTo>
        {{/if}}
        {{#if @page.next}}
          <LinkTo @route="page" @model={{@page.next.slug}} rel="next">
            <small>Next</small>
            {{@page.next.title}}
          </LinkTo>
        {{/if}}
      </nav>
    </main>

    {{#if this.sections}}
      <nav class="on-this-page" aria-label="On this page">
        <p class="eyebrow">On this page</p>
        <ul>
          {{#each this.sections as |section|}}
            <li>
              <a
                href="#/{{@page.slug}}#{{section.id}}"
                aria-current={{this.current section.id}}
              >{{section.title}}</a>
            </li>
          {{/each}}
        </ul>
      </nav>
    {{/if}}
  </template>
}
