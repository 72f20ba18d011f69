import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

export default class Actions extends Component {
  @tracked status = 'In your inbox';
  @tracked isPinned = true;

  move = (status) => (this.status = status);
  togglePin = () => (this.isPinned = !this.isPinned);

  <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        <button
          type="button"
          {{m.item}}
          {{on "click" (fn this.move "Archived")}}
        >Archive</button>
        <button type="button" disabled {{m.item}}>Forward</button>
        <button
          type="button"
          role="menuitemcheckbox"
          aria-checked="{{this.isPinned}}"
          {{m.item keepOpen=true}}
          {{on "click" this.togglePin}}
        >Pin to the top</button>
        <hr />
        <LinkTo
          @route="page"
          @model="configuration"
          {{m.item}}
        >Settings</LinkTo>
      </m.Content>
    </Menu>
    <output>{{this.status}}</output>
  </template>
}
