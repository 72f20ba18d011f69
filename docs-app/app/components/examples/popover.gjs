import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Popover } from 'ember-aloft';

export default class Share extends Component {
  @tracked result = 'Not shared';

  share = (close, event) => {
    event.preventDefault();
    this.result = `Shared with ${new FormData(event.target).get('email')}`;
    close();
  };

  <template>
    <Popover as |popover|>
      <button type="button" {{popover.trigger}}>Share</button>
      <popover.Content>
        <h2>Share this flight</h2>
        <form {{on "submit" (fn this.share popover.close)}}>
          <label>Email <input type="email" name="email" required /></label>
          <button type="submit">Send</button>
        </form>
      </popover.Content>
    </Popover>
    <output>{{this.result}}</output>
  </template>
}
