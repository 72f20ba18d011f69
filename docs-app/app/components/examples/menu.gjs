import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu, Tooltip } from 'ember-aloft';
import Icon from '../site/icon.gjs';

export default class Actions extends Component {
  @tracked status = 'In your inbox';

  report = (status) => (this.status = status);

  <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        <button
          type="button"
          {{m.item}}
          {{on "click" (fn this.report "Copied")}}
        >
          <Icon @name="copy" />
          Copy
          <kbd>Ctrl C</kbd>
        </button>
        <button type="button" aria-disabled="true" {{m.item}}>
          <Icon @name="check" />
          Approve
          <Tooltip @text="Only a pilot can approve" @placement="right" />
        </button>
        <LinkTo @route="page" @model="configuration" {{m.item}}>
          <Icon @name="menu" />
          Settings
        </LinkTo>
        <hr />
        <button
          type="button"
          data-destructive
          {{m.item}}
          {{on "click" (fn this.report "Deleted")}}
        >
          <Icon @name="close" />
          Delete
        </button>
      </m.Content>
    </Menu>
    <output>{{this.status}}</output>
  </template>
}
