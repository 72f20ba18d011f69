import { LinkTo } from '@ember/routing';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { groups } from '../../contents.js';

export default class Navigation extends Component {
  @service router;

  current = (slug) =>
    this.router.currentURL?.split(/[/#]/)[1] === slug ? 'page' : undefined;

  <template>
    <nav class="navigation" aria-label="Manual" ...attributes>
      {{#each groups as |group|}}
        <p class="eyebrow">{{group.title}}</p>
        <ul>
          {{#each group.pages as |page|}}
            <li>
              <LinkTo
                @route="page"
                @model={{page.slug}}
                aria-current={{this.current page.slug}}
              >{{page.title}}</LinkTo>
            </li>
          {{/each}}
        </ul>
      {{/each}}
    </nav>
  </template>
}
